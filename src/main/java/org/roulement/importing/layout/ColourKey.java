package org.roulement.importing.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Values;
import org.roulement.importing.sheet.Vocabulary;

/**
 * What the colours of blank cells stand for. A legend says so with a coloured cell that holds a word or stands beside
 * one. With no legend, a colour is a code of its own only in a table that has more colours than words.
 */
final class ColourKey {
    private final Grid grid;
    private final List<Frame> frames;
    private final Map<String, Cell> legend = new HashMap<>();

    ColourKey(Grid grid, List<Frame> frames) {
        this.grid = grid;
        this.frames = frames;
        Set<Cell> inside = new HashSet<>();
        for (Frame frame : frames) {
            Stream.concat(frame.line.rows().stream(), lanes(frame).stream())
                    .forEach(row -> Stream.concat(frame.labelColumns.stream(), frame.columns.keySet().stream())
                            .forEach(column -> inside.add(grid.cell(row, column))));
        }
        Grid sheet = grid.isTurned() ? grid.turned() : grid;
        sheet.filled()
                .filter(cell -> !inside.contains(cell) && !sheet.isCopy(cell))
                .forEach(cell -> learn(sheet, cell, inside));
    }

    /** The rows from the headings to the first empty one, and the people's rows after it. */
    private static List<Integer> lanes(Frame frame) {
        List<Integer> lanes = new ArrayList<>();
        boolean apart = false;
        for (int row : frame.rows) {
            boolean labelled = !frame.labels(row).isEmpty();
            long used = frame.columns.keySet().stream()
                    .map(column -> frame.grid.cell(row, column))
                    .filter(cell -> !cell.isBlank() || !frame.grid.colour(cell).isEmpty())
                    .count();
            apart |= !lanes.isEmpty() && !labelled;
            if (lanes.isEmpty()
                    ? used > 0 || labelled
                    : labelled
                            && (!apart
                                    || used > 3
                                    || frame.looks.isPerson(frame.heading(row).text()))) {
                lanes.add(row);
            }
        }
        return lanes;
    }

    private void learn(Grid sheet, Cell word, Set<Cell> inside) {
        Looks.Look look = frames.get(0).looks.of(word);
        if (look == Looks.Look.FIGURE
                || look == Looks.Look.PROSE
                || Values.saysTotal(word)
                || Titles.isTitle(word.text())
                || Column.ASIDE.heads(word)
                || word.plain().matches("week ?ends?|we")) {
            return;
        }
        Stream.of(0, -1, 1)
                .map(step -> sheet.cell(word.row(), word.column() + step))
                .filter(cell -> cell.column() >= 0 && (cell.equals(word) || (cell.isBlank() && !inside.contains(cell))))
                .map(sheet::colour)
                .filter(colour -> !colour.isEmpty())
                .findFirst()
                .ifPresent(colour -> legend.merge(
                        colour,
                        word,
                        (first, other) -> frames.get(0).looks.of(first) != Looks.Look.CODE && look == Looks.Look.CODE
                                ? other
                                : first));
    }

    void apply(Frame frame) {
        List<Integer> lanes = lanes(frame);
        Map<Cell, String> coloured = new HashMap<>();
        int words = 0;
        for (int column : frame.columns.keySet()) {
            Set<String> down = lanes.stream()
                    .map(row -> grid.cell(row, column))
                    .filter(Cell::isBlank)
                    .map(grid::colour)
                    .collect(Collectors.toSet());
            for (int row : lanes) {
                Cell cell = grid.cell(row, column);
                String colour = grid.colour(cell);
                boolean shading = frame.line.rows().stream()
                                .anyMatch(heading ->
                                        grid.colour(grid.cell(heading, column)).equals(colour))
                        || (!legend.containsKey(colour)
                                && (grid.colour(frame.heading(row)).equals(colour)
                                        || (lanes.size() > 2
                                                && down.size() == 1
                                                && lanes.stream()
                                                        .allMatch(each -> grid.colour(grid.cell(each, column))
                                                                .equals(colour)))));
                words += cell.isBlank() ? 0 : 1;
                if (!colour.isEmpty()
                        && !shading
                        && (cell.isBlank()
                                || (legend.containsKey(colour)
                                        && Vocabulary.isTick(cell.text())
                                        && !frame.looks.isCode(cell.text())))) {
                    coloured.put(cell, colour);
                }
            }
        }
        boolean mostly = coloured.size() > words;
        coloured.values().removeIf(colour -> !mostly && !legend.containsKey(colour));
        coloured.replaceAll((cell, colour) ->
                legend.containsKey(colour) ? legend.get(colour).text() : colour);
        frame.colours = cell -> coloured.containsKey(cell) ? cell.saying(requireNonNull(coloured.get(cell))) : cell;
    }
}
