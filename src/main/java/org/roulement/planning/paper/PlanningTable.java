package org.roulement.planning.paper;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.Durations;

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

    /** The marks for these people, given by rank. */
    List<Mark> marks(List<Integer> people) {
        float header = HEADER * scale;
        float row = Math.min(TALLEST_ROW * scale, (area.height() - header) / Math.max(1, people.size()));
        float height = header + row * people.size();
        days(height);
        marks.add(Mark.right(hoursBox(area.y(), header), job.words().say("print.hours"), Mark.Type.bold(7.5f * scale)));
        for (int i = 0; i < people.size(); i++) {
            float top = area.y() + header + i * row;
            person(people.get(i), top, row);
            marks.add(Mark.across(
                    area.x(),
                    top,
                    area.width(),
                    i == 0
                            || !Objects.equals(
                                    job.person(people.get(i)).cycle(),
                                    job.person(people.get(i - 1)).cycle())));
        }
        marks.add(Mark.across(area.x(), area.y() + height, area.width(), true));
        return marks;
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

    private void person(int person, float top, float height) {
        float size = Math.min(8.5f * scale, height * 0.66f);
        marks.add(Mark.left(
                new Mark.Box(area.x() + 1, top, names - 5, height),
                job.person(person).name(),
                Mark.Type.plain(size)));
        for (int day = 0; day < planning.period().length(); day++) {
            Day cell = planning.day(person, day);
            Mark.Box box = new Mark.Box(area.x() + names + day * column, top, column, height).inset(1.3f);
            marks.addAll(planning.taskShift(person, day)
                    .map(shift ->
                            List.of(Mark.centred(box, Durations.clock(shift.paid()), Mark.Type.plain(0.85f * size))))
                    .orElse(cell.employed() ? codes.chip(cell.code(), box, size) : List.of()));
            if (planning.departs(person, day)) {
                marks.add(new Mark.Corner(box, Colour.INK));
            }
            if (!published
                    .code(job.person(person).id(), day)
                    .orElse(cell.code())
                    .equals(cell.code())) {
                marks.addAll(Mark.frame(box.inset(-0.8f), Colour.INK, 1));
            }
        }
        marks.add(Mark.right(hoursBox(top, height), Durations.clock(planning.worked(person)), Mark.Type.plain(size)));
    }

    private Mark.Box hoursBox(float top, float height) {
        return new Mark.Box(area.x() + area.width() - HOURS * scale + 2, top, HOURS * scale - 3, height);
    }
}
