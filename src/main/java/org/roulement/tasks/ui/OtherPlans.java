package org.roulement.tasks.ui;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Lists;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.SideBySide;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.check.TaskReport;
import org.roulement.tasks.search.Leaning;
import org.roulement.tasks.search.TaskProposal;
import org.roulement.tasks.search.TaskSolver;

/** A proposal beside other ways to share the same tasks, each leaning towards one goal. Choosing one proposes it. */
final class OtherPlans {
    private static final Duration EACH = Duration.ofSeconds(2);

    private OtherPlans() {}

    static void open(UiContext desk, DateRange week, TaskProposal first, Consumer<TaskProposal> onChosen) {
        Unit unit = desk.unit();
        List<Leaning> others = Lists.without(
                List.of(Leaning.values()),
                leaning -> leaning == Leaning.USUAL
                        || (leaning == Leaning.PREFERENCES && first.report().count(TaskReport.Figure.UNWELCOME) == 0)
                        || (leaning == Leaning.FEW_DAYS && first.report().count(TaskReport.Figure.DAYS) == 0));
        VBox body = Controls.named("other-plans", new VBox(8, Controls.waiting(desk.say("run.searching"))));
        Search search = new Search(EACH.multipliedBy(others.size() + 1L), 1);
        Form form =
                new Form(desk, desk.say("plans.title")).width(1100).wide(body).onClosed(search::stop);
        form.inform();
        Background.run(
                () -> {
                    Map<Leaning, TaskProposal> plans = new EnumMap<>(Map.of(Leaning.USUAL, first));
                    others.forEach(leaning ->
                            plans.put(leaning, TaskSolver.leaning(unit, week, first, leaning, search.part(EACH))));
                    return plans;
                },
                plans -> body.getChildren()
                        .setAll(
                                table(desk, plans, chosen -> {
                                    form.close();
                                    onChosen.accept(chosen);
                                }),
                                Controls.hint(desk.say("plans.hint"))));
    }

    private static SideBySide table(UiContext desk, Map<Leaning, TaskProposal> plans, Consumer<TaskProposal> onChosen) {
        List<TaskReport> reports =
                plans.values().stream().map(TaskProposal::report).toList();
        SideBySide table = new SideBySide(plans.size());
        table.addHeads(plans.entrySet().stream()
                .map(plan -> {
                    Button head = Controls.button(
                            "plan-" + IntSettings.key(plan.getKey()),
                            desk.say("taskLeaning." + plan.getKey()),
                            null,
                            () -> onChosen.accept(plan.getValue()));
                    head.setMinWidth(0);
                    head.setMaxWidth(Double.MAX_VALUE);
                    head.setWrapText(true);
                    return head;
                })
                .toList());
        table.addCounts(
                desk.say("tasks.unassigned"), reports, report -> report.open().size());
        table.addFigures(
                desk.say("plans.spread"),
                reports,
                report -> new Label(desk.words().text(report.spread())),
                report -> report.spread().toMinutes());
        Arrays.stream(TaskReport.Figure.values())
                .filter(figure -> reports.stream().anyMatch(report -> report.count(figure) > 0))
                .forEach(figure ->
                        table.addCounts(desk.say("taskFigure." + figure), reports, report -> report.count(figure)));
        return table;
    }
}
