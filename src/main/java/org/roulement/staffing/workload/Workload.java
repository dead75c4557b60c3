package org.roulement.staffing.workload;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.Duration;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * The people needed through the week.
 *
 * @param days Monday to Sunday, each cut into the same number of equal steps from midnight
 */
public record Workload(List<List<Integer>> days) {

    /** The lengths that a step may have, in minutes. */
    public static final List<Integer> STEPS = List.of(60, 30, 15);

    public static final Workload NONE = of(60, (day, minute) -> 0);

    public Workload {
        days = days.stream().map(List::copyOf).toList();
    }

    /** From the need of each weekday, from 0, at the minute that starts each step. */
    public static Workload of(int step, IntBinaryOperator need) {
        return new Workload(IntStream.range(0, 7)
                .mapToObj(day -> IntStream.range(0, DAY / step)
                        .mapToObj(slot -> need.applyAsInt(day, slot * step))
                        .toList())
                .toList());
    }

    public int step() {
        return DAY / days.get(0).size();
    }

    public int at(int day, int minute) {
        return days.get(day).get(minute / step());
    }

    public int peak() {
        return days.stream().flatMap(List::stream).mapToInt(need -> need).max().orElse(0);
    }

    /** The time of all the people needed in a week. */
    public Duration total() {
        return Duration.ofMinutes(step()
                * days.stream().flatMap(List::stream).mapToLong(need -> need).sum());
    }

    /** In the shorter of the two steps. */
    public Workload merged(Workload other, IntBinaryOperator both) {
        return of(
                Math.min(step(), other.step()),
                (day, minute) -> both.applyAsInt(at(day, minute), other.at(day, minute)));
    }

    public Workload plus(Workload other) {
        return merged(other, Integer::sum);
    }

    /** A longer step takes the highest need of those that it replaces. */
    public Workload inStepsOf(int minutes) {
        return of(
                minutes,
                (day, minute) -> IntStream.range(minute, minute + minutes)
                        .map(each -> at(day, each))
                        .max()
                        .orElseThrow());
    }
}
