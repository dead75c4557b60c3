package org.roulement.importing.layout;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Title;
import org.roulement.importing.sheet.Values;

/**
 * What a sheet says of a table's months, round it.
 *
 * @param month the nearest cell that names one, or else the name of the sheet or of the file
 * @param year the same, for the year
 * @param over the months that are written over its days, by column
 */
public record Titles(Optional<Cell> month, Optional<Cell> year, Optional<Cell> week, Map<Integer, Title> over) {
    private static final Pattern WEEK =
            Pattern.compile("(^|.* )(weeks?|wk|w [ce]|wc|semaine|sem|kw|woche|semana|settimana|uge|vecka)( .*|\\d*)");
    private static final Pattern WEEK_NUMBER = Pattern.compile(
            "\\b(?:week|wk|semaine|sem|kw|woche|semana|settimana) ?(?:no? )?([1-4]\\d|5[0-2]|0?[1-9])\\b");
    private static final int REACH = 8;

    /** Whether a text is about a period, and so neither a name nor a code. A month alone may be someone's name. */
    static boolean isTitle(String text) {
        if (text.length() < 3 || text.length() > 200) {
            return false;
        }
        Title title = Title.of(text);
        return (!title.years().isEmpty()
                        && Hours.of(text).isEmpty()
                        && (!title.months().isEmpty() || !text.matches("\\d+")))
                || (title.months().size() == 1
                        && text.matches("\\p{L}{4,}\\.?")
                        && !text.matches("April|June|Avril|August|Abril|Julio"))
                || (WEEK.matcher(Values.plain(text)).matches() && text.matches(".*\\d.*"));
    }

    public static boolean saysWeek(Cell cell) {
        return WEEK.matcher(cell.plain()).matches();
    }

    /** What stands around a table. The cells of tables are {@code taken}: there, April Reed is a name and no title. */
    public static Titles of(DayTable table, Set<Cell> taken, String fileName) {
        DayLine line = table.line();
        Grid sheet = line.grid().isTurned() ? line.grid().turned() : line.grid();
        Cell first = line.firstCell();
        int left = first.column();
        int right =
                line.grid().isTurned() ? left + 1 : line.cell(line.lastColumn()).column();
        int last = line.grid().isTurned() ? first.row() : Collections.max(line.rows());
        List<Cell> near = IntStream.iterate(last, row -> row >= 0, row -> row - 1)
                .filter(row -> row > last - REACH || row < REACH)
                .boxed()
                .flatMap(row -> sheet.filled(row).stream()
                        .filter(cell -> !taken.contains(cell)
                                && !sheet.isCopy(cell)
                                && cell.text().length() >= 3)
                        .sorted(Comparator.comparingInt(cell ->
                                cell.column() > right ? 1_000 + cell.column() : Math.abs(cell.column() - left))))
                .toList();
        Map<String, Title> read = new HashMap<>();
        Function<Cell, Title> title = cell -> read.computeIfAbsent(cell.text(), Title::of);
        // A whole date is more often the day of printing than the period.
        List<Cell> cells = Stream.of(
                        table.month().stream(),
                        near.stream(),
                        Stream.of(sheet.name(), fileName).map(name -> new Cell("", -1, 0, name)))
                .flatMap(each -> each)
                .filter(cell -> cell.row() < 0
                        || title.apply(cell)
                                .date()
                                .filter(date -> date.getDayOfMonth() != 1
                                        && date.getDayOfMonth() != line.first().day()
                                        && !saysWeek(cell))
                                .isEmpty())
                .toList();
        Optional<Cell> month = cells.stream()
                .filter(cell -> !title.apply(cell).months().isEmpty())
                .findFirst();
        Optional<Cell> year = Stream.concat(month.filter(cell -> cell.row() >= 0).stream(), cells.stream())
                .filter(cell -> !title.apply(cell).years().isEmpty()
                        && Hours.of(cell.text()).isEmpty())
                .findFirst();
        Optional<Cell> week = Stream.concat(near.stream(), Stream.of(new Cell("", -1, 0, sheet.name())))
                .filter(Titles::saysWeek)
                .findFirst()
                .map(cell -> title.apply(cell).date().isPresent() || cell.row() < 0
                        ? cell
                        : cell.saying(cell.text() + " "
                                + sheet.filled(cell.row()).stream()
                                        .filter(next -> next.column() > cell.column()
                                                && !next.text().equals(cell.text())
                                                && !taken.contains(next))
                                        .map(Cell::text)
                                        .findFirst()
                                        .orElse("")));
        return new Titles(month, year, week, over(line, taken, title));
    }

    /** One title may span days of other months, so only several tell which day is in which. */
    private static Map<Integer, Title> over(DayLine line, Set<Cell> taken, Function<Cell, Title> title) {
        for (int row = Collections.max(line.rows()); row >= Collections.min(line.rows()) - 2; row--) {
            Map<Integer, Title> months = new HashMap<>();
            for (int column = line.firstColumn() - (row == line.row() ? 1 : 0); column <= line.lastColumn(); column++) {
                Cell cell = line.grid().cell(row, column);
                if (!taken.contains(cell)
                        && cell.text().length() >= 3
                        && title.apply(cell).months().size() == 1) {
                    months.put(line.days().ceilingKey(column), title.apply(cell));
                }
            }
            if (months.values().stream().map(Title::months).distinct().count() > 1) {
                return months;
            }
        }
        return Map.of();
    }

    public List<Month> months() {
        return month.map(cell -> Title.of(cell.text()).months()).orElse(List.of());
    }

    public List<Integer> years() {
        return year.map(cell -> Title.of(cell.text()).years()).orElse(List.of());
    }

    /** A day of the week that a title such as "Week of 7 June 2027" or "KW 23 2027" names. */
    public Optional<LocalDate> dayOfWeek() {
        return week.flatMap(cell -> Title.of(cell.text()).date().or(() -> {
            Matcher number = WEEK_NUMBER.matcher(cell.plain());
            List<Integer> years = Title.of(cell.text()).years();
            return number.find() && !years.isEmpty()
                    ? Optional.of(LocalDate.of(years.get(0), 1, 4)
                            .with(DayOfWeek.MONDAY)
                            .plusWeeks(Integer.parseInt(number.group(1)) - 1L))
                    : Optional.empty();
        }));
    }
}
