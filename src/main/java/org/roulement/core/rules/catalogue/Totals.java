package org.roulement.core.rules.catalogue;

import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.rules.time.Timeline;

/** Bounded totals over windows and spans, which several kinds of rule come down to. */
final class Totals {
    /** The weeks of a fixed span. Left out, the span is a calendar month. */
    static final Slot WEEKS = Slot.optional("weeks", Slot.Type.LENGTH).upTo(104);

    static final int LONGEST_MONTH = 31;

    private Totals() {}

    /** Bounds every window of so many days. A window with an absence in it has no minimum. */
    static void sliding(
            Lowering out, int length, IntFunction<int[]> weights, int min, int max, Breach.Measure measure) {
        Timeline timeline = out.timeline();
        // A window that goes a whole number of times round a cycle has the same total wherever it starts.
        boolean allAlike = timeline instanceof Ring && length % timeline.size() == 0;
        timeline.windows(length).limit(allAlike ? 1 : Long.MAX_VALUE).forEach(day -> {
            Sum sum = out.sum(day, length, weights, out.waivedByAbsence(day, length, min, max));
            out.requireSliding(sum, row -> describe(sum.total(row), min, max, measure, day, day + length - 1));
        });
    }

    /**
     * Bounds the total of a span. An absence counts for what it is worth, which the bounds have already lost. A day of
     * which nothing is known waives the minimum.
     */
    static void credited(
            Lowering out, int first, int length, IntFunction<int[]> weights, Bounds bounds, Breach.Measure measure) {
        int[] absences = out.absences(first, length);
        Pattern known = bounds.min() > 0 && out.timeline() instanceof Stretch
                ? Pattern.throughout(
                        IntStream.range(first, first + length).filter(day -> Arrays.binarySearch(absences, day) < 0),
                        out.alphabet().present())
                : Pattern.ANY;
        Sum sum = out.sum(first, length, weights, new Bounds(bounds.min(), bounds.max(), known));
        out.require(
                sum, row -> describe(sum.total(row), bounds.min(), bounds.max(), measure, first, first + length - 1));
    }

    /**
     * Bounds on the minutes of a span, less what its absences are worth: the cycle's hours, or with no cycle a fifth of
     * the week from Monday to Friday. They are then widened to whole shifts.
     */
    static Bounds lessAbsences(Lowering out, int first, int length, int min, int max) {
        Timeline timeline = out.timeline();
        double worth = Arrays.stream(out.absences(first, length))
                .mapToDouble(day -> out.subject().ofCycle(day) >= 0
                        ? timeline.minutes(day)[out.subject().ofCycle(day)]
                        : timeline.weekday(day).compareTo(DayOfWeek.SATURDAY) < 0
                                ? out.subject().minutesInADay(day)
                                : 0)
                .sum();
        if (worth == 0) {
            return Bounds.between(min, max);
        }
        int grain = Math.max(
                1,
                Arrays.stream(timeline.minutes(first))
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .intValue());
        return Bounds.between(
                (int) Math.max(0, Math.floor((min - worth) / grain) * grain),
                max == Bounds.UNLIMITED ? max : (int) Math.max(0, Math.ceil((max - worth) / grain) * grain));
    }

    /** Gives the first day and the length of each of a rule's fixed spans. */
    static void eachSpan(Rule rule, Lowering out, BiConsumer<Integer, Integer> span) {
        if (WEEKS.isFilled(rule)) {
            out.eachSpan(WEEKS.value(rule), 0, 0, monday -> span.accept(monday, 7 * WEEKS.value(rule)));
            return;
        }
        Stretch stretch = out.stretch();
        stretch.period().dates().stream()
                .map(YearMonth::from)
                .distinct()
                .forEach(month -> span.accept(stretch.dates().indexOf(month.atDay(1)), month.lengthOfMonth()));
    }

    static int spanLength(Rule rule) {
        return WEEKS.isFilled(rule) ? 7 * WEEKS.value(rule) : LONGEST_MONTH;
    }

    /** Weights that count each day of these codes on these weekdays. */
    static IntFunction<int[]> days(Lowering out, long codes, List<DayOfWeek> weekdays) {
        int[] ones = out.alphabet().ones(codes);
        int[] nothing = new int[ones.length];
        return day -> weekdays.contains(out.timeline().weekday(day)) ? ones : nothing;
    }

    static Breach describe(int total, int min, int max, Breach.Measure measure, int first, int last) {
        boolean over = total > max;
        return measure == Breach.Measure.MINUTES
                ? Breach.of(over ? "tooManyHours" : "tooFewHours", first, last).minutes(total, over ? max : min)
                : Breach.of(over ? "tooMany" : "tooFew", first, last).number(total, over ? max : min);
    }
}
