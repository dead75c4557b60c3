package org.roulement.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;

/** One sheet. Turned on its side, its cells keep their addresses. */
public final class Grid {
    private final String name;
    private final boolean named;
    private final List<List<String>> rows;
    private final int width;
    private final boolean turned;

    private Grid(String name, boolean named, List<List<String>> rows, int width, boolean turned) {
        this.name = name;
        this.named = named;
        this.rows = rows;
        this.width = width;
        this.turned = turned;
    }

    /** {@code named} says whether addresses need the sheet's name. */
    static Grid of(String name, boolean named, List<List<String>> texts) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> row : texts) {
            List<String> tidy = new ArrayList<>(row.stream().map(Values::tidy).toList());
            while (!tidy.isEmpty() && tidy.get(tidy.size() - 1).isEmpty()) {
                tidy.remove(tidy.size() - 1);
            }
            rows.add(tidy);
        }
        while (!rows.isEmpty() && rows.get(rows.size() - 1).isEmpty()) {
            rows.remove(rows.size() - 1);
        }
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        checkSize(rows.size(), width);
        return new Grid(name, named, rows, width, false);
    }

    static void checkSize(long rows, long columns) {
        if (rows > Limits.SHEET_ROWS || rows * columns > Limits.SHEET_CELLS) {
            throw new BadInput(Message.of("import.tooManyCells", Limits.SHEET_ROWS, Limits.SHEET_CELLS));
        }
    }

    public String name() {
        return name;
    }

    public int height() {
        return turned ? width : rows.size();
    }

    public int width() {
        return turned ? rows.size() : width;
    }

    Grid turned() {
        return new Grid(name, named, rows, width, !turned);
    }

    /** Blank outside the sheet. */
    public Cell cell(int row, int column) {
        int down = turned ? column : row;
        int across = turned ? row : column;
        boolean inside = down >= 0
                && down < rows.size()
                && across >= 0
                && across < rows.get(down).size();
        return new Cell(named ? name : "", down, across, inside ? rows.get(down).get(across) : "");
    }

    public List<Cell> cells(int row, List<Integer> columns) {
        return columns.stream().map(column -> cell(row, column)).toList();
    }

    /** Those of a row that are not blank. */
    public List<Cell> filled(int row) {
        return IntStream.range(0, width())
                .mapToObj(column -> cell(row, column))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    public Stream<Cell> filled() {
        return IntStream.range(0, height()).boxed().flatMap(row -> filled(row).stream());
    }
}
