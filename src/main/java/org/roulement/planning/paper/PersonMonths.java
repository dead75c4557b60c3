package org.roulement.planning.paper;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.accounts.Counts;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.entry.Change;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.WallWords;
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
        for (int rank : job.people()) {
            Person person = job.person(rank);
            // Their accounts and their own entries are worked out once, for all their months.
            Unit own = Planning.of(job.unit(), person, DateRange.of(job.period().first()))
                    .unit();
            Ledger ledger = new Ledger(own, person, job.period().last().getYear());
            for (DateRange month : job.period().byMonth()) {
                if (job.employedIn(month).contains(rank)) {
                    page(Planning.of(own, month), ledger);
                }
            }
        }
    }

    private void page(Planning planning, Ledger ledger) {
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
        figures(
                marks,
                new Counts(planning, 0),
                ledger,
                month.last(),
                area.strip(area.height() - FIGURES + 8, FIGURES - 12));
    }

    private void day(List<Mark> marks, Planning planning, Published published, int day, Mark.Box box) {
        LocalDate date = planning.period().date(day);
        Day cell = planning.day(0, day);
        Colour.behind(date, holidays).ifPresent(colour -> marks.add(new Mark.Fill(box, colour)));
        Optional<Change> was = published.change(planning.unit().people().get(0).id(), day, cell);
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
        List<WallWords.Part> parts = Stream.concat(
                        codes.said().parts(codes.said().day(planning, 0, day)).stream(),
                        codes.said().onCall(cell).stream())
                .toList();
        for (int i = 0; i < parts.size(); i++) {
            float height = body.height() / parts.size();
            part(marks, parts.get(i), body.strip(i * height, height));
        }
        was.ifPresent(change -> marks.add(Mark.centred(
                inner.strip(inner.height() - 7 * scale, 8 * scale),
                job.words().say("print.insteadOf", codes.said().before(change)),
                Mark.Type.plain(7 * scale))));
    }

    private void part(List<Mark> marks, WallWords.Part part, Mark.Box box) {
        codes.colour(part.code()).ifPresent(colour -> marks.add(new Mark.Fill(box, colour)));
        String name = part.name();
        Mark.Box text = new Mark.Box(box.x() + 5, box.y(), box.width() - 10, box.height());
        // Lines shrink with a band that is short, and below a legible size the two become one.
        float size = Math.min(scale, box.height() / 26);
        if (part.times().isEmpty()) {
            Colour ink = codes.colour(part.code()).isPresent() ? Colour.INK : Colour.FAINT_INK;
            marks.add(Mark.centred(text, name, new Mark.Type(Math.min(9 * scale, 0.8f * box.height()), false, ink)));
        } else if (size < 0.65f) {
            marks.add(Mark.centred(
                    text,
                    name + " " + part.times(),
                    new Mark.Type(Math.min(8, 0.8f * box.height()), part.worked(), Colour.INK)));
        } else {
            float middle = box.height() / 2;
            marks.add(Mark.centred(
                    text.strip(middle - 13 * size, 13 * size),
                    name,
                    part.worked() ? Mark.Type.bold(11 * size) : Mark.Type.plain(10 * size)));
            marks.add(Mark.centred(text.strip(middle + size, 12 * size), part.times(), Mark.Type.plain(9.5f * size)));
        }
        if (part.worked()) {
            // In grey, the shade alone would not tell a day's work from a weekend.
            marks.add(new Mark.Fill(new Mark.Box(box.x(), box.y(), 3, box.height()), Colour.INK));
        }
    }

    private void figures(List<Mark> marks, Counts counts, Ledger ledger, LocalDate last, Mark.Box box) {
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
            double figure = switch (counter.kind()) {
                case BALANCE -> ledger.figure(Account.HOURS, last);
                case LEAVE_LEFT ->
                    ledger.figure(Account.LEAVE, Ledger.yearOf(last).last());
                default -> counts.of(counter);
            };
            marks.add(Mark.centred(
                    own.strip(0, 16),
                    CounterWords.figure(job.words(), job.unit(), counter, figure),
                    Mark.Type.bold(13)));
            marks.add(Mark.centred(
                    own.strip(16, 11), CounterWords.name(job.words(), job.unit(), counter), Mark.Type.faint(8)));
        }
    }
}
