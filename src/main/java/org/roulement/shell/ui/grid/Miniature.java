package org.roulement.shell.ui.grid;

import javafx.scene.canvas.Canvas;
import javafx.scene.paint.Color;
import org.roulement.core.base.Code;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.io.pages.CodeColours;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** A small picture of a cycle: a row for each week, or for each team of a cycle counted in days. */
public final class Miniature extends Canvas {
    private static final double LARGEST_CELL = 22;
    private static final double TALLEST_ROW = 16;
    private static final double SMALLEST_LETTERED = 10;

    /** It takes no more than this room. */
    public Miniature(UiContext desk, Unit unit, Cycle cycle, double width, double height) {
        int rows = cycle.lines();
        int columns = cycle.isWeekly() ? 7 : cycle.length();
        double cell = Math.min(LARGEST_CELL, width / columns);
        double line = Math.min(TALLEST_ROW, height / rows);
        setWidth(cell * columns);
        setHeight(line * rows);
        Pen pen = new Pen(getGraphicsContext2D());
        Inks inks = desk.dark() ? Inks.DARK : Inks.LIGHT;
        CodeBook codes = new CodeBook(unit);
        CodeColours colours = new CodeColours(unit);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Code code = codes.split(cycle.codeFor(row + 1, column)).main();
                Color rest = cycle.isWeekly() && column >= 5 ? inks.line() : inks.border();
                pen.fill(
                        colours.of(code).map(Controls::colour).orElse(rest),
                        column * cell,
                        row * line,
                        cell - 1,
                        line - Math.min(1, line / 8));
                if (!unit.isRest(code) && Math.min(cell, line) >= SMALLEST_LETTERED) {
                    pen.centred(code.value(), Pen.SMALL, Inks.ON_CODE, column * cell - 0.5, row * line, cell, line - 1);
                }
            }
        }
    }
}
