package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.time.YearMonth;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.Slot;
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

    /** Bounds each of a rule's fixed spans in the same way. */
    static void fixed(Rule rule, Lowering out, IntFunction<int[]> weights, int min, int max, Breach.Measure measure) {
        eachSpan(rule, out, (day, length) -> {
            Sum sum = out.sum(day, length, weights, out.waivedByAbsence(day, length, min, max));
            out.require(sum, row -> describe(sum.total(row), min, max, measure, day, day + length - 1));
        });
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
