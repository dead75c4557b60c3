package org.roulement.importing.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.roulement.importing.Import;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.shell.ui.kit.Controls;

/** The top of each sheet, coloured by what its cells are taken for. She selects in it as in a spreadsheet. */
final class Preview extends TabPane {
    private static final int ROWS = 2_000;
    private static final int COLUMNS = 420;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final List<TableView<Integer>> tables = new ArrayList<>();
    private final ObjectProperty<@Nullable Area> selection = new SimpleObjectProperty<>();
    private Map<Cell, Import.Role> roles = Map.of();

    /** Where the selection starts and ends. Row or column -1 stands for all. */
    private Cell anchor = new Cell("", 0, 0, "");

    private Cell lead = anchor;

    Preview() {
        setId("import-preview");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add(Styles.DENSE);
        getSelectionModel().selectedItemProperty().addListener((property, old, tab) -> selection.set(null));
    }

    /** The class that colours cells of a role, and the button that gives it. */
    static String style(Import.Role role) {
        return "role-" + role.name().toLowerCase(Locale.ROOT);
    }

    ObjectProperty<@Nullable Area> selection() {
        return selection;
    }

    void show(Spreadsheet source, String unnamed) {
        tables.clear();
        roles = Map.of();
        getTabs()
                .setAll(source.sheets().stream()
                        .filter(sheet -> sheet.height() > 0)
                        .map(sheet -> new Tab(sheet.name().isEmpty() ? unnamed : sheet.name(), table(sheet)))
                        .toList());
    }

    /** It turns to a sheet that is read, if the one in view is not. */
    void mark(Map<Cell, Import.Role> cells) {
        roles = cells;
        tables.forEach(TableView::refresh);
        Set<String> read = cells.keySet().stream().map(Cell::sheet).collect(Collectors.toSet());
        Tab shown = getSelectionModel().getSelectedItem();
        if (shown != null && !read.contains(shown.getText())) {
            getTabs().stream()
                    .filter(tab -> read.contains(tab.getText()))
                    .findFirst()
                    .ifPresent(getSelectionModel()::select);
        }
    }

    private TableView<Integer> table(Grid sheet) {
        TableView<Integer> table = Controls.styled(new TableView<>(), Styles.DENSE, Styles.BORDERED, "import-sheet");
        table.setFixedCellSize(24);
        table.setSelectionModel(null);
        table.getItems()
                .setAll(IntStream.range(0, Math.min(ROWS, sheet.height()))
                        .boxed()
                        .toList());
        IntStream.range(-1, Math.min(COLUMNS, sheet.width()))
                .forEach(index -> table.getColumns().add(column(sheet, index)));
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> move(sheet, table, event));
        tables.add(table);
        return table;
    }

    private void move(Grid sheet, TableView<Integer> table, KeyEvent event) {
        if (event.getCode().isArrowKey()) {
            int step = event.isShortcutDown() ? ROWS : selection.get() == null ? 0 : 1;
            int row = lead.row() + (event.getCode() == KeyCode.DOWN ? step : event.getCode() == KeyCode.UP ? -step : 0);
            int column = lead.column()
                    + (event.getCode() == KeyCode.RIGHT ? step : event.getCode() == KeyCode.LEFT ? -step : 0);
            select(
                    sheet.cell(
                            Math.max(0, Math.min(row, sheet.height() - 1)),
                            Math.max(0, Math.min(column, sheet.width() - 1))),
                    event.isShiftDown());
            table.scrollTo(Math.max(0, lead.row() - 8));
            table.scrollToColumnIndex(Math.max(0, lead.column() - 5));
            event.consume();
        }
    }

    private void select(Cell cell, boolean extend) {
        anchor = extend && selection.get() != null ? anchor : cell;
        lead = cell;
        boolean columns = anchor.row() < 0 || cell.row() < 0;
        boolean rows = !columns && (anchor.column() < 0 || cell.column() < 0);
        selection.set(new Area(
                cell.sheet(),
                columns ? 0 : Math.min(anchor.row(), cell.row()),
                rows ? 0 : Math.max(0, Math.min(anchor.column(), cell.column())),
                columns ? Area.FAR : Math.max(anchor.row(), cell.row()),
                rows ? Area.FAR : Math.max(0, Math.max(anchor.column(), cell.column()))));
    }

    /** Column -1 numbers the rows. */
    private TableColumn<Integer, Integer> column(Grid sheet, int index) {
        TableColumn<Integer, Integer> column = new TableColumn<>();
        Label letters = new Label(index < 0 ? "" : Cell.letters(index));
        letters.setMaxWidth(Double.MAX_VALUE);
        letters.setOnMousePressed(event -> select(sheet.cell(-1, index), event.isShiftDown()));
        column.setGraphic(letters);
        column.setSortable(false);
        column.setReorderable(false);
        int longest = IntStream.range(0, Math.min(50, sheet.height()))
                .filter(row -> sheet.filled(row).stream()
                                        .map(Cell::text)
                                        .distinct()
                                        .limit(2)
                                        .count()
                                > 1
                        && !sheet.isCopy(sheet.cell(row, index + 1))
                        && !sheet.isCopy(sheet.cell(row, index)))
                .map(row -> sheet.text(row, index).length())
                .max()
                .orElse(0);
        column.setPrefWidth(Math.min(170, longest <= 3 ? 35 : 18 + 7.5 * longest));
        letters.prefWidthProperty().bind(column.widthProperty());
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(each -> new SheetCell(sheet, index));
        return column;
    }

    private final class SheetCell extends TableCell<Integer, Integer> {
        private final Grid sheet;
        private final int column;
        private final InvalidationListener follows = any -> showSelection();

        SheetCell(Grid sheet, int column) {
            this.sheet = sheet;
            this.column = column;
            selection.addListener(new WeakInvalidationListener(follows));
            addEventHandler(MouseEvent.MOUSE_PRESSED, event -> choose(event.isShiftDown()));
            setOnDragDetected(event -> startFullDrag());
            setOnMouseDragEntered(event -> choose(true));
        }

        private void choose(boolean extend) {
            if (getItem() != null) {
                getTableView().requestFocus();
                select(sheet.cell(getItem(), column), extend);
            }
        }

        private void showSelection() {
            Area area = selection.get();
            pseudoClassStateChanged(
                    CHOSEN, area != null && getItem() != null && area.contains(sheet.cell(getItem(), column)));
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            Cell cell = sheet.cell(empty || row == null ? -1 : row, column);
            setText(
                    column < 0 && cell.row() >= 0
                            ? String.valueOf(cell.row() + 1)
                            : sheet.isCopy(cell) ? "" : cell.text());
            setTooltip(cell.text().length() > 8 ? new Tooltip(cell.text()) : null);
            setId(cell.row() < 0 || column < 0 ? null : "sheet-" + Cell.letters(column) + (cell.row() + 1));
            String colour = cell.isBlank() && column >= 0 ? sheet.colour(cell) : "";
            setGraphic(colour.isEmpty() ? null : new Rectangle(14, 10, Color.web(colour)));
            for (Import.Role role : Import.Role.values()) {
                pseudoClassStateChanged(PseudoClass.getPseudoClass(style(role)), roles.get(cell) == role);
            }
            showSelection();
        }
    }
}
