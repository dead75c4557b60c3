package org.roulement.setup.ui.needs;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;
import org.roulement.io.text.CodeWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** A shift's code, name and hours. */
final class ShiftForm {
    private ShiftForm() {}

    static void open(UiContext desk, @Nullable Shift old) {
        TextField code = Typed.field("code", old == null ? "" : old.code().value());
        TextField name = Controls.named("name", new TextField(old == null ? "" : old.name()));
        TextField start = Typed.field("start", old == null ? "" : old.start().toString());
        TextField end = Typed.field("end", old == null ? "" : old.end().toString());
        TextField pause = Typed.field(
                "break", old == null ? "0" : String.valueOf(old.unpaidBreak().toMinutes()));
        CheckBox noCover = Controls.check("no-cover", desk.say("shifts.noCover"), old != null && !old.covers());
        start.setPromptText("07:00");
        end.setPromptText("14:30");
        new Form(desk, desk.say(old == null ? "shifts.add" : "shifts.change"))
                .field(desk.say("shifts.code"), code)
                .note(desk.say("shifts.codeNote"))
                .field(desk.say("form.name"), name)
                .field(desk.say("shifts.start"), start)
                .field(desk.say("shifts.end"), end)
                .note(desk.say("shifts.endNote"))
                .field(desk.say("shifts.break"), Controls.row(pause, new Label(desk.say("shifts.minutes"))))
                .field("", noCover)
                .open(desk.say(old == null ? "form.add" : "form.apply"), () -> {
                    Shift shift = new Shift(
                            new Code(code.getText().strip()),
                            name.getText().strip(),
                            Typed.time(desk.say("shifts.start"), start.getText()),
                            Typed.time(desk.say("shifts.end"), end.getText()),
                            Duration.ofMinutes(
                                    pause.getText().isBlank()
                                            ? 0
                                            : Typed.whole(desk.say("shifts.break"), pause.getText(), 0, 24 * 60)),
                            !noCover.isSelected());
                    desk.edit(unit -> old == null ? ShiftEdits.add(unit, shift) : ShiftEdits.replace(unit, old, shift));
                });
    }

    static void openGroup(UiContext desk, @Nullable ShiftGroup old) {
        Unit unit = desk.unit();
        TextField name = Controls.named("name", new TextField(old == null ? "" : old.name()));
        Ticks<Code> shifts = new Ticks<>(
                "in-group",
                unit.shifts().stream().map(Shift::code).toList(),
                code -> old != null && old.shifts().contains(code),
                code -> code + " · " + CodeWords.name(desk.words(), unit, code));
        new Form(desk, desk.say(old == null ? "groups.add" : "groups.change"))
                .field(desk.say("form.name"), name)
                .note(desk.say("groups.nameNote"))
                .field(desk.say("shifts.title"), shifts)
                .open(
                        desk.say("form.apply"),
                        () -> desk.edit(current -> ShiftEdits.putGroup(
                                current, old, new ShiftGroup(name.getText().strip(), shifts.ticked()))));
    }

    /** Morning, evening and night, to start from. */
    static void addUsual(UiContext desk) {
        desk.tryEdit(unit -> unit.edit()
                .shifts(List.of(
                        new Shift(new Code("M"), desk.say("demo.M"), LocalTime.of(6, 45), LocalTime.of(14, 15)),
                        new Shift(new Code("S"), desk.say("demo.S"), LocalTime.of(13, 45), LocalTime.of(21, 15)),
                        new Shift(new Code("N"), desk.say("demo.N"), LocalTime.of(21, 0), LocalTime.of(7, 0))))
                .build());
    }
}
