package org.roulement.shell.ui.manual;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;
import org.roulement.io.text.Words;
import org.roulement.shell.manual.Manual;
import org.roulement.shell.manual.Section;
import org.roulement.shell.ui.kit.Controls;

/** One page of the manual, as text that wraps. Its pictures are left out: the window itself is behind it. */
final class PageView extends VBox {
    private final Manual manual;
    private final String page;
    private final List<String> sought;
    private final Consumer<Section> onLink;
    private final Map<Section, Region> headings = new HashMap<>();

    /** The words that are sought are marked. */
    PageView(Manual manual, String page, List<String> sought, Consumer<Section> onLink) {
        super(10);
        this.manual = manual;
        this.page = page;
        this.sought = sought;
        this.onLink = onLink;
        getStyleClass().add("manual-page");
        for (Section section : manual.page(page)) {
            List<Region> blocks = section.blocks().stream()
                    .filter(block -> !Section.textOf(block).isBlank())
                    .map(this::block)
                    .toList();
            headings.put(section, blocks.get(0));
            getChildren().addAll(blocks);
        }
    }

    /** How far down a section starts, once the page is laid out. */
    double top(Section section) {
        return requireNonNull(headings.get(section)).getLayoutY();
    }

    private Region block(Node node) {
        if (node instanceof TableBlock) {
            return table(Section.children(node).stream()
                    .flatMap(part -> Section.children(part).stream())
                    .toList());
        }
        if (node instanceof ListBlock) {
            GridPane list = new GridPane(8, 5);
            list.getColumnConstraints()
                    .addAll(
                            new ColumnConstraints(18),
                            new ColumnConstraints(0, 100, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true));
            for (Node item : Section.children(node)) {
                int row = list.getRowCount();
                list.addRow(
                        row,
                        new TextFlow(new Text(node instanceof OrderedList ? (row + 1) + "." : "•")),
                        new VBox(
                                5,
                                Section.children(item).stream().map(this::block).toArray(Region[]::new)));
            }
            return list;
        }
        if (node instanceof FencedCodeBlock code) {
            return Controls.styled(
                    new TextFlow(Controls.styled(new Text(code.getLiteral().strip()), "code")), "code-block");
        }
        return node instanceof Heading heading
                ? Controls.styled(flow(node), "h" + Math.min(3, heading.getLevel()))
                : flow(node);
    }

    /** A column's width goes with the square root of its longest text, which leaves a short one room enough. */
    private Region table(List<Node> rows) {
        GridPane table = Controls.styled(new GridPane(), "manual-table");
        List<List<Node>> cells = rows.stream().map(Section::children).toList();
        double[] weights = IntStream.range(0, cells.get(0).size())
                .mapToDouble(column -> Math.sqrt(cells.stream()
                        .mapToInt(row -> Section.textOf(row.get(column)).length())
                        .max()
                        .orElseThrow()))
                .toArray();
        for (double weight : weights) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * weight / Arrays.stream(weights).sum());
            table.getColumnConstraints().add(column);
        }
        cells.forEach(row -> {
            int line = table.getRowCount();
            table.addRow(
                    line,
                    row.stream()
                            .map(cell -> Controls.styled(flow(cell), line == 0 ? "head" : "body"))
                            .toArray(TextFlow[]::new));
        });
        return table;
    }

    private TextFlow flow(Node parent) {
        TextFlow flow = new TextFlow();
        flow.setMinHeight(USE_PREF_SIZE);
        Section.children(parent).forEach(child -> add(flow, child, text -> {}));
        return flow;
    }

    private void add(TextFlow flow, Node node, Consumer<Text> style) {
        if (node instanceof Image) {
            return;
        }
        Consumer<Text> own = style.andThen(text -> {
            if (node instanceof StrongEmphasis || node instanceof Emphasis || node instanceof Code) {
                text.getStyleClass()
                        .add(node instanceof Code ? "code" : node instanceof Emphasis ? "slanted" : "strong");
            } else if (node instanceof Link link) {
                manual.target(page, link.getDestination()).ifPresent(target -> {
                    text.getStyleClass().add("link");
                    text.setOnMouseClicked(event -> onLink.accept(target));
                });
            }
        });
        if (node.getFirstChild() == null) {
            addMarked(flow, Words.unbroken(Section.textOf(node)), own);
        }
        Section.children(node).forEach(child -> add(flow, child, own));
    }

    private void addMarked(TextFlow flow, String whole, Consumer<Text> style) {
        String folded = Manual.folded(whole);
        BitSet marked = new BitSet();
        sought.forEach(word -> IntStream.iterate(
                        folded.indexOf(word), at -> at >= 0, at -> folded.indexOf(word, at + 1))
                .forEach(at -> marked.set(at, at + word.length())));
        int from = 0;
        while (from < whole.length()) {
            int to = marked.get(from)
                    ? marked.nextClearBit(from)
                    : marked.nextSetBit(from) < 0 ? whole.length() : marked.nextSetBit(from);
            Text text = Controls.styled(new Text(whole.substring(from, to)), marked.get(from) ? "found" : "plain");
            style.accept(text);
            flow.getChildren().add(text);
            from = to;
        }
    }
}
