package org.roulement.leave.search;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Refusal;
import org.roulement.core.rules.check.Spot;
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
    private final Teams teams;
    private final List<Absence> granted;
    private final PlanningProposal failed;

    private Lessons(Referee referee, List<Absence> granted, PlanningProposal failed) {
        unit = referee.request.unit();
        period = referee.request.period();
        standing = referee.standing;
        teams = referee.teams;
        this.granted = granted;
        this.failed = failed;
    }

    /** Each asks for so many shifts more than were missing, so that a search which keeps failing comes to an end. */
    static List<Limit> of(Referee referee, List<Absence> granted, PlanningProposal failed, int margin) {
        Lessons lessons = new Lessons(referee, granted, failed);
        Standing standing = referee.standing;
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

    private Stream<Limit> ofGaps(int margin) {
        Map<Set<PersonId>, Set<LocalDate>> mondays = new LinkedHashMap<>();
        standing.newGaps(failed)
                .forEach(slot -> mondays.computeIfAbsent(teams.able(slot.subject()), first -> new TreeSet<>())
                        .add(slot.date().with(DayOfWeek.MONDAY)));
        return mondays.entrySet().stream()
                .flatMap(team -> toBlame(team.getKey(), team.getValue())
                        .map(monday -> limit(team.getKey(), week(monday), margin)));
    }

    private static DateRange week(LocalDate monday) {
        return new DateRange(monday, monday.plusDays(6));
    }

    /**
     * A gap can be pushed into a week from its neighbours. So a week is blamed only if it has more leave than any that
     * was covered, or failing that the most.
     */
    private Stream<LocalDate> toBlame(Set<PersonId> people, Set<LocalDate> withGaps) {
        ToIntFunction<LocalDate> load = monday ->
                granted.stream().mapToInt(weight(people, week(monday))).sum();
        int covered = period.dates().stream()
                .map(date -> date.with(DayOfWeek.MONDAY))
                .distinct()
                .filter(monday -> !withGaps.contains(monday))
                .mapToInt(load)
                .max()
                .orElse(0);
        int most = withGaps.stream().mapToInt(load).max().orElseThrow();
        return withGaps.stream().filter(monday -> load.applyAsInt(monday) >= Math.min(covered + 1, most));
    }

    private ToIntFunction<Absence> weight(Set<PersonId> people, DateRange days) {
        return absence -> people.contains(absence.person())
                ? absence.dates().datesIn(days).size() * shiftsADay(absence)
                : 0;
    }

    /**
     * Those who could fill the gaps of some days must be away less, by as many shifts. The days are widened until they
     * hold that much leave.
     */
    private Limit limit(Set<PersonId> people, DateRange days, int margin) {
        List<LocalDate> dates = days.datesIn(period);
        List<Need.Subject> subjects = teams.leftTo(people);
        Set<Capacity.Slot> slots = dates.stream()
                .flatMap(date -> subjects.stream().map(subject -> new Capacity.Slot(date, subject)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        ToIntFunction<Absence> weight = weight(people, days);
        Map<Capacity.Slot, Integer> gaps = Standing.gapsOf(failed);
        int missing =
                slots.stream().mapToInt(slot -> gaps.getOrDefault(slot, 0)).sum();
        int load = granted.stream().mapToInt(weight).sum();
        int free = load - standing.pinned().stream().mapToInt(weight).sum();
        return free < SHIFT * (missing - standing.gapsIn(slots)) && dates.size() < period.length()
                ? limit(people, days.widened(7), margin)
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
