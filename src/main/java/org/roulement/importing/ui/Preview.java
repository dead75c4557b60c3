package org.roulement.importing.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import org.roulement.importing.Cell;
import org.roulement.importing.Grid;
import org.roulement.importing.Spreadsheet;
import org.roulement.shell.ui.kit.Controls;

/** The top of each sheet, with the cells that were read tinted and the others faint. */
final class Preview extends TabPane {
    private static final int ROWS = 2_000;
    private static final int COLUMNS = 70;

    private final List<TableView<Integer>> tables = new ArrayList<>();
    private Set<Cell> taken = Set.of();

    Preview() {
        setId("import-preview");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add(Styles.DENSE);
    }

    void show(Spreadsheet source, String unnamed) {
        tables.clear();
        getTabs()
                .setAll(source.sheets().stream()
                        .filter(sheet -> sheet.height() > 0)
                        .map(sheet -> new Tab(sheet.name().isEmpty() ? unnamed : sheet.name(), table(sheet)))
                        .toList());
    }

    void mark(Set<Cell> cells) {
        taken = cells;
        tables.forEach(TableView::refresh);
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
        tables.add(table);
        return table;
    }

    /** Column -1 numbers the rows. */
    private TableColumn<Integer, Integer> column(Grid sheet, int index) {
        TableColumn<Integer, Integer> column = new TableColumn<>(index < 0 ? "" : Cell.letters(index));
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(Math.min(
                170,
                16
                        + 7.5
                                * Math.max(
                                        3,
                                        IntStream.range(0, Math.min(50, sheet.height()))
                                                .map(row -> sheet.cell(row, index)
                                                        .text()
                                                        .length())
                                                .max()
                                                .orElse(0))));
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(each -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Integer row, boolean empty) {
                super.updateItem(row, empty);
                setText(
                        empty || row == null
                                ? ""
                                : index < 0
                                        ? String.valueOf(row + 1)
                                        : sheet.cell(row, index).text());
                pseudoClassStateChanged(
                        Styles.STATE_SUCCESS, !empty && row != null && taken.contains(sheet.cell(row, index)));
            }
        });
        return column;
    }
}
