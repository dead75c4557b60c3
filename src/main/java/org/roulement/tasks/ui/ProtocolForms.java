package org.roulement.tasks.ui;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Protocol;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskEdits;

/** Writes a protocol, stamps it from a date, and moves what was stamped. */
final class ProtocolForms {
    private ProtocolForms() {}

    private record StepFields(TextField day, KindFields kind) {}

    static void edit(UiContext desk, @Nullable Protocol old) {
        TextField name = Controls.named("name", new TextField(old == null ? "" : old.name()));
        ComboBox<String> project = KindFields.project(desk, old == null ? null : old.project());
        List<StepFields> steps = new ArrayList<>();
        VBox rows = new VBox(6);
        Consumer<Protocol.Step> add = step -> {
            StepFields fields = new StepFields(
                    Typed.field("day", String.valueOf(step.day())), new KindFields(desk, step.kind(), step.time()));
            fields.kind().name.setPromptText(desk.say("tasks.task"));
            List.of(fields.kind().skill, fields.kind().trade).forEach(box -> box.setPrefWidth(160));
            HBox row = Controls.row(
                    new Label(desk.say("tasks.day")),
                    fields.day(),
                    Controls.growing(fields.kind().name),
                    fields.kind().times(),
                    fields.kind().skill,
                    fields.kind().trade);
            row.getChildren().add(Controls.icon("remove-step", desk.say("tasks.remove"), Feather.TRASH_2, () -> {
                steps.remove(fields);
                rows.getChildren().remove(row);
            }));
            steps.add(fields);
            rows.getChildren().add(row);
        };
        Protocol.Step blank = new Protocol.Step(
                1, new Task.Kind("", null, null), new TimeSlot(LocalTime.of(8, 0), LocalTime.of(9, 0)));
        (old == null ? List.of(blank) : old.steps()).forEach(add);
        Form form = new Form(desk, desk.say("tasks.protocol"))
                .width(940)
                .field(desk.say("form.name"), name)
                .field(desk.say("tasks.project"), project)
                .wide(rows);
        form.aside(
                "add-step",
                desk.say("tasks.addStep"),
                () -> add.accept(steps.isEmpty() ? blank : step(desk, steps, steps.size() - 1)));
        if (old != null) {
            form.ending(
                    "remove",
                    desk.say("tasks.remove"),
                    () -> desk.edit(unit -> unit.with(TaskBook.of(unit)
                            .withProtocols(Lists.without(TaskBook.of(unit).protocols(), old::equals)))));
        }
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(unit -> TaskEdits.putProtocol(
                        unit,
                        old,
                        new Protocol(
                                name.getText().strip(),
                                KindFields.typed(project),
                                IntStream.range(0, steps.size())
                                        .mapToObj(row -> step(desk, steps, row))
                                        .toList()))));
    }

    private static Protocol.Step step(UiContext desk, List<StepFields> steps, int row) {
        StepFields fields = steps.get(row);
        try {
            return new Protocol.Step(
                    Typed.whole(desk.say("tasks.day"), fields.day().getText(), 1, Limits.PERIOD_DAYS),
                    fields.kind().kind(),
                    fields.kind().span(desk.today()).time());
        } catch (BadInput bad) {
            throw bad.within(Message.of("curve.row", row + 1));
        }
    }

    static void stamp(UiContext desk, Protocol protocol, LocalDate likely) {
        DateField start = new DateField(desk.words(), "date", desk.say("tasks.dayOne"), likely);
        TextField label = Controls.named("label", new TextField());
        label.setPromptText(desk.say("tasks.labelPrompt"));
        Form form = new Form(desk, protocol.name())
                .field(desk.say("tasks.dayOne"), start)
                .field(desk.say("tasks.label"), label)
                .note(desk.say(
                        "tasks.stampNote",
                        protocol.steps().size(),
                        protocol.steps().stream()
                                .map(Protocol.Step::day)
                                .distinct()
                                .sorted()
                                .toList()));
        form.ending(
                "edit-protocol", desk.say("tasks.editProtocol"), () -> Platform.runLater(() -> edit(desk, protocol)));
        form.open(
                desk.say("tasks.stamp"),
                () -> desk.edit(unit -> TaskEdits.stamp(unit, protocol, start.date(), label.getText())));
    }

    static void moveSeries(UiContext desk, String series) {
        Predicate<Task> inSeries = task -> series.equals(task.series());
        LocalDate first = TaskBook.of(desk.unit()).tasks().stream()
                .filter(inSeries)
                .map(task -> task.span().start().toLocalDate())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        DateField start = new DateField(desk.words(), "date", desk.say("tasks.firstTask"), first);
        Form form =
                new Form(desk, series).field(desk.say("tasks.firstTask"), start).note(desk.say("tasks.moveNote"));
        form.ending(
                "remove", desk.say("tasks.removeSeries"), () -> desk.edit(unit -> TaskEdits.remove(unit, inSeries)));
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(
                        unit -> TaskEdits.moveSeries(unit, series, ChronoUnit.DAYS.between(first, start.date()))));
    }
}
