package org.roulement.payroll.ui;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.accounts.Band;
import org.roulement.core.accounts.Heading;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Account;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/**
 * A line for each person, and a column for each figure that their unit uses. A click or Enter opens a figure onto its
 * days.
 */
final class AccountsTable extends TableView<AccountsModel.Line> {
    private final UiContext desk;
    private final Map<TableColumn<AccountsModel.Line, ?>, Predicate<List<AccountsModel.Line>>> groups =
            new LinkedHashMap<>();

    private AccountsTable(UiContext desk, String id) {
        this.desk = desk;
        setId(id);
        getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "accounts");
        TableColumn<AccountsModel.Line, String> names = new TableColumn<>(desk.say("leave.person"));
        names.setCellValueFactory(row -> new ReadOnlyStringWrapper(name(row.getValue())));
        names.setPrefWidth(150);
        names.setMinWidth(140);
        getColumns().add(names);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getSelectionModel().setCellSelectionEnabled(true);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            TablePosition<?, ?> at = getFocusModel().getFocusedCell();
            if (event.getCode() == KeyCode.ENTER
                    && at.getTableColumn() != null
                    && at.getTableColumn().getUserData() instanceof Figure figure) {
                event.consume();
                FigureDialog.open(desk, getItems().get(at.getRow()), figure);
            }
        });
    }

    /** Hours, and the days that are earned and taken by the year. */
    static AccountsTable balances(UiContext desk) {
        AccountsTable table = new AccountsTable(desk, "accounts");
        table.group(
                "account.HOURS",
                62,
                lines -> true,
                Figure.total(desk.say("accounts.due"), Heading.DUE),
                Figure.total(desk.say("accounts.worked"), Heading.WORKED),
                Figure.total(desk.say("accounts.credited"), Heading.CREDITED),
                Figure.of(desk.say("accounts.change"), Account.HOURS, Figure.Kind.CHANGE),
                Figure.of(desk.say("accounts.balance"), Account.HOURS, Figure.Kind.BALANCE),
                Figure.of(desk.say("accounts.yearEnd"), Account.HOURS, Figure.Kind.BALANCE)
                        .forYear());
        for (Account account : Account.OF_DAYS) {
            table.group(
                    "account." + account,
                    account == Account.LEAVE ? 54 : 44,
                    lines -> account == Account.LEAVE || uses(lines, account),
                    Figure.total(desk.say("accounts.earned"), Heading.earning(account))
                            .forYear(),
                    (account == Account.LEAVE
                                    ? Figure.total(
                                            desk.say("accounts.taken"), Heading.LEAVE_TAKEN, Heading.LEAVE_TAKEN_BEFORE)
                                    : Figure.total(desk.say("accounts.taken"), Heading.taking(account)))
                            .forYear(),
                    Figure.of(desk.say("accounts.left"), account, Figure.Kind.BALANCE)
                            .forYear());
        }
        table.group(
                "accounts.savings",
                52,
                lines -> uses(lines, Account.SAVINGS),
                Figure.of(desk.say("accounts.left"), Account.SAVINGS, Figure.Kind.BALANCE)
                        .forYear());
        table.group(
                "accounts.strain",
                44,
                lines -> true,
                Figure.total(desk.say("accounts.nights"), Heading.NIGHTS),
                Figure.total(desk.say("accounts.sundays"), Heading.SUNDAYS),
                Figure.total(desk.say("accounts.holidays"), Heading.HOLIDAYS_WORKED));
        return table;
    }

    /** Overtime, on-call and calls, each by band. */
    static AccountsTable overtime(UiContext desk) {
        AccountsTable table = new AccountsTable(desk, "overtime");
        table.group("heading.OVERTIME", 56, lines -> true, table.byBand(Heading.OVERTIME));
        table.group(
                "accounts.settled",
                60,
                lines -> true,
                Figure.total(desk.say("accounts.paid"), Heading.OVERTIME_PAID),
                Figure.total(desk.say("accounts.recovered"), Heading.OVERTIME_TAKEN),
                Figure.of(desk.say("accounts.left"), Account.OVERTIME, Figure.Kind.BALANCE));
        Stream.of(Heading.ON_CALL, Heading.CALLED_OUT)
                .forEach(heading -> table.group(
                        "heading." + heading,
                        56,
                        lines -> !desk.unit().onCallKinds().isEmpty(),
                        table.byBand(heading)));
        return table;
    }

    private static boolean uses(List<AccountsModel.Line> lines, Account account) {
        return lines.stream().anyMatch(line -> line.ledger().uses(account));
    }

    private Figure[] byBand(Heading heading) {
        return Stream.concat(
                        Stream.of(Figure.total(desk.say("gaps.total"), heading)),
                        Arrays.stream(Band.values())
                                .map(band -> Figure.total(desk.say("bandhead." + band), heading)
                                        .in(band)))
                .toArray(Figure[]::new);
    }

    void show(List<AccountsModel.Line> lines) {
        groups.forEach((group, shown) -> group.setVisible(shown.test(lines)));
        setFixedCellSize(lines.stream().anyMatch(line -> line.fractions().size() > 1) ? 36 : 28);
        setPlaceholder(
                desk.unit().people().isEmpty()
                        ? Controls.empty(Feather.BAR_CHART_2, desk.say("team.emptyTitle"), desk.say("leave.nobody"))
                        : Controls.hint(desk.say("view.noContract")));
        getItems().setAll(lines);
        sort();
    }

    /** Whose line has the focus, or else the first. */
    Optional<PersonId> chosen() {
        return getItems().stream()
                .skip(Math.max(0, getFocusModel().getFocusedIndex()))
                .findFirst()
                .map(line -> line.ledger().person().id());
    }

    /**
     * Under the name, a working fraction that changes in the period: it is why the hours due differ from the month
     * before.
     */
    private String name(AccountsModel.Line line) {
        List<String> fractions = line.fractions().stream()
                .map(fraction -> desk.words().text(fraction.movePointRight(2).stripTrailingZeros()))
                .toList();
        String name = line.ledger().person().name();
        return fractions.size() < 2 ? name : name + "\n" + desk.say("accounts.fraction", String.join(" → ", fractions));
    }

    private void group(String title, double width, Predicate<List<AccountsModel.Line>> shown, Figure... figures) {
        TableColumn<AccountsModel.Line, ?> group = new TableColumn<>(desk.say(title));
        Arrays.stream(figures).forEach(figure -> group.getColumns().add(column(figure, width)));
        getColumns().add(group);
        groups.put(group, shown);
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
                    setText(empty || value == null ? null : figure.text(desk.words(), desk.unit(), value));
                }
            };
            cell.setOnMouseClicked(event -> {
                if (!cell.isEmpty()) {
                    FigureDialog.open(desk, getItems().get(cell.getIndex()), figure);
                }
            });
            return cell;
        });
        return column;
    }
}
