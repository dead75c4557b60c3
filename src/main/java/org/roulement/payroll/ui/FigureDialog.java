package org.roulement.payroll.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Account;
import org.roulement.io.text.Words;
import org.roulement.payroll.AccountWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** The days behind one figure. */
final class FigureDialog {
    private FigureDialog() {}

    private record Detail(String date, String heading, String why, String amount) {}

    static void open(UiContext desk, AccountsModel.Line line, Figure figure) {
        Words words = desk.words();
        Ledger ledger = line.ledger();
        DateRange span = figure.span(line.period());
        List<Detail> details = new ArrayList<>();
        if (figure.kind() == Figure.Kind.BALANCE) {
            details.add(new Detail(
                    "",
                    words.say("accounts.broughtForward"),
                    "",
                    figure.text(words, desk.unit(), figure.broughtForward(ledger, line.period()))));
        }
        figure.entries(ledger, line.period())
                .forEach(entry -> details.add(new Detail(
                        words.dates().brief(entry.date()),
                        words.say("heading." + entry.heading()),
                        AccountWords.why(words, desk.unit(), entry),
                        figure.text(words, desk.unit(), figure.signed(entry)))));
        TableView<Detail> table = Controls.named(
                "details", Controls.styled(new TableView<>(FXCollections.observableList(details)), Styles.DENSE));
        table.getColumns()
                .addAll(List.of(
                        column(words.say("accounts.date"), 120, Detail::date),
                        column(words.say("accounts.heading"), 240, Detail::heading),
                        column(words.say("accounts.why"), 450, Detail::why),
                        column("", 80, Detail::amount)));
        table.getColumns().get(3).getStyleClass().add("figures");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(Controls.hint(words.say("accounts.noDays")));
        table.setFixedCellSize(28);
        table.setPrefHeight(40 + 28 * Math.max(2, Math.min(15, details.size())));
        String name = figure.kind() == Figure.Kind.TOTAL
                ? words.say("heading." + figure.headings().get(0))
                : words.say("account." + figure.account()) + " · " + figure.title();
        Form form = new Form(desk, ledger.person().name());
        Account account = figure.account();
        if (account != null) {
            form.ending(
                    "correct",
                    words.say("corrections.add") + "…",
                    () -> Platform.runLater(
                            () -> CorrectionForm.add(desk, ledger.person().id(), account)));
        }
        form.width(980)
                .wide(Controls.named(
                        "figure",
                        Controls.heading(words.say(
                                "accounts.figure",
                                name,
                                span,
                                figure.text(words, desk.unit(), figure.value(ledger, line.period()))))))
                .wide(table)
                .inform();
    }

    private static TableColumn<Detail, String> column(String title, double width, Function<Detail, String> text) {
        TableColumn<Detail, String> column = new TableColumn<>(title);
        column.setCellValueFactory(row -> new ReadOnlyStringWrapper(text.apply(row.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        return column;
    }
}
