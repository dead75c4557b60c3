package org.roulement.staffing.ui;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.IntSettings;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.ProposalBar;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;
import org.roulement.staffing.DesignWords;
import org.roulement.staffing.JointDesigner;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.StaffedDesign;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingEdits;
import org.roulement.staffing.paper.DesignPages;
import org.roulement.staffing.search.Design;
import org.roulement.staffing.search.Designs;
import org.roulement.staffing.search.ShiftRequest;
import org.roulement.staffing.workload.Workload;

/** The shifts that cover the workload, charted over it, with whether a team can work them. */
public final class DesignStep implements Screen {
    private final UiContext desk;
    private final DesignWords said;
    private final SolverRun<StaffedDesign> run;
    private final ProposalBar bar;
    private final WeekChart chart;
    private final SkillChoice skill;
    private final GridPane lines = Controls.named("designed", Controls.styled(new GridPane(), "side-by-side"));
    private final Label staffed = Controls.named("staffed", Controls.paragraph(""));
    private final FlowPane neighbours = new FlowPane(8, 4);
    private final Label options = Controls.named("design-options", Controls.hint(""));
    private final Button start;
    private final Node root;
    private Duration limit = JointDesigner.USUAL_TIME;

    public DesignStep(UiContext desk, Runnable onUsed) {
        this.desk = desk;
        said = new DesignWords(desk.words());
        run = new SolverRun<>(desk, this::refresh);
        bar = new ProposalBar(
                desk,
                run,
                () -> {
                    run.accept(found -> StaffingEdits.withDesign(desk.unit(), found.design(), desk.words()));
                    if (run.isIdle()) {
                        onUsed.run();
                    }
                },
                () -> start(limit.multipliedBy(4)));
        chart = new WeekChart(desk, this::refresh);
        skill = new SkillChoice(desk, this::refresh);
        start = Controls.primary("find-shifts", desk.say("workload.design"), Feather.ZAP, this::start);
        Node toolbar = Controls.row(
                skill,
                Controls.button(
                        "shift-options",
                        desk.say("design.options"),
                        Feather.SLIDERS,
                        () -> DesignForms.options(desk, this::store)),
                Controls.button(
                        "shift-costs", desk.say("costs.open"), null, () -> DesignForms.costs(desk, this::store)),
                Controls.growing(options),
                Controls.spring(),
                start);
        root = Controls.scrolling(Controls.styled(
                new VBox(10, toolbar, bar, staffed, neighbours, chart, Controls.hint(desk.say("design.key")), lines),
                "screen"));
    }

    public void start() {
        start(JointDesigner.USUAL_TIME);
    }

    private void start(Duration time) {
        limit = time;
        Unit unit = desk.unit();
        LocalDate today = desk.today();
        desk.attempt(() -> {
            ShiftRequest request = StaffingEdits.request(unit, today);
            run.start(
                    time,
                    (search, listener) -> JointDesigner.design(unit, request, today, desk.words(), search, listener));
        });
    }

    private void store(Staffing changed) {
        run.drop();
        desk.edit(unit -> unit.with(changed));
        if (!changed.workloads().needed().isEmpty()) {
            start();
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Staffing staffing = Staffing.of(desk.unit());
        Map<String, Workload> needed = staffing.workloads().needed();
        Optional<Design> design = run.best().map(StaffedDesign::design);
        skill.offer(List.copyOf(needed.keySet()));
        options.setText(needed.isEmpty() ? desk.say("design.noWorkload") : summary(staffing));
        start.setDisable(needed.isEmpty() || run.isRunning());
        Controls.showIf(start, design.isEmpty());
        bar.show(design.map(said::figures).orElse(""), ending(), design.isPresent());
        staffed.setText(run.isRunning() ? desk.say("design.seekingCycle") : String.join(" ", remarks()));
        Controls.showIf(staffed, design.isPresent());
        chart.show(
                needed.getOrDefault(skill.skill(), Workload.NONE),
                design.map(each -> each.cover(skill.skill())).orElse(new int[0]));
        lines.getChildren().clear();
        design.ifPresent(each -> said.table(each, DayOfWeek.of(chart.day() + 1)).forEach(this::addRow));
        Controls.showIf(neighbours, design.isPresent() && !run.isRunning());
        run.best()
                .map(StaffedDesign::designs)
                .ifPresent(designs -> neighbours
                        .getChildren()
                        .setAll(
                                neighbour("fewer-shifts", said.fewer(designs), designs, designs.fewer()),
                                neighbour("more-shifts", said.more(designs), designs, designs.more())));
    }

    private String ending() {
        return run.outcome()
                .map(outcome -> said.ending(outcome.map(StaffedDesign::designs)))
                .orElse("");
    }

    private List<String> remarks() {
        return run.best().stream()
                .flatMap(found -> Stream.concat(
                        said.staffing(found).stream(),
                        said
                                .chances(
                                        found.design(),
                                        Staffing.of(desk.unit()).workloads().counts())
                                .stream()))
                .toList();
    }

    private String summary(Staffing staffing) {
        IntSettings<ShiftOption> settings = staffing.options();
        int breaks = staffing.breaks().size() + (settings.isOn(ShiftOption.BREAK) ? 1 : 0);
        return Stream.of(
                        said.lengths(settings.get(ShiftOption.SHORTEST), settings.get(ShiftOption.LONGEST)),
                        settings.isOn(ShiftOption.MOST_SHIFTS)
                                ? desk.say("design.atMost", settings.get(ShiftOption.MOST_SHIFTS))
                                : "",
                        breaks == 0 ? "" : desk.say("design.withBreaks", breaks),
                        staffing.costs().isSet() ? desk.say("design.atLeastCost") : "")
                .filter(part -> !part.isEmpty())
                .collect(joining(" · "));
    }

    private Node neighbour(String id, String text, Designs designs, @Nullable Design other) {
        Unit unit = desk.unit();
        LocalDate today = desk.today();
        return other == null
                ? Controls.hint(text)
                : Controls.styled(
                        Controls.button(
                                id,
                                text,
                                null,
                                () -> run.start(JointDesigner.USUAL_TIME, (search, listener) -> {
                                    listener.accept(new StaffedDesign(designs.choosing(other), null, null));
                                    return JointDesigner.staff(
                                            unit, designs.choosing(other), today, desk.words(), search);
                                })),
                        Styles.SMALL);
    }

    private void addRow(List<String> texts) {
        int row = lines.getRowCount();
        for (int column = 0; column < texts.size(); column++) {
            boolean last = column == texts.size() - 1;
            Label cell = Controls.styled(
                    Controls.paragraph(texts.get(column)),
                    "figure",
                    row % 2 == 0 ? "even" : "odd",
                    row == 0 ? Styles.TEXT_BOLD : "plain");
            cell.setMinWidth(last ? 0 : Region.USE_PREF_SIZE);
            cell.setMaxHeight(Double.MAX_VALUE);
            cell.setPrefWidth(
                    last
                            ? 100
                            : Math.max(
                                    column == 0 ? 110 : 50,
                                    16 + 8 * texts.get(column).length()));
            GridPane.setHgrow(cell, last ? Priority.ALWAYS : Priority.NEVER);
            lines.add(cell, column, row);
        }
    }

    @Override
    public boolean print() {
        run.best()
                .ifPresent(found -> PrintPreview.open(
                        desk,
                        new DesignPages(
                                Staffing.of(desk.unit()).workloads(),
                                found.design(),
                                Stream.concat(Stream.of(said.figures(found.design()), ending()), remarks().stream())
                                        .toList())));
        return run.best().isPresent();
    }

    @Override
    public void close() {
        run.drop();
    }
}
