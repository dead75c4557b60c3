package org.roulement.planning.paper;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.roulement.core.base.Code;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.unit.CellCode;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.TeamRow;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.Durations;
import org.roulement.io.text.WallWords;

/** The table of a printed planning: dates across the top, a row for each person, and their hours on the right. */
final class PlanningTable {
    static final float HEADER = 22;
    private static final float HOURS = 38;
    private static final float TALLEST_ROW = 20;

    private final PrintJob job;
    private final Planning planning;
    private final Published published;
    private final WallCodes codes;
    private final Mark.Box area;
    private final float scale;
    private final float names;
    private final float column;
    private final List<Mark> marks = new ArrayList<>();

    PlanningTable(PrintJob job, Planning planning, Mark.Box area, float names) {
        this.job = job;
        this.planning = planning;
        this.area = area;
        this.names = names;
        scale = job.paper().scale();
        published = new Published(job.unit(), planning.period());
        codes = new WallCodes(job.words(), job.unit());
        column = (area.width() - names - HOURS * scale) / planning.period().length();
    }

    /** What a cell shows. The hours that tasks make stand in place of a code. */
    static CellCode cell(WallWords said, Planning planning, int person, int day) {
        CellCode cell = WallWords.shown(said.day(planning, person, day));
        return planning.taskShift(person, day)
                .map(shift ->
                        cell.map(code -> planning.unit().isRest(code) ? new Code(Durations.clock(shift.paid())) : code))
                .orElse(cell);
    }

    /** The marks for these people, given by rank. */
    List<Mark> marks(List<Integer> people) {
        List<TeamRow> rows = TeamRow.of(job, people);
        float header = HEADER * scale;
        float row = Math.min(TALLEST_ROW * scale, (area.height() - header) / Math.max(1, rows.size()));
        float height = header + row * rows.size();
        float size = Math.min(8.5f * scale, row * 0.66f);
        days(height);
        marks.add(Mark.right(hoursBox(area.y(), header), job.words().say("print.hours"), Mark.Type.bold(7.5f * scale)));
        for (int i = 0; i < rows.size(); i++) {
            float top = area.y() + header + i * row;
            if (rows.get(i) instanceof TeamRow.Member member) {
                person(member.rank(), top, row, size);
            } else if (rows.get(i) instanceof TeamRow.Heading heading) {
                marks.addAll(heading.marks(area.strip(header + i * row, row), size));
            }
            marks.add(Mark.across(area.x(), top, area.width(), i == 0 || !sameTeam(rows.get(i - 1), rows.get(i))));
        }
        marks.add(Mark.across(area.x(), area.y() + height, area.width(), true));
        return marks;
    }

    private boolean sameTeam(TeamRow above, TeamRow below) {
        return above instanceof TeamRow.Member one
                && below instanceof TeamRow.Member other
                && Objects.equals(
                        job.person(one.rank()).cycle(), job.person(other.rank()).cycle());
    }

    private void days(float height) {
        PublicHolidays holidays = PublicHolidays.of(job.unit());
        for (int day = 0; day < planning.period().length(); day++) {
            LocalDate date = planning.period().date(day);
            Mark.Box box = new Mark.Box(area.x() + names + day * column, area.y(), column, height);
            boolean holiday = holidays.contains(date);
            Colour.behind(date, holidays).ifPresent(colour -> marks.add(new Mark.Fill(box, colour)));
            if (day == 0 || date.getDayOfWeek() == DayOfWeek.MONDAY) {
                marks.add(Mark.down(box.x(), box.y(), height));
            }
            marks.add(Mark.centred(
                    box.strip(scale, 9 * scale),
                    job.words().dates().initials(date.getDayOfWeek()),
                    Mark.Type.faint(6.5f * scale)));
            marks.add(Mark.centred(
                    box.strip(10 * scale, 11 * scale),
                    date.getDayOfMonth()
                            + (holiday ? "*" : "")
                            + (job.unit().note(null, date).isEmpty() ? "" : "°"),
                    new Mark.Type(8.5f * scale, true, holiday ? Colour.ALERT : Colour.INK)));
        }
        marks.add(Mark.down(area.x() + area.width() - HOURS * scale, area.y(), height));
    }

    private void person(int person, float top, float height, float size) {
        marks.add(Mark.left(
                new Mark.Box(area.x() + 1, top, names - 5, height),
                job.person(person).name(),
                Mark.Type.plain(size)));
        for (int day = 0; day < planning.period().length(); day++) {
            Mark.Box box = new Mark.Box(area.x() + names + day * column, top, column, height).inset(1.3f);
            marks.addAll(codes.chip(cell(codes.said(), planning, person, day), box, size));
            if (planning.departs(person, day)) {
                marks.add(new Mark.Corner(box, Colour.INK));
            }
            if (published
                    .change(job.person(person).id(), day, planning.day(person, day))
                    .isPresent()) {
                marks.addAll(Mark.frame(box.inset(-0.8f), Colour.INK, 1));
            }
        }
        marks.add(Mark.right(hoursBox(top, height), Durations.clock(planning.worked(person)), Mark.Type.plain(size)));
    }

    private Mark.Box hoursBox(float top, float height) {
        return new Mark.Box(area.x() + area.width() - HOURS * scale + 2, top, HOURS * scale - 3, height);
    }
}
