package org.roulement.io.pages;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Some choices side by side, for the screen and for paper.
 *
 * @param notes under the table
 */
public record Comparison(String key, List<String> heads, List<Row> rows, List<String> notes) implements Printable {
    private static final float SIZE = 9;
    private static final float LINE = 1.35f * SIZE;

    /** One figure for each choice. */
    public record Row(String name, List<Figure> figures) {
        /** Whether it is the best of a row whose figures differ. */
        public boolean isBest(Figure figure) {
            DoubleSummaryStatistics costs = figures.stream()
                    .mapToDouble(Figure::cost)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            return costs.getMin() < costs.getMax() && figure.cost() == costs.getMin();
        }
    }

    /** A lower cost is better. */
    public record Figure(String text, double cost) {}

    /** Reads rows off the choices. */
    public static final class Builder<T> {
        private final List<T> choices;
        private final List<Row> rows = new ArrayList<>();

        public Builder(List<T> choices) {
            this.choices = choices;
        }

        /** A row that no choice has a figure for is left out. */
        public <U> void add(
                String name, Function<T, Optional<U>> part, Function<U, String> text, ToDoubleFunction<U> cost) {
            List<Optional<U>> parts = choices.stream().map(part).toList();
            if (parts.stream().anyMatch(Optional::isPresent)) {
                rows.add(new Row(
                        name,
                        parts.stream()
                                .map(found -> found.map(each -> new Figure(text.apply(each), cost.applyAsDouble(each)))
                                        .orElse(new Figure("–", Double.POSITIVE_INFINITY)))
                                .toList()));
            }
        }

        public void count(String name, ToIntFunction<T> count) {
            add(name, Optional::of, choice -> String.valueOf(count.applyAsInt(choice)), count::applyAsInt);
        }

        public List<Row> rows() {
            return List.copyOf(rows);
        }

        public Comparison build(String key, Function<T, String> head, Function<T, List<String>> remarks) {
            return new Comparison(
                    key,
                    choices.stream().map(head).toList(),
                    List.copyOf(rows),
                    choices.stream()
                            .filter(choice -> !remarks.apply(choice).isEmpty())
                            .map(choice -> head.apply(choice) + " — " + String.join(" ", remarks.apply(choice)))
                            .toList());
        }
    }

    @Override
    public void layOut(PrintJob job, Pages pages) {
        Sheet sheet =
                new Sheet(pages, () -> pages.add(job.unit().name(), job.words().say(key), ""));
        sheet.row(Stream.concat(Stream.of(""), heads.stream()).toList(), column -> true);
        rows.forEach(row -> sheet.row(
                Stream.concat(Stream.of(row.name()), row.figures().stream().map(Figure::text))
                        .toList(),
                column -> column > 0 && row.isBest(row.figures().get(column - 1))));
        notes.forEach(note -> sheet.row(List.of(note), column -> false));
    }

    /** Rows of wrapped text in equal columns, on as many pages as they take. */
    private static final class Sheet {
        private final Pages pages;
        private final Supplier<List<Mark>> newPage;
        private List<Mark> marks;
        private float down;

        Sheet(Pages pages, Supplier<List<Mark>> newPage) {
            this.pages = pages;
            this.newPage = newPage;
            marks = newPage.get();
        }

        void row(List<String> cells, IntPredicate bold) {
            Mark.Box area = pages.area;
            float width = area.width() / cells.size();
            List<List<String>> lines = cells.stream()
                    .map(cell -> pages.typeface.wrapped(cell, Mark.Type.bold(SIZE), width - 12))
                    .toList();
            float height = LINE * lines.stream().mapToInt(List::size).max().orElse(1) + 8;
            if (down + height > area.height()) {
                marks = newPage.get();
                down = 0;
            }
            for (int column = 0; column < cells.size(); column++) {
                for (int line = 0; line < lines.get(column).size(); line++) {
                    marks.add(Mark.left(
                            new Mark.Box(area.x() + column * width, area.y() + down + 4 + line * LINE, width - 8, LINE),
                            lines.get(column).get(line),
                            bold.test(column) ? Mark.Type.bold(SIZE) : Mark.Type.plain(SIZE)));
                }
            }
            if (cells.size() > 1) {
                marks.add(Mark.across(area.x(), area.y() + down + height, area.width(), down == 0));
            }
            down += height;
        }
    }
}
