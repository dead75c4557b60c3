package org.roulement.planning.ui;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.OnCallKind;
import org.roulement.io.text.CodeWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** The small forms about one day. */
final class DayForms {
    private DayForms() {}

    /** A note on someone's day, or with nobody the day's label. */
    static void note(UiContext desk, @Nullable PersonId person, LocalDate date) {
        String old = desk.unit().note(person, date);
        TextField text = Controls.named("text", new TextField(old));
        Form form = new Form(desk, desk.say(person == null ? "note.label" : "note.title"))
                .width(560)
                .wide(Controls.paragraph((person == null ? "" : desk.unit().nameOf(person) + " · ")
                        + desk.words().dates().full(date)))
                .field(desk.say("note.text"), text)
                .note(desk.say(person == null ? "note.printed" : "note.private"));
        if (!old.isEmpty()) {
            form.ending(
                    "remove-note",
                    desk.say("table.remove"),
                    () -> desk.edit(unit -> EntryEdits.note(unit, person, date, "")));
        }
        form.open(desk.say("form.apply"), () -> desk.edit(unit -> EntryEdits.note(unit, person, date, text.getText())));
    }

    static void realTime(UiContext desk, PersonDay cell) {
        Day day = Planning.dayOf(desk.unit(), cell.person(), cell.date());
        SlotsField parts = new SlotsField(
                desk,
                desk.say("days.addPart"),
                day.work() == null ? List.of() : day.work().slots());
        Consumer<List<TimeSlot>> store =
                slots -> desk.edit(unit -> EntryEdits.realTime(unit, cell.person(), cell.date(), slots));
        Form form = about(desk, desk.say("real.title"), cell, day)
                .field(desk.say("days.worked"), parts)
                .note(desk.say("days.realNote"))
                .focusing(parts.first());
        if (day.source() == Day.Source.REAL_TIMES) {
            form.ending("remove-times", desk.say("table.remove"), () -> store.accept(List.of()));
        }
        form.open(desk.say("form.apply"), () -> store.accept(parts.slots()));
    }

    /** Needs the unit to have a kind of on-call. */
    static void onCall(UiContext desk, PersonDay cell) {
        Unit shown = desk.unit();
        Day day = Planning.dayOf(shown, cell.person(), cell.date());
        List<Code> kinds = shown.onCallKinds().stream().map(OnCallKind::code).toList();
        ComboBox<Code> kind = Controls.choice(
                "kind",
                kinds,
                requireNonNullElse(day.codes().onCall(), kinds.get(0)),
                code -> code + " · " + CodeWords.described(desk.words(), shown, code));
        // As they were entered: the day's own are cut where they overlap a shift.
        SlotsField calls = new SlotsField(
                desk,
                desk.say("days.addCall"),
                shown.onCall().stream()
                        .filter(each -> each.person().equals(cell.person())
                                && each.date().equals(cell.date()))
                        .flatMap(each -> each.calls().stream())
                        .toList());
        Form form = about(desk, desk.say("days.onCallAndCalls"), cell, day)
                .field(desk.say("days.onCall"), kind)
                .field(desk.say("days.calls"), calls)
                .note(desk.say("days.callsNote"));
        if (day.onCall() != null) {
            form.focusing(calls.first())
                    .ending(
                            "remove-on-call",
                            desk.say("days.endOnCall"),
                            () -> desk.edit(
                                    unit -> EntryEdits.onCall(unit, cell.person(), cell.date(), null, List.of())));
        }
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(
                        unit -> EntryEdits.onCall(unit, cell.person(), cell.date(), kind.getValue(), calls.slots())));
    }

    private static Form about(UiContext desk, String title, PersonDay cell, Day day) {
        return new Form(desk, title)
                .width(560)
                .wide(Controls.paragraph(String.join(
                        " · ",
                        desk.unit().nameOf(cell.person()),
                        desk.words().dates().full(cell.date()),
                        DayWords.planned(desk.words(), desk.unit(), day, cell.date()))));
    }
}
