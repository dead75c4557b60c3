package org.roulement.staffing.ui;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.grid.Miniature;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.ProposalBar;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.team.Sizing;
import org.roulement.staffing.team.TeamBounds;
import org.roulement.staffing.team.TeamChanges;
import org.roulement.staffing.team.TeamSizer;
import org.roulement.staffing.team.TeamWords;

/** The least team that the rules allow: the sums, and on request the smallest that has a cycle. */
final class FloorPane extends VBox {
    private static final Duration USUAL_TIME = Duration.ofSeconds(30);

    private final UiContext desk;
    private final TeamWords said;
    private final SolverRun<Sizing> run;
    private final ProposalBar bar;
    private final VBox bounds = Controls.named("bounds", new VBox(6));
    private final HBox picture = new HBox();
    private final Button start;
    private Duration limit = USUAL_TIME;

    FloorPane(UiContext desk) {
        super(8);
        this.desk = desk;
        said = new TeamWords(desk.words());
        run = new SolverRun<>(desk, this::refresh);
        bar = new ProposalBar(
                desk,
                run,
                () -> run.accept(sizing -> TeamChanges.withDraft(
                        desk.unit(),
                        sizing.cycle(),
                        desk.words().capitalised(desk.say("sizing.cycleName", sizing.people())))),
                () -> start(limit.multipliedBy(4)));
        start = Controls.button("find-smallest", desk.say("sizing.findSmallest"), Feather.ZAP, () -> start(USUAL_TIME));
        getChildren().addAll(Controls.hint(desk.say("size.floor")), bounds, start, bar, picture);
    }

    private void start(Duration time) {
        Unit unit = desk.unit();
        limit = time;
        run.start(time, (search, listener) -> TeamSizer.size(unit, search, listener));
    }

    private List<String> sums() {
        return said.bounds(desk.unit(), TeamBounds.of(desk.unit()));
    }

    private List<String> remarks() {
        return run.outcome().map(outcome -> said.remarks(desk.unit(), outcome)).orElse(List.of());
    }

    /** All that it knows. */
    List<String> sentences() {
        return Stream.of(sums().stream(), run.best().map(said::smallest).stream(), remarks().stream())
                .flatMap(lines -> lines)
                .toList();
    }

    void refresh() {
        boolean found = run.best().isPresent();
        bounds.getChildren().setAll(Fields.paragraphs(sums()));
        Controls.showIf(start, run.isIdle());
        bar.show(
                run.best().map(said::smallest).orElse(""),
                String.join(found ? " " : "\n", remarks()) + (found ? " " + desk.say("sizing.acceptingDraft") : ""),
                found);
        picture.getChildren()
                .setAll(run.best().map(sizing -> new Miniature(desk, sizing.unit(), sizing.cycle(), 220, 200)).stream()
                        .toList());
    }

    void close() {
        run.drop();
    }
}
