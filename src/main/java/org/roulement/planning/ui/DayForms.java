package org.roulement.planning.ui;

import java.time.LocalDate;
import java.util.List;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.PersonDay;
import org.roulement.io.text.CodeWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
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

    static void realTime(UiContext desk, PersonDay day) {
        Planning planning =
                Planning.of(desk.unit(), desk.unit().person(day.person()).orElseThrow(), DateRange.of(day.date()));
        TextField start = Typed.field(
                "start",
                planning.shift(0, 0).map(shift -> shift.start().toString()).orElse(""));
        TextField end = Typed.field(
                "end", planning.shift(0, 0).map(shift -> shift.end().toString()).orElse(""));
        Form form = new Form(desk, desk.say("real.title"))
                .wide(Controls.paragraph(String.join(
                        " · ",
                        desk.unit().nameOf(day.person()),
                        desk.words().dates().full(day.date()),
                        CodeWords.described(
                                desk.words(), desk.unit(), planning.day(0, 0).code()))))
                .field(desk.say("real.start"), start)
                .field(desk.say("real.end"), end)
                .note(desk.say("real.text"));
        if (planning.realTime(0, 0).isPresent()) {
            form.ending(
                    "remove-times",
                    desk.say("table.remove"),
                    () -> desk.edit(unit -> EntryEdits.realTime(unit, day.person(), day.date(), List.of())));
        }
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(unit -> EntryEdits.realTime(
                        unit,
                        day.person(),
                        day.date(),
                        List.of(new TimeSlot(
                                Typed.time(desk.say("real.start"), start.getText()),
                                Typed.time(desk.say("real.end"), end.getText()))))));
    }
}
