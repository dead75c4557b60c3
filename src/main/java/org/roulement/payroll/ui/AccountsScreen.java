package org.roulement.payroll.ui;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.accounts.AccountAlert;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.AccountEdits;
import org.roulement.core.entry.Correction;
import org.roulement.core.rules.Severity;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.unit.Unit;
import org.roulement.payroll.AccountWords;
import org.roulement.payroll.PayrollFeature;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.FoldedList;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.MonthPicker;
import org.roulement.shell.ui.kit.Pills;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;

/** Everyone's balances, their overtime, the corrections, and what calls for a decision. */
public final class AccountsScreen implements Screen {
    private enum View {
        BALANCES,
        OVERTIME,
        CORRECTIONS,
        ALERTS
    }

    private final UiContext desk;
    private final AccountsTable balances;
    private final AccountsTable overtime;
    private final ItemTable<Correction> corrections;
    private final Node correctionButtons;
    private final FoldedList<AccountAlert> alerts;
    private final ComboBox<AccountsModel.Span> span;
    private final Pills<View> views;
    private final Label note = Controls.hint("");
    private final Label closed = Controls.named("closed", new Label("", new FontIcon(Feather.LOCK)));
    private final Label alertCount = Controls.named("account-alerts", new Label("", AlertList.icon(Severity.WISH)));
    private final Label firstYearText = Controls.paragraph("");
    private final Node firstYear;
    private final Button reopen;
    private final Button correct;
    private final StackPane body = Controls.growing(new StackPane());
    private final VBox root;
    private View view = View.BALANCES;

    public AccountsScreen(UiContext desk) {
        this.desk = desk;
        span = Controls.choice(
                "span",
                List.of(AccountsModel.Span.values()),
                AccountsModel.Span.MONTH,
                each -> desk.say("span." + each));
        span.valueProperty().addListener(changed -> refresh());
        balances = AccountsTable.balances(desk);
        overtime = AccountsTable.overtime(desk);
        corrections = CorrectionForm.table(desk);
        correctionButtons = corrections.buttons();
        alerts = new FoldedList<>(
                desk,
                "account-alert-list",
                alert ->
                        new FoldedList.Kind(Severity.WISH, desk.say(alert.what().key() + ".kind")),
                alert -> new FoldedList.Card(
                        desk.unit().nameOf(alert.person()), AccountWords.alert(desk.words(), desk.unit(), alert), ""),
                alert -> {});
        alerts.setPlaceholder(Controls.hint(desk.say("accounts.noAlert")));
        views = new Pills<>(
                "accounts-view",
                View.values(),
                each -> desk.say(
                        switch (each) {
                            case BALANCES -> "accounts.balances";
                            case OVERTIME -> "accounts.overtime";
                            case CORRECTIONS -> "part.corrections";
                            case ALERTS -> "accounts.alerts";
                        }),
                each -> {
                    view = each;
                    refresh();
                });
        reopen = Controls.button(
                "reopen-month", desk.say("menu.reopenMonth"), Feather.UNLOCK, () -> Reopening.open(desk));
        correct = Controls.button("add-correction", desk.say("corrections.add"), Feather.PLUS, this::correct);
        firstYear = Controls.styled(
                Controls.row(
                        firstYearText,
                        Controls.spring(),
                        Controls.styled(
                                Controls.button(
                                        "first-year",
                                        desk.say("firstyear.enter"),
                                        null,
                                        () -> FirstYearForm.open(desk)),
                                Styles.SMALL)),
                "tip");
        root = Controls.styled(
                new VBox(
                        8,
                        Controls.row(
                                new MonthPicker(desk),
                                span,
                                closed,
                                Controls.spring(),
                                reopen,
                                Controls.button(
                                        "accounting",
                                        desk.say("accounts.settings"),
                                        Feather.SETTINGS,
                                        () -> AccountingForm.open(desk)),
                                Controls.primary(
                                        "close-month",
                                        desk.say("menu.closeMonth"),
                                        Feather.LOCK,
                                        () -> ClosingDialog.open(desk))),
                        Controls.row(
                                views,
                                alertCount,
                                Controls.spring(),
                                correctionButtons,
                                correct,
                                Controls.button(
                                        "statements", desk.say("closing.statements"), Feather.PRINTER, this::print)),
                        firstYear,
                        body,
                        note),
                "screen");
    }

    private void correct() {
        PersonId person = (view == View.OVERTIME ? overtime : balances)
                .chosen()
                .orElse(desk.unit().people().get(0).id());
        CorrectionForm.add(desk, person, view == View.OVERTIME ? Account.OVERTIME : Account.HOURS);
    }

    void showAlerts() {
        view = View.ALERTS;
        views.mark(view);
        refresh();
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public boolean print() {
        PrintPreview.open(desk, PayrollFeature.STATEMENT);
        return true;
    }

    @Override
    public void refresh() {
        Unit unit = desk.unit();
        List<AccountsModel.Line> lines = AccountsModel.lines(unit, desk.month().get(), span.getValue());
        LocalDate closedUntil = unit.closedUntil();
        closed.setText(closedUntil == null ? "" : desk.say("history.closed", closedUntil));
        Controls.showIf(closed, closedUntil != null);
        Controls.showIf(reopen, closedUntil != null);
        Controls.showIf(correctionButtons, view == View.CORRECTIONS);
        correct.setDisable(unit.people().isEmpty());

        int lacking = desk.month().get().getYear() > unit.start().getYear()
                ? 0
                : AccountEdits.lackingFirstYear(unit).size();
        firstYearText.setText(desk.say("firstyear.asked", unit.start(), lacking));
        Controls.showIf(firstYear, lacking > 0);

        List<AccountAlert> found = lines.stream()
                .flatMap(line -> AccountAlert.of(unit, line.ledger(), line.period()).stream())
                .toList();
        alerts.show(found);
        // A name may have changed while the alerts have not.
        alerts.refresh();
        alertCount.setText(String.valueOf(found.size()));
        Controls.showIf(alertCount, !found.isEmpty());
        balances.show(lines);
        overtime.show(lines);
        corrections.show(unit.corrections().stream()
                .sorted(Comparator.comparing(Correction::date).reversed())
                .toList());
        Controls.hold(
                body,
                switch (view) {
                    case BALANCES -> balances;
                    case OVERTIME -> overtime;
                    case CORRECTIONS -> corrections;
                    case ALERTS -> alerts;
                });

        String periods = desk.words()
                .list(lines.stream().map(AccountsModel.Line::period).distinct().toList(), "list.or");
        note.setText(
                view == View.OVERTIME
                        ? desk.say(
                                unit.accounting().overtimeBy() == Accounting.Span.CYCLE
                                        ? "accounts.byCycleNote"
                                        : "accounts.byYearNote",
                                periods)
                        : desk.say("accounts.note", periods, unit.start()));
        Controls.showIf(note, !lines.isEmpty() && (view == View.BALANCES || view == View.OVERTIME));
    }
}
