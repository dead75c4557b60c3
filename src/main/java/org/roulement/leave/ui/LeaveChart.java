package org.roulement.leave.ui;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.rules.check.Margins;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.CodeColours;
import org.roulement.leave.Leave;
import org.roulement.leave.Wish;
import org.roulement.payroll.AccountWords;
import org.roulement.shell.ui.grid.Bars;
import org.roulement.shell.ui.grid.BarsView;
import org.roulement.shell.ui.kit.UiContext;

/** Everyone's absences and requests over some months, what each has left, and how the cover stands each day. */
final class LeaveChart implements BarsView.Model {
    private final UiContext desk;
    private DateRange period;
    private List<Person> people = List.of();
    private List<Leave> leave = List.of();
    private List<Bars.Band> bands = List.of();

    LeaveChart(UiContext desk) {
        this.desk = desk;
        period = DateRange.of(desk.today());
    }

    Bars bars(DateRange shown) {
        Unit unit = desk.unit();
        period = shown;
        people = unit.ranksByTeam().stream().map(unit.people()::get).toList();
        // A wish shows by its first choice alone.
        Set<LeaveRequest> lower = Wish.waiting(unit).stream()
                .flatMap(wish -> wish.choices().stream().skip(1))
                .collect(Collectors.toSet());
        leave = Lists.without(
                Leave.of(unit), each -> !each.absence().dates().overlaps(period) || lower.contains(each.asked()));
        bands = new ArrayList<>(List.of(new Bars.Band(desk.say("leave.cover"), Margins.shortfalls(unit, period))));
        if (leave.stream().anyMatch(each -> each.status() == Leave.Status.REQUESTED)) {
            bands.add(new Bars.Band(
                    desk.say("leave.coverIfGranted"), Margins.shortfalls(Leave.allGranted(unit), period)));
        }
        return Bars.over(
                desk.words(),
                unit,
                period,
                desk.say("leave.left"),
                IntStream.range(0, people.size()).mapToObj(this::row).toList(),
                bands);
    }

    private Bars.Row row(int row) {
        Person person = people.get(row);
        LocalDate end = Ledger.yearOf(period.first()).last();
        return new Bars.Row(
                person.name(),
                row > 0
                        && !(person.job().equals(people.get(row - 1).job())
                                && Objects.equals(
                                        person.cycle(), people.get(row - 1).cycle())),
                of(row).map(this::bar).toList(),
                AccountWords.balance(
                        desk.words(),
                        desk.unit(),
                        Account.LEAVE,
                        new Ledger(desk.unit(), person, end.getYear()).balance(Account.LEAVE, end)));
    }

    private Stream<Leave> of(int row) {
        return leave.stream()
                .filter(each -> each.absence().person().equals(people.get(row).id()));
    }

    private Bars.Bar bar(Leave each) {
        Absence absence = each.absence();
        return new Bars.Bar(
                Math.max(0, period.indexOf(absence.dates().first())),
                Math.min(period.length() - 1, period.indexOf(absence.dates().last())),
                absence.code().value(),
                look(each.status()),
                absence.code().equals(desk.unit().annualLeave())
                        ? null
                        : new CodeColours(desk.unit()).of(absence.code()).orElse(null),
                absence.isWhole()
                        ? Bars.Height.FULL
                        : absence.part() == DayPart.Half.FIRST_HALF
                                ? Bars.Height.UPPER
                                : absence.part() == DayPart.Half.SECOND_HALF ? Bars.Height.LOWER : Bars.Height.MIDDLE);
    }

    static Bars.Look look(Leave.Status status) {
        return switch (status) {
            case REQUESTED -> Bars.Look.DASHED;
            case GRANTED -> Bars.Look.SOLID;
            case REFUSED -> Bars.Look.STRUCK;
        };
    }

    private Optional<Leave> at(int row, int first, int last) {
        return of(row).filter(each -> first == last && each.absence().dates().contains(period.date(first)))
                .min(Comparator.comparing(Leave::status));
    }

    @Override
    public void picked(int row, int first, int last) {
        at(row, first, last)
                .ifPresentOrElse(
                        old -> AbsenceForm.change(desk, old),
                        () -> AbsenceForm.add(
                                desk,
                                new Absence(
                                        people.get(row).id(),
                                        new DateRange(period.date(first), period.date(last)),
                                        desk.unit().annualLeave())));
    }

    @Override
    public String describe(int row, int first, int last) {
        String days = desk.words().dates().brief(new DateRange(period.date(first), period.date(last)));
        if (row < 0) {
            return desk.words().capitalised(days)
                    + bands.stream()
                            .map(band -> {
                                int missing = band.shortfalls().get(first);
                                return " · "
                                        + desk.say(
                                                missing > 0
                                                        ? "leave.missing"
                                                        : missing == 0 ? "leave.thin" : "leave.spare",
                                                band.head(),
                                                Math.abs(missing));
                            })
                            .collect(joining());
        }
        return people.get(row).name() + " · "
                + at(row, first, last)
                        .map(each -> String.join(
                                " · ",
                                desk.words().dates().brief(each.absence().dates()),
                                LeaveList.named(desk, each.absence()),
                                desk.say("status." + each.status())))
                        .orElse(days);
    }
}
