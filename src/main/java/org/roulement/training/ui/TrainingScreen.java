package org.roulement.training.ui;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.Pills;
import org.roulement.shell.ui.kit.ProposalBar;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;
import org.roulement.training.Post;
import org.roulement.training.TrainingFeature;
import org.roulement.training.TrainingPlan;
import org.roulement.training.TrainingWords;
import org.roulement.training.check.Presumption;
import org.roulement.training.check.TrainingCheck;
import org.roulement.training.search.TrainingProposal;
import org.roulement.training.search.TrainingSolver;

/** Posts and training: the views of a plan, and the searches that make one. */
public final class TrainingScreen implements Screen {
    private static final Duration LIMIT = Duration.ofMinutes(2);
    private static final int USUAL_MONTHS = 12;

    /** What the screen can show. */
    public enum View {
        PLAN,
        MATRIX,
        COMPETENCE,
        POSTS,
        SCENARIOS
    }

    private final UiContext desk;
    private final SolverRun<TrainingProposal> run;
    private final ProposalBar bar;
    private final Pills<View> pills;
    private final PlanPane timeline;
    private final MatrixPane matrix;
    private final PostsPane posts;
    private final ScenarioPane scenarios;
    private final Button plan;
    private final Button mend;
    private final StackPane body = new StackPane();
    private final Node toolbar;
    private final VBox root;
    private View view = View.PLAN;
    private final PresumptionBar presumed;
    private final RiskList firstRisks;
    private TrainingCheck stored;

    private TrainingCheck shown;

    /** Of the plan on show. It takes a check of the law, so it is kept. */
    private Presumption presumption;

    /** The name of the scenario that the proposal comes from; empty if it is from none. */
    private String scenario = "";

    private DateRange asked;
    private int effort = 1;
    private boolean mending;

    public TrainingScreen(UiContext desk) {
        this.desk = desk;
        stored = TrainingCheck.of(desk.unit(), firstDay());
        shown = stored;
        presumption = Presumption.of(stored);
        asked = stored.period();
        run = new SolverRun<>(desk, this::refresh);
        bar = new ProposalBar(desk, run, this::accept, this::searchLonger);
        pills = new Pills<>("training", View.values(), each -> desk.say("trainingView." + each), this::show);
        timeline = new PlanPane(
                desk,
                stored,
                run,
                from -> desk.attempt(
                        () -> plan(new DateRange(from, stored.period().last()))));
        presumed = new PresumptionBar(desk, run);
        firstRisks = new RiskList(desk, date -> {});
        matrix = new MatrixPane(desk, stored, run);
        posts = new PostsPane(desk);
        scenarios = new ScenarioPane(desk, this::likelyDates, trial -> {
            scenario = trial.scenario() == null ? "" : trial.name(desk.words());
            asked = likelyDates();
            effort = 1;
            mending = false;
            view = View.PLAN;
            run.hold(requireNonNull(trial.proposal()));
        });
        plan = Controls.primary("plan-training", desk.say("training.plan"), Feather.ZAP, this::askDates);
        mend = Controls.button(
                "mend-training", desk.say("training.mend"), Feather.TOOL, () -> desk.attempt(this::mend));
        mend.setTooltip(new Tooltip(desk.say("training.mendTip")));
        toolbar = Controls.row(
                pills,
                Controls.spring(),
                Controls.button("training-settings", desk.say("training.settings.button"), Feather.SLIDERS, () -> {
                    if (run.allowsEdits()) {
                        SettingsForm.open(desk);
                    }
                }),
                Controls.icon("print-training", desk.say("preview.print"), Feather.PRINTER, this::print),
                mend,
                plan);
        root = Controls.styled(new VBox(8, toolbar, bar, presumed, Controls.growing(body)), "screen");
    }

    private void show(View chosen) {
        view = chosen;
        refresh();
        if (chosen == View.SCENARIOS) {
            scenarios.compare();
        }
    }

    /** Where a first plan would start. */
    private LocalDate firstDay() {
        return Collections.max(List.of(desk.today(), desk.unit().start()));
    }

    /** What is left of the plan; or else a year from its end, or from today. */
    private DateRange likelyDates() {
        DateRange period = TrainingPlan.of(desk.unit()).period();
        LocalDate first = Collections.max(
                List.of(desk.today(), period == null ? desk.unit().start() : period.first()));
        if (period != null && period.contains(first)) {
            return new DateRange(first, period.last());
        }
        return new DateRange(
                period == null ? first : period.last().plusDays(1),
                first.plusMonths(USUAL_MONTHS).minusDays(1));
    }

    private void askDates() {
        PeriodFields dates = new PeriodFields(desk.words(), likelyDates());
        DateRange period = TrainingPlan.of(desk.unit()).period();
        new Form(desk, desk.say("training.planTitle"))
                .width(560)
                .field(desk.say("form.from"), dates)
                .note(period == null ? desk.say("training.firstPlanHint") : desk.say("training.planHint", period))
                .open(desk.say("training.planIt"), () -> plan(dates.period()));
    }

    private void plan(DateRange dates) {
        TrainingSolver.periodOf(TrainingSolver.requirePlannable(desk.unit()), dates);
        scenario = "";
        start(desk.unit(), dates, 1);
    }

    /** From the proposal's unit, which may be a scenario's. */
    private void searchLonger() {
        run.best().ifPresent(proposal -> start(proposal.unit(), asked, Math.min(64, 4 * effort)));
    }

    private void start(Unit unit, DateRange dates, int times) {
        asked = dates;
        effort = times;
        mending = false;
        view = View.PLAN;
        run.start(LIMIT, (search, listener) -> new Outcome.Found<>(TrainingSolver.plan(unit, dates, times, search)));
    }

    private void mend() {
        Unit unit = TrainingSolver.requirePlannable(desk.unit());
        DateRange rest = new DateRange(
                stored.period().date(stored.dayNear(desk.today())),
                stored.period().last());
        mending = true;
        view = View.PLAN;
        run.start(LIMIT, (search, listener) -> new Outcome.Best<>(TrainingSolver.mend(unit, rest)));
    }

    private void accept() {
        scenarios.drop();
        run.accept(TrainingProposal::unit);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Unit unit = desk.unit();
        stored = stored.unit().equals(unit) ? stored : TrainingCheck.of(unit, firstDay());
        Optional<TrainingProposal> proposal = run.best();
        TrainingCheck check = proposal.map(TrainingProposal::check).orElse(stored);
        presumption = check.equals(shown) ? presumption : Presumption.of(check);
        shown = check;
        presumed.show(check, presumption, view == View.PLAN);
        pills.mark(view);
        Controls.showIf(toolbar, !Post.allOf(unit).isEmpty());
        plan.setDisable(!run.isIdle());
        mend.setDisable(!run.isIdle() || TrainingPlan.of(unit).period() == null);
        bar.show(
                proposal.map(each -> new TrainingWords(desk.words(), each.check()).figures())
                        .orElse(""),
                proposal.map(this::ending).orElse(""),
                proposal.filter(each -> !mending || each.changes() > 0).isPresent());
        Controls.hold(
                body,
                Post.allOf(unit).isEmpty()
                        ? Controls.empty(
                                Feather.AWARD,
                                desk.say("training.emptyTitle"),
                                desk.say("training.emptyText"),
                                Controls.primary("first-post", desk.say("post.add"), Feather.PLUS, () -> {
                                    view = View.POSTS;
                                    PostForm.open(desk, null);
                                }))
                        : content(check));
    }

    private String ending(TrainingProposal proposal) {
        if (mending) {
            return proposal.changes() == 0
                    ? desk.say("training.nothingToMend")
                    : desk.say("training.mended", proposal.changes());
        }
        DateRange period = proposal.check().period();
        return scenario.isEmpty()
                ? desk.say("training.proposed", period)
                : desk.say("scenario.accepting", period, scenario);
    }

    private Node content(TrainingCheck check) {
        if (TrainingPlan.of(check.unit()).period() == null && (view == View.PLAN || view == View.COMPETENCE)) {
            firstRisks.show(check, presumption);
            return new HBox(
                    8,
                    Controls.empty(
                            Feather.AWARD,
                            desk.say("training.noPlanTitle"),
                            desk.say("training.noPlanText"),
                            Controls.button(
                                    "to-matrix",
                                    desk.say("trainingView.MATRIX"),
                                    Feather.GRID,
                                    () -> show(View.MATRIX)),
                            Controls.primary("first-plan", desk.say("training.plan"), Feather.ZAP, this::askDates)),
                    firstRisks);
        }
        return switch (view) {
            case PLAN -> {
                timeline.show(
                        check,
                        presumption,
                        run.best()
                                .filter(each -> mending)
                                .map(TrainingProposal::changed)
                                .orElse(List.of()));
                yield timeline;
            }
            case MATRIX -> {
                matrix.show(check);
                yield matrix;
            }
            case COMPETENCE -> CompetenceCharts.of(desk, check);
            case POSTS -> {
                posts.show(desk.unit());
                yield posts;
            }
            case SCENARIOS -> {
                scenarios.show();
                yield scenarios;
            }
        };
    }

    @Override
    public void close() {
        scenarios.drop();
        run.drop();
    }

    @Override
    public boolean print() {
        if (view == View.SCENARIOS) {
            PrintPreview.open(desk, scenarios.comparison());
        } else if (run.allowsEdits()) {
            boolean levels = view == View.MATRIX || TrainingPlan.of(desk.unit()).period() == null;
            PrintPreview.open(
                    desk,
                    levels ? TrainingFeature.MATRIX : TrainingFeature.TRAINING,
                    levels ? DateRange.of(matrix.date()) : stored.period(),
                    desk.unit().ranksByTeam());
        }
        return true;
    }
}
