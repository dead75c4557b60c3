package org.roulement.rules;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.roulement.calendar.PublicHolidays;
import org.roulement.model.Absence;
import org.roulement.model.DateRange;
import org.roulement.model.Deviation;
import org.roulement.model.Need;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.Planning;
import org.roulement.model.Unit;
import org.roulement.rules.kind.Subject;
import org.roulement.rules.time.Stretch;

/**
 * A period of a unit as numbers: each person's clauses and each day's covers. The rows run on into a margin on both
 * sides, which is how the rules hold across the period's ends. Deviations are no part of it, so it outlives their edits.
 */
public final class LoweredPlanning {
    /** A fortnight that just touches the period, and the days that a rest in it can reach. */
    private static final int LEAST_MARGIN = 20;

    private final Unit unit;
    private final Stretch timeline;
    private final byte[][] reference;
    private final List<List<Lowered>> rules = new ArrayList<>();
    private final List<Cover> covers = new ArrayList<>();

    public LoweredPlanning(Unit unit, DateRange period) {
        this.unit = unit;
        List<Provision> provisions = Provision.onPlannings(unit);
        int reach = provisions.stream()
                .mapToInt(provision -> provision.kind().reach(provision.rule()))
                .max()
                .orElse(0);
        timeline = new Stretch(unit, period, Math.max(LEAST_MARGIN, reach + 1));
        reference = unrolled();
        lowerRules(provisions);
        lowerDemand();
    }

    private byte[][] unrolled() {
        Planning planning = Planning.of(unit.edit().deviations(List.of()).build(), timeline.dates());
        byte[][] rows = new byte[unit.people().size()][timeline.size()];
        for (int person = 0; person < rows.length; person++) {
            for (int day = 0; day < timeline.size(); day++) {
                rows[person][day] =
                        timeline.alphabet().number(planning.cell(person, day).code());
            }
        }
        return rows;
    }

    private void lowerRules(List<Provision> provisions) {
        IdentityHashMap<Provision, Lowered> shared = new IdentityHashMap<>();
        Map<PersonId, Set<Integer>> leaveEnds = new HashMap<>();
        unit.absences().stream()
                .filter(absence -> absence.code().equals(Absence.ANNUAL_LEAVE))
                .forEach(leave -> leaveEnds
                        .computeIfAbsent(leave.person(), id -> new HashSet<>())
                        .add(timeline.dates().indexOf(leave.dates().last())));
        for (Person person : unit.people()) {
            Subject subject = new KnownDays(reference[rules.size()], leaveEnds.getOrDefault(person.id(), Set.of()));
            rules.add(provisions.stream()
                    .filter(provision -> provision.rule().concerns(person))
                    .map(provision -> provision.kind().isPersonal()
                            ? provision.lowered(timeline, subject)
                            : shared.computeIfAbsent(provision, each -> each.lowered(timeline, null)))
                    .toList());
        }
    }

    private void lowerDemand() {
        PublicHolidays holidays = PublicHolidays.of(unit);
        Map<Need, List<Integer>> counted = new HashMap<>();
        for (int day = timeline.first(); day <= timeline.last(); day++) {
            LocalDate date = timeline.dates().date(day);
            DayOfWeek column = holidays.contains(date) ? DayOfWeek.SUNDAY : date.getDayOfWeek();
            for (Need need : unit.needsOn(date)) {
                covers.add(Cover.of(
                        need,
                        day,
                        column,
                        timeline.alphabet(),
                        counted.computeIfAbsent(need, each -> Cover.counted(unit, each))));
            }
        }
    }

    public Unit unit() {
        return unit;
    }

    public Stretch timeline() {
        return timeline;
    }

    public int people() {
        return reference.length;
    }

    public List<Lowered> rulesOf(int person) {
        return rules.get(person);
    }

    /** In order of day. */
    public List<Cover> covers() {
        return Collections.unmodifiableList(covers);
    }

    /** What the cycle gives, or an absence. */
    public byte reference(int person, int day) {
        return reference[person][day];
    }

    public boolean isAway(int person, int day) {
        return reference[person][day] == timeline.alphabet().away();
    }

    /** Fresh rows: the cycles and the absences, with these deviations. */
    public byte[][] rows(List<Deviation> deviations) {
        byte[][] rows = Arrays.stream(reference).map(byte[]::clone).toArray(byte[][]::new);
        Map<PersonId, Integer> ranks = unit.ranks();
        for (Deviation deviation : deviations) {
            if (timeline.dates().contains(deviation.date())) {
                int person = requireNonNull(ranks.get(deviation.person()));
                int day = timeline.dates().indexOf(deviation.date());
                if (!isAway(person, day)) {
                    rows[person][day] = timeline.alphabet().number(deviation.code());
                }
            }
        }
        return rows;
    }

    private static final class KnownDays implements Subject {
        private final byte[] reference;
        private final Set<Integer> leaveEnds;

        KnownDays(byte[] reference, Set<Integer> leaveEnds) {
            this.reference = reference;
            this.leaveEnds = leaveEnds;
        }

        @Override
        public int reference(int day) {
            return reference[day];
        }

        @Override
        public boolean endsAnnualLeave(int day) {
            return leaveEnds.contains(day);
        }
    }
}
