package org.roulement.cycles.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.check.Quality;
import org.roulement.cycles.Ballot;
import org.roulement.cycles.Candidate;
import org.roulement.io.pages.Comparison;
import org.roulement.shell.ui.grid.Miniature;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.QualityList;
import org.roulement.shell.ui.kit.SideBySide;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;

/** The cycle as it is and those that could replace it, side by side on the quality figures. */
final class ComparePane extends VBox {
    private static final double COLUMN = 160;

    private final UiContext desk;
    private final CyclesModel model;
    private final MenuButton add;
    private final ScrollPane scrolling = Controls.growing(Controls.scrolling(new Pane()));
    private final Runnable onChange;
    private List<Shortlist.Column> shown = List.of();
    private boolean searching;

    ComparePane(UiContext desk, CyclesModel model, Runnable onChange) {
        super(8);
        this.desk = desk;
        this.model = model;
        this.onChange = onChange;
        add = Controls.named("compare-add", new MenuButton(desk.say("compare.add"), new FontIcon(Feather.PLUS)));
        add.setMinWidth(USE_PREF_SIZE);
        scrolling.setHbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
        getChildren()
                .addAll(
                        Controls.row(
                                add,
                                Controls.button(
                                        "print-ballot", desk.say("ballot.button"), Feather.PRINTER, this::print),
                                Controls.hint(desk.say("compare.choose")),
                                Controls.spring(),
                                Controls.button(
                                        "close-comparison", desk.say("compare.close"), null, model.shortlist::close)),
                        scrolling);
    }

    void print() {
        if (shown.isEmpty()) {
            desk.dialogs().tell(desk.say("compare.empty"));
        } else {
            PrintPreview.open(
                    desk,
                    new Ballot(shown.stream().map(Shortlist.Column::candidate).toList()));
        }
    }

    /** The table is drawn again only when it changes, so that a click or the focus on a choice is not lost. */
    void refresh() {
        List<Shortlist.Column> columns = model.shortlist.columns();
        if (columns.equals(shown)
                && searching == model.comparison().isRunning()
                && !add.getItems().isEmpty()) {
            return;
        }
        shown = columns;
        searching = model.comparison().isRunning();
        add.getItems()
                .setAll(Stream.concat(
                                model.shortlist.otherCycles().stream()
                                        .map(cycle -> item(
                                                "add-cycle-"
                                                        + desk.unit().cycles().indexOf(cycle),
                                                cycle.name(),
                                                () -> model.shortlist.add(cycle))),
                                model.shortlist.otherTemplates().stream()
                                        .map(template -> item(
                                                "add-" + template.id(),
                                                desk.say("compare.template", desk.say("template." + template.id())),
                                                () -> model.shortlist.add(template))))
                        .toList());
        scrolling.setContent(
                columns.isEmpty()
                        ? Controls.hint(model.comparison().isRunning() ? "" : desk.say("compare.empty"))
                        : table(columns));
    }

    private MenuItem item(String id, String text, Runnable action) {
        return Controls.item(id, text, () -> {
            action.run();
            onChange.run();
        });
    }

    private Node table(List<Shortlist.Column> columns) {
        List<Candidate> all = columns.stream().map(Shortlist.Column::candidate).toList();
        List<Shortlist.Column> usable = Lists.without(columns, column -> !column.usable());
        SideBySide table = Controls.named("comparison", new SideBySide(all.size()));
        table.setMinWidth(250 + COLUMN * all.size());
        table.addHeads(columns.stream()
                .map(column -> head(column, usable.indexOf(column)))
                .toList());
        table.addHeads(all.stream()
                .map(each -> new Miniature(desk, each.proposal().unit(), each.cycle(), COLUMN - 14, 168))
                .toList());
        Candidate.plainRows(desk.words(), all)
                .forEach(row -> table.addFigures(
                        row.name(),
                        row.figures(),
                        figure -> new Label(figure.text()),
                        figure -> row.isBest(figure) ? 0 : 1));
        for (Quality.Aspect aspect : Quality.Aspect.values()) {
            Comparison.Row row = Candidate.row(desk.words(), all, aspect);
            table.addFigures(
                    row.name(),
                    IntStream.range(0, all.size()).boxed().toList(),
                    index -> new Label(
                            row.figures().get(index).text(),
                            QualityList.light(
                                    all.get(index).figures().figure(aspect).level())),
                    index -> row.figures().get(index).cost());
        }
        return table;
    }

    private Node head(Shortlist.Column column, int index) {
        Candidate candidate = column.candidate();
        if (!column.usable()) {
            return Controls.styled(new Label(candidate.name()), "column-head");
        }
        Button use = Controls.styled(
                Controls.button("choice-" + index, candidate.name(), null, () -> model.pick(candidate)),
                Styles.ACCENT,
                Styles.BUTTON_OUTLINED,
                "column-head");
        use.setMinWidth(0);
        use.setWrapText(true);
        Node state = column.keepable()
                ? Controls.styled(
                        Controls.button(
                                "keep-" + index,
                                desk.say("compare.keep"),
                                Feather.BOOKMARK,
                                () -> model.shortlist.keep(column)),
                        Styles.SMALL,
                        Styles.FLAT)
                : Controls.hint(desk.say("drafts.one"));
        state.setDisable(column.keepable() && model.comparison().isRunning());
        return new VBox(
                2,
                use,
                Controls.row(
                        state,
                        Controls.styled(
                                Controls.icon("set-aside-" + index, desk.say("compare.setAside"), Feather.X, () -> {
                                    model.shortlist.setAside(column);
                                    onChange.run();
                                }),
                                Styles.SMALL)));
    }
}
