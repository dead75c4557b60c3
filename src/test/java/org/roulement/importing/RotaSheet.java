package org.roulement.importing;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.Units;
import org.roulement.importing.Rota.Heading;

/** Writes a rota as a manager might: in some layout, with her own way with dates and her own clutter. */
final class RotaSheet {
    enum Layout {
        DAYS_ACROSS,
        DAYS_DOWN,
        WEEKS_STACKED,
        MONTHS_STACKED,
        FIVE_DAY_WEEKS,
        TIMES_IN_CELLS,
        TWO_COLUMNS_A_DAY,
        TWO_ROWS_A_PERSON,
        LIST_OF_CODES,
        LIST_OF_TIMES,
        POSTS_ACROSS,
        POSTS_DOWN,
        ONE_CALENDAR,
        CYCLE_IN_ROWS,
        CYCLE_IN_COLUMNS,
        CYCLE_OF_FIVE_DAYS,
        CYCLE_FOR_EACH;

        boolean isCycle() {
            return name().startsWith("CYCLE");
        }
    }

    /** A semicolon parts two rows of headings. */
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd",
            "dd/MM/yyyy",
            "dd.MM.yy",
            "EEEE d MMMM yyyy",
            "EEE dd/MM",
            "d MMM",
            "EEE;dd/MM/yyyy",
            "EEE d",
            "EEE;d",
            "d;EEEEE",
            "d");

    final Layout layout;
    final Rota rota;
    final boolean saysYear;

    private final Random random;
    private final Rota.Language language;
    private final Locale calendar;
    private final String datePattern;
    private final String rest;
    private final List<List<String>> rows = new ArrayList<>();

    RotaSheet(Layout layout, long seed) {
        this.layout = layout;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        YearMonth month = YearMonth.of(2026, 6).plusMonths(random.nextInt(20));
        LocalDate monday = month.atDay(7).with(DayOfWeek.MONDAY);
        List<LocalDate> dates = switch (layout) {
            case WEEKS_STACKED, FIVE_DAY_WEEKS ->
                Rota.run(monday, 7 * (3 + random.nextInt(4)), layout == Layout.WEEKS_STACKED);
            case MONTHS_STACKED ->
                month.atDay(1).datesUntil(month.plusMonths(3).atDay(1)).toList();
            case TWO_COLUMNS_A_DAY, POSTS_ACROSS -> Rota.run(monday, 14, true);
            default ->
                layout.isCycle()
                        ? Rota.run(Units.START, 7 * (3 + random.nextInt(4)), layout != Layout.CYCLE_OF_FIVE_DAYS)
                        : Rota.run(month.atDay(1), month.lengthOfMonth(), true);
        };
        boolean alone = layout == Layout.ONE_CALENDAR || (layout.isCycle() && layout != Layout.CYCLE_FOR_EACH);
        rota = Rota.drawn(
                random,
                alone ? 1 : 4 + random.nextInt(8),
                dates,
                !layout.isCycle() && !layout.name().startsWith("POSTS"));
        language = rota.language();
        // A sheet often has the dates of its computer's language.
        calendar = chance(8)
                ? Locale.forLanguageTag(one(List.of("pt", "pl", "sv", "fi", "ru", "tr", "el")))
                : language.locale;
        datePattern = layout == Layout.ONE_CALENDAR
                ? "d"
                : one(layout.name().startsWith("LIST") ? DATES.subList(0, 6) : DATES);
        rest = one(List.of("", "-", language.codes().get(Rota.REST)));
        saysYear = !chance(5);
        write();
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private <T> T one(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private String format(String pattern, LocalDate date) {
        return DateTimeFormatter.ofPattern(pattern, calendar).format(date);
    }

    private void add(String... cells) {
        rows.add(List.of(cells));
    }

    private void write() {
        if (chance(2)) {
            add("Saint Aldebert, B2", "", "", chance(2) ? "03/02/2026" : "");
        }
        List<LocalDate> all = rota.dates();
        switch (layout) {
            case MONTHS_STACKED -> parts(YearMonth::from).forEach(month -> block(month, grid(month)));
            case WEEKS_STACKED, FIVE_DAY_WEEKS -> {
                title(all.get(0));
                weeks().forEach(week -> {
                    rows.addAll(grid(week));
                    add();
                });
            }
            case DAYS_DOWN -> block(all, turned(grid(all)));
            case LIST_OF_CODES, LIST_OF_TIMES -> block(all, list());
            case POSTS_ACROSS -> block(all, posts());
            case POSTS_DOWN -> block(all, turned(posts()));
            case ONE_CALENDAR -> block(all, calendar());
            case CYCLE_IN_ROWS, CYCLE_OF_FIVE_DAYS -> rows.addAll(cycle());
            case CYCLE_IN_COLUMNS -> rows.addAll(turned(cycle()));
            case CYCLE_FOR_EACH -> rows.addAll(grid(all));
            default -> block(all, grid(all));
        }
        if (chance(2)) {
            legend();
        }
        if (chance(3)) {
            add();
            add(language.remark);
        }
    }

    private List<List<LocalDate>> weeks() {
        return parts(date -> date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
    }

    private List<List<LocalDate>> parts(Function<LocalDate, Object> part) {
        return List.copyOf(rota.dates().stream()
                .collect(Collectors.groupingBy(part, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private void title(LocalDate date) {
        add(language.say(Heading.TITLE) + " " + format(saysYear ? "LLLL yyyy" : "LLLL", date));
        if (chance(2)) {
            add();
        }
    }

    private void block(List<LocalDate> dates, List<List<String>> table) {
        title(dates.get(0));
        rows.addAll(table);
        add();
    }

    private void legend() {
        add();
        boolean oneCell = chance(2);
        for (int what : List.of(0, 1, 2, Rota.LEAVE)) {
            String times = what < Rota.REST ? Rota.times(what) : "";
            String code = language.codes().get(what);
            rows.add(
                    oneCell
                            ? List.of(code + " = " + language.meanings().get(what) + " " + times)
                            : List.of(code, language.meanings().get(what), times));
        }
    }

    private static List<String> row(
            List<String> labels, List<LocalDate> dates, Function<LocalDate, List<String>> cells) {
        List<String> row = new ArrayList<>(labels);
        dates.forEach(date -> row.addAll(cells.apply(date)));
        return row;
    }

    private List<List<String>> headings(List<String> labels, List<LocalDate> dates) {
        List<List<String>> headings = new ArrayList<>();
        for (String pattern : (layout.isCycle() ? "EEE" : datePattern).split(";", -1)) {
            headings.add(row(
                    headings.isEmpty() ? labels : Collections.nCopies(labels.size(), ""),
                    dates,
                    date -> layout == Layout.TWO_COLUMNS_A_DAY
                            ? List.of(format(pattern, date), "")
                            : List.of(format(pattern, date))));
        }
        return headings;
    }

    private String code(int what) {
        return what == Rota.REST ? rest : language.codes().get(what);
    }

    private String start(int what) {
        return what < Rota.REST ? Rota.STARTS.get(what) : code(what);
    }

    private static String end(int what) {
        return what < Rota.REST ? Rota.ENDS.get(what) : "";
    }

    private List<List<String>> grid(List<LocalDate> dates) {
        boolean roles = chance(3);
        boolean hours = chance(3);
        boolean twoRows = layout == Layout.TWO_ROWS_A_PERSON;
        List<String> corner = new ArrayList<>(List.of(chance(3) ? "" : language.say(Heading.NAME)));
        corner.addAll(Collections.nCopies(roles || twoRows ? 1 : 0, twoRows ? "" : language.say(Heading.ROLE)));
        List<String> noLabels = Collections.nCopies(corner.size(), "");
        List<List<String>> table = headings(corner, dates);
        if (hours) {
            table.get(0).add(language.say(Heading.HOURS));
        }
        if (layout == Layout.TWO_COLUMNS_A_DAY) {
            table.add(row(noLabels, dates, date -> List.of(language.say(Heading.START), language.say(Heading.END))));
        }
        for (int index = 0; index < rota.names().size(); index++) {
            int person = index;
            if (person == 3 && chance(3)) {
                table.add(List.of());
            }
            List<String> labels = List.of(
                    rota.names().get(person), twoRows ? language.say(Heading.START) : person < 3 ? "IDE" : "AS");
            List<String> row = row(labels.subList(0, corner.size()), dates, date -> cells(rota.on(person, date)));
            if (hours) {
                row.add(String.valueOf(dates.stream()
                        .mapToInt(date -> List.of(7, 7, 10, 0, 0).get(rota.on(person, date)))
                        .sum()));
            }
            table.add(row);
            if (twoRows) {
                table.add(row(
                        List.of("", language.say(Heading.END)), dates, date -> List.of(end(rota.on(person, date)))));
            }
        }
        if (chance(3) && layout != Layout.TWO_COLUMNS_A_DAY) {
            List<String> labels =
                    List.of(language.say(Heading.TOTAL) + " " + language.codes().get(0), "");
            table.add(row(
                    labels.subList(0, corner.size()),
                    dates,
                    date -> List.of(String.valueOf(rota.namesOn(0, date).size()))));
        }
        if (chance(5)) {
            table.addAll(headings(noLabels, dates));
        }
        return table;
    }

    private List<String> cells(int what) {
        return switch (layout) {
            case TWO_COLUMNS_A_DAY -> List.of(start(what), end(what));
            case TWO_ROWS_A_PERSON -> List.of(start(what));
            case TIMES_IN_CELLS ->
                List.of(
                        what < Rota.REST
                                ? Rota.times(what).replace(":00", language == Rota.Language.FRENCH ? "h" : "00")
                                : code(what));
            default -> List.of(code(what));
        };
    }

    private List<List<String>> list() {
        boolean timed = layout == Layout.LIST_OF_TIMES;
        List<List<String>> table = new ArrayList<>();
        table.add(new ArrayList<>((timed
                        ? List.of(Heading.NAME, Heading.DATE, Heading.START, Heading.END)
                        : List.of(Heading.NAME, Heading.DATE, Heading.SHIFT))
                .stream().map(language::say).toList()));
        int people = rota.names().size();
        int days = rota.dates().size();
        boolean byPerson = chance(2);
        for (int index = 0; index < people * days; index++) {
            int person = byPerson ? index / days : index % people;
            LocalDate date = rota.dates().get(byPerson ? index % days : index / people);
            int what = rota.on(person, date);
            if (!code(what).isEmpty()) {
                table.add(new ArrayList<>(List.of(
                        rota.names().get(person),
                        format(datePattern, date),
                        timed ? start(what) : code(what),
                        timed ? end(what) : "")));
            }
        }
        if (chance(2)) {
            table.forEach(row -> Collections.swap(row, 0, 1));
        }
        return table;
    }

    private List<List<String>> posts() {
        List<List<String>> table = headings(List.of(chance(2) ? "" : language.say(Heading.DATE)), rota.dates());
        String between = one(List.of(", ", " / ", "\n"));
        boolean timed = chance(2);
        IntStream.range(0, Rota.REST)
                .forEach(shift -> table.add(row(
                        List.of(language.meanings().get(shift) + (timed ? " " + Rota.times(shift) : "")),
                        rota.dates(),
                        date -> List.of(String.join(between, rota.namesOn(shift, date))))));
        return table;
    }

    private List<List<String>> calendar() {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of(rota.names().get(0)));
        table.add(row(List.of(), Rota.run(Units.START, 7, true), date -> List.of(format("EEEE", date))));
        for (List<LocalDate> week : weeks()) {
            List<String> before = Collections.nCopies(week.get(0).getDayOfWeek().getValue() - 1, "");
            table.add(row(before, week, date -> List.of(format("d", date))));
            table.add(row(before, week, date -> List.of(code(rota.on(0, date)))));
        }
        return table;
    }

    private List<List<String>> cycle() {
        List<List<String>> table = new ArrayList<>();
        String pattern = one(List.of("EEEE", "EEE", "EEEEE"));
        String week = chance(2) ? "" : language.say(Heading.WEEK) + " ";
        table.add(row(
                List.of(week.isEmpty() ? language.say(Heading.WEEK) : ""),
                weeks().get(0),
                date -> List.of(format(pattern, date))));
        weeks().forEach(days ->
                table.add(row(List.of(week + table.size()), days, date -> List.of(code(rota.on(0, date))))));
        return table;
    }

    private static List<List<String>> turned(List<List<String>> table) {
        return IntStream.range(0, table.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(column -> table.stream()
                        .map(row -> column < row.size() ? row.get(column) : "")
                        .toList())
                .toList();
    }

    /** With a margin, as many sheets have. */
    String csv() {
        String margin = ";".repeat(rows.size() % 3);
        return rows.stream()
                .map(row -> margin
                        + row.stream()
                                .map(cell -> cell.contains("\n") ? '"' + cell + '"' : cell)
                                .collect(joining(";")))
                .collect(joining("\n"));
    }
}
