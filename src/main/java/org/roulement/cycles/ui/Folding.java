package org.roulement.cycles.ui;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.shell.ui.grid.At;

/**
 * How a cycle lies on the grid. A cycle of weeks has a row for each week. One counted in days has a row for each team,
 * and so shows each of its days on every row.
 *
 * @param monday the day on which each person is shown on the row that they are working
 */
record Folding(Cycle cycle, LocalDate start, LocalDate monday) {
    static Folding of(Unit unit, Cycle cycle) {
        return new Folding(
                cycle,
                unit.start(),
                Optional.ofNullable(cycle.patterns().since())
                        .or(() -> unit.appliedFrom(cycle))
                        .orElse(unit.start())
                        .with(DayOfWeek.MONDAY));
    }

    int rows() {
        return cycle.lines();
    }

    int columns() {
        return cycle.isWeekly() ? 7 : cycle.length();
    }

    int day(At at) {
        return cycle.dayFor(at.row() + 1, at.column());
    }

    /** Every cell that shows one of these days, the first day first. */
    List<At> cells(IntStream days) {
        return days.map(day -> day % cycle.length())
                .distinct()
                .boxed()
                .flatMap(day -> cycle.isWeekly()
                        ? Stream.of(new At(day / 7, day % 7))
                        : IntStream.range(0, rows())
                                .mapToObj(row ->
                                        new At(row, Math.floorMod(day - cycle.dayFor(row + 1, 0), cycle.length()))))
                .toList();
    }

    /** The day of the cycle that someone works on a date. */
    int dayOn(Person person, LocalDate date) {
        return cycle.dayFor(requireNonNull(person.line()), cycle.pattern().daysRun(start, date));
    }

    List<Person> on(Unit unit, int row) {
        return Lists.without(unit.membersOf(cycle), person -> !Objects.equals(person.line(), lineOf(row)));
    }

    int lineOf(int row) {
        return 1 + (cycle.isWeekly() ? Math.floorMod(row - cycle.pattern().daysRun(start, monday) / 7, rows()) : row);
    }

    /** Whether a contract leaves a cell's weekday free. In a cycle of days, a cell has no weekday. */
    boolean isDayOff(Person person, At at) {
        return cycle.isWeekly() && person.contract().latest().daysOff().contains(DayOfWeek.MONDAY.plus(at.column()));
    }

    /** What a cell holds for one person. */
    Code codeOf(Unit unit, Person person, At at) {
        CellCode drawn = new CodeBook(unit).split(cycle.codeAt(day(at)));
        boolean own = !unit.isRest(drawn.main()) && (person.ownDays().contains(day(at)) || isDayOff(person, at));
        return (own ? CellCode.of(unit.ownRest(person.contract().latest()), drawn.onCall()) : drawn).joined();
    }
}
