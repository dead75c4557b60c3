package org.roulement.tasks.ui;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import javafx.application.Platform;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.TextField;
import javafx.scene.paint.Color;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.CodeColours;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.RowsField;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Act;
import org.roulement.tasks.Project;
import org.roulement.tasks.ProjectEdits;
import org.roulement.tasks.ProjectEdits.Renamed;
import org.roulement.tasks.Room;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;

/** The unit's lists of acts, of rooms and of projects, each edited whole. */
final class ListForms {
    private static final int USUAL_MINUTES = 10;

    private ListForms() {}

    /** The action follows once the catalogue is stored. */
    static void acts(UiContext desk, Runnable then) {
        RowsField<Renamed<Act>> rows = new RowsField<>(
                desk,
                "act",
                List.of("form.name", "acts.minutes", "tasks.skills", "tasks.trade"),
                "acts.add",
                listed(TaskBook.of(desk.unit()).acts(), Act::name, new Act(Task.Kind.named(""), USUAL_MINUTES)),
                others -> new Renamed<>(null, new Act(Task.Kind.named(""), USUAL_MINUTES)),
                old -> {
                    KindFields kind = new KindFields(desk, old.item().kind());
                    TextField minutes =
                            Typed.field("minutes", String.valueOf(old.item().minutes()));
                    return new RowsField.Row<>(
                            List.of(kind.name, minutes, kind.skills, kind.trade),
                            () -> new Renamed<>(
                                    old.was(),
                                    new Act(
                                            kind.kind(),
                                            Typed.whole(
                                                    desk.say("acts.minutes"), minutes.getText(), 1, TimeSlot.DAY))));
                });
        open(desk, "acts", 800, rows, ProjectEdits::replaceActs, then);
    }

    static void rooms(UiContext desk) {
        RowsField<Renamed<Room>> rows = new RowsField<>(
                desk,
                "room",
                List.of("form.name", "rooms.places"),
                "rooms.add",
                listed(TaskBook.of(desk.unit()).rooms(), Room::name, new Room(desk.say("rooms.beds"), 1)),
                others -> new Renamed<>(null, new Room("", 1)),
                old -> {
                    TextField name = RowsField.name("room-name", old.item().name());
                    TextField places =
                            Typed.field("places", String.valueOf(old.item().places()));
                    return new RowsField.Row<>(
                            List.of(name, places),
                            () -> new Renamed<>(old.was(), new Room(RowsField.name(desk, name), places(desk, places))));
                });
        open(desk, "rooms", 520, rows, ProjectEdits::replaceRooms, () -> {});
    }

    static int places(UiContext desk, TextField field) {
        return Typed.whole(desk.say("rooms.places"), field.getText(), 1, Room.MOST_PLACES);
    }

    static void projects(UiContext desk) {
        IntFunction<Project> blank =
                index -> new Project("", CodeColours.nth(index).hex());
        RowsField<Renamed<Project>> rows = new RowsField<>(
                desk,
                "project",
                List.of("form.name", "projects.colour"),
                "projects.add",
                listed(TaskBook.of(desk.unit()).projects(), Project::name, blank.apply(0)),
                others -> new Renamed<>(null, blank.apply(others.size())),
                old -> {
                    TextField name = RowsField.name("project-name", old.item().name());
                    ColorPicker colour = new ColorPicker(Color.web(old.item().colour()));
                    return new RowsField.Row<>(
                            List.of(name, colour),
                            () -> new Renamed<>(
                                    old.was(),
                                    new Project(
                                            RowsField.name(desk, name),
                                            "#" + colour.getValue().toString().substring(2, 8))));
                });
        open(desk, "projects", 520, rows, ProjectEdits::replaceProjects, () -> {});
    }

    /** An empty list starts with a row to fill. */
    private static <T> List<Renamed<T>> listed(List<T> items, Function<T, String> name, T first) {
        return items.isEmpty()
                ? List.of(new Renamed<>(null, first))
                : items.stream()
                        .map(item -> new Renamed<>(name.apply(item), item))
                        .toList();
    }

    private static <T> void open(
            UiContext desk,
            String family,
            double width,
            RowsField<T> rows,
            BiFunction<Unit, List<T>, Unit> edit,
            Runnable then) {
        new Form(desk, desk.say(family + ".title"))
                .width(width)
                .focusing(requireNonNullElse(rows.lookup(".text-field"), rows))
                .wide(Controls.hint(desk.say(family + ".hint")))
                .wide(rows)
                .open(desk.say("form.apply"), () -> {
                    desk.edit(unit -> edit.apply(unit, rows.values()));
                    Platform.runLater(then);
                });
    }
}
