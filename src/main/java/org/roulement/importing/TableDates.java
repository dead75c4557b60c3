package org.roulement.importing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.importing.layout.DayLine;
import org.roulement.importing.layout.DayTable;
import org.roulement.importing.layout.Titles;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Dates;
import org.roulement.importing.sheet.Title;

/**
 * Gives each table its dates: from its own headings, its titles, the table before it, or her answer. It tries every
 * month in which a table could start, and asks unless just one agrees with all that the sheet says.
 */
final class TableDates {
    private static final YearMonth EARLIEST = YearMonth.of(Limits.FIRST_YEAR, 2);
    private static final int YEARS_NEAR = 12;
    private static final int SUGGESTED = 3;

    private final Reading reading;
    private @Nullable Placed previous;
    private boolean asked;
    private boolean waiting;

    /** The title of the last table that was asked about. Those under the same one wait for its answer. */
    private Optional<Cell> askedUnder = Optional.empty();

    private record Placed(DayLine line, DateRange dates, Titles titles, Set<String> names) {}

    TableDates(Reading reading) {
        this.reading = reading;
    }

    /** By column. Nothing until she has answered, or if she leaves the table out. */
    Optional<NavigableMap<Integer, LocalDate>> of(DayTable table, Titles titles, List<Message> doubts) {
        DayLine line = table.line();
        if (line.monthFirst().isPresent() && !DateReader.askDayFirst(reading.dialogue, line.firstCell())) {
            line = line.swapped();
        }
        // The first table that needs an answer takes the one that names no cell.
        String subject = asked ? line.firstCell().address() : "";
        asked |= !line.hasYears();
        Optional<NavigableMap<Integer, LocalDate>> dates = line.hasYears()
                ? Optional.of(line.wholeDates())
                : line.isNumbered() ? byMonth(table, titles, subject) : byWeek(table, titles, subject);
        if (dates.isPresent()) {
            DateRange span = new DateRange(
                    Limits.checked(Collections.min(dates.get().values())),
                    Collections.max(dates.get().values()));
            doubts.addAll(TableChecks.ofDates(table, line, dates.get()));
            if (line.hasYears() && isOwn(titles, Titles::year)) {
                TableChecks.ofTitle(titles, span).ifPresent(doubts::add);
            }
            if (previous != null
                    && previous.line.grid().name().equals(line.grid().name())
                    && span.distanceTo(previous.dates) > 366) {
                doubts.add(Message.of("doubt.far", span, previous.dates));
            }
            previous = new Placed(line, span, titles, names(table));
        }
        return dates;
    }

    private static Set<String> names(DayTable table) {
        return table.people().stream().map(who -> People.key(who.name())).collect(Collectors.toSet());
    }

    /** Whether a title is this table's, and not one that it shares with the table before. */
    private boolean isOwn(Titles titles, Function<Titles, Optional<Cell>> title) {
        return title.apply(titles).isPresent()
                && (previous == null || !title.apply(titles).equals(title.apply(previous.titles)));
    }

    private Optional<NavigableMap<Integer, LocalDate>> byWeek(DayTable table, Titles titles, String subject) {
        DayLine line = table.line();
        DayOfWeek weekday = DayOfWeek.MONDAY.plus(line.first().offset());
        Optional<LocalDate> first = Optional.empty();
        if (reading.dialogue.given(Question.Topic.FROM.key(subject)).isEmpty()) {
            first = titles.dayOfWeek()
                    .filter(day -> line.hasWeekdays() && isOwn(titles, Titles::week))
                    .map(day -> day.with(TemporalAdjusters.previousOrSame(weekday)))
                    .or(() -> Optional.ofNullable(previous).map(before -> after(before.dates, before.names, table)));
            if (first.isEmpty() && waiting) {
                return Optional.empty();
            }
        }
        first.flatMap(day -> titles.week()).ifPresent(reading.dialogue::take);
        LocalDate example = reading.unit.start().plusDays(line.first().offset());
        return first.or(() -> answer(new Question(
                                Question.Topic.FROM,
                                subject,
                                line.firstCell().place(),
                                Message.of("ask.from"),
                                List.of(new Question.Choice(example.toString(), Message.of("ask.typeDate"), true))))
                        .map(answer -> Dates.read(answer.strip(), true)
                                .orElseThrow(() -> line.firstCell().refusal("input.notTypedDate", answer))))
                .map(line::datesFrom);
    }

    /** The same people go on to the next days. Other people are another team, on the same days. */
    static LocalDate after(DateRange dates, Set<String> names, DayTable table) {
        DayLine line = table.line();
        LocalDate day = Collections.disjoint(names, names(table))
                ? dates.first()
                : dates.last().plusDays(1);
        return line.hasWeekdays()
                ? day.with(TemporalAdjusters.nextOrSame(
                        DayOfWeek.MONDAY.plus(line.first().offset())))
                : day;
    }

    private Optional<String> answer(Question question) {
        List<Question.Choice> choices = question.subject().isEmpty()
                ? question.choices()
                : Lists.plus(question.choices(), Dialogue.choice(Dialogue.SKIP, "ask.skip"));
        Optional<String> answer = reading.dialogue.ask(
                new Question(question.topic(), question.subject(), question.place(), question.text(), choices));
        waiting |= answer.isEmpty();
        return answer.filter(given -> !given.equalsIgnoreCase(Dialogue.SKIP));
    }

    private Optional<NavigableMap<Integer, LocalDate>> byMonth(DayTable table, Titles titles, String subject) {
        DayLine line = table.line();
        Optional<String> given = reading.dialogue.given(Question.Topic.MONTH.key(subject));
        List<MonthFit> fits = years(titles, given)
                .flatMap(year -> Arrays.stream(Month.values()).map(month -> YearMonth.of(year, month)))
                .filter(month -> !month.isBefore(EARLIEST) && month.getYear() < Limits.LAST_YEAR)
                .flatMap(month -> MonthFit.of(line, month, titles.over()).stream())
                .toList();
        boolean saysMonth = line.hasMonths() || !titles.over().isEmpty();
        boolean ownMonth = !saysMonth && isOwn(titles, Titles::month);
        List<MonthFit> named = ownMonth ? Lists.without(fits, fit -> !fit.isNamed(titles.months())) : fits;
        List<MonthFit> stated = stated(table, titles, named, saysMonth || ownMonth);
        if (stated.isEmpty() && ownMonth && !titles.month().equals(titles.year())) {
            // The nearest month may only head the days that lead in.
            List<Month> titled =
                    titles.year().map(cell -> Title.of(cell.text()).months()).orElse(List.of());
            stated = Lists.without(
                    fits,
                    fit -> !fit.isNamed(titled)
                            || !fit.isIn(titles.years(), titled)
                            || !titles.months().contains(fit.span().first().getMonth()));
        }
        List<MonthFit> sure = Lists.without(stated, fit -> !fit.weekdaysAgree());
        if (given.isEmpty() && sure.size() == 1) {
            Stream.of(titles.month(), titles.year())
                    .flatMap(Optional::stream)
                    .filter(cell -> cell.row() >= 0)
                    .forEach(cell -> reading.dialogue.take(cell, Import.Role.DAY));
            return Optional.of(sure.get(0).dates());
        }
        if (given.isEmpty()
                && waiting
                && (!isOwn(titles, Titles::year) || titles.year().equals(askedUnder))) {
            return Optional.empty();
        }
        askedUnder = titles.year();
        List<MonthFit> likely = Stream.concat(
                        sure.stream(),
                        named.stream()
                                .filter(fit -> fit.weekdaysAgree() && (saysMonth || ownMonth || line.hasWeekdays()))
                                .sorted(Comparator.comparingInt(
                                        fit -> fit.span().distanceTo(DateRange.of(reading.unit.start())))))
                .distinct()
                .limit(SUGGESTED)
                .toList();
        MonthFit shown = Stream.of(likely, stated, fits)
                .flatMap(List::stream)
                .findFirst()
                .orElseThrow(() -> line.firstCell().refusal("import.noSuchMonth"));
        LocalDate start = previous == null ? reading.unit.start() : previous.dates.last();
        LocalDate near =
                titles.years().isEmpty() ? start : start.withYear(titles.years().get(0));
        List<Question.Choice> choices = Lists.plus(
                likely.stream()
                        .map(fit -> new Question.Choice(fit.main().toString(), fit.span()))
                        .toList(),
                new Question.Choice(
                        fits.stream()
                                .min(Comparator.comparingInt(fit -> fit.span().distanceTo(DateRange.of(near))))
                                .orElse(shown)
                                .main()
                                .toString(),
                        Message.of("ask.typeMonth"),
                        true));
        Cell cell = line.cell(shown.mainColumn());
        return answer(new Question(
                        Question.Topic.MONTH, subject, cell.place(), Message.of("ask.month", cell.text()), choices))
                .map(answer -> answered(cell, answer, fits, named).dates());
    }

    /** Those worth trying: round the unit's start, and round any that is said. */
    private Stream<Integer> years(Titles titles, Optional<String> answer) {
        int start = reading.unit.start().getYear();
        Stream<Integer> said = Stream.of(
                        titles.years().stream(),
                        titles.over().values().stream().flatMap(title -> title.years().stream()),
                        answer.stream().flatMap(text -> Title.of(text).years().stream()),
                        Stream.ofNullable(previous)
                                .map(before -> before.dates.last().getYear()))
                .flatMap(years -> years);
        return Stream.concat(
                        IntStream.rangeClosed(start - YEARS_NEAR, start + 2).boxed(),
                        said.flatMap(year -> Stream.of(year - 1, year, year + 1)))
                .distinct()
                .sorted();
    }

    /** Those that the year in a title, or else the table before, leaves possible. */
    private List<MonthFit> stated(DayTable table, Titles titles, List<MonthFit> named, boolean saysMonth) {
        DayLine line = table.line();
        Placed before = previous;
        if (titles.over().values().stream().anyMatch(title -> !title.years().isEmpty())
                || line.days().values().stream().anyMatch(day -> day.year() > 0)) {
            return named;
        }
        boolean sameYear = before != null && titles.years().equals(before.titles.years()) && !saysMonth;
        if (isOwn(titles, Titles::year) && !sameYear) {
            return Lists.without(
                    named,
                    fit -> !saysMonth || !fit.isIn(titles.years(), line.hasMonths() ? List.of() : titles.months()));
        }
        if (before == null) {
            return List.of();
        }
        if (saysMonth) {
            return Lists.without(
                    named,
                    fit -> fit.span().first().isBefore(before.dates.first().minusMonths(2))
                            || !fit.span().first().isBefore(before.dates.first().plusMonths(10)));
        }
        boolean again = line.first().day() == before.line.first().day()
                && line.last().day() == before.line.last().day();
        if (again && Collections.disjoint(before.names, names(table))) {
            return Lists.without(named, fit -> !fit.span().first().equals(before.dates.first()));
        }
        // The same days again may be a copy, unless the weekdays or the months' lengths show the next month.
        List<MonthFit> next = Lists.without(
                named,
                fit -> !fit.span().first().isAfter(before.dates.last())
                        || fit.span().first().isAfter(before.dates.last().plusDays(line.hasWeekdays() ? 7 : 3))
                        || (again && !line.hasWeekdays()));
        // A week that runs on to another page has its headings again.
        return again && line.hasWeekdays() && line.count() < 28
                ? Lists.without(named, fit -> !fit.span().first().equals(before.dates.first()))
                : next;
    }

    private static MonthFit answered(Cell cell, String answer, List<MonthFit> fits, List<MonthFit> named) {
        Title said = Title.of(answer);
        Optional<YearMonth> month = said.yearMonth();
        if (month.isPresent()) {
            return Stream.concat(
                            fits.stream().filter(fit -> fit.main().equals(month.get())),
                            fits.stream().filter(fit -> fit.span().overlaps(DateRange.of(month.get()))))
                    .findFirst()
                    .orElseThrow(() -> cell.refusal("import.notThatMonth", DateRange.of(month.get())));
        }
        List<MonthFit> inYear = Lists.without(named, fit -> !fit.isIn(said.years(), List.of()));
        List<MonthFit> agreeing = inYear.size() == 1 ? inYear : Lists.without(inYear, fit -> !fit.weekdaysAgree());
        if (agreeing.size() != 1) {
            throw cell.refusal("input.notMonth", answer);
        }
        return agreeing.get(0);
    }
}
