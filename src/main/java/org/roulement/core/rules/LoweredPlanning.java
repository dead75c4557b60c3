package org.roulement.core.rules;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Subject;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/**
 * A period of a unit as numbers: each person's clauses, the team's, and each day's covers. The rows run on into a margin
 * on both sides, which is how the rules hold across the period's ends. Deviations are no part of it.
 */
public final class LoweredPlanning {
    /** A fortnight that just touches the period, and the days that a rest in it can reach. */
    private static final int LEAST_MARGIN = 20;

    private final Unit unit;
    private final List<Provision> provisions;
    private final Stretch timeline;
    private final List<Optional<Lowered>> shared;
    private final OpenEnds ends;
    private final List<Optional<Lowered>> sharedWithNoCycle;
    private final List<Cover> covers;
    private final List<Known> people = new ArrayList<>();
    private final List<Lowered> teamRules;

    public LoweredPlanning(Unit unit, DateRange period) {
        this.unit = unit;
        provisions = Provision.onPlannings(unit);
        int reach = provisions.stream()
                .mapToInt(provision -> provision.kind().reach(provision.rule()))
                .max()
                .orElse(0);
        timeline = new Stretch(unit, period, Math.max(LEAST_MARGIN, reach + 1));
        shared = provisions.stream()
                .map(provision -> Optional.of(provision)
                        .filter(each -> each.kind().reads() == RuleKind.Reads.ANY_ROW)
                        .map(each -> each.lowered(unit, timeline, List.of())))
                .toList();
        ends = OpenEnds.of(unit, timeline);
        sharedWithNoCycle = shared.stream()
                .map(rule -> rule.map(each -> ends.eased(each, timeline)))
                .toList();
        Covers lowering = new Covers(unit, timeline);
        covers = IntStream.rangeClosed(timeline.first(), timeline.last())
                .boxed()
                .flatMap(day -> {
                    LocalDate date = timeline.dates().date(day);
                    return lowering
                            .on(
                                    day,
                                    unit.needsOn(date),
                                    timeline.isHoliday(day) ? DayOfWeek.SUNDAY : date.getDayOfWeek(),
                                    date)
                            .stream();
                })
                .toList();
        teamRules = lowerPeople(List.of());
    }

    private LoweredPlanning(LoweredPlanning before, Unit unit) {
        this.unit = unit;
        provisions = before.provisions;
        timeline = before.timeline;
        shared = before.shared;
        ends = before.ends;
        sharedWithNoCycle = before.sharedWithNoCycle;
        covers = before.covers;
        teamRules = lowerPeople(before.people);
    }

    /** The same period of another unit. If only absences and deviations differ, little is lowered again. */
    public LoweredPlanning of(Unit next) {
        if (!unit.edit()
                        .absences(next.absences())
                        .deviations(next.deviations())
                        .build()
                        .equals(next)
                || !ends.equals(OpenEnds.of(next, timeline))) {
            return new LoweredPlanning(next, timeline.period());
        }
        return next.absences().equals(unit.absences()) ? this : new LoweredPlanning(this, next);
    }

    /** Lowers each person whose absences are not as before, and returns the team's rules, which may depend on them. */
    private List<Lowered> lowerPeople(List<Known> before) {
        Map<PersonId, List<Absence>> absences =
                unit.absences().stream().collect(Collectors.groupingBy(Absence::person));
        for (Person person : unit.people()) {
            List<Absence> own = absences.getOrDefault(person.id(), List.of());
            people.add(
                    !before.isEmpty() && before.get(people.size()).absences.equals(own)
                            ? before.get(people.size())
                            : new Known(this, person, own));
        }
        return provisions.stream()
                .filter(Provision::isOnTeam)
                .map(provision -> provision.lowered(unit, timeline, List.copyOf(people)))
                .toList();
    }

    /** The unit that this was lowered from, whose deviations may be out of date. */
    public Unit unit() {
        return unit;
    }

    public Stretch timeline() {
        return timeline;
    }

    public int people() {
        return people.size();
    }

    /** The very same list for as long as nothing that it depends on changes. */
    public List<Lowered> rulesOf(int person) {
        return people.get(person).rules;
    }

    public List<Lowered> teamRules() {
        return teamRules;
    }

    /** In order of day. */
    public List<Cover> covers() {
        return covers;
    }

    /** What the cycle gives, or an absence. */
    public int reference(int person, int day) {
        return people.get(person).reference[day];
    }

    public boolean isAway(int person, int day) {
        return timeline.alphabet().isAbsence(reference(person, day));
    }

    /** The days of the period on which a row departs from the cycle. Leave is no departure. */
    public int changed(int person, byte[] row) {
        byte[] reference = people.get(person).reference;
        int changed = 0;
        for (int day = timeline.first(); day <= timeline.last(); day++) {
            changed += row[day] == reference[day] || timeline.alphabet().isAbsence(row[day]) ? 0 : 1;
        }
        return changed;
    }

    /** Fresh rows: the cycles and the absences, with these deviations. */
    public byte[][] rows(List<Deviation> deviations) {
        byte[][] rows = people.stream().map(person -> person.reference.clone()).toArray(byte[][]::new);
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

    /** What is known of one person before any deviation, and the rules on their row. */
    private static final class Known implements Subject {
        private final List<Absence> absences;
        private final byte[] reference;
        private final BitSet leaveEnds = new BitSet();
        private final List<Lowered> rules;

        Known(LoweredPlanning whole, Person person, List<Absence> absences) {
            this.absences = absences;
            Stretch timeline = whole.timeline;
            Planning planning = Planning.of(
                    whole.unit
                            .edit()
                            .people(List.of(person))
                            .absences(absences)
                            .deviations(List.of())
                            .build(),
                    timeline.dates());
            reference = new byte[timeline.size()];
            for (int day = 0; day < reference.length; day++) {
                reference[day] = timeline.alphabet().number(planning.cell(0, day));
            }
            absences.stream()
                    .filter(absence -> absence.code().equals(Absence.ANNUAL_LEAVE)
                            && timeline.dates().contains(absence.dates().last()))
                    .forEach(leave ->
                            leaveEnds.set(timeline.dates().indexOf(leave.dates().last())));
            rules = IntStream.range(0, whole.provisions.size())
                    .filter(index -> !whole.provisions.get(index).isOnTeam()
                            && whole.provisions.get(index).rule().concerns(person))
                    .mapToObj(index -> (OpenEnds.concerns(person) ? whole.sharedWithNoCycle : whole.shared)
                            .get(index)
                            .orElseGet(() -> whole.provisions.get(index).lowered(whole.unit, timeline, List.of(this))))
                    .toList();
        }

        @Override
        public int reference(int day) {
            return reference[day];
        }

        @Override
        public boolean endsAnnualLeave(int day) {
            return leaveEnds.get(day);
        }
    }
}
