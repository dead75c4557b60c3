package org.roulement.tasks.ui;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.unit.Unit;
import org.roulement.importing.ui.ImportWizard;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.ProposalBar;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskWords;
import org.roulement.tasks.TasksFeature;
import org.roulement.tasks.check.TaskCheck;
import org.roulement.tasks.search.TaskProposal;
import org.roulement.tasks.search.TaskSolver;

/** A week of tasks: the timeline, the tray and the alerts, with the searches that give tasks out. */
public final class TasksScreen implements Screen {
    private static final Duration USUAL_TIME = Duration.ofSeconds(8);

    private final UiContext desk;
    private final SolverRun<TaskProposal> run;
    private final ProposalBar bar;
    private final LoadStrip strip;
    private final LanesView view;
    private final Tray tray;
    private final AlertList alerts;
    private final Label title = Controls.named("task-week", Controls.title(""));
    private final Label figures = Controls.named("task-figures", Controls.hint(""));
    private final MenuButton add;
    private final List<Button> searches;
    private final Node empty;
    private final Node body;
    private final VBox root;
    private DateRange week;
    private int day = -1;
    private TaskLanes lanes;
    private Duration limit = USUAL_TIME;
    private boolean mending;
    /** What the last accepted mend changed stays marked, until the unit changes again. */
    private @Nullable TaskProposal accepted;

    private boolean hadTasks;

    public TasksScreen(UiContext desk) {
        this.desk = desk;
        week = nearestWeek();
        run = new SolverRun<>(desk, this::refresh);
        lanes = lanes();
        bar = new ProposalBar(
                desk,
                run,
                () -> {
                    accepted = mending ? run.best().orElse(null) : null;
                    run.accept(TaskProposal::unit);
                },
                () -> start(mending, limit.multipliedBy(4)));
        strip = new LoadStrip(desk, chosen -> {
            day = chosen;
            refresh();
        });
        view = Controls.named("timeline", new LanesView(desk, new TaskActions(desk, run, () -> lanes)));
        tray = new Tray(
                desk,
                task -> reveal(
                        task.span().workingDay(),
                        () -> view.select(
                                lanes.laneOfOpen(task), lanes.minute(task.span().start()))));
        alerts = new AlertList(desk, finding -> {
            LocalDate date = ((Spot.OnDates) finding.spot()).dates().last();
            reveal(
                    date,
                    () -> view.select(
                            lanes.laneOf(finding.people().get(0)), lanes.minute(date.atTime(LocalTime.NOON))));
        });
        add = Controls.named("add-tasks", new MenuButton(desk.say("tasks.add"), new FontIcon(Feather.PLUS)));
        add.setMinWidth(Region.USE_PREF_SIZE);
        searches = List.of(
                Controls.button(
                        "how-few",
                        desk.say("tasks.howFew"),
                        Feather.USERS,
                        () -> CrewDialog.open(desk, desk.unit(), week)),
                Controls.button("mend-tasks", desk.say("tasks.mend"), Feather.TOOL, () -> start(true, USUAL_TIME)),
                Controls.primary("assign", desk.say("tasks.assign"), Feather.ZAP, () -> start(false, USUAL_TIME)));
        Label description = Controls.named("task-description", new Label());
        description.textProperty().bind(view.description());
        VBox side = new VBox(8, Controls.growing(tray), Controls.growing(alerts));
        side.setMinWidth(250);
        side.setPrefWidth(250);
        body = new VBox(
                8,
                strip,
                Controls.growing(new HBox(6, Controls.growing(view), side)),
                Controls.row(Controls.growing(description), Controls.spring(), figures));
        figures.setMinWidth(Region.USE_PREF_SIZE);
        empty = Controls.empty(
                Feather.LIST,
                desk.say("tasks.emptyTitle"),
                desk.say("tasks.emptyText"),
                Controls.primary("first-task", desk.say("tasks.addTask"), Feather.PLUS, this::addTask),
                Controls.button("import-tasks", desk.say("tasks.import"), null, () -> ImportWizard.open(desk)));
        root = Controls.styled(new VBox(8, toolbar(), bar, Controls.growing(empty), Controls.growing(body)), "screen");
    }

    private Node toolbar() {
        HBox row = Controls.row(
                Controls.icon("previous-week", desk.say("tasks.previous"), Feather.CHEVRON_LEFT, () -> turn(-7)),
                title,
                Controls.icon("next-week", desk.say("tasks.next"), Feather.CHEVRON_RIGHT, () -> turn(7)),
                add,
                Controls.button(
                        "task-terms", desk.say("tasks.terms"), Feather.SLIDERS, () -> TermsForm.open(desk, null)),
                Controls.spring(),
                Controls.icon("print-tasks", desk.say("preview.print"), Feather.PRINTER, this::print));
        row.getChildren().addAll(searches);
        return row;
    }

    /** Today's, or else that of the task nearest to today. */
    private DateRange nearestWeek() {
        LocalDate monday = TaskBook.of(desk.unit()).tasks().stream()
                .map(task -> task.span().workingDay())
                .min(Comparator.comparingLong(date -> Math.abs(ChronoUnit.DAYS.between(desk.today(), date))))
                .orElse(desk.today())
                .with(DayOfWeek.MONDAY);
        return new DateRange(monday, monday.plusDays(6));
    }

    private void turn(int days) {
        if (run.allowsEdits()) {
            week = new DateRange(week.first().plusDays(days), week.last().plusDays(days));
            refresh();
        }
    }

    private void reveal(LocalDate date, Runnable select) {
        day = day >= 0 && week.contains(date) ? week.indexOf(date) : day;
        refresh();
        select.run();
    }

    private LocalDate likelyDate() {
        return week.date(Math.max(0, day));
    }

    private void addTask() {
        TaskForm.open(desk, TaskForm.blank(desk.unit(), likelyDate().atTime(8, 0)));
    }

    private void start(boolean mend, Duration time) {
        Unit unit = desk.unit();
        DateRange period = week;
        mending = mend;
        limit = time;
        run.start(
                time,
                (search, listener) -> mend
                        ? TaskSolver.mend(unit, period, search, listener)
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
                        mending ? proposal.changed() : Set.of()))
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
        week = hadTasks || book.tasks().isEmpty() ? week : nearestWeek();
        hadTasks = !book.tasks().isEmpty();
        lanes = lanes();
        TaskWords said = new TaskWords(desk.words(), lanes.unit);
        title.setText(desk.words().capitalised(desk.words().dates().range(week)));
        Controls.showIf(empty, !hadTasks && book.meetings().isEmpty());
        Controls.showIf(body, !empty.isVisible());
        searches.forEach(
                button -> button.setDisable(!run.isIdle() || book.tasksIn(week).isEmpty()));
        bar.show(
                run.best().map(proposal -> said.figures(proposal.report())).orElse(""),
                run.best().map(said::ending).orElse(""),
                run.best().filter(proposal -> !proposal.changed().isEmpty()).isPresent());
        figures.setText(run.isIdle() ? desk.say("tasks.spread", lanes.report.spread()) : "");
        strip.show(lanes, day);
        view.show(lanes.of(day));
        tray.show(lanes.unit, lanes.report.open());
        alerts.show(lanes.unit, lanes.report.findings());
        add.getItems()
                .setAll(
                        Controls.item("add-task", desk.say("tasks.addTask"), this::addTask),
                        Controls.item(
                                "add-meeting",
                                desk.say("tasks.addMeeting"),
                                () -> TaskForm.addMeeting(desk, likelyDate())),
                        Controls.item("import", desk.say("tasks.import"), () -> ImportWizard.open(desk)),
                        new SeparatorMenuItem());
        book.protocols()
                .forEach(protocol -> add.getItems()
                        .add(Controls.item(
                                "stamp-" + book.protocols().indexOf(protocol),
                                desk.say("tasks.fromProtocol", protocol.name()),
                                () -> ProtocolForms.stamp(desk, protocol, likelyDate()))));
        add.getItems()
                .addAll(
                        Controls.item(
                                "add-protocol", desk.say("tasks.addProtocol"), () -> ProtocolForms.edit(desk, null)),
                        new SeparatorMenuItem(),
                        Controls.item("projects", desk.say("tasks.projects") + "…", () -> ProjectsForm.open(desk)));
    }

    @Override
    public void close() {
        run.drop();
    }

    @Override
    public boolean print() {
        PrintPreview.open(
                desk,
                TasksFeature.TASK_DAYS,
                day < 0 ? week : DateRange.of(likelyDate()),
                desk.unit().ranksByTeam());
        return true;
    }
}
