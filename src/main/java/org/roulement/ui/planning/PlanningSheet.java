package org.roulement.ui.planning;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roulement.accounts.Ledger;
import org.roulement.calendar.PublicHolidays;
import org.roulement.model.Account;
import org.roulement.model.Need;
import org.roulement.model.Person;
import org.roulement.model.Planning;
import org.roulement.print.CodeColours;
import org.roulement.rules.Severity;
import org.roulement.rules.check.Headcount;
import org.roulement.text.AccountWords;
import org.roulement.text.CodeWords;
import org.roulement.text.Durations;
import org.roulement.text.Words;
import org.roulement.ui.grid.At;
import org.roulement.ui.grid.Marks;
import org.roulement.ui.grid.Sheet;

/** A planning as a sheet: a row for each person with their counters, and each day's cover below. */
final class PlanningSheet {
    private final Words words;
    private final PlanningModel.View view;
    private final CodeColours colours;
    private final Map<At, Severity> alerts;

    PlanningSheet(Words words, PlanningModel model) {
        this.words = words;
        view = model.view();
        colours = new CodeColours(view.unit());
        alerts = Marks.alerts(view.report().findings(), model::cellsOf);
    }

    Sheet sheet() {
        PublicHolidays holidays = PublicHolidays.of(view.unit());
        List<Sheet.Column> columns = view.period().dates().stream()
                .map(date -> new Sheet.Column(
                        words.dates().initials(date.getDayOfWeek()),
                        date.getDayOfMonth() + (holidays.contains(date) ? "*" : ""),
                        holidays.contains(date) ? Sheet.Shade.HOLIDAY : Sheet.Shade.of(date.getDayOfWeek()),
                        date.getDayOfWeek() == DayOfWeek.MONDAY))
                .toList();
        List<Sheet.Counter> counters = List.of(
                new Sheet.Counter(words.say("print.hours"), words.say("planning.hoursTip"), 52, true),
                new Sheet.Counter(words.say("accounts.balance"), words.say("planning.balanceTip"), 56, true),
                new Sheet.Counter(words.say("account.LEAVE"), words.say("planning.leaveTip"), 46, true),
                new Sheet.Counter(words.say("planning.weekends"), words.say("planning.weekendsTip"), 30, true));
        return new Sheet(
                "",
                134,
                48,
                columns,
                counters,
                IntStream.range(0, view.order().size()).mapToObj(this::row).toList(),
                totals());
    }

    private Sheet.Row row(int row) {
        int rank = view.order().get(row);
        List<Person> people = view.unit().people();
        List<Sheet.Cell> cells = new ArrayList<>();
        for (int day = 0; day < view.period().length(); day++) {
            Planning.Cell cell = view.shown().cell(rank, day);
            boolean ghost = !cell.code().equals(view.current().cell(rank, day).code());
            cells.add(new Sheet.Cell(
                    cell.employed() ? CodeWords.symbol(cell.code()) : "",
                    colours.of(cell.code()).orElse(null),
                    view.shown().departs(rank, day),
                    ghost,
                    cell.pinned(),
                    alerts.get(new At(row, day))));
        }
        LocalDate last = view.period().last();
        Ledger ledger = new Ledger(view.unit(), people.get(rank), last.getYear());
        boolean newTeam = row > 0
                && !Objects.equals(
                        people.get(rank).cycle(),
                        people.get(view.order().get(row - 1)).cycle());
        return new Sheet.Row(
                people.get(rank).name(),
                newTeam,
                cells,
                List.of(
                        Durations.clock(view.shown().worked(rank)),
                        AccountWords.balance(words, Account.HOURS, ledger.balance(Account.HOURS, last)),
                        AccountWords.balance(
                                words,
                                Account.LEAVE,
                                ledger.balance(
                                        Account.LEAVE, Ledger.yearOf(last).last())),
                        String.valueOf(view.report().weekendsOff().get(rank))),
                List.of());
    }

    private List<Sheet.Total> totals() {
        Map<Need.Subject, Map<Integer, Headcount>> worst = new LinkedHashMap<>();
        List<List<Headcount>> days = view.report().headcounts();
        for (int day = 0; day < days.size(); day++) {
            for (Headcount count : days.get(day)) {
                worst.computeIfAbsent(count.cover().need().subject(), subject -> new HashMap<>())
                        .merge(day, count, Headcount::worse);
            }
        }
        return worst.entrySet().stream()
                .map(entry -> new Sheet.Total(
                        Marks.head(words, view.unit(), entry.getKey()),
                        IntStream.range(0, days.size())
                                .mapToObj(day -> Optional.ofNullable(
                                                entry.getValue().get(day))
                                        .map(count -> Marks.figure(words, count, false))
                                        .orElse(Sheet.Figure.NONE))
                                .toList()))
                .toList();
    }
}
