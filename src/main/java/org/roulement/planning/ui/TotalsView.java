package org.roulement.planning.ui;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Counter;
import org.roulement.payroll.AccountWords;
import org.roulement.payroll.CounterWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Pills;
import org.roulement.shell.ui.kit.UiContext;

/** Totals by code, weekday and holiday, and charts of fairness and of cover; or the balances month by month. */
final class TotalsView extends VBox {
    private enum Part {
        CODES,
        WEEKDAYS,
        HOLIDAYS,
        FAIRNESS,
        COVER
    }

    private final UiContext desk;
    private final Charts charts;
    private final Pills<Part> parts;
    private Part part = Part.CODES;

    TotalsView(UiContext desk, Runnable onChange) {
        super(8);
        this.desk = desk;
        charts = new Charts(desk, onChange);
        parts = new Pills<>("totals", Part.values(), each -> desk.say("totals." + each), each -> {
            part = each;
            onChange.run();
        });
        getChildren().addAll(parts, new Region());
    }

    void show(Picture picture) {
        getChildren()
                .set(
                        1,
                        Controls.growing(
                                switch (part) {
                                    case CODES -> codes(picture);
                                    case WEEKDAYS -> weekdays(picture);
                                    case HOLIDAYS -> holidays(picture);
                                    case FAIRNESS -> charts.fairness(picture);
                                    case COVER -> charts.cover(picture);
                                }));
    }

    private Node codes(Picture picture) {
        FigureTable table = new FigureTable(desk, picture);
        picture.unit()
                .codes()
                .forEach(code -> table.add(
                        code.isRest() ? desk.say("code.rest") : code.value(),
                        counts -> counts.of(Counter.of(code)),
                        figure -> figure == 0 ? "·" : CounterWords.figure(desk.words(), Counter.of(code), figure),
                        figure -> false));
        Counter hours = Counter.of(Counter.Kind.HOURS);
        table.add(
                desk.say("print.hours"),
                counts -> counts.of(hours),
                figure -> CounterWords.figure(desk.words(), hours, figure),
                figure -> false);
        return table;
    }

    /** Every day worked, then each shift apart. */
    private Node weekdays(Picture picture) {
        FigureTable table = new FigureTable(desk, picture);
        for (DayOfWeek weekday : DayOfWeek.values()) {
            int from = table.getColumns().size();
            table.addCount(desk.say("gaps.total"), counts -> counts.worked(date -> date.getDayOfWeek() == weekday));
            picture.unit()
                    .shifts()
                    .forEach(shift ->
                            table.addCount(shift.code().value(), counts -> counts.worked(shift.code(), weekday)));
            table.group(desk.words().capitalised(desk.words().dates().weekday(weekday)), from);
        }
        table.addCount(desk.say("counter.SHIFTS"), counts -> counts.worked(date -> true));
        return table;
    }

    private Node holidays(Picture picture) {
        PublicHolidays holidays = PublicHolidays.of(picture.unit());
        FigureTable table = new FigureTable(desk, picture);
        List<LocalDate> dates =
                picture.period().dates().stream().filter(holidays::contains).toList();
        dates.forEach(date -> table.addCount(desk.words().dates().brief(date), counts -> counts.worked(date::equals)));
        table.addCount(desk.say("gaps.total"), counts -> counts.worked(holidays::contains));
        return dates.isEmpty()
                ? Controls.empty(Feather.CALENDAR, desk.say("totals.noHoliday"), desk.say("totals.tryYear"))
                : table;
    }

    /** The hours in hand at the end of each month of a year, then the days that are left. */
    static Node balances(UiContext desk, Picture picture) {
        FigureTable table = new FigureTable(desk, picture);
        Counter balance = picture.unit().counters().stream()
                .filter(counter -> counter.kind() == Counter.Kind.BALANCE)
                .findFirst()
                .orElse(Counter.of(Counter.Kind.BALANCE));
        for (DateRange month : picture.period().byMonth()) {
            table.add(
                    desk.words()
                            .capitalised(month.first()
                                    .getMonth()
                                    .getDisplayName(
                                            TextStyle.SHORT_STANDALONE,
                                            desk.words().locale())),
                    counts -> counts.ledger().balance(Account.HOURS, month.last()) / 60,
                    figure -> CounterWords.figure(desk.words(), balance, figure),
                    balance::flags);
        }
        Lists.without(Account.OF_DAYS, account -> !picture.unit().keeps(account))
                .forEach(account -> table.add(
                        desk.say(account == Account.HOLIDAYS ? "counterhead.HOLIDAYS" : "account." + account),
                        counts -> counts.ledger()
                                .balance(account, picture.period().last()),
                        figure -> AccountWords.balance(desk.words(), picture.unit(), account, figure),
                        figure -> figure < 0));
        return new VBox(6, Controls.growing(table), Controls.hint(desk.say("totals.balances")));
    }
}
