package org.roulement.tasks.ui;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.entry.Absence;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.leave.ui.AbsenceForm;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskEdits;
import org.roulement.tasks.TaskWords;
import org.roulement.tasks.check.Fault;
import org.roulement.tasks.check.Obstacle;
import org.roulement.tasks.check.TaskCheck;

/** What the mouse and the keyboard do on the timeline. */
final class TaskActions implements LanesView.Model {
    private final UiContext desk;
    private final SolverRun<?> run;
    private final Supplier<TaskLanes> shown;
    private final Runnable repair;

    TaskActions(UiContext desk, SolverRun<?> run, Supplier<TaskLanes> shown, Runnable repair) {
        this.repair = repair;
        this.desk = desk;
        this.run = run;
        this.shown = shown;
    }

    private void edit(UnaryOperator<Unit> change) {
        if (run.allowsEdits()) {
            desk.tryEdit(change);
        }
    }

    @Override
    public void opened(int row, int minute, String block) {
        TaskLanes lanes = shown.get();
        if (!run.allowsEdits()) {
            return;
        }
        lanes.meeting(block)
                .ifPresentOrElse(
                        meeting -> TaskForm.openMeeting(desk, meeting),
                        () -> TaskForm.open(
                                desk,
                                lanes.task(block)
                                        .orElseGet(() -> TaskForm.blank(desk.unit(), lanes.time(minute - minute % 15))
                                                .givenTo(
                                                        lanes.person(row)
                                                                .map(Person::id)
                                                                .orElse(null),
                                                        true))));
    }

    @Override
    public void dropped(String block, int row) {
        TaskLanes lanes = shown.get();
        lanes.task(block)
                .ifPresent(task -> edit(unit -> TaskEdits.give(
                        unit, task, lanes.person(row).map(Person::id).orElse(null))));
    }

    @Override
    public String describe(String block) {
        TaskLanes lanes = shown.get();
        TaskWords said = new TaskWords(desk.words(), lanes.unit);
        return lanes.task(block)
                .map(task -> said.task(task) + " · " + holder(task)
                        + (task.learner() == null
                                ? ""
                                : " · " + desk.say("tasks.withLearner", lanes.unit.nameOf(task.learner())))
                        + (task.pinned() ? " · " + desk.say("grid.pinned") : "")
                        + TaskBook.of(desk.unit()).tasks().stream()
                                .filter(old -> old.id().equals(block) && !Objects.equals(old.person(), task.person()))
                                .map(old -> " · " + desk.say("tasks.was", holder(old)))
                                .collect(joining()))
                .or(() -> lanes.meeting(block).map(meeting -> said.when(meeting.span()) + " · " + meeting.name()))
                .orElse(desk.say("tasks.hint"));
    }

    private String holder(Task task) {
        return task.person() == null ? desk.say("tasks.nobodyYet") : desk.unit().nameOf(task.person());
    }

    @Override
    public String describeDrop(String block, int row) {
        TaskLanes lanes = shown.get();
        return lanes.task(block)
                .flatMap(task -> lanes.person(row)
                        .map(person -> offer(
                                person,
                                TaskCheck.obstacles(lanes.unit, task)
                                        .get(lanes.unit.people().indexOf(person)))))
                .orElse(desk.say("tasks.unassigned"));
    }

    private String offer(Person person, Obstacle obstacle) {
        return person.name() + " · " + new TaskWords(desk.words(), desk.unit()).obstacle(obstacle);
    }

    @Override
    public List<MenuItem> menu(int row, int minute, String block) {
        TaskLanes lanes = shown.get();
        LocalDate date = lanes.week.date(Math.min(6, minute / TimeSlot.DAY));
        List<MenuItem> items = new ArrayList<>();
        items.add(Controls.item(
                "open-task",
                desk.say(block.isEmpty() ? "tasks.addTask" : "tasks.edit"),
                () -> opened(row, minute, block)));
        lanes.task(block).ifPresent(task -> items.addAll(ofTask(task)));
        items.add(new SeparatorMenuItem());
        items.addAll(pins(
                "day",
                desk.words().dates().brief(date),
                task -> task.span().workingDay().equals(date)));
        lanes.person(row).ifPresent(person -> {
            items.addAll(pins(
                    "person",
                    person.name(),
                    task -> person.id().equals(task.person())
                            && lanes.week.contains(task.span().workingDay())));
            items.add(new SeparatorMenuItem());
            items.add(Controls.item(
                    "fall-ill",
                    desk.say("tasks.absence"),
                    () -> AbsenceForm.add(
                            desk,
                            new Absence(
                                    person.id(), DateRange.of(date), desk.unit().sickness()))));
            items.add(Controls.item(
                    "preferences", desk.say("people.of", person.name()), () -> PeopleForms.one(desk, person)));
        });
        return items;
    }

    private List<MenuItem> pins(String id, String what, Predicate<Task> which) {
        return List.of(
                Controls.item(
                        "pin-" + id,
                        desk.say("tasks.pinAll", what),
                        () -> edit(unit -> TaskEdits.pin(unit, which, true))),
                Controls.item(
                        "free-" + id,
                        desk.say("tasks.freeAll", what),
                        () -> edit(unit -> TaskEdits.pin(unit, which, false))));
    }

    private List<MenuItem> ofTask(Task task) {
        Unit now = shown.get().unit;
        List<Obstacle> obstacles = TaskCheck.obstacles(now, task);
        Predicate<Task> itself = each -> each.id().equals(task.id());
        Menu give = new Menu(desk.say("tasks.giveTo"));
        now.ranksByTeam().stream()
                .filter(rank -> obstacles.get(rank).fault() == Fault.NONE)
                .map(now.people()::get)
                .filter(person -> !person.id().equals(task.person()))
                .forEach(person -> give.getItems()
                        .add(Controls.item(
                                "give-" + person.id(),
                                person.name(),
                                () -> edit(unit -> TaskEdits.give(unit, task, person.id())))));
        give.setDisable(give.getItems().isEmpty());
        List<MenuItem> items = new ArrayList<>(List.of(give));
        if (task.person() != null) {
            items.add(Controls.item(
                    "pin-task",
                    desk.say(task.pinned() ? "tasks.free" : "tasks.pin"),
                    () -> edit(unit -> TaskEdits.pin(unit, itself, !task.pinned()))));
            items.add(Controls.item(
                    "unassign", desk.say("tasks.unassign"), () -> edit(unit -> TaskEdits.give(unit, task, null))));
            items.add(Controls.item("running-late", desk.say("tasks.runningLate"), () -> {
                if (run.allowsEdits()) {
                    TaskForm.delay(desk, task, repair);
                }
            }));
        }
        String series = task.series();
        if (series != null) {
            items.add(Controls.item(
                    "move-series", desk.say("tasks.moveSeries", series), () -> ProtocolForms.moveSeries(desk, series)));
        }
        return items;
    }
}
