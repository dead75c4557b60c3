package org.roulement.core.rules.check;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.kind.Breach;

/** The law's limits on on-call: so many Saturdays, Sundays and holidays a month, and so many hours in any fortnight. */
public final class OnCallLimits {
    public static final String ARTICLE = "on-call";
    private static final int FORTNIGHT = 14;

    private final LawPack.Article article;
    private final Planning planning;
    private final DateRange period;
    private final PublicHolidays holidays;
    private final List<Finding> findings = new ArrayList<>();

    private OnCallLimits(LawPack.Article article, Planning planning, DateRange period) {
        this.article = article;
        this.planning = planning;
        this.period = period;
        holidays = PublicHolidays.of(planning.unit());
    }

    /** The planning runs on beyond the period. */
    static List<Finding> of(Planning planning, DateRange period) {
        return planning.unit().onCallKinds().isEmpty()
                ? List.of()
                : LawPack.inForce(planning.unit(), ARTICLE)
                        .map(article -> new OnCallLimits(article, planning, period).all())
                        .orElse(List.of());
    }

    /** Which of the three sorts of day that are limited a date is, if it is one. */
    public static Optional<String> sortOf(LocalDate date, PublicHolidays holidays) {
        if (holidays.contains(date)) {
            return Optional.of("onCallHolidays");
        }
        return switch (date.getDayOfWeek()) {
            case SATURDAY -> Optional.of("onCallSaturdays");
            case SUNDAY -> Optional.of("onCallSundays");
            default -> Optional.empty();
        };
    }

    private List<Finding> all() {
        for (int person = 0; person < planning.unit().people().size(); person++) {
            NavigableMap<LocalDate, Integer> waits = new TreeMap<>();
            for (int day = 0; day < planning.period().length(); day++) {
                Day.Wait wait = planning.day(person, day).onCall();
                if (wait != null) {
                    waits.put(planning.period().date(day), wait.time().length());
                }
            }
            PersonId id = planning.unit().people().get(person).id();
            months(id, waits.keySet());
            fortnights(id, waits);
        }
        return findings;
    }

    private void months(PersonId person, Set<LocalDate> waits) {
        int most = article.value("days");
        Map<List<Object>, List<LocalDate>> alike = new LinkedHashMap<>();
        waits.forEach(date -> sortOf(date, holidays)
                .ifPresent(
                        sort -> alike.computeIfAbsent(List.of(YearMonth.from(date), sort), first -> new ArrayList<>())
                                .add(date)));
        for (List<LocalDate> dates : alike.values()) {
            dates.stream()
                    .skip(most)
                    .filter(period::contains)
                    .findFirst()
                    .ifPresent(date -> add(
                            person,
                            DateRange.of(date),
                            sortOf(date, holidays).orElseThrow(),
                            breach -> breach.number(dates.size(), most)));
        }
    }

    /** Of the fortnights that overlap, only the first is reported. */
    private void fortnights(PersonId person, NavigableMap<LocalDate, Integer> waits) {
        int most = article.value("hours");
        LocalDate reported = LocalDate.MIN;
        for (LocalDate first : waits.keySet()) {
            NavigableMap<LocalDate, Integer> within = waits.subMap(first, true, first.plusDays(FORTNIGHT), false);
            int total = within.values().stream().mapToInt(Integer::intValue).sum();
            DateRange days = new DateRange(first, within.lastKey());
            if (total > most && first.isAfter(reported) && days.overlaps(period)) {
                add(person, days, "onCallHours", breach -> breach.minutes(total, most));
                reported = days.last();
            }
        }
    }

    private void add(PersonId person, DateRange days, String what, UnaryOperator<Breach> figures) {
        findings.add(new Finding(
                new Source.Law(article),
                article.severity(),
                List.of(person),
                new Spot.OnDates(days),
                figures.apply(Breach.of(
                        what,
                        planning.period().indexOf(days.first()),
                        planning.period().indexOf(days.last())))));
    }
}
