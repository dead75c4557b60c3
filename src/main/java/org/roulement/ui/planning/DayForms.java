package org.roulement.ui.planning;

import java.time.LocalDate;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.app.DeskEdits;
import org.roulement.app.PlanningEdits;
import org.roulement.model.DateRange;
import org.roulement.model.PersonId;
import org.roulement.model.Planning;
import org.roulement.model.TimeSlot;
import org.roulement.text.CodeWords;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.Form;
import org.roulement.ui.kit.Typed;

/** The small forms about one day. */
final class DayForms {
    private DayForms() {}

    /** A note on someone's day, or with nobody the day's label. */
    static void note(Desk desk, @Nullable PersonId person, LocalDate date) {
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
                    () -> desk.edit(unit -> DeskEdits.note(unit, person, date, "")));
        }
        form.open(desk.say("form.apply"), () -> desk.edit(unit -> DeskEdits.note(unit, person, date, text.getText())));
    }

    static void realTime(Desk desk, PlanningEdits.Day day) {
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
                                desk.words(), desk.unit(), planning.cell(0, 0).code()))))
                .field(desk.say("real.start"), start)
                .field(desk.say("real.end"), end)
                .note(desk.say("real.text"));
        if (planning.realTime(0, 0).isPresent()) {
            form.ending(
                    "remove-times",
                    desk.say("table.remove"),
                    () -> desk.edit(unit -> DeskEdits.realTime(unit, day.person(), day.date(), null)));
        }
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(unit -> DeskEdits.realTime(
                        unit,
                        day.person(),
                        day.date(),
                        new TimeSlot(
                                Typed.time(desk.say("real.start"), start.getText()),
                                Typed.time(desk.say("real.end"), end.getText())))));
    }
}
