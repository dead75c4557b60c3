package org.roulement.setup.ui.guide;

import java.time.LocalTime;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.setup.team.Takers;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.RowsField;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** The unit's shifts, from a usual pattern. */
final class ShiftsStep implements Guide.Step {
    private enum Pattern {
        THREE,
        TWO_BY_TWELVE,
        DAYS
    }

    /** A shift as its row leaves it, and as the unit has it, if it does. */
    private record Typing(@Nullable Shift stored, Shift shift) {}

    private final UiContext desk;
    private final VBox holder = new VBox();
    private RowsField<Typing> rows;

    ShiftsStep(UiContext desk) {
        this.desk = desk;
        List<Shift> stored = desk.unit().shifts();
        rows = rows(
                stored.isEmpty()
                        ? usual(Pattern.THREE)
                        : stored.stream().map(shift -> new Typing(shift, shift)).toList());
    }

    @Override
    public String family() {
        return "shifts";
    }

    private Typing shift(String key, int startMinutes, int minutes) {
        String[] named = desk.say(key).split(" ", 2);
        LocalTime start = LocalTime.MIDNIGHT.plusMinutes(startMinutes);
        return new Typing(null, new Shift(new Code(named[0]), named[1], start, start.plusMinutes(minutes)));
    }

    private List<Typing> usual(Pattern pattern) {
        List<Typing> days = List.of(shift("guide.morning", 405, 450), shift("guide.evening", 825, 450));
        return switch (pattern) {
            case THREE -> Lists.plus(days, shift("guide.night", 1_260, 600));
            case TWO_BY_TWELVE -> List.of(shift("guide.day", 420, 720), shift("guide.night", 1_140, 720));
            case DAYS -> days;
        };
    }

    private RowsField<Typing> rows(List<Typing> shifts) {
        RowsField<Typing> field = new RowsField<>(
                desk,
                "guide-shift",
                List.of("shifts.code", "form.name", "shifts.start", "shifts.end"),
                "shifts.add",
                shifts,
                this::next,
                this::row);
        holder.getChildren().setAll(field);
        return field;
    }

    /** Office hours, under their usual code if that is free. */
    private Typing next(List<Typing> others) {
        Typing day = shift("guide.day", 540, 420);
        return others.stream()
                        .noneMatch(
                                other -> other.shift().code().equals(day.shift().code()))
                ? day
                : new Typing(
                        null,
                        new Shift(
                                new Code(""),
                                "",
                                day.shift().start(),
                                day.shift().end()));
    }

    private RowsField.Row<Typing> row(Typing old) {
        Shift shown = old.shift();
        TextField code = Typed.field("code", shown.code().value());
        TextField name = RowsField.name("name", shown.name());
        TextField start = Typed.field("start", shown.start().toString());
        TextField end = Typed.field("end", shown.end().toString());
        return new RowsField.Row<>(List.of(code, name, start, end), () -> {
            Shift typed = new Shift(
                    new Code(code.getText().strip()),
                    RowsField.name(desk, name),
                    Typed.time(desk.say("shifts.start"), start.getText()),
                    Typed.time(desk.say("shifts.end"), end.getText()));
            // A break or a split day, entered in Needs, has no field here.
            boolean sameTimes =
                    typed.start().equals(shown.start()) && typed.end().equals(shown.end());
            return new Typing(
                    old.stored(),
                    new Shift(typed.code(), typed.name(), (sameTimes ? shown : typed).times(), shown.covers()));
        });
    }

    @Override
    public void addTo(Form form) {
        if (desk.unit().shifts().isEmpty()) {
            ComboBox<Pattern> pattern = Controls.choice(
                    "pattern",
                    List.of(Pattern.values()),
                    Pattern.THREE,
                    each -> desk.say(
                            switch (each) {
                                case THREE -> "guide.three";
                                case TWO_BY_TWELVE -> "guide.twelve";
                                case DAYS -> "guide.days";
                            }));
            pattern.valueProperty().addListener((property, old, chosen) -> rows = rows(usual(chosen)));
            form.field(desk.say("guide.pattern"), pattern);
        }
        form.width(620).wide(holder);
    }

    @Override
    public List<?> entered() {
        return rows.values();
    }

    @Override
    public void store() {
        List<Typing> typed = rows.values();
        desk.edit(unit -> {
            Unit changed = unit;
            for (Shift old : Lists.without(
                    unit.shifts(), shift -> typed.stream().anyMatch(each -> shift.equals(each.stored())))) {
                changed = ShiftEdits.remove(changed, old);
            }
            for (Typing each : typed) {
                Shift old = each.stored();
                changed = old == null
                        ? ShiftEdits.allow(
                                ShiftEdits.add(changed, each.shift()),
                                each.shift().code(),
                                Takers.ALIKE.of(changed, each.shift()))
                        : ShiftEdits.replace(changed, old, each.shift());
            }
            return changed;
        });
        rows = rows(desk.unit().shifts().stream()
                .map(shift -> new Typing(shift, shift))
                .toList());
    }

    @Override
    public void check() {
        if (desk.unit().shifts().isEmpty()) {
            throw new BadInput(Message.of("guide.noShift"));
        }
    }
}
