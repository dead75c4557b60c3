package org.roulement.setup.ui.needs;

import java.time.LocalTime;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.text.CodeWords;
import org.roulement.setup.team.Takers;
import org.roulement.setup.ui.Periods;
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
        TimesFields times = new TimesFields(desk);
        Periods<ShiftTimes> periods = old == null
                ? null
                : new Periods<>(
                        desk,
                        "times",
                        desk.say("shifts.changeFrom"),
                        old.times(),
                        times,
                        each -> TimesFields.withBreak(desk.words(), each));
        CheckBox noCover = Controls.check("no-cover", desk.say("shifts.noCover"), old != null && !old.covers());
        Form form = new Form(desk, desk.say(old == null ? "shifts.add" : "shifts.change"))
                .width(720)
                .field(desk.say("shifts.code"), code)
                .note(desk.say("shifts.codeNote"))
                .field(desk.say("form.name"), name);
        times.addTo(form);
        if (periods != null) {
            form.field("", periods);
        }
        ComboBox<Takers> takers =
                Controls.choice("takers", List.of(Takers.values()), Takers.ALIKE, each -> desk.say("takers." + each));
        if (old == null && desk.unit().people().stream().anyMatch(person -> person.shifts() != null)) {
            form.field(desk.say("shifts.takers"), takers);
        }
        form.field("", noCover).open(desk.say(old == null ? "form.add" : "form.apply"), () -> {
            Shift shift = new Shift(
                    new Code(code.getText().strip()),
                    name.getText().strip(),
                    periods == null ? Dated.always(times.read()) : periods.edited(),
                    !noCover.isSelected());
            desk.edit(unit -> old == null
                    ? ShiftEdits.allow(
                            ShiftEdits.add(unit, shift),
                            shift.code(),
                            takers.getValue().of(unit, shift))
                    : ShiftEdits.replace(unit, old, shift));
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
