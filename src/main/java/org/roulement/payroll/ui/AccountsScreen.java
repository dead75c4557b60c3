package org.roulement.payroll.ui;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.accounts.Heading;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.MonthPicker;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;

/** A line for each person, and a column for each figure. A click or Enter opens a figure onto its days. */
public final class AccountsScreen implements Screen {
    private final UiContext desk;
    private final TableView<AccountsModel.Line> table =
            Controls.named("accounts", Controls.styled(new TableView<>(), Styles.DENSE, Styles.BORDERED, "accounts"));
    private final ComboBox<AccountsModel.Span> span;
    private final Label note = Controls.hint("");
    private final Label closed = Controls.named("closed", new Label("", new FontIcon(Feather.LOCK)));
    private final Button reopen;
    private final TableColumn<AccountsModel.Line, ?> onCall;
    private final VBox root;

    public AccountsScreen(UiContext desk) {
        this.desk = desk;
        span = Controls.choice(
                "span",
                List.of(AccountsModel.Span.values()),
                AccountsModel.Span.MONTH,
                each -> desk.say("span." + each));
        span.valueProperty().addListener(changed -> refresh());
        TableColumn<AccountsModel.Line, String> names = new TableColumn<>(desk.say("leave.person"));
        names.setCellValueFactory(row -> new ReadOnlyStringWrapper(name(row.getValue())));
        names.setPrefWidth(150);
        names.setMinWidth(140);
        table.getColumns().add(names);
        group(
                desk.say("account.HOURS"),
                66,
                Figure.total(desk.say("accounts.due"), Heading.DUE),
                Figure.total(desk.say("accounts.worked"), Heading.WORKED),
                Figure.total(desk.say("accounts.credited"), Heading.CREDITED),
                Figure.of(desk.say("accounts.change"), Account.HOURS, Figure.Kind.CHANGE),
                Figure.of(desk.say("accounts.balance"), Account.HOURS, Figure.Kind.BALANCE));
        Account.OF_DAYS.forEach(account -> group(
                desk.say("account." + account),
                44,
                Figure.total(
                        desk.say("accounts.earned"), Heading.adding(account).get(0)),
                Figure.total(desk.say("accounts.taken"), Heading.taking(account)),
                Figure.of(desk.say("accounts.left"), account, Figure.Kind.BALANCE)));
        group(
                desk.say("accounts.strain"),
                48,
                Figure.total(desk.say("accounts.nights"), Heading.NIGHTS),
                Figure.total(desk.say("accounts.sundays"), Heading.SUNDAYS),
                Figure.total(desk.say("accounts.holidays"), Heading.HOLIDAYS_WORKED));
        onCall = group(
                desk.say("accounts.onCall"),
                56,
                Figure.total(desk.say("accounts.waited"), Heading.ON_CALL),
                Figure.total(desk.say("accounts.calls"), Heading.CALLED_OUT));
        reopen = Controls.button(
                "reopen-month", desk.say("menu.reopenMonth"), Feather.UNLOCK, () -> Closing.reopen(desk));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setFixedCellSize(28);
        table.getSelectionModel().setCellSelectionEnabled(true);

        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            TablePosition<?, ?> at = table.getFocusModel().getFocusedCell();
            if (event.getCode() == KeyCode.ENTER
                    && at.getTableColumn() != null
                    && at.getTableColumn().getUserData() instanceof Figure figure) {
                event.consume();
                FigureDialog.open(desk, table.getItems().get(at.getRow()), figure);
            }
        });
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
                                        "close-month",
                                        desk.say("menu.closeMonth"),
                                        Feather.LOCK,
                                        () -> Closing.close(desk)),
                                Controls.button(
                                        "accounting",
                                        desk.say("accounts.settings"),
                                        Feather.SETTINGS,
                                        () -> AccountingForm.open(desk))),
                        Controls.growing(table),
                        note),
                "screen");
    }

    /** Under the name, a working fraction that changes in the period: it is why the hours due differ from the month before. */
    private String name(AccountsModel.Line line) {
        List<String> fractions = line.fractions().stream()
                .map(fraction -> desk.words().text(fraction.movePointRight(2).stripTrailingZeros()))
                .toList();
        String name = line.ledger().person().name();
        return fractions.size() < 2 ? name : name + "\n" + desk.say("accounts.fraction", String.join(" → ", fractions));
    }

    private TableColumn<AccountsModel.Line, ?> group(String title, double width, Figure... figures) {
        TableColumn<AccountsModel.Line, ?> group = new TableColumn<>(title);
        Arrays.stream(figures).forEach(figure -> group.getColumns().add(column(figure, width)));
        table.getColumns().add(group);
        return group;
    }

    private TableColumn<AccountsModel.Line, Double> column(Figure figure, double width) {
        TableColumn<AccountsModel.Line, Double> column = new TableColumn<>(figure.title());
        column.setUserData(figure);
        column.setPrefWidth(Math.max(width, 14 + 7.0 * figure.title().length()));
        column.setReorderable(false);
        column.getStyleClass().addAll("figures", figure.kind().name().toLowerCase(Locale.ROOT));
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(
                figure.value(row.getValue().ledger(), row.getValue().period())));
        column.setCellFactory(each -> {
            TableCell<AccountsModel.Line, Double> cell = new TableCell<>() {
                @Override
                protected void updateItem(@Nullable Double value, boolean empty) {
                    super.updateItem(value, empty);
                    setText(empty || value == null ? null : figure.text(desk.words(), value));
                }
            };
            cell.setOnMouseClicked(event -> {
                if (!cell.isEmpty()) {
                    FigureDialog.open(desk, table.getItems().get(cell.getIndex()), figure);
                }
            });
            return cell;
        });
        return column;
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Unit unit = desk.unit();
        List<AccountsModel.Line> lines = AccountsModel.lines(unit, desk.month().get(), span.getValue());
        LocalDate closedUntil = unit.closedUntil();
        closed.setText(closedUntil == null ? "" : desk.say("history.closed", closedUntil));
        Controls.showIf(closed, closedUntil != null);
        Controls.showIf(reopen, closedUntil != null);
        onCall.setVisible(!unit.onCallKinds().isEmpty());
        table.setFixedCellSize(lines.stream().anyMatch(line -> line.fractions().size() > 1) ? 36 : 28);
        table.setPlaceholder(
                unit.people().isEmpty()
                        ? Controls.empty(Feather.BAR_CHART_2, desk.say("team.emptyTitle"), desk.say("leave.nobody"))
                        : Controls.hint(desk.say("view.noContract")));
        table.getItems().setAll(lines);
        table.sort();
        List<DateRange> periods =
                lines.stream().map(AccountsModel.Line::period).distinct().toList();
        note.setText(desk.say(
                "accounts.note",
                desk.words().list(periods, "list.or"),
                unit.start(),
                desk.say("worth." + unit.accounting().absenceWorth())
                        .toLowerCase(desk.words().locale())));
        Controls.showIf(note, !lines.isEmpty());
    }
}
