package org.roulement.staffing.ui;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.IntSettings;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.grid.Miniature;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.ProposalBar;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.SettingFields;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.Allowance;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingEdits;
import org.roulement.staffing.StaffingWords;
import org.roulement.staffing.search.Budget;
import org.roulement.staffing.search.Sizing;
import org.roulement.staffing.search.TeamBounds;
import org.roulement.staffing.search.TeamSizer;

/** How many people the needs take: the sums, the smallest team with its cycle, and the budget. */
public final class TeamStep implements Screen {
    private static final Duration USUAL_TIME = Duration.ofSeconds(30);

    private final UiContext desk;
    private final StaffingWords said;
    private final SolverRun<Sizing> run;
    private final ProposalBar bar;
    private final VBox bounds = Controls.named("bounds", new VBox(6));
    private final VBox budget = Controls.named("budget", new VBox(6));
    private final HBox found = new HBox(24);
    private final Button start;
    private final Node root;
    private Duration limit = USUAL_TIME;

    public TeamStep(UiContext desk) {
        this.desk = desk;
        said = new StaffingWords(desk.words());
        run = new SolverRun<>(desk, this::refresh);
        bar = new ProposalBar(
                desk,
                run,
                () -> {
                    run.accept(sizing -> StaffingEdits.withCycle(desk.unit(), sizing, desk.words(), desk.today()));
                    if (run.isIdle()) {
                        desk.place().set(Place.CYCLES);
                    }
                },
                () -> start(limit.multipliedBy(4)));
        start = Controls.primary("find-team", desk.say("sizing.find"), Feather.ZAP, this::start);
        root = Controls.scrolling(Controls.styled(
                new VBox(
                        12,
                        Controls.title(desk.say("sizing.bounds")),
                        bounds,
                        Controls.row(Controls.title(desk.say("sizing.smallest")), Controls.spring(), start),
                        bar,
                        found,
                        Controls.row(
                                Controls.title(desk.say("sizing.budget")),
                                Controls.spring(),
                                Controls.button(
                                        "allowances",
                                        desk.say("sizing.allowances"),
                                        Feather.SLIDERS,
                                        this::openAllowances)),
                        budget),
                "screen"));
    }

    public void start() {
        start(USUAL_TIME);
    }

    private void start(Duration time) {
        Unit unit = desk.unit();
        limit = time;
        if (TeamBounds.of(unit).least() > 0) {
            run.start(time, (search, listener) -> TeamSizer.size(unit, search, listener));
        }
    }

    private void openAllowances() {
        IntSettings<Allowance> allowances = Staffing.of(desk.unit()).allowances();
        SettingFields<Allowance> fields = new SettingFields<>(desk.words(), "allowance", allowances);
        new Form(desk, desk.say("sizing.budget"))
                .wide(fields.of(List.of(Allowance.values())))
                .wide(Controls.hint(desk.say("sizing.fromAccounts")))
                .open(
                        desk.say("form.apply"),
                        () -> desk.edit(unit -> unit.with(Staffing.of(unit).withAllowances(fields.over(allowances)))));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Unit unit = desk.unit();
        TeamBounds sums = TeamBounds.of(unit);
        list(bounds, sums.least() == 0 ? List.of(desk.say("sizing.noNeeds")) : said.bounds(unit, sums));
        list(budget, sums.least() == 0 ? List.of(desk.say("sizing.noNeeds")) : said.budget(Budget.of(unit)));
        budget.getChildren()
                .get(budget.getChildren().size() - 1)
                .getStyleClass()
                .add(sums.least() == 0 ? "plain" : Styles.TEXT_BOLD);
        start.setDisable(sums.least() == 0);
        Controls.showIf(start, run.isIdle());
        bar.show(
                run.best().map(said::team).orElse(""),
                run.outcome()
                        .map(outcome ->
                                String.join(outcome.proposal().isPresent() ? " " : "\n", said.remarks(unit, outcome)))
                        .orElse(""),
                run.best().isPresent());
        found.getChildren()
                .setAll(run.best().map(this::picture).orElse(List.of(Controls.hint(desk.say("sizing.hint")))));
    }

    private List<Node> picture(Sizing sizing) {
        CycleFigures figures = CycleFigures.of(sizing.unit(), sizing.cycle());
        return List.of(
                new Miniature(desk, sizing.unit(), sizing.cycle(), 220, 200),
                new VBox(
                        6,
                        Controls.paragraph(desk.say(
                                "sizing.figures",
                                figures.averageWeek(),
                                figures.weekendsOff(),
                                sizing.cycle().weeks())),
                        Controls.hint(desk.say("sizing.accepting"))));
    }

    private static void list(VBox box, List<String> sentences) {
        box.getChildren().setAll(sentences.stream().map(Controls::paragraph).toList());
    }

    @Override
    public void close() {
        run.drop();
    }
}
