package org.roulement.core.accounts;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.day.Planning;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Counter;
import org.roulement.core.work.Shift;

/**
 * The figures of one person over a period, which counters, totals and payroll are made of. The accounts are opened only
 * if asked for.
 */
public final class Counts {
    private static final LocalTime NIGHT_STARTS = LocalTime.of(21, 0);
    private static final LocalTime NIGHT_ENDS = LocalTime.of(6, 0);

    private static final Interval WEEKEND = new Interval(0, 2 * TimeSlot.DAY);

    private final Planning planning;
    private final int person;
    private final PublicHolidays holidays;
    private @Nullable Ledger ledger;

    public Counts(Planning planning, int person) {
        this.planning = planning;
        this.person = person;
        holidays = PublicHolidays.of(planning.unit());
    }

    public Person person() {
        return planning.unit().people().get(person);
    }

    public Ledger ledger() {
        if (ledger == null) {
            ledger = new Ledger(
                    planning.unit(), person(), planning.period().last().getYear());
        }
        return ledger;
    }

    /** In hours, or as a count. */
    public double of(Counter counter) {
        LocalDate last = planning.period().last();
        return switch (counter.kind()) {
            case HOURS -> planning.worked(person).toMinutes() / 60.0;
            case BALANCE -> ledger().figure(Account.HOURS, last);
            case LEAVE_LEFT ->
                ledger().figure(Account.LEAVE, Ledger.yearOf(last).last());
            case WEEKENDS_OFF -> weekendsOff();
            case SHIFTS -> worked(date -> true);
            case NIGHTS ->
                days(day -> planning.shift(person, day).filter(Shift::isNight).isPresent());
            case SUNDAYS -> worked(date -> date.getDayOfWeek() == DayOfWeek.SUNDAY);
            case HOLIDAYS -> worked(holidays::contains);
            case CHANGES -> days(day -> planning.isImposed(person, day));
            case CODE ->
                IntStream.range(0, planning.period().length())
                        .mapToDouble(day -> share(planning.day(person, day), requireNonNull(counter.code())))
                        .sum();
        };
    }

    /** How much of a day has a code: an absence counts for its part of it. */
    private static double share(Day day, Code code) {
        double away = day.away().stream()
                .filter(part -> part.code().equals(code))
                .mapToDouble(PartAway::share)
                .sum();
        return away > 0
                ? away
                : day.employed()
                                && !(day.unplanned() && code.isRest())
                                && day.codes().codes().anyMatch(code::equals)
                        ? 1
                        : 0;
    }

    private int days(IntPredicate counted) {
        return (int)
                IntStream.range(0, planning.period().length()).filter(counted).count();
    }

    /** How many of these days have a shift that starts on them. */
    public int worked(Predicate<LocalDate> dates) {
        return days(day -> dates.test(planning.period().date(day))
                && planning.shift(person, day).isPresent());
    }

    /**
     * Those whose Saturday is in the period, with both days planned and under contract, and no work from Saturday 00:00
     * to Sunday 24:00.
     */
    private int weekendsOff() {
        DateRange period = planning.period();
        Planning around = Planning.of(planning.unit(), person(), period.widened(1));
        return days(day -> period.date(day).getDayOfWeek() == DayOfWeek.SATURDAY
                && Stream.of(around.day(0, day + 1), around.day(0, day + 2))
                        .allMatch(held -> held.employed() && !held.unplanned())
                && IntStream.rangeClosed(-1, 1)
                        .allMatch(offset -> atWork(around.day(0, day + 1 + offset))
                                .noneMatch(
                                        time -> time.plus(offset * TimeSlot.DAY).overlap(WEEKEND) > 0)));
    }

    private static Stream<Interval> atWork(Day day) {
        return Stream.concat(
                day.work() == null ? Stream.empty() : day.work().paidParts().stream(), day.calls().stream());
    }

    /** From 21:00 to 06:00, unpaid breaks aside. */
    public Duration atNight() {
        return within(date -> true, NIGHT_STARTS, NIGHT_ENDS);
    }

    /** From midnight to midnight, unpaid breaks aside. */
    public Duration onSundaysAndHolidays() {
        return within(
                date -> date.getDayOfWeek() == DayOfWeek.SUNDAY || holidays.contains(date),
                LocalTime.MIDNIGHT,
                LocalTime.MIDNIGHT);
    }

    /** What the period's shifts and calls spend between a time of some days and a time of the day after. */
    private Duration within(Predicate<LocalDate> dates, LocalTime from, LocalTime to) {
        ZoneId zone = planning.unit().zone();
        long minutes = 0;
        for (int day = 0; day < planning.period().length(); day++) {
            LocalDate date = planning.period().date(day);
            Day held = planning.day(person, day);
            long within = atWork(held)
                    .flatMapToLong(time -> DateRange.of(date).widened(1).dates().stream()
                            .filter(dates)
                            .mapToLong(each -> Math.max(
                                    0,
                                    Duration.between(
                                                    Collections.max(List.of(
                                                            time.startOn(date, zone),
                                                            ZonedDateTime.of(each, from, zone))),
                                                    Collections.min(List.of(
                                                            time.endOn(date, zone),
                                                            ZonedDateTime.of(each.plusDays(1), to, zone))))
                                            .toMinutes())))
                    .sum();
            // A break may lie in the hour that the clocks skip.
            minutes += Math.min(within, held.minutesWorked(date, zone));
        }
        return Duration.ofMinutes(minutes);
    }

    public int worked(Code shift, DayOfWeek weekday) {
        return days(day -> planning.period().date(day).getDayOfWeek() == weekday
                && planning.day(person, day).code().equals(shift));
    }
}
