package org.roulement.payroll;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.accounts.AccountAlert;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.AccountEdits;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** What a manager should look at before she closes some days. None of it stops her. */
public record StillOpen(List<Item> items) {
    /** What there may be to look at. */
    public enum Kind {
        GAPS,
        BREACHES,
        UNPLANNED,
        REQUESTS,
        REAL_TIMES,
        ACCOUNTS,
        FIRST_YEAR,
        STAFF_NUMBERS
    }

    /** How many there are of a kind, and whom they are about, if anyone. */
    public record Item(Kind kind, int count, List<PersonId> people) {}

    /** An item of every kind, in order, even with a count of 0. */
    public static StillOpen of(Unit unit, DateRange days) {
        PlanningReport report = PlanningCheck.whole(unit, days);
        Planning planning = Planning.of(unit, days);
        Function<Predicate<Day>, Stream<PersonId>> cells = test -> unit.ranksByTeam().stream()
                .flatMap(rank -> IntStream.range(0, days.length())
                        .filter(day -> test.test(planning.day(rank, day)))
                        .mapToObj(day -> unit.people().get(rank).id()));
        List<PersonId> breaking = report.findings().stream()
                .filter(Finding::isBinding)
                .flatMap(finding -> finding.people().stream())
                .distinct()
                .toList();
        return new StillOpen(List.of(
                new Item(Kind.GAPS, report.uncovered(), List.of()),
                new Item(Kind.BREACHES, report.broken(), breaking),
                item(Kind.UNPLANNED, cells.apply(Day::unplanned)),
                item(
                        Kind.REQUESTS,
                        unit.leaveRequests().stream()
                                .filter(request -> !request.refused()
                                        && request.absence().dates().overlaps(days))
                                .map(request -> request.absence().person())),
                item(
                        Kind.REAL_TIMES,
                        cells.apply(day -> day.source() == Day.Source.REAL_TIMES
                                || !day.calls().isEmpty())),
                item(Kind.ACCOUNTS, AccountAlert.of(unit, days).stream().map(AccountAlert::person)),
                item(
                        Kind.FIRST_YEAR,
                        AccountEdits.lackingFirstYear(unit).stream().map(Person::id)),
                item(
                        Kind.STAFF_NUMBERS,
                        unit.people().stream()
                                .filter(person -> person.staffNumber().isEmpty()
                                        && person.contract()
                                                .dates()
                                                .within(days)
                                                .isPresent())
                                .map(Person::id))));
    }

    private static Item item(Kind kind, Stream<PersonId> each) {
        List<PersonId> all = each.toList();
        return new Item(kind, all.size(), all.stream().distinct().toList());
    }
}
