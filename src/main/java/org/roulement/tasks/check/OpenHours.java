package org.roulement.tasks.check;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;

/**
 * When someone can take tasks on a day, in minutes from its midnight.
 *
 * @param free whether their hours follow from their tasks
 * @param shift the parts that they work otherwise
 * @param away what an absence takes of a day that is not taken whole
 */
public record OpenHours(boolean free, List<Interval> shift, List<Interval> away) {
    private static final int NOON = 12 * 60;

    public static OpenHours of(Planning planning, int person, int index) {
        Day day = planning.day(person, index);
        Unit unit = planning.unit();
        LocalDate date = planning.period().date(index);
        boolean noShift = followsTasks(planning, person, index);
        boolean dayOff = unit.people().get(person).contract().on(date).daysOff().contains(date.getDayOfWeek())
                || (!day.planned().isRest() && unit.isRest(day.planned()));
        ShiftTimes work = day.work();
        return new OpenHours(
                noShift && !dayOff,
                noShift || work == null ? List.of() : work.parts(),
                day.away().stream()
                        .flatMap(part ->
                                noShift && !part.inHours() ? Stream.of(wholeHalf(part.times())) : part.times().stream())
                        .toList());
    }

    /** Whether tasks make their hours on a day. Real times replace those hours, as they do a shift's. */
    static boolean followsTasks(Planning planning, int person, int index) {
        return planning.isFree(person, index) && planning.day(person, index).source() != Day.Source.REAL_TIMES;
    }

    /** With no shift to halve, a morning off starts with the working day, and an afternoon off ends with it. */
    private static Interval wholeHalf(List<Interval> times) {
        int start = times.get(0).start();
        return start < NOON
                ? new Interval(
                        TaskProblem.DAY_START, times.get(times.size() - 1).end())
                : new Interval(start, TaskProblem.DAY_START + TimeSlot.DAY);
    }
}
