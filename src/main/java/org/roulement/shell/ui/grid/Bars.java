package org.roulement.shell.ui.grid;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Colour;
import org.roulement.io.text.Words;

/**
 * What a {@link BarsView} shows: a row for each person, with bars across many days, and under them bands that grade
 * each day.
 *
 * @param figureHead the heading of the rows' figures
 * @param marks the first day of each month, and its name
 */
public record Bars(
        List<Sheet.Shade> days, Map<Integer, String> marks, String figureHead, List<Row> rows, List<Band> bands) {
    public static final Bars EMPTY = new Bars(List.of(), Map.of(), "", List.of(), List.of());

    /** Over a period that starts with a month, with the unit's weekends and holidays. */
    public static Bars over(
            Words words, Unit unit, DateRange period, String figureHead, List<Row> rows, List<Band> bands) {
        PublicHolidays holidays = PublicHolidays.of(unit);
        return new Bars(
                period.dates().stream()
                        .map(date ->
                                holidays.contains(date) ? Sheet.Shade.HOLIDAY : Sheet.Shade.of(date.getDayOfWeek()))
                        .toList(),
                period.dates().stream()
                        .filter(date -> date.getDayOfMonth() == 1)
                        .collect(Collectors.toMap(period::indexOf, words.dates()::monthName)),
                figureHead,
                rows,
                bands);
    }

    /** How a bar is drawn. Each has its own shape, so that colour is never the only sign. */
    public enum Look {
        STRUCK,
        SOLID,
        HOLLOW,
        DASHED,
        UNDERLINED
    }

    /** How much of its row a bar takes: all for whole days, a half for half days, a strip for some hours. */
    public enum Height {
        FULL,
        UPPER,
        LOWER,
        MIDDLE
    }

    /** A person. */
    public record Row(String head, boolean opensGroup, List<Bar> bars, String figure) {}

    /** Some days, both included. With no colour it takes the theme's. */
    public record Bar(
            int first,
            int last,
            String label,
            Look look,
            @Nullable Colour colour,
            Height height) {
        public Bar(int first, int last, String label, Look look, @Nullable Colour colour) {
            this(first, last, label, look, colour, Height.FULL);
        }
    }

    /** For each day: how many are missing; or 0 with nobody to spare; or less. */
    public record Band(String head, List<Integer> shortfalls) {}
}
