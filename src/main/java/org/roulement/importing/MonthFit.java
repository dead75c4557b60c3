package org.roulement.importing;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.roulement.core.base.DateRange;
import org.roulement.importing.layout.DayLine;
import org.roulement.importing.sheet.Title;

/** The dates that a line of numbered days would have, if it started in some month. */
record MonthFit(DayLine line, NavigableMap<Integer, LocalDate> dates) {

    /** Nothing if its own headings, or the months written over them, rule that out. */
    static Optional<MonthFit> of(DayLine line, YearMonth start, Map<Integer, Title> over) {
        NavigableMap<Integer, LocalDate> dates = line.datesFrom(start);
        boolean fits = !dates.isEmpty()
                && over.entrySet().stream().allMatch(title -> {
                    Map.Entry<Integer, LocalDate> day = dates.floorEntry(title.getKey());
                    List<Integer> years = title.getValue().years();
                    return day != null
                            && title.getValue().months().contains(day.getValue().getMonth())
                            && (years.isEmpty() || years.contains(day.getValue().getYear()));
                });
        return fits ? Optional.of(new MonthFit(line, dates)) : Optional.empty();
    }

    DateRange span() {
        return new DateRange(Collections.min(dates.values()), Collections.max(dates.values()));
    }

    boolean weekdaysAgree() {
        return line.wrongWeekday(dates).isEmpty();
    }

    /** The first month that it covers, give or take a weekend. */
    private Optional<YearMonth> whole() {
        return span().byMonth().stream()
                .filter(part -> part.first().getDayOfMonth() <= 3 && part.last().getDayOfMonth() >= 26)
                .map(part -> YearMonth.from(part.first()))
                .filter(month -> dates.values().stream().map(YearMonth::from).anyMatch(month::equals))
                .findFirst();
    }

    /** The month that it is known by. Days that lead in to a whole month do not count. */
    YearMonth main() {
        return whole().orElse(YearMonth.from(span().first()));
    }

    int mainColumn() {
        YearMonth main = main();
        return dates.entrySet().stream()
                .filter(day -> YearMonth.from(day.getValue()).equals(main))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** From the 21st to the 20th, a title may name either month. */
    boolean isNamed(List<Month> months) {
        if (months.size() > 1) {
            return months.get(0) == span().first().getMonth() || months.get(0) == main().getMonth();
        }
        return whole().map(month -> months.contains(month.getMonth()))
                .orElseGet(() -> dates.values().stream().anyMatch(day -> months.contains(day.getMonth())));
    }

    /** Whether a title's year is that of the last month that it names, or else that of most of the days. */
    boolean isIn(List<Integer> years, List<Month> months) {
        if (years.size() > 1) {
            return years.get(0) == span().first().getYear();
        }
        List<LocalDate> all = List.copyOf(dates.values());
        return years.contains(all.stream()
                .filter(day -> !months.isEmpty() && day.getMonth() == months.get(months.size() - 1))
                .findFirst()
                .orElse(all.get(all.size() / 2))
                .getYear());
    }
}
