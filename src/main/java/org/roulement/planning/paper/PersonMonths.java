package org.roulement.planning.paper;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.accounts.Counts;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.unit.Counter;
import org.roulement.core.work.Shift;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.WallCodes;
import org.roulement.payroll.CounterWords;

/** A page for each person and month, as a calendar, with their accounts below. */
public final class PersonMonths {
    private static final float WEEKDAYS = 18;
    private static final float FIGURES = 46;

    private final PrintJob job;
    private final Pages pages;
    private final WallCodes codes;
    private final PublicHolidays holidays;
    private final float scale;

    public PersonMonths(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
        codes = new WallCodes(job.words(), job.unit());
        holidays = PublicHolidays.of(job.unit());
        scale = job.paper().scale();
    }

    public void write() {
        for (int person : job.people()) {
            for (DateRange month : job.period().byMonth()) {
                if (job.people().size() == 1
                        || job.person(person).contract().dates().within(month).isPresent()) {
                    page(Planning.of(job.unit(), job.person(person), month));
                }
            }
        }
    }

    private void page(Planning planning) {
        DateRange month = planning.period();
        List<Mark> marks = pages.add(
                planning.unit().people().get(0).name(),
                job.title(month),
                job.unit().name() + " · " + codes.said().version(planning));
        Mark.Box area = pages.area;
        int offset = month.first().getDayOfWeek().getValue() - 1;
        int weeks = Math.max(4, (offset + month.length() + 6) / 7);
        float width = area.width() / 7;
        float height = (area.height() - WEEKDAYS - FIGURES) / weeks;
        for (DayOfWeek weekday : DayOfWeek.values()) {
            marks.add(Mark.centred(
                    new Mark.Box(area.x() + (weekday.getValue() - 1) * width, area.y(), width, WEEKDAYS),
                    job.words().capitalised(job.words().dates().weekday(weekday)),
                    Mark.Type.bold(9.5f)));
        }
        Published published = new Published(job.unit(), month);
        for (int day = 0; day < month.length(); day++) {
            int week = (offset + day) / 7;
            day(
                    marks,
                    planning,
                    published,
                    day,
                    new Mark.Box(
                                    area.x() + (offset + day) % 7 * width,
                                    area.y() + WEEKDAYS + week * height,
                                    width,
                                    height)
                            .inset(1.5f));
        }
        figures(marks, new Counts(planning, 0), area.strip(area.height() - FIGURES + 8, FIGURES - 12));
    }

    private void day(List<Mark> marks, Planning planning, Published published, int day, Mark.Box box) {
        LocalDate date = planning.period().date(day);
        Day cell = planning.day(0, day);
        Colour.behind(date, holidays).ifPresent(colour -> marks.add(new Mark.Fill(box, colour)));
        Optional<Code> was =
                published.code(planning.unit().people().get(0).id(), day).filter(code -> !code.equals(cell.code()));
        marks.addAll(Mark.frame(box, was.isPresent() ? Colour.INK : Colour.RULE, was.isPresent() ? 1.2f : 0.5f));
        Mark.Box inner = box.inset(4);
        marks.add(Mark.left(
                inner.strip(0, 11 * scale), String.valueOf(date.getDayOfMonth()), Mark.Type.bold(10 * scale)));
        String label = Stream.concat(
                        holidays.on(date).map(job.words().dates()::holiday).stream(),
                        Stream.of(job.unit().note(null, date)))
                .filter(text -> !text.isEmpty())
                .collect(joining(" · "));
        marks.add(Mark.right(
                new Mark.Box(inner.x() + 16 * scale, inner.y(), inner.width() - 16 * scale, 11 * scale),
                label,
                Mark.Type.faint(7 * scale)));
        Mark.Box body = inner.strip(14 * scale, inner.height() - 23 * scale);
        if (cell.employed()) {
            codes.colour(cell.code()).ifPresent(colour -> marks.add(new Mark.Fill(body, colour)));
            Optional<Shift> shift = planning.shift(0, day);
            float middle = body.height() / 2;
            marks.add(Mark.centred(
                    shift.isPresent()
                            ? body.strip(middle - 13 * scale, 13 * scale).inset(2)
                            : body.inset(2),
                    planning.taskShift(0, day).isPresent()
                            ? job.words().say("place.TASKS")
                            : codes.said().name(cell.code()),
                    shift.isPresent() ? Mark.Type.bold(11 * scale) : Mark.Type.faint(9 * scale)));
            shift.ifPresent(worked -> marks.add(Mark.centred(
                    body.strip(middle + 1, 12 * scale),
                    worked.start() + "–" + worked.end(),
                    Mark.Type.plain(9.5f * scale))));
            // In grey, the shade alone would not tell a day's work from a weekend.
            shift.ifPresent(
                    worked -> marks.add(new Mark.Fill(new Mark.Box(body.x(), body.y(), 3, body.height()), Colour.INK)));
        }
        was.ifPresent(code -> marks.add(Mark.centred(
                inner.strip(inner.height() - 7 * scale, 8 * scale),
                job.words().say("print.insteadOf", codes.said().name(code)),
                Mark.Type.plain(7 * scale))));
    }

    private void figures(List<Mark> marks, Counts counts, Mark.Box box) {
        List<Counter> counters = Stream.of(
                        Counter.Kind.HOURS,
                        Counter.Kind.BALANCE,
                        Counter.Kind.LEAVE_LEFT,
                        Counter.Kind.WEEKENDS_OFF,
                        Counter.Kind.NIGHTS)
                .map(Counter::of)
                .toList();
        float width = box.width() / counters.size();
        for (Counter counter : counters) {
            Mark.Box own =
                    new Mark.Box(box.x() + counters.indexOf(counter) * width, box.y(), width, box.height()).inset(2);
            marks.add(Mark.centred(
                    own.strip(0, 16),
                    CounterWords.figure(job.words(), counter, counts.of(counter)),
                    Mark.Type.bold(13)));
            marks.add(Mark.centred(
                    own.strip(16, 11), CounterWords.name(job.words(), job.unit(), counter), Mark.Type.faint(8)));
        }
    }
}
