package org.roulement.core.rules.check;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.rules.time.Timeline;
import org.roulement.core.work.ShiftTimes;

/**
 * How sleepy someone is through some days, on the Karolinska scale of 1 to 9, by the three-process model of Åkerstedt
 * and Folkard with the parameters of Ingre et al. (2014). They sleep whenever the model is tired enough, except within
 * an hour of work.
 */
public final class Sleepiness {
    /** From here on, staying awake takes an effort. */
    public static final double HIGH = 7;
    /** The minutes between two points of the curve. */
    public static final int STEP = 10;

    private static final int TRAVEL = 60;
    private static final double FALLS_ASLEEP = 8.38;
    private static final double WAKES = 11.38;
    private static final double RESTED = 14.3;
    private static final double EXHAUSTED = 2.4;
    /** Sleep restores at a steady rate up to this level, and ever more slowly after it. */
    private static final double BRAKE = 12.2;

    private static final double WEARING = Math.exp(-0.0353 * STEP / 60);
    private static final double RESTORING = Math.exp(-0.38136 * STEP / 60);
    private static final double DEEP_SLEEP = 0.8008 * STEP / 60;
    private static final int STEPS_A_DAY = TimeSlot.DAY / STEP;
    private static final double[] RHYTHMS = IntStream.range(0, STEPS_A_DAY)
            .mapToDouble(step -> rhythms(step * STEP / 60.0))
            .toArray();
    /** The days before the first that are lived through, after which the start is forgotten. */
    private static final int RUN_IN = 7;

    /** NaN while asleep. */
    private final double[] curve;

    private final boolean[] atWork;
    private final int[] highMinutes;
    private final int[] minutes;
    private final double[] peaks;

    /**
     * Takes the work of each day, or null for none, in minutes from that day's midnight. It also asks about the days
     * around them.
     */
    public Sleepiness(int days, IntFunction<@Nullable ShiftTimes> work) {
        int steps = (RUN_IN + days + 3) * STEPS_A_DAY;
        boolean[] keptUp = new boolean[steps];
        for (int day = -RUN_IN; day <= days; day++) {
            for (Interval part : parts(work.apply(day))) {
                Arrays.fill(
                        keptUp, Math.max(0, step(day, part.start() - TRAVEL)), step(day, part.end() + TRAVEL), true);
            }
        }
        double[] all = lived(keptUp);
        curve = Arrays.copyOfRange(all, step(0, 0), step(days, 0));
        atWork = new boolean[curve.length];
        highMinutes = new int[days];
        minutes = new int[days];
        peaks = new double[days];
        for (int day = -1; day < days; day++) {
            for (Interval part : parts(work.apply(day))) {
                measure(all, day, part);
            }
        }
    }

    /** Over the days that a timeline judges. */
    public static Sleepiness of(Timeline timeline, byte[] row) {
        Days days = new Days(timeline, row);
        return new Sleepiness(
                timeline.last() - timeline.first() + 1,
                day -> days.works(timeline.first() + day) ? days.times(timeline.first() + day) : null);
    }

    private static List<Interval> parts(@Nullable ShiftTimes times) {
        return times == null ? List.of() : times.parts();
    }

    private static int step(int day, int minute) {
        return (RUN_IN + day) * STEPS_A_DAY + Math.floorDiv(minute, STEP);
    }

    /** The circadian and the ultradian process, at an hour of the clock. */
    private static double rhythms(double hour) {
        return 2.5 * Math.cos(Math.PI * (hour - 16.8) / 12) - 0.5 + 0.5 * Math.cos(Math.PI * (hour - 19.8) / 6);
    }

    /** The sleepiness at an hour of the clock, given the homeostatic process S. */
    static double at(double hour, double homeostat) {
        return karolinska(homeostat + rhythms(hour));
    }

    private static double karolinska(double alertness) {
        return 9.68 - 0.46 * alertness;
    }

    /** S after one more step awake, or asleep. */
    static double next(double homeostat, boolean asleep) {
        if (!asleep) {
            return EXHAUSTED + (homeostat - EXHAUSTED) * WEARING;
        }
        return homeostat < BRAKE ? homeostat + DEEP_SLEEP : RESTED - (RESTED - homeostat) * RESTORING;
    }

    private static double[] lived(boolean[] keptUp) {
        double[] all = new double[keptUp.length];
        double homeostat = 10;
        boolean asleep = true;
        for (int step = 0; step < all.length; step++) {
            double alertness = homeostat + RHYTHMS[step % STEPS_A_DAY];
            asleep = !keptUp[step] && alertness < (asleep ? WAKES : FALLS_ASLEEP);
            all[step] = asleep ? Double.NaN : karolinska(alertness);
            homeostat = next(homeostat, asleep);
        }
        return all;
    }

    private void measure(double[] all, int day, Interval part) {
        for (int minute = Math.floorDiv(part.start(), STEP) * STEP; minute < part.end(); minute += STEP) {
            int step = step(day, minute);
            int onCurve = step - step(0, 0);
            if (onCurve >= 0 && onCurve < atWork.length) {
                atWork[onCurve] = true;
            }
            if (day >= 0) {
                int within = part.overlap(new Interval(minute, minute + STEP));
                minutes[day] += within;
                highMinutes[day] += all[step] >= HIGH ? within : 0;
                peaks[day] = Math.max(peaks[day], all[step]);
            }
        }
    }

    public int days() {
        return minutes.length;
    }

    /** How many points the curve has, from the first midnight. */
    public int points() {
        return curve.length;
    }

    /** Nothing while they sleep. */
    public OptionalDouble point(int index) {
        return Double.isNaN(curve[index]) ? OptionalDouble.empty() : OptionalDouble.of(curve[index]);
    }

    public boolean isAtWork(int index) {
        return atWork[index];
    }

    /** The minutes of a day's shift that are worked at high sleepiness. */
    public int highMinutes(int day) {
        return highMinutes[day];
    }

    /** The highest sleepiness during a day's shift; 0 on a rest. */
    public double peak(int day) {
        return peaks[day];
    }

    /** The share of the working hours that are, from 0 to 1. */
    public double share() {
        return (double) Arrays.stream(highMinutes).sum()
                / Math.max(1, Arrays.stream(minutes).sum());
    }

    /** The days whose shifts have such hours, and at least three quarters as many as the worst. */
    public List<Integer> worstDays() {
        int worst = Arrays.stream(highMinutes).max().orElse(0);
        return IntStream.range(0, days())
                .filter(day -> highMinutes[day] > 0 && 4 * highMinutes[day] >= 3 * worst)
                .boxed()
                .toList();
    }
}
