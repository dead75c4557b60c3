package org.roulement.tasks.ui;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.RowsField;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Act;
import org.roulement.tasks.Meeting;
import org.roulement.tasks.Span;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskEdits;
import org.roulement.tasks.TaskWords;
import org.roulement.tasks.check.PersonSchedule;

/** Adds or changes a task, or a meeting. */
final class TaskForm {
    private TaskForm() {}

    static Task blank(Unit unit, LocalDateTime start) {
        return Task.open(
                TaskBook.of(unit).newIds().next(), Task.Kind.named(""), new Span(start, start.plusHours(1)), null);
    }

    static void open(UiContext desk, Task task) {
        Unit unit = desk.unit();
        boolean exists = TaskBook.of(unit).tasks().contains(task);
        KindFields fields = new KindFields(desk, task.kind());
        SpanFields times = new SpanFields(desk, task.span().time());
        DateField date = new DateField(
                desk.words(),
                "date",
                desk.say("tasks.date"),
                task.span().start().toLocalDate());
        ComboBox<String> project = KindFields.project(desk, task.project());
        ComboBox<Optional<PersonId>> person =
                Controls.optional("person", ids(unit), task.person(), desk.say("tasks.nobodyYet"), unit::nameOf);
        ComboBox<Optional<PersonId>> learner =
                Controls.optional("learner", ids(unit), task.learner(), desk.say("tasks.nobodyYet"), unit::nameOf);
        Form form = new Form(desk, task.series() == null ? desk.say("tasks.task") : task.series())
                .width(600)
                .field(desk.say("tasks.date"), Controls.row(date, times));
        List<Act> acts = TaskBook.of(unit).acts();
        if (!acts.isEmpty() && !exists) {
            ComboBox<Optional<Act>> act = Controls.optional("act", acts, null, desk.say("acts.other"), Act::name);
            act.valueProperty()
                    .addListener((property, old, chosen) -> chosen.ifPresent(each -> desk.attempt(() -> {
                        fields.show(each.kind());
                        times.last(each.minutes());
                    })));
            form.field(desk.say("acts.act"), act);
        }
        form.field(desk.say("form.name"), fields.name)
                .focusing(fields.name)
                .field(desk.say("tasks.skills"), fields.skills);
        if (unit.skills().isEmpty()) {
            form.note(desk.say("tasks.skillsNote"));
        } else {
            form.field(desk.say("tasks.trade"), fields.trade);
        }
        form.field(desk.say("tasks.project"), project)
                .field(desk.say("tasks.person"), person)
                .field(desk.say("tasks.learner"), learner);
        if (exists) {
            form.ending(
                    "remove", desk.say("tasks.remove"), () -> desk.edit(now -> TaskEdits.remove(now, task::equals)));
        }
        form.open(desk.say("form.apply"), () -> {
            PersonId holder = person.getValue().orElse(null);
            Task changed = new Task(
                    task.id(),
                    fields.kind(),
                    times.span(date.date()),
                    KindFields.typed(project),
                    task.series(),
                    holder,
                    task.pinned() || !Objects.equals(holder, task.person()),
                    learner.getValue().orElse(null));
            desk.edit(now -> TaskEdits.put(now, List.of(changed)));
        });
    }

    /** Lengthens a task, and then has the plan repaired. */
    static void delay(UiContext desk, Task task, Runnable repair) {
        TextField minutes = Typed.field("minutes", String.valueOf(PersonSchedule.USUAL_DELAY));
        new Form(desk, TaskWords.title(task))
                .field(desk.say("tasks.lateBy"), Controls.row(minutes, new Label("min")))
                .note(desk.say("tasks.lateNote"))
                .open(desk.say("form.apply"), () -> {
                    int late = Typed.whole(desk.say("tasks.lateBy"), minutes.getText(), 1, TimeSlot.DAY);
                    desk.edit(unit -> TaskEdits.delay(unit, task, late));
                    Platform.runLater(repair);
                });
    }

    static List<PersonId> ids(Unit unit) {
        return unit.ranksByTeam().stream()
                .map(rank -> unit.people().get(rank).id())
                .toList();
    }

    static void addMeeting(UiContext desk, LocalDate date) {
        meeting(
                desk,
                desk.say("tasks.meeting"),
                Span.on(date, new TimeSlot(LocalTime.of(9, 0), LocalTime.of(10, 0))),
                List.of());
    }

    /** Those who have a meeting of the same name at the same time are in it together. */
    static void openMeeting(UiContext desk, Meeting one) {
        meeting(
                desk,
                one.name(),
                one.span(),
                TaskBook.of(desk.unit()).meetings().stream()
                        .filter(other ->
                                other.name().equals(one.name()) && other.span().equals(one.span()))
                        .toList());
    }

    private static void meeting(UiContext desk, String name, Span span, List<Meeting> old) {
        TextField title = RowsField.name("task-name", name);
        SpanFields times = new SpanFields(desk, span.time());
        DateField date = new DateField(
                desk.words(), "date", desk.say("tasks.date"), span.start().toLocalDate());
        Ticks<PersonId> people = new Ticks<>(
                        "people",
                        ids(desk.unit()),
                        id -> old.stream().anyMatch(meeting -> meeting.person().equals(id)),
                        desk.unit()::nameOf)
                .inColumns(170);
        Consumer<Stream<Meeting>> replace = meetings -> desk.edit(unit -> unit.with(TaskBook.of(unit)
                .withMeetings(Stream.concat(
                                Lists.without(TaskBook.of(unit).meetings(), old::contains).stream(), meetings)
                        .toList())));
        Form form = new Form(desk, desk.say("tasks.meeting"))
                .width(640)
                .field(desk.say("form.name"), title)
                .field(desk.say("tasks.date"), Controls.row(date, times))
                .wide(people.withAllOrNone(desk));
        if (!old.isEmpty()) {
            form.ending("remove", desk.say("tasks.remove"), () -> replace.accept(Stream.empty()));
        }
        form.open(desk.say("form.apply"), () -> {
            if (people.ticked().isEmpty()) {
                throw new BadInput(Message.of("tasks.tickSomeone"));
            }
            replace.accept(people.ticked().stream()
                    .map(person -> new Meeting(RowsField.name(desk, title), times.span(date.date()), person)));
        });
    }
}
