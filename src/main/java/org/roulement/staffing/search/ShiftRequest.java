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

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Message;
import org.roulement.core.work.ShiftTimes;
import org.roulement.staffing.Break;
import org.roulement.staffing.ShiftCosts;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.Staffing;

/**
 * A curve to cover, and what the options make of each shift.
 *
 * @param starts the only times at which a shift may start; none for any
 * @param otherBreaks beside the meal
 */
public record ShiftRequest(
        Curve curve,
        IntSettings<ShiftOption> options,
        List<LocalTime> starts,
        List<Break> otherBreaks,
        ShiftCosts costs) {
    /** On a finer grid than this, only the times that follow from the curve are tried. */
    private static final int FINEST = 5;

    public ShiftRequest(Curve curve, IntSettings<ShiftOption> options, List<LocalTime> starts) {
        this(curve, options, starts, List.of(), ShiftCosts.NONE);
    }

    public static ShiftRequest of(Staffing staffing) {
        return of(Curve.of(staffing.workloads().needed()), staffing);
    }

    public static ShiftRequest of(Curve curve, Staffing staffing) {
        return new ShiftRequest(curve, staffing.options(), staffing.starts(), staffing.breaks(), staffing.costs());
    }

    /** Refuses options that contradict each other. */
    public ShiftRequest checked() {
        if (get(SHORTEST) > get(LONGEST)) {
            throw new BadInput(Message.of("design.lengthsReversed", minutes(SHORTEST), minutes(LONGEST)));
        }
        List<Break> all = breaks();
        for (int index = 0; index < all.size(); index++) {
            Break pause = all.get(index);
            Duration after = Duration.ofMinutes(pause.after());
            if (pause.after() + pause.minutes() > pause.by()) {
                throw new BadInput(Message.of(
                        "design.breakTooLong",
                        Duration.ofMinutes(pause.minutes()),
                        after,
                        Duration.ofMinutes(pause.by())));
            }
            if (index > 0 && all.get(index - 1).overlaps(pause)) {
                throw new BadInput(Message.of(
                        "design.breaksOverlap",
                        after,
                        Duration.ofMinutes(all.get(index - 1).by())));
            }
        }
        return this;
    }

    /** Every break, in order. */
    public List<Break> breaks() {
        return Stream.concat(Stream.of(meal(get(BREAK_BY))).filter(meal -> meal.minutes() > 0), otherBreaks.stream())
                .sorted(Comparator.comparingInt(Break::after))
                .toList();
    }

    private Break meal(int by) {
        return new Break(get(BREAK), get(BREAK_AFTER), by, options.isOn(BREAK_PAID));
    }

    public int get(ShiftOption option) {
        return options.get(option);
    }

    Duration minutes(ShiftOption option) {
        return Duration.ofMinutes(get(option));
    }

    public ShiftRequest with(ShiftOption option, int value) {
        return new ShiftRequest(curve, options.with(option, value), starts, otherBreaks, costs);
    }

    ShiftRequest withAnyStart() {
        return new ShiftRequest(curve, options.with(EVERY, 0), List.of(), otherBreaks, costs);
    }

    ShiftRequest withNoBreak() {
        return new ShiftRequest(curve, options.with(BREAK, 0), starts, List.of(), costs);
    }

    ShiftRequest with(ShiftCosts other) {
        return new ShiftRequest(curve, options, starts, otherBreaks, other);
    }

    boolean isPartTime(Hours hours) {
        return hours.length() < get(SHORTEST);
    }

    /**
     * A shift's breaks, in order. Every full shift has the meal, before its handover. It has each other break whose
     * window it holds whole.
     */
    List<Break> breaksOf(Hours hours) {
        int last = hours.length() - get(HANDOVER);
        List<Break> taken = new ArrayList<>(otherBreaks);
        taken.removeIf(pause -> pause.by() > last);
        if (options.isOn(BREAK) && !isPartTime(hours)) {
            taken.add(meal(Math.min(get(BREAK_BY), last)));
        }
        taken.sort(Comparator.comparingInt(Break::after));
        return taken;
    }

    int paid(Hours hours) {
        int paid = hours.length();
        for (Break pause : breaksOf(hours)) {
            paid -= pause.paid() ? 0 : pause.minutes();
        }
        return paid;
    }

    /**
     * What one person costs on a shift that starts on a day of the curve: hundredths, or with no costs paid minutes.
     */
    long cost(Hours hours, int day) {
        return costs.isSet() ? costs.of(DayOfWeek.of(day + 1), times(hours)) : paid(hours);
    }

    /**
     * Between designs that cost the same: a shift is worse for crossing midnight, and for hours when nobody is needed.
     */
    int awkwardness(Hours hours) {
        return (hours.crossesMidnight() ? 1 : 0)
                + (int) IntStream.iterate(hours.start(), minute -> minute < hours.end(), minute -> minute + 60)
                        .filter(minute -> !curve.isNeeded(minute % DAY))
                        .count();
    }

    public ShiftTimes times(Hours hours) {
        return new ShiftTimes(List.of(new Interval(hours.start(), hours.end())), hours.length() - paid(hours));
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
                        breaks().stream()
                                .flatMapToInt(pause -> IntStream.of(pause.minutes(), pause.after(), pause.by())),
                        costs.premiums().stream()
                                .flatMap(premium -> Stream.of(
                                        premium.time().start(), premium.time().end()))
                                .mapToInt(time -> time.toSecondOfDay() / 60))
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
                && breaksOf(hours).stream().allMatch(pause -> pause.after() + pause.minutes() <= pause.by());
    }
}
