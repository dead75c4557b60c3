package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.io.pages.Comparison;

/** Several proposals in columns, with a row for each figure. The best of a row that differs is in bold. */
public final class SideBySide extends GridPane {
    private static final double NAMES_WIDTH = 250;

    public SideBySide(int columns) {
        getStyleClass().add("side-by-side");
        getColumnConstraints().add(new ColumnConstraints(NAMES_WIDTH));
        for (int i = 0; i < columns; i++) {
            getColumnConstraints().add(new ColumnConstraints(100, 166, 220, Priority.ALWAYS, HPos.LEFT, true));
        }
    }

    /** A column's head that opens its form. */
    public static Button editableHead(String id, String text, Runnable edit) {
        Button head = Controls.button(id, text, Feather.EDIT_2, edit);
        head.setWrapText(true);
        head.setMinWidth(0);
        head.setMaxWidth(Double.MAX_VALUE);
        return head;
    }

    public void addHeads(List<? extends Node> heads) {
        int row = getRowCount();
        for (int i = 0; i < heads.size(); i++) {
            add(heads.get(i), i + 1, row);
            setMargin(heads.get(i), new Insets(0, 6, 8, 6));
            setValignment(heads.get(i), VPos.TOP);
        }
    }

    /** Takes for each column its figure, and a cost of which less is better. */
    public <T> void addFigures(String name, List<T> columns, Function<T, Label> figure, ToDoubleFunction<T> cost) {
        int row = getRowCount();
        DoubleSummaryStatistics costs = columns.stream().mapToDouble(cost).summaryStatistics();
        add(cell(new Label(name), row), 0, row);
        for (int i = 0; i < columns.size(); i++) {
            Label label = cell(figure.apply(columns.get(i)), row);
            label.setAccessibleText(name + " " + label.getText());
            if (costs.getMin() < costs.getMax() && cost.applyAsDouble(columns.get(i)) == costs.getMin()) {
                label.getStyleClass().add(Styles.TEXT_BOLD);
            }
            add(label, i + 1, row);
        }
    }

    public <T> void addCounts(String name, List<T> columns, ToIntFunction<T> count) {
        addFigures(name, columns, column -> new Label(String.valueOf(count.applyAsInt(column))), count::applyAsInt);
    }

    private static Label cell(Label label, int row) {
        return Controls.styled(label, "figure", row % 2 == 0 ? "even" : "odd");
    }

    public static SideBySide of(Comparison comparison, List<? extends Node> heads) {
        SideBySide table = new SideBySide(heads.size());
        table.addHeads(heads);
        for (Comparison.Row row : comparison.rows()) {
            table.addFigures(
                    row.name(),
                    row.figures(),
                    figure -> Controls.paragraph(figure.text()),
                    figure -> row.isBest(figure) ? 0 : 1);
        }
        return table;
    }
}
