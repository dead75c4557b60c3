package org.roulement.print;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.roulement.calendar.PublicHolidays;
import org.roulement.model.Planning;
import org.roulement.text.Durations;
import org.roulement.text.Words;

/** The table of a printed planning: dates across the top, a row for each person, and their hours on the right. */
final class PlanningTable {
    static final float HEADER = 22;

    private static final float HOURS = 38;
    private static final float TALLEST_ROW = 20;

    private final Words words;
    private final Planning planning;
    private final WallCodes codes;
    private final Mark.Box area;
    private final float names;
    private final float column;
    private final List<Mark> marks = new ArrayList<>();

    PlanningTable(Words words, Planning planning, Mark.Box area, float names) {
        this.words = words;
        this.planning = planning;
        this.area = area;
        this.names = names;
        codes = new WallCodes(words, planning.unit());
        column = (area.width() - names - HOURS) / planning.period().length();
    }

    /** The marks for these people, given by rank. */
    List<Mark> marks(List<Integer> people) {
        float row = Math.min(TALLEST_ROW, (area.height() - HEADER) / Math.max(1, people.size()));
        float height = HEADER + row * people.size();
        days(height);
        marks.add(new Mark.Text(
                hoursBox(area.y(), HEADER),
                words.say("print.hours"),
                new Mark.Type(7.5f, true, Colour.INK),
                Mark.Align.RIGHT));
        for (int i = 0; i < people.size(); i++) {
            float top = area.y() + HEADER + i * row;
            boolean newTeam = i == 0 || !Objects.equals(cycleOf(people.get(i)), cycleOf(people.get(i - 1)));
            person(people.get(i), top, row);
            line(top, newTeam);
        }
        line(area.y() + height, true);
        return marks;
    }

    private @Nullable String cycleOf(int person) {
        return planning.unit().people().get(person).cycle();
    }

    private void days(float height) {
        PublicHolidays holidays = PublicHolidays.of(planning.unit());
        for (int day = 0; day < planning.period().length(); day++) {
            LocalDate date = planning.period().date(day);
            float x = area.x() + names + day * column;
            boolean holiday = holidays.contains(date);
            if (holiday || date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0) {
                marks.add(new Mark.Fill(
                        new Mark.Box(x, area.y(), column, height), holiday ? Colour.HOLIDAY : Colour.WEEKEND));
            }
            if (day == 0 || date.getDayOfWeek() == DayOfWeek.MONDAY) {
                marks.add(new Mark.Fill(new Mark.Box(x - 0.25f, area.y(), 0.5f, height), Colour.FAINT_INK));
            }
            marks.add(new Mark.Text(
                    new Mark.Box(x, area.y() + 1, column, 9),
                    words.dates().initials(date.getDayOfWeek()),
                    new Mark.Type(6.5f, false, Colour.FAINT_INK),
                    Mark.Align.CENTRE));
            marks.add(new Mark.Text(
                    new Mark.Box(x, area.y() + 10, column, 11),
                    date.getDayOfMonth() + (holiday ? "*" : ""),
                    new Mark.Type(8.5f, true, holiday ? Colour.ALERT : Colour.INK),
                    Mark.Align.CENTRE));
        }
        marks.add(new Mark.Fill(
                new Mark.Box(area.x() + area.width() - HOURS - 0.25f, area.y(), 0.5f, height), Colour.FAINT_INK));
    }

    private void person(int person, float top, float height) {
        float size = Math.min(8.5f, height * 0.66f);
        Mark.Type plain = new Mark.Type(size, false, Colour.INK);
        marks.add(new Mark.Text(
                new Mark.Box(area.x() + 1, top, names - 5, height),
                planning.unit().people().get(person).name(),
                plain,
                Mark.Align.LEFT));
        for (int day = 0; day < planning.period().length(); day++) {
            Planning.Cell cell = planning.cell(person, day);
            Mark.Box box = new Mark.Box(area.x() + names + day * column, top, column, height).inset(1.3f);
            marks.addAll(cell.employed() ? codes.chip(cell.code(), box, size) : List.of());
            if (planning.departs(person, day)) {
                marks.add(new Mark.Corner(box, Colour.INK));
            }
        }
        marks.add(new Mark.Text(
                hoursBox(top, height), Durations.clock(planning.worked(person)), plain, Mark.Align.RIGHT));
    }

    private Mark.Box hoursBox(float top, float height) {
        return new Mark.Box(area.x() + area.width() - HOURS + 2, top, HOURS - 3, height);
    }

    private void line(float y, boolean strong) {
        float thickness = strong ? 0.7f : 0.3f;
        marks.add(new Mark.Fill(
                new Mark.Box(area.x(), y - thickness / 2, area.width(), thickness),
                strong ? Colour.FAINT_INK : Colour.RULE));
    }
}
