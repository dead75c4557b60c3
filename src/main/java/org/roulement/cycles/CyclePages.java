package org.roulement.cycles;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Message;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.work.Cycle;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Legend;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.Durations;
import org.roulement.io.text.QualityWords;
import org.roulement.io.text.Words;

/** Each cycle line by line, with who is on each, and its quality figures beside it. */
public final class CyclePages {
    private static final float HEADER = 18;
    private static final float SIDE = 230;
    private static final float HEAD = 52;
    private static final float HOURS = 38;
    private static final int MOST_COLUMNS = 21;

    /** Some days of a cycle, from one of them on. */
    private record Line(String head, int firstDay, int days, String hours, String who) {}

    private final PrintJob job;
    private final Words words;
    private final Pages pages;
    private final WallCodes codes;
    private final CodeBook book;

    public CyclePages(PrintJob job, Pages pages) {
        this.job = job;
        words = job.words();
        this.pages = pages;
        codes = new WallCodes(words, job.unit());
        book = new CodeBook(job.unit());
    }

    public void write() {
        List<Cycle> cycles =
                job.unit().liveCycles().stream().filter(Cycle::isDesigned).toList();
        if (cycles.isEmpty()) {
            throw new BadInput(Message.of("input.noCycleToPrint"));
        }
        cycles.forEach(this::write);
    }

    private void write(Cycle cycle) {
        CycleFigures figures = CycleFigures.of(job.unit(), cycle);
        List<Line> all = lines(cycle, figures);
        LocalDate since = cycle.patterns().since();
        Mark.Box area = new Mark.Box(
                pages.area.x(),
                pages.area.y(),
                pages.area.width() - SIDE - 16,
                pages.area.height() - legend(cycle, all).height() - 8);
        for (List<Line> lines : Pages.shared(all, area.height() - HEADER, 16)) {
            List<Mark> marks = pages.add(
                    job.unit().name(), cycle.name(), since == null ? "" : words.say("print.cycleFrom", since));
            table(marks, cycle, lines, area);
            quality(marks, cycle, figures, new Mark.Box(area.x() + area.width() + 16, area.y(), SIDE, area.height()));
            marks.addAll(legend(cycle, lines).marks(area.x(), area.y() + area.height() + 8));
        }
    }

    /** A cycle runs on, so its legend gives every change of times that is still to come. */
    private Legend legend(Cycle cycle, List<Line> lines) {
        Legend legend = new Legend(pages.typeface, pages.area.width());
        codes.explain(
                legend,
                lines.stream()
                        .flatMap(line -> cycle.days().subList(line.firstDay(), line.firstDay() + line.days()).stream())
                        .map(book::split)
                        .toList(),
                onward(cycle));
        return legend;
    }

    private LocalDate monday(Cycle cycle) {
        return Collections.max(List.of(
                        job.period().first(),
                        job.unit().appliedFrom(cycle).orElse(LocalDate.MIN),
                        requireNonNullElse(cycle.patterns().since(), LocalDate.MIN)))
                .with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
    }

    private DateRange onward(Cycle cycle) {
        return new DateRange(monday(cycle), LocalDate.MAX);
    }

    private List<Line> lines(Cycle cycle, CycleFigures figures) {
        int width = cycle.isWeekly() ? 7 : Math.min(MOST_COLUMNS, cycle.length());
        long since = cycle.pattern().daysRun(job.unit().start(), monday(cycle));
        return IntStream.iterate(0, day -> day < cycle.length(), day -> day + width)
                .mapToObj(day -> {
                    int days = Math.min(width, cycle.length() - day);
                    String who = job.unit().people().stream()
                            .flatMap(person -> seatOn(cycle, person).stream().flatMap(seat -> {
                                int on = cycle.dayFor(requireNonNull(seat.line()), since);
                                return on < day || on >= day + days
                                        ? Stream.empty()
                                        : Stream.of(named(cycle, person, seat)
                                                + (cycle.isWeekly() ? "" : " (" + (on + 1) + ")"));
                            }))
                            .collect(joining(", "));
                    return new Line(
                            words.capitalised(
                                    cycle.isWeekly()
                                            ? words.say("spot.week", day / 7 + 1)
                                            : words.say("spot.nthDays", day + 1, day + days)),
                            day,
                            days,
                            cycle.isWeekly()
                                    ? Durations.clock(figures.hoursByWeek().get(day / 7))
                                    : "",
                            who);
                })
                .toList();
    }

    /** The line that someone has on the page's Monday, or else the one that they take later. */
    private Optional<Seat> seatOn(Cycle cycle, Person person) {
        return Stream.of(person.seats().on(monday(cycle)), person.seat())
                .filter(seat -> seat != null && seat.isOn(cycle.name()) && seat.line() != null)
                .filter(seat -> person.contract().dates().within(onward(cycle)).isPresent())
                .findFirst();
    }

    /** With their crew, their fraction on that line, and their first day if it is still to come. */
    private String named(Cycle cycle, Person person, Seat seat) {
        LocalDate monday = monday(cycle);
        LocalDate from = Collections.max(List.of(
                monday,
                requireNonNullElse(person.contract().dates().from(), monday),
                seat.equals(person.seats().on(monday))
                        ? monday
                        : requireNonNullElse(person.seats().since(), monday)));
        Person then = person.withContract(
                person.contract().withTime(Dated.always(person.contract().on(from))));
        String name = job.unit().crewOf(seat).map(crew -> crew + " · ").orElse("") + CycleWords.named(words, then);
        return from.equals(monday) ? name : words.say("print.joins", name, from);
    }

    private void table(List<Mark> marks, Cycle cycle, List<Line> lines, Mark.Box area) {
        int columns = lines.stream().mapToInt(Line::days).max().orElse(1);
        float column = Math.min(36 * job.paper().scale(), (area.width() * 0.72f - HEAD - HOURS) / columns);
        float row =
                Math.min((cycle.isWeekly() ? 40 : 90) * job.paper().scale(), (area.height() - HEADER) / lines.size());
        Mark.Box hours =
                new Mark.Box(area.x() + HEAD + columns * column, area.y(), cycle.isWeekly() ? HOURS : 0, HEADER);
        Mark.Box who = new Mark.Box(
                hours.x() + hours.width() + 10,
                area.y(),
                area.x() + area.width() - hours.x() - hours.width() - 10,
                HEADER);
        for (int day = 0; day < columns; day++) {
            Mark.Box box = new Mark.Box(area.x() + HEAD + day * column, area.y(), column, HEADER + row * lines.size());
            if (cycle.isWeekly() && day >= 5) {
                marks.add(new Mark.Fill(box, Colour.WEEKEND));
            }
            marks.add(Mark.centred(
                    box.strip(0, HEADER),
                    cycle.isWeekly()
                            ? words.capitalised(words.dates().shortWeekday(DayOfWeek.MONDAY.plus(day)))
                            : String.valueOf(day + 1),
                    Mark.Type.bold(8.5f)));
        }
        marks.add(Mark.right(hours, cycle.isWeekly() ? words.say("print.hours") : "", Mark.Type.bold(8.5f)));
        marks.add(Mark.left(who, words.say("print.whoOn", monday(cycle)), Mark.Type.bold(8.5f)));
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            float down = HEADER + index * row;
            marks.add(Mark.across(area.x(), area.y() + down, area.width(), index == 0));
            marks.add(Mark.left(
                    new Mark.Box(area.x(), area.y() + down, HEAD - 4, row), line.head(), Mark.Type.plain(8.5f)));
            for (int day = 0; day < line.days(); day++) {
                marks.addAll(codes.chip(
                        book.split(cycle.codeAt((long) line.firstDay() + day)),
                        new Mark.Box(
                                        area.x() + HEAD + day * column,
                                        area.y() + down + Math.max(0, row - 36) / 2,
                                        column,
                                        Math.min(36, row))
                                .inset(1.6f),
                        10));
            }
            marks.add(Mark.right(hours.strip(down, row), line.hours(), Mark.Type.plain(8.5f)));
            names(marks, line.who(), who.strip(down, row));
        }
        marks.add(Mark.across(area.x(), area.y() + HEADER + row * lines.size(), area.width(), true));
    }

    private void names(List<Mark> marks, String text, Mark.Box box) {
        Mark.Type type = Mark.Type.plain(8.5f);
        List<String> lines = pages.typeface.wrapped(text, type, box.width());
        while (lines.size() * type.size() * 1.15f > box.height()) {
            type = Mark.Type.plain(type.size() * 0.9f);
            lines = pages.typeface.wrapped(text, type, box.width());
        }
        float step = type.size() * 1.15f;
        for (int line = 0; line < lines.size(); line++) {
            marks.add(Mark.left(
                    box.strip((box.height() - lines.size() * step) / 2 + line * step, step), lines.get(line), type));
        }
    }

    private void quality(List<Mark> marks, Cycle cycle, CycleFigures figures, Mark.Box box) {
        marks.add(Mark.left(
                box.strip(0, HEADER),
                words.say("print.cycleShape", CycleWords.shape(words, cycle), figures.averageWeek()),
                Mark.Type.bold(8.5f)));
        float down = HEADER;
        for (Quality.Figure figure : figures.quality()) {
            marks.add(Mark.across(
                    box.x(),
                    box.y() + down,
                    box.width(),
                    figure.equals(figures.quality().get(0))));
            marks.add(Mark.left(
                    new Mark.Box(box.x(), box.y() + down + 3, box.width() - 60, 11),
                    QualityWords.name(words, figure.aspect()),
                    Mark.Type.plain(8.5f)));
            marks.add(Mark.right(box.strip(down + 3, 11), QualityWords.value(words, figure), Mark.Type.bold(8.5f)));
            boolean fine = figure.level() == Quality.Level.FINE;
            marks.add(Mark.left(
                    box.strip(down + 14, 9),
                    words.say("level." + figure.level()),
                    new Mark.Type(7, !fine, fine ? Colour.FAINT_INK : Colour.ALERT)));
            down += 27;
        }
    }
}
