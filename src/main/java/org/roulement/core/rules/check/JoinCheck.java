package org.roulement.core.rules.check;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.rules.Severity;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seats;
import org.roulement.core.unit.Unit;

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
