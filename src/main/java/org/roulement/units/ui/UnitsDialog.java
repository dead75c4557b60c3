package org.roulement.units.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.units.DayStanding;
import org.roulement.units.Loan;
import org.roulement.units.OtherUnit;

/** The gaps and the spare people of the recent units, day by day, and those whom this unit lends to them. */
final class UnitsDialog {
    private static final int DAYS = 14;

    private final UiContext desk;
    private final List<OtherUnit> others;
    private final Label title = Controls.heading("");
    private final GridPane table = Controls.named("units", new GridPane(3, 4));
    private final Label detail = Controls.named("unit-day", Controls.hint(""));
    private final VBox loans = Controls.named("loans", new VBox(8));
    private DateRange period;

    private UnitsDialog(UiContext desk, List<OtherUnit> others) {
        this.desk = desk;
        this.others = others;
        LocalDate monday = (YearMonth.from(desk.today()).equals(desk.month().get())
                        ? desk.today()
                        : desk.month().get().atDay(1))
                .with(DayOfWeek.MONDAY);
        period = new DateRange(monday, monday.plusDays(DAYS - 1L));
    }

    static void open(UiContext desk, List<OtherUnit> others) {
        UnitsDialog dialog = new UnitsDialog(desk, others);
        dialog.refresh();
        new Form(desk, desk.say("units.title"))
                .width(1180)
                .wide(Controls.row(
                        Controls.icon(
                                "units-before",
                                desk.say("leave.before"),
                                Feather.CHEVRON_LEFT,
                                () -> dialog.step(-DAYS)),
                        Controls.icon(
                                "units-after", desk.say("leave.after"), Feather.CHEVRON_RIGHT, () -> dialog.step(DAYS)),
                        dialog.title))
                .wide(dialog.table)
                .wide(dialog.detail)
                .wide(dialog.loans)
                .inform();
    }

    private void step(int days) {
        desk.attempt(() -> period = Limits.checked(
                new DateRange(period.first().plusDays(days), period.last().plusDays(days))));
        refresh();
    }

    private void refresh() {
        title.setText(desk.words().capitalised(desk.words().text(period)));
        detail.setText(desk.say(others.isEmpty() ? "units.alone" : "units.key"));
        table.getChildren().clear();
        for (int day = 0; day < DAYS; day++) {
            Label head =
                    Controls.hint(desk.words().dates().initials(period.date(day).getDayOfWeek()) + " "
                            + period.date(day).getDayOfMonth());
            GridPane.setHalignment(head, HPos.CENTER);
            table.add(head, day + 1, 0);
        }
        row(1, desk.unit(), new Region());
        for (OtherUnit other : others) {
            int row = others.indexOf(other) + 2;
            if (other.unit() == null) {
                table.add(Controls.hint(desk.words().say(requireNonNull(other.refusal()))), 0, row, DAYS + 1, 1);
            } else {
                row(
                        row,
                        other.unit(),
                        Controls.icon(
                                "beside-" + (row - 2),
                                desk.say("menu.beside"),
                                Feather.EXTERNAL_LINK,
                                () -> desk.openBeside(other.file())));
            }
        }
        List<Loan> all = others.stream()
                .flatMap(other -> other.loans(desk.unit(), desk.today()).stream())
                .toList();
        loans.getChildren()
                .setAll(
                        Controls.heading(desk.say("loan.title")),
                        Controls.hint(desk.say(all.isEmpty() ? "loan.none" : "loan.text")));
        all.forEach(loan -> loans.getChildren().add(card(loan, all.indexOf(loan))));
        Controls.showIf(loans, !others.isEmpty());
    }

    private void row(int row, Unit unit, Node action) {
        Label name = Controls.styled(Controls.paragraph(unit.name()), Styles.TEXT_BOLD);
        name.setPrefWidth(190);
        table.add(Controls.row(name, action), 0, row);
        List<DayStanding> days = DayStanding.of(unit, period);
        for (int day = 0; day < DAYS; day++) {
            DayStanding standing = days.get(day);
            String said = said(unit, period.date(day), standing);
            String figures = ((standing.gaps() > 0 ? "−" + standing.gaps() : "")
                            + (standing.spare().isEmpty()
                                    ? ""
                                    : " +" + standing.spare().size()))
                    .strip();
            Button cell = Controls.styled(
                    Controls.button(
                            "unit-" + row + "-" + day,
                            figures.isEmpty() ? "0" : figures,
                            null,
                            () -> detail.setText(said)),
                    "unit-day",
                    standing.gaps() > 0 ? "short" : standing.spare().isEmpty() ? "plain" : "spare");
            cell.setAccessibleText(said);
            table.add(cell, day + 1, row);
        }
    }

    private String said(Unit unit, LocalDate date, DayStanding standing) {
        return unit.name() + " · " + desk.words().dates().brief(date)
                + (standing.gaps() == 0
                        ? ""
                        : " · "
                                + desk.say(
                                        "units.missing",
                                        standing.missing().entrySet().stream()
                                                .map(need -> need.getValue() + " " + need.getKey())
                                                .toList()))
                + " · "
                + (standing.spare().isEmpty()
                        ? desk.say("leave.thinKey")
                        : desk.say(
                                "units.spare",
                                standing.spare().stream()
                                        .map(spare -> spare.person().name() + " (" + spare.shift() + ")")
                                        .toList()));
    }

    private Node card(Loan loan, int index) {
        List<LocalDate> differences = loan.differences();
        VBox text = Controls.entry(
                desk.say(
                        "loan.head",
                        loan.person().name(),
                        loan.person().staffNumber(),
                        loan.there().name()),
                differences.isEmpty() ? desk.say("loan.upToDate") : desk.say("loan.differs", dates(differences)));
        Map.of("loan.displaces", loan.displaced(), "loan.clashes", loan.clashes()).entrySet().stream()
                .filter(warning -> !warning.getValue().isEmpty())
                .sorted(Map.Entry.comparingByKey())
                .forEach(warning -> text.getChildren()
                        .add(Controls.styled(
                                Controls.paragraph(desk.say(warning.getKey(), dates(warning.getValue()))),
                                Styles.WARNING)));
        Button count = Controls.button(
                "count-loan-" + index,
                desk.say("loan.count"),
                null,
                () -> desk.attempt(() -> {
                    desk.editAsDated(unit -> loan.counted());
                    refresh();
                }));
        Controls.showIf(count, !differences.isEmpty());
        return Controls.row(Controls.growing(text), count);
    }

    private Object dates(List<LocalDate> dates) {
        List<String> said = dates.stream().map(desk.words().dates()::brief).toList();
        return said.size() <= 6 ? said : desk.say("list.andOthers", said.subList(0, 4), said.size() - 4);
    }
}
