package org.roulement.setup.ui.team;

import atlantafx.base.theme.Styles;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.setup.team.TeamCells;
import org.roulement.setup.team.TeamField;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Keyboard;
import org.roulement.shell.ui.kit.UiContext;

/**
 * The people as a spreadsheet: type in a cell, or in several at once, and paste. Its last row is blank, and takes a new
 * name or a whole list. Every edit is stored at once.
 */
public final class TeamGrid extends TableView<Optional<Person>> {
    private static final double ROW = 24;

    private final UiContext desk;
    private final Map<TableColumn<Optional<Person>, ?>, TeamField> fields = new LinkedHashMap<>();
    private final TeamClipboard clipboard;
    private final ContextMenu menu = new ContextMenu();

    /** What the editor starts with, when typing opened it. */
    private @Nullable String firstKeys;

    public TeamGrid(UiContext desk, List<TeamField> shown) {
        this.desk = desk;
        clipboard = new TeamClipboard(desk, this);
        setId("people");
        setEditable(true);
        setFixedCellSize(ROW);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "team-grid");
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        getSelectionModel().setCellSelectionEnabled(true);
        shown.forEach(this::addColumn);
        getItems().add(Optional.empty());
        setSortPolicy(table -> {
            Comparator<Optional<Person>> order = table.getComparator();
            if (order != null) {
                FXCollections.sort(
                        table.getItems(),
                        Comparator.<Optional<Person>, Boolean>comparing(Optional::isEmpty)
                                .thenComparing(order));
            }
            return true;
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        Keyboard.takeDeadKeys(this);
        setOnContextMenuRequested(event -> {
            menu.getItems().setAll(choices());
            menu.show(this, event.getScreenX(), event.getScreenY());
        });
        menu.setAutoHide(true);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
    }

    private void addColumn(TeamField field) {
        TableColumn<Optional<Person>, Optional<Person>> column = new TableColumn<>(desk.say(field.key()));
        column.setId("column-" + IntSettings.key(field));
        column.setPrefWidth(
                switch (field) {
                    case NAME, CYCLE -> 200;
                    case FRACTION -> 290;
                    case LINE -> 70;
                    case PHONE -> 150;
                    case STAFF_NUMBER, DAYS_OFF, SHIFTS -> 105;
                    case JOB, SKILLS -> 135;
                    default -> 125;
                });
        column.setMinWidth(
                Math.min(column.getPrefWidth(), 8.0 * column.getText().length() + 20));
        column.setReorderable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(each -> new TeamCell(this, field));
        Collator alphabetical = Collator.getInstance(desk.words().locale());
        // Padded, so that numbers sort as numbers.
        column.setComparator(Comparator.comparing(
                row -> row.map(person -> text(field, person))
                        .map(text -> text.matches("\\d.*") ? "0".repeat(Math.max(0, 12 - text.length())) + text : text)
                        .orElse(""),
                alphabetical));
        fields.put(column, field);
        getColumns().add(column);
    }

    /** Rows keep their places and the selection, and newcomers go last. */
    public void show(List<Person> people) {
        Map<PersonId, Person> left = new LinkedHashMap<>();
        people.forEach(person -> left.put(person.id(), person));
        List<Optional<Person>> rows = Stream.of(
                        getItems().stream()
                                .flatMap(Optional::stream)
                                .map(old -> Optional.ofNullable(left.remove(old.id())))
                                .filter(Optional::isPresent)
                                .toList(),
                        left.values().stream().map(Optional::of).toList(),
                        List.of(Optional.<Person>empty()))
                .flatMap(List::stream)
                .toList();
        if (!rows.equals(getItems())) {
            List<At> selected = selection();
            At focused = focused();
            getItems().setAll(rows);
            getSelectionModel().clearSelection();
            selected.forEach(at ->
                    getSelectionModel().select(Math.min(at.row(), rows.size() - 1), getVisibleLeafColumn(at.column())));
            getFocusModel().focus(Math.min(focused.row(), rows.size() - 1), getVisibleLeafColumn(focused.column()));
        }
        if (getSelectionModel().isEmpty()) {
            moveTo(0, 0);
        }
        refresh();
    }

    /** The next {@link #show} puts them in its own order. */
    void forgetOrder() {
        getSortOrder().clear();
        getItems().setAll(List.of(Optional.empty()));
    }

    void showColumn(TeamField field, boolean shown) {
        fields.forEach((column, each) -> column.setVisible(each == field ? shown : column.isVisible()));
    }

    List<At> selection() {
        return getSelectionModel().getSelectedCells().stream()
                .map(cell -> new At(cell.getRow(), Math.max(0, cell.getColumn())))
                .toList();
    }

    At focused() {
        return new At(
                Math.max(0, getFocusModel().getFocusedCell().getRow()),
                Math.max(0, getFocusModel().getFocusedCell().getColumn()));
    }

    Optional<TeamField> field(int column) {
        return Optional.ofNullable(fields.get(getVisibleLeafColumn(column)));
    }

    /** Those who have a selected cell. */
    List<Person> selected() {
        return selection().stream()
                .map(At::row)
                .distinct()
                .sorted()
                .flatMap(row -> getItems().get(row).stream())
                .toList();
    }

    String prompt() {
        return desk.say("team.newRow");
    }

    /** As it is typed. */
    String text(TeamField field, Person person) {
        return new TeamCells(desk.words(), desk.unit()).text(field, person);
    }

    /** As it is read: with the changes that are to come. */
    String shown(TeamField field, Person person) {
        PersonWords said = new PersonWords(desk.words(), desk.today());
        return switch (field) {
            case FRACTION -> said.contract(person);
            case DAYS_OFF -> said.daysOff(person);
            case CYCLE -> said.cycle(person);
            case LINE -> said.line(person);
            case SKILLS -> said.skills(person);
            default -> text(field, person);
        };
    }

    Optional<String> takeFirstKeys() {
        Optional<String> keys = Optional.ofNullable(firstKeys);
        firstKeys = null;
        return keys;
    }

    /** What an editor that opens now does with its text. */
    Consumer<String> committing(TeamField field, Optional<Person> row) {
        List<PersonId> people = (field.isShared()
                                && row.filter(selected()::contains).isPresent()
                        ? selected().stream()
                        : row.stream())
                .map(Person::id)
                .toList();
        return text -> {
            if (row.isPresent()) {
                change(unit -> TeamCells.typed(desk.words(), unit, field, people, text));
            } else if (!text.isBlank()) {
                change(unit -> TeamEdits.add(unit, List.of(text.strip()), person -> person));
            }
        };
    }

    void change(UnaryOperator<Unit> edit) {
        Set<PersonId> before = desk.unit().ranks().keySet();
        desk.tryEdit(edit);
        // At once, since the keys that follow are for the rows as they now are.
        Set<PersonId> listed =
                getItems().stream().flatMap(Optional::stream).map(Person::id).collect(Collectors.toSet());
        show(Lists.without(
                desk.unit().people(), person -> before.contains(person.id()) && !listed.contains(person.id())));
    }

    void select(Person person) {
        moveTo(getItems().indexOf(Optional.of(person)), 0);
    }

    /** Moves the selection from where it is. */
    void move(int rows, int columns) {
        moveTo(focused().row() + rows, focused().column() + columns);
    }

    private void moveTo(int row, int column) {
        int line = Math.max(0, Math.min(getItems().size() - 1, row));
        getSelectionModel()
                .clearAndSelect(
                        line,
                        getVisibleLeafColumn(
                                getItems().get(line).isEmpty()
                                        ? 0
                                        : Math.max(
                                                0,
                                                Math.min(getVisibleLeafColumns().size() - 1, column))));
        if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(line);
        }
    }

    private void typed(KeyEvent event) {
        String keys = event.getCharacter();
        if (getEditingCell() == null && !keys.isBlank() && Keyboard.isText(event)) {
            firstKeys = keys;
            startEditing();
            event.consume();
        }
    }

    private void startEditing() {
        layout();
        edit(
                focused().row(),
                getVisibleLeafColumn(
                        getItems().get(focused().row()).isEmpty()
                                ? 0
                                : focused().column()));
    }

    private void pressed(KeyEvent event) {
        if (getEditingCell() != null) {
            return;
        }
        KeyCode key = event.getCode();
        if (event.isShortcutDown() && key == KeyCode.V) {
            paste(false);
        } else if (event.isShortcutDown() && key == KeyCode.C) {
            clipboard.copy();
        } else if (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE) {
            write(selection().stream().filter(at -> at.column() > 0).collect(Collectors.toMap(at -> at, at -> "")));
        } else if (key == KeyCode.ENTER || key == KeyCode.F2) {
            startEditing();
        } else {
            return;
        }
        event.consume();
    }

    /** Writes in some cells, as one edit. */
    void write(Map<At, String> cells) {
        List<Optional<Person>> rows = List.copyOf(getItems());
        change(unit -> {
            Unit changed = unit;
            for (Map.Entry<At, String> cell : cells.entrySet()) {
                Optional<TeamField> field = field(cell.getKey().column());
                if (field.isPresent() && cell.getKey().row() < rows.size()) {
                    changed = TeamCells.typed(
                            desk.words(),
                            changed,
                            field.get(),
                            rows.get(cell.getKey().row()).map(Person::id).stream()
                                    .toList(),
                            cell.getValue());
                }
            }
            return changed;
        });
    }

    /** As a list of people if asked, and else as the place calls for. */
    public void paste(boolean asPeople) {
        clipboard.paste(asPeople);
    }

    /** The usual values of the column, for all who are selected. */
    private List<MenuItem> choices() {
        List<PersonId> people = selected().stream().map(Person::id).toList();
        List<MenuItem> items = new ArrayList<>();
        field(focused().column())
                .filter(field -> !people.isEmpty())
                .ifPresent(field -> new TeamCells(desk.words(), desk.unit())
                        .choices(field)
                        .forEach(choice -> items.add(Controls.item(
                                "choice-" + items.size(),
                                choice,
                                () -> change(unit -> TeamCells.typed(
                                        desk.words(),
                                        unit,
                                        field,
                                        people,
                                        field == TeamField.SKILLS ? "+" + choice : choice))))));
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        items.add(Controls.item("paste", desk.say("menu.paste"), () -> paste(false)));
        if (!people.isEmpty()) {
            items.add(Controls.item("details", desk.say("team.details"), this::openSelected));
        }
        if (people.size() == 1) {
            items.add(Controls.item("leaves", desk.say("team.leave"), this::openLeaving));
        }
        return items;
    }

    void openSelected() {
        if (selected().size() == 1) {
            PersonForm.change(desk, selected().get(0));
        } else if (!selected().isEmpty()) {
            TogetherForm.open(desk, selected());
        }
    }

    void openLeaving() {
        selected().stream().limit(1).forEach(person -> LeavingForm.open(desk, person));
    }

    /** Takes the selected people out altogether. It is for a unit that has no past yet. */
    public void eraseSelected() {
        List<Person> people = selected();
        change(unit -> {
            Unit left = unit;
            for (Person person : people) {
                left = TeamEdits.erase(left, person.id());
            }
            return left;
        });
    }
}
