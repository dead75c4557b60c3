package org.roulement.planning.ui;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.roulement.engine.Search;
import org.roulement.planning.advice.Impact;
import org.roulement.planning.search.Leaning;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.SideBySide;
import org.roulement.shell.ui.kit.UiContext;

/** The proposal beside others that lean another way, which are sought while it is open. */
final class CompareDialog {
    private static final Duration FOR_EACH = Duration.ofSeconds(5);

    private record Column(Leaning leaning, RelaxRequest request, PlanningProposal proposal, Impact impact) {}

    private final UiContext desk;
    private final Adapting adapting;
    private final Form form;
    private final VBox body = new VBox(10);
    private final List<Column> columns = new ArrayList<>();
    private final Deque<Leaning> toSeek;
    private final Search search = new Search(FOR_EACH.multipliedBy(Leaning.values().length), 1);

    private CompareDialog(UiContext desk, Adapting adapting) {
        this.desk = desk;
        this.adapting = adapting;
        PlanningProposal first = adapting.run().best().orElseThrow();
        toSeek = new ArrayDeque<>(Leaning.after(first));
        columns.add(new Column(toSeek.remove(), adapting.request(), first, Impact.of(first)));
        form = new Form(desk, desk.say("proposals.title")).width(860).wide(body).onClosed(search::stop);
    }

    static void open(UiContext desk, Adapting adapting) {
        CompareDialog dialog = new CompareDialog(desk, adapting);
        dialog.next();
        dialog.form.inform();
    }

    private void next() {
        show();
        if (!toSeek.isEmpty() && !search.isOver()) {
            Leaning leaning = toSeek.remove();
            RelaxRequest request = leaning.applied(columns.get(0).request())
                    .startingFrom(columns.get(0).proposal().unit());
            Background.run(
                    () -> Relaxation.relax(request, search.part(FOR_EACH), proposal -> {})
                            .proposal()
                            .orElseThrow(),
                    proposal -> {
                        Impact impact = Impact.of(proposal);
                        if (columns.stream().noneMatch(column -> column.impact().equals(impact))) {
                            columns.add(new Column(leaning, request, proposal, impact));
                        }
                        next();
                    });
        }
    }

    private void show() {
        SideBySide table = Controls.named("proposals", new SideBySide(columns.size()));
        table.addHeads(columns.stream()
                .map(column -> Controls.styled(
                        Controls.button(
                                "choice-" + columns.indexOf(column),
                                desk.say("leaning." + column.leaning()),
                                null,
                                () -> {
                                    form.close();
                                    if (column.leaning() != Leaning.AS_ASKED) {
                                        adapting.choose(column.request(), column.proposal());
                                    }
                                }),
                        Styles.ACCENT,
                        Styles.BUTTON_OUTLINED,
                        "column-head",
                        "wide"))
                .toList());
        List<Impact> impacts = columns.stream().map(Column::impact).toList();
        table.addCounts(desk.say("impact.uncovered"), impacts, Impact::uncovered);
        table.addCounts(desk.say("impact.changes"), impacts, Impact::changes);
        table.addCounts(desk.say("impact.people"), impacts, Impact::people);
        table.addCounts(desk.say("impact.mostForOne"), impacts, Impact::mostForOne);
        table.addCounts(desk.say("impact.lostRests"), impacts, Impact::lostRests);
        table.addCounts(desk.say("impact.lostWeekends"), impacts, Impact::lostWeekends);
        table.addFigures(
                desk.say("impact.fewestWeekends"),
                impacts,
                impact -> new Label(String.valueOf(impact.fewestWeekends())),
                impact -> -impact.fewestWeekends());
        table.addCounts(desk.say("impact.mostNights"), impacts, Impact::mostNights);
        table.addCounts(desk.say("compare.wishes"), impacts, Impact::wishes);
        table.addCounts(desk.say("compare.broken"), impacts, Impact::broken);
        body.getChildren()
                .setAll(
                        table,
                        !toSeek.isEmpty()
                                ? Controls.waiting(desk.say("proposals.seeking"))
                                : Controls.named(
                                        "compared",
                                        Controls.hint(desk.say(
                                                columns.size() > 1 ? "proposals.choose" : "proposals.alone"))));
    }
}
