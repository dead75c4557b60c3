package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.roulement.staffing.Workload;

/** The people needed at each minute of some days, the last of which is followed by the first. */
public final class Curve {
    final int days;
    /** Shifts stay between these minutes of the day, unless they are the whole of it. */
    final int opens;

    final int closes;
    private final int[] needs;

    private Curve(int days, int opens, int closes, IntUnaryOperator need) {
        this.days = days;
        this.opens = opens;
        this.closes = closes;
        needs = IntStream.range(0, days * DAY).map(need).toArray();
    }

    public static Curve of(Workload workload) {
        return new Curve(7, 0, DAY, minute -> workload.at(minute / DAY, minute % DAY));
    }

    /** One day. Each need holds from its minute to the next, and the last minute closes the day. */
    public static Curve of(List<Integer> minutes, List<Integer> needs) {
        int[] day = new int[DAY];
        for (int i = 0; i < needs.size(); i++) {
            for (int minute = minutes.get(i); minute < minutes.get(i + 1); minute++) {
                day[minute % DAY] = needs.get(i);
            }
        }
        boolean round = minutes.get(needs.size()) - minutes.get(0) == DAY;
        return new Curve(1, round ? 0 : minutes.get(0), round ? DAY : minutes.get(needs.size()), minute -> day[minute]);
    }

    int length() {
        return needs.length;
    }

    boolean isRound() {
        return closes - opens == DAY;
    }

    int at(int minute) {
        return needs[Math.floorMod(minute, needs.length)];
    }

    int highest(int from, int to) {
        int highest = 0;
        for (int minute = from; minute < to; minute++) {
            highest = Math.max(highest, at(minute));
        }
        return highest;
    }

    long total() {
        return Arrays.stream(needs).asLongStream().sum();
    }

    /** The minutes at which the need changes. */
    IntStream changes() {
        return IntStream.range(0, needs.length).filter(minute -> at(minute) != at(minute - 1));
    }

    /** Whether anyone is needed at this time on some day. */
    boolean isNeeded(int timeOfDay) {
        return IntStream.range(0, days).anyMatch(day -> at(day * DAY + timeOfDay) > 0);
    }
}
