package org.roulement.staffing;

import static org.roulement.core.base.TimeSlot.DAY;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.work.ShiftTimes;

/**
 * What work costs, in any currency.
 *
 * @param hourly a paid hour, before premiums
 * @param perShift what each shift worked costs whatever its length, such as a meal or a journey
 */
public record ShiftCosts(BigDecimal hourly, BigDecimal perShift, List<Premium> premiums) {
    public static final ShiftCosts NONE = new ShiftCosts(BigDecimal.ZERO, BigDecimal.ZERO, List.of());

    /**
     * More pay for some hours. Premiums that overlap add up.
     *
     * @param days those on which its hours start; none for every day
     */
    public record Premium(int percent, TimeSlot time, List<DayOfWeek> days) {
        public Premium {
            days = Set.copyOf(days).size() == 7
                    ? List.of()
                    : days.stream().distinct().sorted().toList();
        }

        private int minutesIn(DayOfWeek day, Interval work) {
            Interval hours = Interval.of(time, 0);
            int minutes = 0;
            for (int later = -1; later * DAY < work.end(); later++) {
                minutes += days.isEmpty() || days.contains(day.plus(later)) ? work.overlap(hours.plus(later * DAY)) : 0;
            }
            return minutes;
        }
    }

    public ShiftCosts {
        hourly = hourly.stripTrailingZeros();
        perShift = perShift.stripTrailingZeros();
        premiums = List.copyOf(premiums);
    }

    public boolean isSet() {
        return hourly.signum() > 0;
    }

    /** One shift, in hundredths. Its unpaid breaks may fall anywhere, so they lighten all its hours alike. */
    public long of(DayOfWeek day, ShiftTimes times) {
        double time =
                times.parts().stream().mapToDouble(part -> ofTime(day, part)).sum();
        return Math.round(100 * perShift.doubleValue() + time * times.paid() / times.presence());
    }

    /** Some paid time, in hundredths. */
    public double ofTime(DayOfWeek day, Interval work) {
        long weighted = 100L * work.length();
        for (Premium premium : premiums) {
            weighted += (long) premium.percent() * premium.minutesIn(day, work);
        }
        return hourly.doubleValue() * weighted / 60;
    }

    /** Without the premiums that some weekdays lack. */
    public ShiftCosts everyDay() {
        return new ShiftCosts(
                hourly,
                perShift,
                Lists.without(premiums, premium -> !premium.days().isEmpty()));
    }
}
