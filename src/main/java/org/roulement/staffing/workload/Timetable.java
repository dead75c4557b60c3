package org.roulement.staffing.workload;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.staffing.search.Hours;

/**
 * When each activity is done. The critical path method gives each its earliest and latest start. Resource levelling, in
 * the manner of Burgess, then moves them for as long as that lowers the sum of the squares of the people at work. An
 * activity has the same time on all its days.
 */
public final class Timetable {
    public static final int STEP = 15;
    private static final int WEEK = 7 * DAY / STEP;

    /** In minutes from midnight. */
    public record Placed(Activity activity, Interval possible, Interval time) {}

    /** Each comes after those that it follows. */
    private final List<Activity> order = new ArrayList<>();

    private final int[][] before;
    private final int[] lengths;
    private final int[] earliest;
    private final int[] latest;
    private final Map<String, int[]> loads = new TreeMap<>();
    private int[] starts;
    private long squares;

    private Timetable(List<Activity> activities) {
        sort(activities);
        List<String> names = order.stream().map(Activity::name).toList();
        before = order.stream()
                .map(each -> each.after().stream().mapToInt(names::indexOf).toArray())
                .toArray(int[][]::new);
        lengths = order.stream()
                .mapToInt(each -> -Math.floorDiv(-each.minutes(), STEP))
                .toArray();
        earliest = new int[order.size()];
        latest = new int[order.size()];
        criticalPath();
        starts = earliest.clone();
    }

    public static Timetable of(List<Activity> activities) {
        Timetable timetable = new Timetable(activities);
        timetable.level();
        return timetable;
    }

    /** Throws {@link BadInput} if activities wait for each other, or cannot end in time. */
    public static void check(List<Activity> activities) {
        var unused = new Timetable(activities);
    }

    private void sort(List<Activity> activities) {
        List<Activity> left = activities;
        Set<String> done = new HashSet<>();
        while (!left.isEmpty()) {
            List<Activity> ready = Lists.without(left, each -> !done.containsAll(each.after()));
            if (ready.isEmpty()) {
                throw new BadInput(Message.of(
                        "activity.circle", left.stream().map(Activity::name).toList()));
            }
            order.addAll(ready);
            ready.forEach(each -> done.add(each.name()));
            left = Lists.minus(left, ready);
        }
    }

    private void criticalPath() {
        for (int index = 0; index < order.size(); index++) {
            Activity activity = order.get(index);
            Interval window = Interval.of(activity.window(), 0);
            earliest[index] = window.start() / STEP;
            latest[index] = -Math.floorDiv(-window.end(), STEP) - lengths[index];
            for (int other : before[index]) {
                earliest[index] = Math.max(earliest[index], earliest[other] + lengths[other]);
            }
            if (earliest[index] > latest[index]) {
                throw new BadInput(Message.of(
                        "activity.late",
                        activity.name(),
                        Hours.time(STEP * (earliest[index] + lengths[index])),
                        activity.window().end()));
            }
        }
        for (int index = order.size() - 1; index >= 0; index--) {
            for (int other : before[index]) {
                latest[other] = Math.min(latest[other], latest[index] - lengths[other]);
            }
        }
    }

    private void level() {
        IntStream.range(0, order.size()).forEach(index -> load(index, 1));
        for (long last = Long.MAX_VALUE; squares < last; ) {
            last = squares;
            for (int index = order.size() - 1; index >= 0; index--) {
                int[] from = starts;
                int[] best = from;
                long least = squares;
                for (int start = earliest[index]; start <= latest[index]; start++) {
                    moveTo(pushed(from, index, start));
                    if (squares < least) {
                        least = squares;
                        best = starts;
                    }
                }
                moveTo(best);
            }
        }
    }

    /** With one activity moved, and those before and after it pushed as far as they must be. */
    private int[] pushed(int[] from, int moved, int start) {
        int[] next = from.clone();
        next[moved] = start;
        for (int index = moved; index >= 0; index--) {
            for (int other : before[index]) {
                next[other] = Math.min(next[other], next[index] - lengths[other]);
            }
        }
        for (int index = moved + 1; index < next.length; index++) {
            for (int other : before[index]) {
                next[index] = Math.max(next[index], next[other] + lengths[other]);
            }
        }
        return next;
    }

    private void moveTo(int[] next) {
        int[] moved = IntStream.range(0, next.length)
                .filter(index -> next[index] != starts[index])
                .toArray();
        Arrays.stream(moved).forEach(index -> load(index, -1));
        starts = next;
        Arrays.stream(moved).forEach(index -> load(index, 1));
    }

    private void load(int index, int sign) {
        Activity activity = order.get(index);
        int[] load = loads.computeIfAbsent(activity.skill(), skill -> new int[WEEK]);
        for (DayOfWeek day : DayOfWeek.values()) {
            for (int step = 0; activity.isOn(day) && step < lengths[index]; step++) {
                int at = ((day.getValue() - 1) * DAY / STEP + starts[index] + step) % WEEK;
                squares -= (long) load[at] * load[at];
                load[at] += sign * activity.people();
                squares += (long) load[at] * load[at];
            }
        }
    }

    /** In the order of time. */
    public List<Placed> placed() {
        return IntStream.range(0, order.size())
                .mapToObj(index -> new Placed(
                        order.get(index),
                        new Interval(STEP * earliest[index], STEP * (latest[index] + lengths[index])),
                        new Interval(STEP * starts[index], STEP * (starts[index] + lengths[index]))))
                .sorted(Comparator.comparingInt(placed -> placed.time().start()))
                .toList();
    }

    /** On a chart of one day, what lies past midnight shows in the morning. */
    public static List<Interval> withinDay(Interval time) {
        return Stream.of(time, time.plus(-DAY))
                .filter(part -> part.overlap(new Interval(0, DAY)) > 0)
                .map(part -> new Interval(Math.max(0, part.start()), Math.min(DAY, part.end())))
                .toList();
    }

    Workload workload(String skill) {
        int[] load = loads.get(skill);
        return load == null ? Workload.NONE : Workload.of(STEP, (day, minute) -> load[(day * DAY + minute) / STEP]);
    }
}
