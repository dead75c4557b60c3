package org.roulement.tasks.ui;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.unit.Unit;
import org.roulement.importing.ui.ImportWizard;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Pills;
import org.roulement.shell.ui.kit.ProposalBar;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskWords;
import org.roulement.tasks.TasksFeature;
import org.roulement.tasks.check.TaskCheck;
import org.roulement.tasks.search.TaskProposal;
import org.roulement.tasks.search.TaskSolver;

/** A week of tasks with its tray and alerts and the searches that give them out, or the projects over the months. */
public final class TasksScreen implements Screen {
    private static final Duration USUAL_TIME = Duration.ofSeconds(8);

    private enum View {
        TASKS,
        PROJECTS
    }

    private final UiContext desk;
    private final SolverRun<TaskProposal> run;
    private final ProposalBar bar;
    private final TaskMenus menus;
    private final Pills<View> views;
    private final LoadStrip strip;
    private final LanesView timeline;
    private final TaskLegend legend = new TaskLegend();
    private final ProjectsPane projects;
    private final Tray tray;
    private final AlertList alerts;
    private final Label title = Controls.named("task-week", Controls.title(""));
    private final Label figures = Controls.named("task-figures", Controls.hint(""));
    private final List<Button> searches;
    private final Button others;
    private final VBox side;
    private final Node empty;
    private final Node body;
    private final VBox root;

    private View view = View.TASKS;
    private DateRange week;
    private int day = -1;
    private TaskLanes lanes;
    private Duration limit = USUAL_TIME;
    private boolean repairing;

    /** What the last accepted repair changed stays marked, until the unit changes again. */
    private @Nullable TaskProposal accepted;

    private List<Task> known = List.of();

    public TasksScreen(UiContext desk) {
        this.desk = desk;
        week = weekOf(Collections.max(List.of(desk.today(), desk.unit().start())));
        run = new SolverRun<>(desk, this::refresh);
        lanes = lanes();
        bar = new ProposalBar(
                desk,
                run,
                () -> {
                    accepted = repairing ? run.best().orElse(null) : null;
                    run.accept(TaskProposal::unit);
                },
                () -> start(repairing, limit.multipliedBy(4)));
        others = Controls.button(
                "other-plans",
                desk.say("plans.open"),
                null,
                () -> run.best().ifPresent(best -> OtherPlans.open(desk, week, best, run::hold)));
        bar.offer(others);
        menus = new TaskMenus(
                desk, () -> day >= 0 ? week.date(day) : week.contains(desk.today()) ? desk.today() : week.first());
        views = new Pills<>("view", View.values(), each -> desk.say("taskView." + each), this::show);
        strip = new LoadStrip(desk, chosen -> {
            day = chosen;
            refresh();
        });
        timeline = Controls.named(
                "timeline",
                new LanesView(desk, new TaskActions(desk, run, () -> lanes, () -> start(true, USUAL_TIME))));
        projects = new ProjectsPane(desk, date -> {
            week = run.allowsEdits() ? weekOf(date) : week;
            show(View.TASKS);
        });
        tray = new Tray(desk, task -> reveal(task.span().workingDay(), () -> timeline.select(task.id())));
        alerts = new AlertList(desk, this::reveal);
        searches = List.of(
                Controls.button(
                        "how-few",
                        desk.say("tasks.howFew"),
                        Feather.USERS,
                        () -> CrewDialog.open(desk, desk.unit(), week)),
                Controls.button("repair-tasks", desk.say("tasks.repair"), Feather.TOOL, () -> start(true, USUAL_TIME)),
                Controls.primary("assign", desk.say("tasks.assign"), Feather.ZAP, () -> start(false, USUAL_TIME)));

        Label description = Controls.named("task-description", new Label());
        description.textProperty().bind(timeline.description());
        side = new VBox(8, Controls.growing(tray), Controls.growing(alerts));
        side.setMinWidth(250);
        side.setPrefWidth(250);
        body = new VBox(
                6,
                strip,
                Controls.growing(new HBox(6, Controls.growing(timeline), side)),
                legend,
                Controls.row(Controls.growing(description), Controls.spring(), figures));
        figures.setMinWidth(Region.USE_PREF_SIZE);
        empty = Controls.empty(
                Feather.LIST,
                desk.say("tasks.emptyTitle"),
                desk.say("tasks.emptyText"),
                Controls.primary("first-task", desk.say("tasks.addTask"), Feather.PLUS, menus::addTask),
                Controls.button("first-protocol", desk.say("tasks.addProtocol"), null, menus::addProtocol),
                Controls.button("import-tasks", desk.say("tasks.import"), null, () -> ImportWizard.open(desk)));
        root = Controls.styled(
                new VBox(
                        8, toolbar(), bar, Controls.growing(empty), Controls.growing(body), Controls.growing(projects)),
                "screen");
    }

    private Node toolbar() {
        HBox row = Controls.row(
                Controls.icon("previous-week", desk.say("tasks.previous"), Feather.CHEVRON_LEFT, () -> turn(-1)),
                title,
                Controls.icon("next-week", desk.say("tasks.next"), Feather.CHEVRON_RIGHT, () -> turn(1)),
                views,
                menus.add,
                menus.settings,
                Controls.spring(),
                Controls.icon("print-tasks", desk.say("preview.print"), Feather.PRINTER, this::print));
        row.getChildren().addAll(searches);
        return row;
    }

    private static DateRange weekOf(LocalDate date) {
        return new DateRange(date.with(DayOfWeek.MONDAY), date.with(DayOfWeek.SUNDAY));
    }

    /** An empty week gives way to that of the nearest task that has just come, whether typed, stamped or imported. */
    private void followNewTasks(TaskBook book) {
        if (book.tasks().size() > known.size() && book.tasksIn(week).isEmpty()) {
            Lists.minus(book.tasks(), known).stream()
                    .map(task -> task.span().workingDay())
                    .min(Comparator.comparingLong(date -> Math.abs(ChronoUnit.DAYS.between(week.first(), date))))
                    .ifPresent(date -> week = weekOf(date));
        }
        known = book.tasks();
    }

    private void show(View chosen) {
        view = chosen;
        views.mark(chosen);
        refresh();
    }

    /** A week belongs to the month of its Thursday. */
    private DateRange months() {
        return ProjectsPane.months(week.date(3));
    }

    private void turn(int steps) {
        if (run.allowsEdits()) {
            week = weekOf(
                    view == View.TASKS
                            ? week.first().plusWeeks(steps)
                            : months().first().plusMonths(steps).plusDays(3));
            refresh();
        }
    }

    private void reveal(Finding finding) {
        LocalDate date = ((Spot.OnDates) finding.spot()).dates().last();
        if (finding.people().isEmpty()) {
            show(View.PROJECTS);
        } else {
            reveal(
                    date,
                    () -> timeline.select(
                            lanes.laneOf(finding.people().get(0)), lanes.minute(date.atTime(LocalTime.NOON))));
        }
    }

    private void reveal(LocalDate date, Runnable select) {
        day = day >= 0 && week.contains(date) ? week.indexOf(date) : day;
        refresh();
        select.run();
    }

    private void start(boolean repair, Duration time) {
        Unit unit = desk.unit();
        DateRange period = week;
        repairing = repair;
        limit = time;
        run.start(
                time,
                (search, listener) -> repair
                        ? TaskSolver.repair(unit, period, search, listener)
                        : TaskSolver.plan(unit, period, search, listener));
    }

    private TaskLanes lanes() {
        Unit unit = desk.unit();
        return run.best()
                .map(proposal -> new TaskLanes(
                        desk.words(),
                        proposal.unit(),
                        week,
                        proposal.report(),
                        repairing ? proposal.changed() : Set.of()))
                .orElseGet(() -> new TaskLanes(
                        desk.words(),
                        unit,
                        week,
                        TaskCheck.of(unit, week),
                        accepted != null && accepted.unit().equals(unit) ? accepted.changed() : Set.of()));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        TaskBook book = TaskBook.of(desk.unit());
        followNewTasks(book);
        boolean charted = !book.projects().isEmpty() || !book.rooms().isEmpty();
        view = charted ? view : View.TASKS;
        lanes = lanes();
        TaskWords said = new TaskWords(desk.words(), lanes.unit);
        // In full, a week across two months would push the buttons out of a small screen.
        title.setText(desk.words()
                .capitalised(
                        view == View.TASKS && week.byMonth().size() > 1
                                ? desk.words().dates().brief(week)
                                : desk.words().dates().range(view == View.TASKS ? week : months())));
        menus.refresh();
        Controls.showIf(views, charted);
        Controls.showIf(projects, view == View.PROJECTS);
        Controls.showIf(
                empty,
                view == View.TASKS && book.tasks().isEmpty() && book.meetings().isEmpty());
        Controls.showIf(body, view == View.TASKS && !empty.isVisible());
        searches.forEach(button -> {
            Controls.showIf(button, body.isVisible());
            button.setDisable(!run.isIdle() || book.tasksIn(week).isEmpty());
        });
        bar.show(
                run.best().map(proposal -> said.figures(proposal.report())).orElse(""),
                run.best().map(said::ending).orElse(""),
                run.best().filter(proposal -> !proposal.changed().isEmpty()).isPresent());
        Controls.showIf(others, others.isVisible() && !repairing);
        if (view == View.PROJECTS) {
            projects.show(lanes.unit, months());
        }
        figures.setText(run.isIdle() ? desk.say("tasks.spread", lanes.report.spread()) : "");
        strip.show(lanes, day);
        timeline.show(lanes.of(day));
        legend.show(lanes);
        tray.show(lanes.unit, lanes.report.open());
        alerts.show(lanes.unit, lanes.report.findings());
        Controls.showIf(tray, !lanes.report.open().isEmpty());
        Controls.showIf(alerts, !lanes.report.findings().isEmpty());
        Controls.showIf(side, tray.isVisible() || alerts.isVisible());
    }

    @Override
    public void close() {
        run.drop();
    }

    @Override
    public boolean print() {
        boolean chart = view == View.PROJECTS;
        PrintPreview.open(
                desk,
                chart ? TasksFeature.PROJECTS : TasksFeature.TASK_DAYS,
                chart ? months() : day < 0 ? week : DateRange.of(week.date(day)),
                desk.unit().ranksByTeam());
        return true;
    }
}
