package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.roulement.staffing.workload.Workload;

/** The people needed at each minute of some days, the last of which is followed by the first. */
public final class Curve {
    final int days;
    /** Shifts stay between these minutes of the day, unless they are the whole of it. */
    final int opens;

    final int closes;
    /** Who is needed; empty for anyone. */
    final String skill;

    private final int[] needs;
    private final List<Curve> parts;

    private Curve(int days, int opens, int closes, IntUnaryOperator need) {
        this(days, opens, closes, need, "", List.of());
    }

    private Curve(int days, int opens, int closes, IntUnaryOperator need, String skill, List<Curve> parts) {
        this.skill = skill;
        this.parts = parts;
        this.days = days;
        this.opens = opens;
        this.closes = closes;
        needs = IntStream.range(0, days * DAY).map(need).toArray();
    }

    public static Curve of(Workload workload) {
        return of(Map.of("", workload));
    }

    /** The sum of some skills' workloads, each of which takes its own people. */
    public static Curve of(Map<String, Workload> bySkill) {
        List<Curve> parts = bySkill.entrySet().stream()
                .map(entry -> new Curve(
                        7,
                        0,
                        DAY,
                        minute -> entry.getValue().at(minute / DAY, minute % DAY),
                        entry.getKey(),
                        List.of()))
                .toList();
        return new Curve(
                7,
                0,
                DAY,
                minute -> parts.stream().mapToInt(part -> part.at(minute)).sum(),
                "",
                parts);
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

    /** A curve for each skill. */
    public List<Curve> parts() {
        return parts.isEmpty() ? List.of(this) : parts;
    }

    int length() {
        return needs.length;
    }

    public boolean isWeek() {
        return days == 7;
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
        return parts().stream()
                .flatMapToInt(part ->
                        IntStream.range(0, needs.length).filter(minute -> part.at(minute) != part.at(minute - 1)))
                .distinct();
    }

    /** Whether anyone is needed at this time on some day. */
    boolean isNeeded(int timeOfDay) {
        return IntStream.range(0, days).anyMatch(day -> at(day * DAY + timeOfDay) > 0);
    }
}
