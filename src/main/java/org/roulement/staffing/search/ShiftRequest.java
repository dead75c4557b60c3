package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;
import static org.roulement.staffing.ShiftOption.BREAK;
import static org.roulement.staffing.ShiftOption.BREAK_AFTER;
import static org.roulement.staffing.ShiftOption.BREAK_BY;
import static org.roulement.staffing.ShiftOption.BREAK_PAID;
import static org.roulement.staffing.ShiftOption.EVERY;
import static org.roulement.staffing.ShiftOption.HANDOVER;
import static org.roulement.staffing.ShiftOption.LONGEST;
import static org.roulement.staffing.ShiftOption.MIDNIGHT;
import static org.roulement.staffing.ShiftOption.PART_TIME_SHARE;
import static org.roulement.staffing.ShiftOption.PART_TIME_SHORTEST;
import static org.roulement.staffing.ShiftOption.SHORTEST;

import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Message;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.Staffing;

/**
 * A curve to cover, and what the options make of each shift.
 *
 * @param starts the only times at which a shift may start; none for any
 */
public record ShiftRequest(Curve curve, IntSettings<ShiftOption> options, List<LocalTime> starts) {
    /** On a finer grid than this, only the times that follow from the curve are tried. */
    private static final int FINEST = 5;

    public static ShiftRequest of(Staffing staffing) {
        return new ShiftRequest(Curve.of(staffing.workload()), staffing.options(), staffing.starts());
    }

    /** Refuses options that contradict each other. */
    public ShiftRequest checked() {
        if (get(SHORTEST) > get(LONGEST)) {
            throw new BadInput(Message.of("design.lengthsReversed", minutes(SHORTEST), minutes(LONGEST)));
        }
        if (options.isOn(BREAK) && get(BREAK_AFTER) + get(BREAK) > get(BREAK_BY)) {
            throw new BadInput(
                    Message.of("design.breakTooLong", minutes(BREAK), minutes(BREAK_AFTER), minutes(BREAK_BY)));
        }
        return this;
    }

    int get(ShiftOption option) {
        return options.get(option);
    }

    Duration minutes(ShiftOption option) {
        return Duration.ofMinutes(get(option));
    }

    ShiftRequest with(ShiftOption option, int value) {
        return new ShiftRequest(curve, options.with(option, value), starts);
    }

    boolean isPartTime(Hours hours) {
        return hours.length() < get(SHORTEST);
    }

    int breakOf(Hours hours) {
        return isPartTime(hours) ? 0 : get(BREAK);
    }

    int paid(Hours hours) {
        return hours.length() - (options.isOn(BREAK_PAID) ? 0 : breakOf(hours));
    }

    /** The latest that its break may end, from midnight. */
    int breakEnd(Hours hours) {
        return hours.start() + Math.min(get(BREAK_BY), hours.length() - get(HANDOVER));
    }

    /**
     * The minute of the curve at which a shift stops covering: its end less the handover, unless nobody is needed after
     * it.
     */
    int coverEnd(Hours hours, int day) {
        int end = day * DAY + hours.end();
        return curve.at(end) == 0 ? end : end - get(HANDOVER);
    }

    /** The longest step of which every time and length that matters is a multiple. */
    int grid() {
        return Stream.of(
                        curve.changes(),
                        starts.stream().mapToInt(time -> time.toSecondOfDay() / 60),
                        IntStream.of(
                                60,
                                curve.opens,
                                curve.closes,
                                shortest(),
                                get(SHORTEST),
                                get(LONGEST),
                                get(EVERY),
                                get(HANDOVER)),
                        options.isOn(BREAK)
                                ? IntStream.of(get(BREAK), get(BREAK_AFTER), get(BREAK_BY))
                                : IntStream.empty())
                .flatMapToInt(numbers -> numbers)
                .reduce(0, ShiftRequest::gcd);
    }

    static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Whether {@link #candidates} leaves out no shift that could save time, so that a bound on them is a proof. */
    boolean isExhaustive() {
        return grid() >= FINEST;
    }

    private int shortest() {
        return options.isOn(PART_TIME_SHARE) ? Math.min(get(PART_TIME_SHORTEST), get(SHORTEST)) : get(SHORTEST);
    }

    /** Every shift that the options allow, in order. */
    List<Hours> candidates() {
        NavigableSet<Integer> times = times();
        List<Hours> all = new ArrayList<>();
        for (int start : times) {
            IntStream.rangeClosed(shortest(), get(LONGEST))
                    .filter(length ->
                            length == shortest() || length == get(LONGEST) || times.contains((start + length) % DAY))
                    .mapToObj(length -> new Hours(start, length))
                    .filter(this::allows)
                    .forEach(all::add);
        }
        return all;
    }

    private NavigableSet<Integer> times() {
        NavigableSet<Integer> times = new TreeSet<>();
        int step = isExhaustive() ? grid() : get(EVERY) > 0 ? get(EVERY) : 30;
        IntStream.iterate(0, time -> time < DAY, time -> time + step).forEach(times::add);
        starts.forEach(time -> times.add(time.toSecondOfDay() / 60));
        IntStream.concat(curve.changes(), IntStream.of(curve.opens, curve.closes))
                .flatMap(time -> IntStream.of(
                        time,
                        time + get(HANDOVER),
                        time - shortest(),
                        time - get(LONGEST),
                        time + shortest(),
                        time + get(LONGEST)))
                .forEach(time -> times.add(Math.floorMod(time, DAY)));
        return times;
    }

    private boolean allows(Hours hours) {
        return (curve.isRound()
                        ? options.isOn(MIDNIGHT) || !hours.crossesMidnight()
                        : hours.start() >= curve.opens && hours.end() <= curve.closes)
                && (starts.isEmpty()
                        ? !options.isOn(EVERY) || hours.start() % get(EVERY) == 0
                        : starts.contains(hours.from()))
                && hours.length() > get(HANDOVER)
                && (breakOf(hours) == 0 || hours.start() + get(BREAK_AFTER) + get(BREAK) <= breakEnd(hours));
    }
}
