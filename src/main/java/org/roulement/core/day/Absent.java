package org.roulement.core.day;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.work.ShiftTimes;

/**
 * What a person's absences take of one day. Where two overlap, the later in the list wins.
 *
 * @param whole the code that shows, if nothing is left of the day
 * @param parts in the order of time; none when one absence takes all of it
 * @param left the paid minutes that no absence takes
 */
record Absent(@Nullable Code whole, List<PartAway> parts, List<Interval> left) {
    private static final Absent NOT = new Absent(null, List.of(), List.of());

    /**
     * Shares a day out between the absences on it.
     *
     * @param times those that a part is a part of; null on a rest day, of which a part takes nothing
     * @param nominal whether the times only stand in for a shift, so that an absence in hours is not held to them
     */
    static Absent of(List<Absence> absences, LocalDate date, @Nullable ShiftTimes times, boolean nominal) {
        List<PartAway> parts = List.of();
        List<Interval> left = List.of();
        for (int i = absences.size() - 1; i >= 0; i--) {
            Absence absence = absences.get(i);
            if (!absence.dates().contains(date)) {
                continue;
            }
            DayPart part = absence.part();
            if (part == null && parts.isEmpty()) {
                return new Absent(absence.code(), List.of(), List.of());
            }
            if (times == null) {
                continue;
            }
            left = parts.isEmpty() ? times.paidParts() : left;
            boolean inHours = part instanceof DayPart.Hours;
            List<Interval> taken = part == null
                    ? left
                    : nominal && inHours
                            ? List.of(part.within(times))
                            : part.within(times).clip(left);
            if (!taken.isEmpty()) {
                double share = (double) Interval.total(taken) / times.paid();
                // The two halves of an odd number of minutes are still halves.
                boolean half = !inHours && Math.abs(2 * Interval.total(taken) - times.paid()) <= 1;
                parts = Lists.plus(
                        parts, new PartAway(absence.code(), taken, half ? 0.5 : Math.min(1, share), inHours));
                left = Interval.minus(left, taken);
            }
        }
        return parts.isEmpty()
                ? NOT
                : new Absent(
                        left.isEmpty() ? parts.get(0).code() : null,
                        parts.stream()
                                .sorted(Comparator.comparingInt(
                                        part -> part.times().get(0).start()))
                                .toList(),
                        left);
    }
}
