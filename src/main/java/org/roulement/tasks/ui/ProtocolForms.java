package org.roulement.tasks.ui;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.RowsField;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.ActGrid;
import org.roulement.tasks.ProjectEdits;
import org.roulement.tasks.Protocol;
import org.roulement.tasks.Room;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskEdits;

/** Writes a protocol, stamps it from a date, and moves what was stamped. */
final class ProtocolForms {
    private static final Protocol.Step BLANK =
            new Protocol.Step(1, Task.Kind.named(""), new TimeSlot(LocalTime.of(8, 0), LocalTime.of(9, 0)));

    private ProtocolForms() {}

    /** A new one is then offered for a date. */
    static void edit(UiContext desk, @Nullable Protocol old, LocalDate likely) {
        Protocol shown = old == null ? Protocol.of("", List.of()) : old;
        TextField name = RowsField.name("name", shown.name());
        ComboBox<String> project = KindFields.project(desk, shown.project());
        RowsField<Protocol.Step> steps = steps(desk, shown);
        RowsField<Protocol.Stay> stays = stays(desk, shown);
        ObjectProperty<ActGrid> grid = new SimpleObjectProperty<>(shown.grid());
        Label summary = Controls.named("grid-summary", Controls.hint(""));
        summary.textProperty().bind(grid.map(each -> ActGridForm.summary(desk, each)));
        Form form = new Form(desk, desk.say("tasks.protocol"))
                .width(980)
                .field(desk.say("form.name"), name)
                .field(desk.say("tasks.project"), project)
                .wide(Controls.heading(desk.say("acts.grid")))
                .wide(Controls.row(
                        Controls.styled(
                                Controls.button(
                                        "act-grid",
                                        desk.say("acts.openGrid"),
                                        Feather.GRID,
                                        () -> ActGridForm.open(desk, grid.get(), grid::set)),
                                Styles.SMALL),
                        summary))
                .wide(Controls.heading(desk.say("tasks.otherSteps")))
                .wide(steps);
        if (!TaskBook.of(desk.unit()).rooms().isEmpty()) {
            form.wide(Controls.heading(desk.say("rooms.title"))).wide(stays);
        }
        if (old != null) {
            form.ending(
                    "remove",
                    desk.say("tasks.remove"),
                    () -> desk.edit(unit -> TaskEdits.edit(
                            unit, book -> book.withProtocols(Lists.without(book.protocols(), old::equals)))));
        }
        form.open(desk.say("form.apply"), () -> {
            Protocol typed = new Protocol(
                    RowsField.name(desk, name), KindFields.typed(project), steps.values(), grid.get(), stays.values());
            desk.edit(unit -> ProjectEdits.putProtocol(unit, old, typed));
            if (old == null) {
                Platform.runLater(() -> stamp(desk, typed, likely));
            }
        });
    }

    private static RowsField<Protocol.Step> steps(UiContext desk, Protocol protocol) {
        return new RowsField<>(
                desk,
                "step",
                List.of("tasks.day", "tasks.task", "tasks.times", "tasks.skills", "tasks.trade"),
                "tasks.addStep",
                protocol.steps(),
                others -> others.isEmpty() ? BLANK : others.get(others.size() - 1),
                step -> {
                    TextField day = Typed.field("day", String.valueOf(step.day()));
                    KindFields kind = new KindFields(desk, step.kind());
                    SpanFields times = new SpanFields(desk, step.time());
                    return new RowsField.Row<>(
                            List.of(day, kind.name, times, kind.skills, kind.trade),
                            () -> new Protocol.Step(
                                    day(desk, day),
                                    kind.kind(),
                                    times.span(desk.today()).time()));
                });
    }

    private static RowsField<Protocol.Stay> stays(UiContext desk, Protocol protocol) {
        List<String> rooms =
                TaskBook.of(desk.unit()).rooms().stream().map(Room::name).toList();
        return new RowsField<>(
                desk,
                "stay",
                List.of("rooms.room", "rooms.places", "rooms.firstDay", "rooms.lastDay"),
                "rooms.addStay",
                protocol.stays(),
                others -> new Protocol.Stay(rooms.get(0), protocol.grid().participants(), 1, 1),
                stay -> {
                    ComboBox<String> room = Controls.choice("room", rooms, stay.room(), each -> each);
                    TextField places = Typed.field("places", String.valueOf(stay.places()));
                    TextField first = Typed.field("first-day", String.valueOf(stay.firstDay()));
                    TextField last = Typed.field("last-day", String.valueOf(stay.lastDay()));
                    return new RowsField.Row<>(
                            List.of(room, places, first, last),
                            () -> new Protocol.Stay(
                                    room.getValue(),
                                    ListForms.places(desk, places),
                                    day(desk, first),
                                    day(desk, last)));
                });
    }

    static int day(UiContext desk, TextField field) {
        return Typed.whole(desk.say("tasks.day"), field.getText(), 1, Limits.PERIOD_DAYS);
    }

    static void stamp(UiContext desk, Protocol protocol, LocalDate likely) {
        List<Protocol.Step> steps = TaskBook.of(desk.unit()).stepsOf(protocol);
        List<Integer> days =
                steps.stream().map(Protocol.Step::day).distinct().sorted().toList();
        DateField start = new DateField(desk.words(), "date", desk.say("tasks.dayOne"), likely);
        TextField label = Controls.named("label", new TextField());
        label.setPromptText(desk.say("tasks.labelPrompt"));
        Form form = new Form(desk, protocol.name())
                .width(600)
                .leaving(desk.say("tasks.notNow"))
                .field(desk.say("tasks.dayOne"), start)
                .field(desk.say("tasks.label"), label)
                .note(desk.say("tasks.stampNote", steps.size(), days, days.size()));
        form.ending(
                "edit-protocol",
                desk.say("tasks.editProtocol"),
                () -> Platform.runLater(() -> edit(desk, protocol, likely)));
        form.open(
                desk.say("tasks.stamp"),
                () -> desk.edit(unit -> ProjectEdits.stamp(unit, protocol, start.date(), label.getText())));
    }

    /** For a series that has tasks. */
    static void moveSeries(UiContext desk, String series) {
        LocalDate first = TaskBook.of(desk.unit()).tasks().stream()
                .filter(task -> series.equals(task.series()))
                .map(task -> task.span().start().toLocalDate())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        DateField start = new DateField(desk.words(), "date", desk.say("tasks.firstTask"), first);
        Form form = new Form(desk, series)
                .width(600)
                .field(desk.say("tasks.firstTask"), start)
                .note(desk.say("tasks.moveNote"));
        form.ending(
                "remove",
                desk.say("tasks.removeSeries"),
                () -> desk.edit(unit -> ProjectEdits.removeSeries(unit, series)));
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(
                        unit -> ProjectEdits.moveSeries(unit, series, ChronoUnit.DAYS.between(first, start.date()))));
    }
}
