package org.roulement.leave.ui;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.Interval;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.io.text.CodeWords;
import org.roulement.leave.CampaignWords;
import org.roulement.leave.Leave;
import org.roulement.planning.ui.DayWords;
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
                320,
                leave -> leave.absence().code(),
                leave -> named(desk, leave.absence()));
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
                desk.say("leave.days"), 130, leave -> length(desk, leave.absence()), leave -> days(leave.absence()));
        table.column(desk.say("leave.status"), 190, leave -> status(desk, leave), Leave::status);
        table.setPlaceholder(Controls.empty(Feather.SUN, desk.say("leave.emptyTitle"), desk.say("leave.emptyText")));
        return table;
    }

    /** "Annual leave", or "Annual leave · First half". */
    static String named(UiContext desk, Absence absence) {
        return CodeWords.name(desk.words(), desk.unit(), absence.code())
                + (absence.isWhole() ? "" : " · " + DayWords.part(desk.words(), absence.part()));
    }

    private static String status(UiContext desk, Leave leave) {
        return desk.say("status." + leave.status())
                + Optional.ofNullable(leave.asked())
                        .map(LeaveRequest::choice)
                        .map(rank -> " · " + new CampaignWords(desk.words(), desk.unit()).choice(rank))
                        .orElse("");
    }

    private static String length(UiContext desk, Absence absence) {
        return absence.part() instanceof DayPart.Hours hours
                ? desk.words()
                        .text(Duration.ofMinutes(
                                (long) Interval.of(hours.time(), 0).length()
                                        * absence.dates().length()))
                : desk.words().text(BigDecimal.valueOf(days(absence)).stripTrailingZeros());
    }

    /** Hours sort before the shortest half day. */
    private static double days(Absence absence) {
        return absence.dates().length() * (absence.isWhole() ? 1 : absence.part() instanceof DayPart.Half ? 0.5 : 0);
    }
}
