package org.roulement.setup.ui.needs;

import java.time.LocalTime;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.RestKind;
import org.roulement.io.text.CodeWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** The kinds of rest and of on-call. A unit that has none sees only the menu that adds one. */
final class OtherCodes extends VBox {
    private final UiContext desk;
    private final ItemTable<Code> table;

    OtherCodes(UiContext desk) {
        super(10);
        this.desk = desk;
        table = new ItemTable<>(
                desk,
                "other-codes",
                this::change,
                code -> desk.tryEdit(unit -> unit.onCallKind(code)
                        .map(kind -> ShiftEdits.remove(unit, kind))
                        .orElseGet(() -> ShiftEdits.remove(unit, rest(code)))));
        table.codeColumn(
                desk,
                desk.say("shifts.code"),
                300,
                code -> code,
                code -> CodeWords.name(desk.words(), desk.unit(), code));
        table.column(
                desk.say("shifts.remarks"),
                760,
                code -> desk.unit()
                        .onCallKind(code)
                        .map(kind -> desk.say("shifts.isOnCall", kind.time()))
                        .orElse(desk.say(code.equals(RestKind.PART_TIME) ? "shifts.isPartTimeRest" : "shifts.isRest")));
        getChildren()
                .addAll(
                        Controls.row(Controls.title(desk.say("shifts.others")), Controls.spring(), table.buttons()),
                        table);
        setPadding(new Insets(14, 0, 0, 0));
    }

    Node menu() {
        MenuButton menu = Controls.named("add-other", new MenuButton(desk.say("shifts.addOther")));
        menu.getItems()
                .addAll(
                        Controls.item("add-rest", desk.say("shifts.addRest"), () -> openRest(null)),
                        Controls.item("add-on-call", desk.say("shifts.addOnCall"), () -> openOnCall(null)));
        return menu;
    }

    void refresh() {
        Unit unit = desk.unit();
        table.show(Stream.concat(
                        unit.rests().stream().map(RestKind::code),
                        unit.onCallKinds().stream().map(OnCallKind::code))
                .toList());
        table.fitRows();
        Controls.showIf(this, !table.getItems().isEmpty());
    }

    private RestKind rest(Code code) {
        return desk.unit().rests().stream()
                .filter(rest -> rest.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    private void change(Code code) {
        desk.unit().onCallKind(code).ifPresentOrElse(this::openOnCall, () -> openRest(rest(code)));
    }

    private void openRest(@Nullable RestKind old) {
        RestKind shown = old != null
                ? old
                : Stream.of(
                                new RestKind(RestKind.WEEKLY, desk.say("shifts.weeklyRest")),
                                new RestKind(RestKind.PART_TIME, desk.say("shifts.partTimeRest")))
                        .filter(usual -> !desk.unit().codes().contains(usual.code()))
                        .findFirst()
                        .orElse(new RestKind(new Code(""), ""));
        Naming naming = new Naming(shown.code(), shown.name());
        naming.form(desk, desk.say(old == null ? "shifts.addRest" : "shifts.changeRest"))
                .note(desk.say("shifts.restNote"))
                .open(
                        desk.say(old == null ? "form.add" : "form.apply"),
                        () -> desk.edit(unit -> ShiftEdits.put(unit, old, new RestKind(naming.code(), naming.name()))));
    }

    private void openOnCall(@Nullable OnCallKind old) {
        Code usual = new Code("AST");
        Naming naming = old != null
                ? new Naming(old.code(), old.name())
                : desk.unit().codes().contains(usual)
                        ? new Naming(new Code(""), "")
                        : new Naming(usual, desk.say("shifts.usualOnCall"));
        SlotFields time = new SlotFields(
                desk, "", old == null ? new TimeSlot(LocalTime.of(20, 0), LocalTime.of(8, 0)) : old.time());
        naming.form(desk, desk.say(old == null ? "shifts.addOnCall" : "shifts.changeOnCall"))
                .field(desk.say("shifts.times"), time)
                .note(desk.say("shifts.onCallNote"))
                .open(
                        desk.say(old == null ? "form.add" : "form.apply"),
                        () -> desk.edit(unit ->
                                ShiftEdits.put(unit, old, new OnCallKind(naming.code(), naming.name(), time.slot()))));
    }

    private record Naming(TextField codeField, TextField nameField) {
        Naming(Code code, String name) {
            this(Typed.field("code", code.value()), Controls.named("name", new TextField(name)));
        }

        Form form(UiContext desk, String title) {
            return new Form(desk, title)
                    .field(desk.say("shifts.code"), codeField)
                    .field(desk.say("form.name"), nameField);
        }

        Code code() {
            return new Code(codeField.getText().strip());
        }

        String name() {
            return nameField.getText().strip();
        }
    }
}
