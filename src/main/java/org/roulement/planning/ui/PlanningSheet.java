package org.roulement.planning.ui;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.accounts.Counts;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Note;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.WallWords;
import org.roulement.io.text.Words;
import org.roulement.payroll.CounterWords;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.Faces;
import org.roulement.shell.ui.grid.Marks;
import org.roulement.shell.ui.grid.Pen;
import org.roulement.shell.ui.grid.Sheet;

/**
 * A picture as a sheet: a row for each person with their counters and each day's cover below, or a row for each month
 * of one person.
 */
final class PlanningSheet {
    private final Words words;
    private final Picture picture;
    private final Unit unit;
    private final Faces faces;
    private final WallWords said;
    private final boolean byJob;
    private final PublicHolidays holidays;
    private final Map<At, Severity> alerts;
    private final Set<PersonDay> noted = new HashSet<>();
    private final Map<LocalDate, String> labels = new HashMap<>();

    PlanningSheet(Words words, Picture picture) {
        this.words = words;
        this.picture = picture;
        unit = picture.unit();
        faces = new Faces(unit);
        said = new WallWords(words, unit);
        // Rows that are sorted by name or by a counter are in no groups.
        List<String> jobs =
                picture.order.stream().map(rank -> picture.person(rank).job()).toList();
        byJob = !unit.jobs().isEmpty()
                && !picture.byMonth
                && IntStream.range(1, jobs.size())
                        .allMatch(row -> jobs.get(row).equals(jobs.get(row - 1)) || jobs.indexOf(jobs.get(row)) == row);
        holidays = PublicHolidays.of(unit);
        alerts = Marks.alerts(picture.report.findings(), picture::cellsOf);
        for (Note note : unit.notes()) {
            if (note.person() == null) {
                labels.put(note.date(), note.text());
            } else {
                noted.add(new PersonDay(note.person(), note.date()));
            }
        }
    }

    Sheet sheet() {
        List<Sheet.Counter> counters = unit.counters().stream()
                .map(counter -> new Sheet.Counter(
                        CounterWords.head(words, counter),
                        CounterWords.name(words, unit, counter),
                        width(counter),
                        true))
                .toList();
        return picture.byMonth
                ? new Sheet(
                        "",
                        100,
                        48,
                        IntStream.rangeClosed(1, 31)
                                .mapToObj(day -> new Sheet.Column("", String.valueOf(day), Sheet.Shade.NONE, false))
                                .toList(),
                        counters,
                        Sheet.lazily(12, this::month),
                        List.of())
                : new Sheet(
                        "",
                        byJob ? 138 : 126,
                        picture.period().length() <= 14 ? 96 : 48,
                        picture.period().dates().stream().map(this::column).toList(),
                        counters,
                        Sheet.lazily(picture.order.size(), this::person),
                        totals());
    }

    private double width(Counter counter) {
        boolean months = !picture.byMonth && picture.period().length() > 31;
        double figures = CounterWords.inHours(unit, counter) ? 47 : 30;
        return Math.max(figures + (months ? 8 : 0), Pen.columnFor(CounterWords.head(words, counter)));
    }

    private Sheet.Column column(LocalDate date) {
        boolean named = picture.period().length() > 31
                && (date.getDayOfMonth() == 1
                        || (date.getDayOfMonth() < 26
                                && date.getDayOfMonth() > 4
                                && date.getDayOfWeek() == DayOfWeek.MONDAY));
        return new Sheet.Column(
                words.dates().initials(date.getDayOfWeek()),
                date.getDayOfMonth() + (holidays.contains(date) ? "*" : ""),
                holidays.contains(date) ? Sheet.Shade.HOLIDAY : Sheet.Shade.of(date.getDayOfWeek()),
                date.getDayOfWeek() == DayOfWeek.MONDAY,
                labels.getOrDefault(
                        date,
                        named
                                ? words.dates().monthName(date)
                                        + (unit.isClosed(date) ? " · " + words.say("days.closed") : "")
                                : date.equals(picture.period().first()) && unit.isClosed(date)
                                        ? words.say("days.closed")
                                        : ""));
    }

    private Sheet.Row person(int row) {
        int rank = picture.order.get(row);
        // Only rows that are in the order of their teams have a line between them.
        boolean newTeam =
                row > 0 && picture.order.subList(0, row).stream().noneMatch(other -> picture.areTeamMates(rank, other));
        return row(row, picture.person(rank).name(), newTeam, picture.period().length(), picture.figures(rank));
    }

    private Sheet.Row month(int row) {
        DateRange month = picture.period().byMonth().get(row);
        Counts counts = new Counts(Planning.of(unit, picture.person(picture.order.get(0)), month), 0);
        return row(
                row,
                words.dates().monthName(month.first()),
                false,
                31,
                unit.counters().stream().map(counts::of).toList());
    }

    private Sheet.Row row(int row, String head, boolean opensGroup, int days, List<Double> figures) {
        List<Counter> counters = unit.counters();
        // Thresholds are those of a month.
        boolean judged = picture.byMonth
                || (picture.period().length() >= 28 && picture.period().length() <= 31);
        return new Sheet.Row(
                head,
                opensGroup,
                Sheet.lazily(
                        days,
                        column -> picture.dayAt(new At(row, column))
                                .map(day -> cell(day, new At(row, column)))
                                .orElse(Sheet.Cell.BLANK)),
                IntStream.range(0, counters.size())
                        .mapToObj(index -> CounterWords.figure(words, unit, counters.get(index), figures.get(index)))
                        .toList(),
                List.of(),
                IntStream.range(0, counters.size())
                        .filter(index -> (judged || counters.get(index).kind().isStock())
                                && counters.get(index).flags(figures.get(index)))
                        .boxed()
                        .collect(Collectors.toSet()),
                byJob ? picture.person(picture.order.get(row)).job() : "");
    }

    private Sheet.Cell cell(Picture.DayOf day, At at) {
        Day cell = picture.cell(day);
        PersonDay dated = picture.dated(day);
        Set<Sheet.Sign> signs = EnumSet.noneOf(Sheet.Sign.class);
        BiConsumer<Sheet.Sign, Boolean> sign = (which, holds) -> {
            if (holds) {
                signs.add(which);
            }
        };
        sign.accept(Sheet.Sign.NOTE, noted.contains(dated));
        sign.accept(Sheet.Sign.REAL_TIME, cell.source() == Day.Source.REAL_TIMES);
        sign.accept(Sheet.Sign.CALLED, !cell.calls().isEmpty());
        sign.accept(Sheet.Sign.UNPLANNED, cell.unplanned());
        sign.accept(Sheet.Sign.CLOSED, unit.isClosed(dated.date()));
        sign.accept(
                Sheet.Sign.SINCE_PUBLISHED,
                picture.published.change(dated.person(), day.day(), cell).isPresent());
        sign.accept(
                Sheet.Sign.WEEKEND,
                picture.byMonth && Sheet.Shade.of(dated.date().getDayOfWeek()) == Sheet.Shade.WEEKEND);
        sign.accept(Sheet.Sign.HOLIDAY, picture.byMonth && holidays.contains(dated.date()));
        return faces.of(said.day(picture.shown, day.person(), day.day()), cell)
                .marked(
                        picture.shown.departs(day.person(), day.day()),
                        picture.isProposed(day),
                        cell.pinned(),
                        alerts.get(at),
                        signs);
    }

    private List<Sheet.Total> totals() {
        List<List<Headcount>> days = picture.report.headcounts();
        return picture.report.subjects().stream()
                .map(subject -> new Sheet.Total(
                        Marks.head(words, unit, subject),
                        Sheet.lazily(
                                days.size(),
                                day -> picture.report
                                        .worst(day, subject)
                                        .map(count -> Marks.figure(words, count))
                                        .orElse(Sheet.Figure.NONE))))
                .toList();
    }
}
