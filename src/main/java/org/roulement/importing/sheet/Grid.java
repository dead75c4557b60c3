package org.roulement.importing.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One sheet. Turned on its side, its cells keep their addresses. */
public final class Grid {
    private final String name;
    private final boolean named;
    private final List<List<String>> rows;
    private final Marks marks;
    private final int width;
    private final boolean turned;

    /**
     * What cells have beside their text, by {@link #key}.
     *
     * @param lines of the cells that have several
     * @param copies the cells of merged ranges, less the first of each
     */
    record Marks(
            Map<Long, String> colours, Map<Long, String> comments, Map<Long, List<String>> lines, Set<Long> copies) {}

    /** {@code named} says whether addresses need the sheet's name. */
    Grid(String name, boolean named, List<List<String>> rows, Marks marks, int width, boolean turned) {
        this.name = name;
        this.named = named;
        this.rows = rows;
        this.marks = marks;
        this.width = width;
        this.turned = turned;
    }

    /** The odd factor spreads the hash codes of neighbouring cells. */
    static long key(int row, int column) {
        return row * 16_411L + column;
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

    public Grid turned() {
        return new Grid(name, named, rows, marks, width, !turned);
    }

    /** The only sheet of its file, whose addresses need no name. */
    Grid alone() {
        return new Grid(name, false, rows, marks, width, turned);
    }

    public boolean isTurned() {
        return turned;
    }

    /** Blank outside the sheet. */
    public String text(int row, int column) {
        int down = turned ? column : row;
        int across = turned ? row : column;
        return down >= 0
                        && down < rows.size()
                        && across >= 0
                        && across < rows.get(down).size()
                ? rows.get(down).get(across)
                : "";
    }

    public Cell cell(int row, int column) {
        return new Cell(named ? name : "", turned ? column : row, turned ? row : column, text(row, column));
    }

    public List<Cell> cells(int row, List<Integer> columns) {
        return columns.stream().map(column -> cell(row, column)).toList();
    }

    /** Those of a row that are not blank. */
    public List<Cell> filled(int row) {
        return IntStream.range(0, width())
                .filter(column -> !text(row, column).isEmpty())
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    public Stream<Cell> filled() {
        return IntStream.range(0, height()).boxed().flatMap(row -> filled(row).stream());
    }

    /** Its fill as {@code #rrggbb}; empty for none or white. */
    public String colour(Cell cell) {
        return marks.colours.getOrDefault(key(cell.row(), cell.column()), "");
    }

    public boolean hasColours() {
        return !marks.colours.isEmpty();
    }

    public String comment(Cell cell) {
        return marks.comments.getOrDefault(key(cell.row(), cell.column()), "");
    }

    public List<String> lines(Cell cell) {
        return marks.lines.getOrDefault(key(cell.row(), cell.column()), List.of(cell.text()));
    }

    /** Whether it only shows the text of a merged range that starts elsewhere. */
    public boolean isCopy(Cell cell) {
        return marks.copies.contains(key(cell.row(), cell.column()));
    }

    /** An upright sheet, with other texts in some cells. */
    public Grid with(Map<Cell, String> texts) {
        List<List<String>> changed =
                rows.stream().<List<String>>map(ArrayList::new).toList();
        texts.forEach((cell, text) -> changed.get(cell.row()).set(cell.column(), text));
        return new Grid(name, named, changed, marks, width, false);
    }

    /** An upright sheet, with some cells made blank. */
    public Grid without(List<Area> areas) {
        if (areas.isEmpty()) {
            return this;
        }
        Map<Long, String> colours = new HashMap<>(marks.colours);
        List<List<String>> kept = new ArrayList<>();
        for (int row = 0; row < height(); row++) {
            List<String> texts = new ArrayList<>();
            for (int column = 0; column < width; column++) {
                Cell cell = cell(row, column);
                boolean out = areas.stream().anyMatch(area -> area.contains(cell));
                texts.add(out ? "" : cell.text());
                if (out) {
                    colours.remove(key(row, column));
                }
            }
            kept.add(texts);
        }
        return new Grid(name, named, kept, new Marks(colours, marks.comments, marks.lines, marks.copies), width, false);
    }
}
