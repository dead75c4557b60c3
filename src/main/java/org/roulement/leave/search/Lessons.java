package org.roulement.leave.search;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Refusal;
import org.roulement.core.rules.Covers;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.planning.search.Capacity;
import org.roulement.planning.search.PlanningProposal;

/** Limits that are learnt from a planning which failed, so that the same choices are not tried again. */
final class Lessons {
    /** A shift, in the whole numbers that the weights are written in. */
    private static final int SHIFT = 20;

    private final Unit unit;
    private final DateRange period;
    private final Standing standing;
    private final List<Absence> granted;
    private final PlanningProposal failed;

    private Lessons(GrantRequest request, Standing standing, List<Absence> granted, PlanningProposal failed) {
        unit = request.unit();
        period = request.period();
        this.standing = standing;
        this.granted = granted;
        this.failed = failed;
    }

    /** Each asks for so many shifts more than were missing, so that a search which keeps failing comes to an end. */
    static List<Limit> of(
            GrantRequest request, Standing standing, List<Absence> granted, PlanningProposal failed, int margin) {
        Lessons lessons = new Lessons(request, standing, granted, failed);
        return Stream.concat(
                        failed.report().broken() > standing.report().broken() ? lessons.ofRules() : Stream.empty(),
                        failed.report().uncovered() > standing.allowed() ? lessons.ofGaps(margin) : Stream.empty())
                .toList();
    }

    /** For each rule that is newly broken, the nearest leave of those whom it concerns is not to be granted. */
    private Stream<Limit> ofRules() {
        return failed.report().findings().stream()
                .filter(finding ->
                        finding.isBinding() && !standing.report().findings().contains(finding))
                .flatMap(finding -> {
                    DateRange days = finding.spot() instanceof Spot.OnDates on ? on.dates() : period;
                    return Lists.without(granted, standing.pinned()::contains).stream()
                            .filter(absence -> finding.people().isEmpty()
                                    || finding.people().contains(absence.person()))
                            .min(Comparator.comparingInt(absence -> days.distanceTo(absence.dates())))
                            .stream();
                })
                .distinct()
                .map(blamed -> new Limit(
                        Refusal.of(Refusal.Cause.RULE),
                        0,
                        absence -> absence.equals(blamed) ? 1 : 0,
                        Set.of(),
                        0,
                        true));
    }

    /** For each week with new gaps, those who could fill them must be away less, by as many shifts. */
    private Stream<Limit> ofGaps(int margin) {
        Map<Capacity.Slot, Integer> gaps = Standing.gapsOf(failed);
        Map<Need.Subject, Set<PersonId>> able =
                failed.report().subjects().stream().collect(Collectors.toMap(subject -> subject, this::able));
        return gaps.entrySet().stream()
                .filter(gap -> gap.getValue() > standing.gaps().getOrDefault(gap.getKey(), 0))
                .map(gap -> Map.entry(
                        requireNonNull(able.get(gap.getKey().subject())),
                        gap.getKey().date().with(DayOfWeek.MONDAY)))
                .distinct()
                .map(week -> limit(
                        week.getKey(),
                        Lists.without(
                                failed.report().subjects(),
                                subject -> !week.getKey().containsAll(requireNonNull(able.get(subject)))),
                        new DateRange(week.getValue(), week.getValue().plusDays(6)),
                        gaps,
                        margin));
    }

    private Set<PersonId> able(Need.Subject subject) {
        boolean onCall =
                unit.onCallKinds().stream().anyMatch(kind -> kind.code().equals(subject.shift()));
        List<Code> shifts = onCall ? List.of() : Covers.shiftsOf(unit, subject);
        return unit.people().stream()
                .filter(person -> unit.qualifies(person, subject.skill(), null)
                        && (onCall || shifts.stream().anyMatch(person::mayWork)))
                .map(Person::id)
                .collect(Collectors.toSet());
    }

    /**
     * Gaps can come of leave in other weeks, through the limits on hours. So the days are widened until they hold
     * enough of it.
     */
    private Limit limit(
            Set<PersonId> people,
            List<Need.Subject> subjects,
            DateRange days,
            Map<Capacity.Slot, Integer> gaps,
            int margin) {
        List<LocalDate> dates = days.datesIn(period);
        Set<Capacity.Slot> slots = dates.stream()
                .flatMap(date -> subjects.stream().map(subject -> new Capacity.Slot(date, subject)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        ToIntFunction<Absence> weight = absence -> people.contains(absence.person())
                ? absence.dates().datesIn(days).size() * shiftsADay(absence)
                : 0;
        int missing =
                slots.stream().mapToInt(slot -> gaps.getOrDefault(slot, 0)).sum();
        int load = granted.stream().mapToInt(weight).sum();
        int free = load - standing.pinned().stream().mapToInt(weight).sum();
        return free < SHIFT * (missing - standing.gapsIn(slots)) && dates.size() < period.length()
                ? limit(people, subjects, days.widened(7), gaps, margin)
                : new Limit(
                        Refusal.of(Refusal.Cause.COVER, new DateRange(dates.get(0), dates.get(dates.size() - 1)), 0),
                        load - SHIFT * (missing + margin),
                        weight,
                        slots,
                        SHIFT,
                        true);
    }

    /** As if a full-timer worked five days in seven. A part of a day can cost its whole shift. */
    private int shiftsADay(Absence absence) {
        double fraction = unit.person(absence.person()).orElseThrow().contract().fraction(absence.dates());
        return absence.dates().length() < 7 ? SHIFT : (int) Math.ceil(SHIFT * fraction * 5 / 7);
    }
}
