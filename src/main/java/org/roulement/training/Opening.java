package org.roulement.training;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.work.ShiftTimes;

/**
 * When a post is open.
 *
 * @param weekdays a public holiday counts as a Sunday, as it does for the unit's needs
 * @param hours what a day on it is for someone whose day nothing else plans; null to leave that day blank
 */
public record Opening(List<DayOfWeek> weekdays, @Nullable ShiftTimes hours) {
    public static final List<DayOfWeek> EVERY_DAY = List.of(DayOfWeek.values());
    public static final List<DayOfWeek> MONDAY_TO_FRIDAY = EVERY_DAY.subList(0, 5);
    public static final Opening ALWAYS = new Opening(EVERY_DAY, null);

    /** Seven hours, so that five of them make a legal week. */
    public static final ShiftTimes OFFICE_HOURS = ShiftTimes.of(LocalTime.of(9, 0), LocalTime.of(16, 0), 0);

    public Opening {
        weekdays = weekdays.stream().distinct().sorted().toList();
    }

    public boolean isDaily() {
        return weekdays.size() == EVERY_DAY.size();
    }

    public boolean includes(LocalDate date, PublicHolidays holidays) {
        return isDaily() || weekdays.contains(holidays.contains(date) ? DayOfWeek.SUNDAY : date.getDayOfWeek());
    }

    public Opening withWeekdays(List<DayOfWeek> value) {
        return new Opening(value, hours);
    }

    Opening withSomeHours() {
        return new Opening(weekdays, requireNonNullElse(hours, OFFICE_HOURS));
    }
}
