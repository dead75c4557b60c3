package org.roulement.leave.ui;

import java.time.LocalDate;
import java.util.function.Function;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.io.text.CodeWords;
import org.roulement.leave.Leave;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.UiContext;

/** Every absence and request, as a table. */
final class LeaveList {
    private LeaveList() {}

    static ItemTable<Leave> of(UiContext desk) {
        ItemTable<Leave> table = new ItemTable<>(
                desk, "absences", leave -> AbsenceForm.change(desk, leave), leave -> desk.tryEdit(leave::removedFrom));
        Function<LocalDate, String> day = date -> desk.words().dates().brief(date) + " " + date.getYear();
        table.column(
                desk.say("leave.person"),
                220,
                leave -> desk.unit().nameOf(leave.absence().person()));
        table.codeColumn(
                desk,
                desk.say("leave.kind"),
                240,
                leave -> leave.absence().code(),
                leave -> CodeWords.name(
                        desk.words(), desk.unit(), leave.absence().code()));
        table.column(
                desk.say("form.from"),
                180,
                leave -> day.apply(leave.absence().dates().first()),
                leave -> leave.absence().dates().first());
        table.column(
                desk.say("form.to"),
                180,
                leave -> day.apply(leave.absence().dates().last()),
                leave -> leave.absence().dates().last());
        table.column(
                desk.say("leave.days"),
                130,
                leave -> String.valueOf(leave.absence().dates().length()),
                leave -> leave.absence().dates().length());
        table.column(desk.say("leave.status"), 130, leave -> desk.say("status." + leave.status()), Leave::status);
        table.setPlaceholder(Controls.empty(Feather.SUN, desk.say("leave.emptyTitle"), desk.say("leave.emptyText")));
        return table;
    }
}
