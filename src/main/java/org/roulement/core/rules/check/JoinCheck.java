package org.roulement.core.rules.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Severity;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seats;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.CyclePattern;

/** Checks the days on which people move from one cycle to another. */
public final class JoinCheck {
    private JoinCheck() {}

    /** The findings at the last move of each of these people. */
    public static List<Finding> of(Unit unit, List<Person> people) {
        return people.stream()
                .flatMap(person -> Stream.ofNullable(person.seats().since()))
                .distinct()
                .sorted()
                .flatMap(date -> on(unit, date).stream()
                        .filter(finding -> people.stream()
                                .anyMatch(person -> date.equals(person.seats().since())
                                        && finding.people().contains(person.id()))))
                .toList();
    }

    /** What starting again breaks in a cycle that does so each year: after a year of 52 weeks, and after one of 53. */
    public static List<Finding> atRestarts(Unit unit, Cycle cycle) {
        CyclePattern pattern = cycle.pattern();
        if (pattern.restartWeek() == null || !cycle.isDesigned()) {
            return List.of();
        }
        Unit settled = unit.edit()
                .people(unit.membersOf(cycle).stream()
                        .map(person -> person.withSeats(Seats.always(person.seat())))
                        .toList())
                .absences(List.of())
                .deviations(List.of())
                .onCall(List.of())
                .realTimes(List.of())
                .rules(Lists.without(
                        unit.rules(), rule -> Provision.own(0, rule).isOnTeam()))
                .build()
                .with(cycle.withPatterns(Dated.always(pattern)));
        int first = requireNonNullElse(cycle.patterns().since(), unit.start()).getYear() + 1;
        return IntStream.of(52, 53)
                .mapToObj(weeks -> pattern.restartIn(IntStream.iterate(first, year -> year + 1)
                        .filter(year ->
                                ChronoUnit.WEEKS.between(pattern.restartIn(year - 1), pattern.restartIn(year)) == weeks)
                        .findFirst()
                        .orElseThrow()))
                .sorted()
                .flatMap(date -> {
                    Unit running = settled.with(cycle.withPatterns(Dated.always(pattern.withRestartWeek(null))));
                    List<Finding> anyway = Stream.of(pattern.daysRun(unit.start(), date.minusDays(1)) + 1, 0L)
                            .flatMap(run -> around(
                                    shifted(running, cycle, (int)
                                            ((run - ChronoUnit.DAYS.between(unit.start(), date)) / 7)),
                                    date)
                                    .stream())
                            .toList();
                    return around(settled, date).stream()
                            .filter(finding -> finding.severity() != Severity.NOTICE
                                    && !finding.people().isEmpty()
                                    && !anyway.contains(finding));
                })
                .toList();
    }

    /** With everyone so many lines further on. */
    private static Unit shifted(Unit unit, Cycle cycle, int lines) {
        return unit.withPeople(person -> person.line() == null
                ? person
                : person.withSeat(requireNonNull(person.seat())
                        .withLine(Math.floorMod(requireNonNull(person.line()) - 1 + lines, cycle.lines()) + 1)));
    }

    /** What the moves of a date break in people's own rows, that neither the old seats nor the new would alone. */
    public static List<Finding> on(Unit unit, LocalDate date) {
        List<Finding> oldAlone = around(
                unit.withPeople(person -> person.withSeats(person.seats().before(date)))
                        .edit()
                        .cycles(unit.cycles().stream()
                                .map(cycle ->
                                        cycle.withPatterns(cycle.patterns().before(date)))
                                .toList())
                        .build(),
                date);
        List<Finding> newAlone = around(
                unit.withPeople(person ->
                                person.withSeats(Seats.always(person.seats().on(date))))
                        .edit()
                        .cycles(unit.cycles().stream()
                                .map(cycle -> cycle.withPatterns(
                                        Dated.always(cycle.patterns().on(date))))
                                .toList())
                        .build(),
                date);
        return around(unit, date).stream()
                .filter(finding -> finding.severity() != Severity.NOTICE
                        && !finding.people().isEmpty()
                        && !oldAlone.contains(finding)
                        && !newAlone.contains(finding))
                // A short rest on the day matters more than a total over the months around it.
                .sorted(Comparator.comparing(Finding::severity)
                        .thenComparingInt(finding -> finding.breach().length()))
                .toList();
    }

    private static List<Finding> around(Unit unit, LocalDate date) {
        return PlanningCheck.of(unit, new DateRange(date.minusDays(1), date)).findings();
    }
}
