package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Timeline;

/** How many days of some codes there are in each fixed span of weeks, or in each calendar month. */
final class Quota implements RuleKind {
    private static final Slot OF = Slot.required("of", Slot.Type.CODES);
    private static final Slot WEEKDAYS = Slot.optional("weekdays", Slot.Type.WEEKDAYS);
    private static final Slot MIN = Slot.optional("min", Slot.Type.COUNT);
    private static final Slot MAX = Slot.optional("max", Slot.Type.COUNT);

    @Override
    public String name() {
        return "quota";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF, WEEKDAYS, MIN, MAX, Totals.WEEKS);
    }

    @Override
    public boolean suitsCycles(Rule rule) {
        return Totals.WEEKS.isFilled(rule);
    }

    @Override
    public int reach(Rule rule) {
        return Totals.spanLength(rule);
    }

    @Override
    public boolean creditsAbsences() {
        return true;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Totals.eachSpan(
                rule,
                out,
                (first, length) -> Totals.credited(
                        out,
                        first,
                        length,
                        Totals.days(out, out.codes(OF), WEEKDAYS.weekdays(rule)),
                        lessAbsences(rule, out, first, length),
                        Breach.Measure.NUMBER));
    }

    /**
     * An absence counts as what the cycle gave. With no cycle, it takes its share of the working days off both bounds.
     */
    private static Bounds lessAbsences(Rule rule, Lowering out, int first, int length) {
        Timeline timeline = out.timeline();
        IntPredicate counts = day -> WEEKDAYS.weekdays(rule).contains(timeline.weekday(day));
        IntPredicate weighs =
                WEEKDAYS.isFilled(rule) ? counts : day -> timeline.weekday(day).compareTo(DayOfWeek.SATURDAY) < 0;
        int[] absences = out.absences(first, length);
        long given = Arrays.stream(absences)
                .filter(counts)
                .map(day -> out.subject().ofCycle(day))
                .filter(code -> code >= 0 && Alphabet.contains(out.codes(OF), code))
                .count();
        long all = Math.max(
                1, IntStream.range(first, first + length).filter(weighs).count());
        long present = all
                - Arrays.stream(absences)
                        .filter(weighs)
                        .filter(day -> out.subject().ofCycle(day) < 0)
                        .count();
        return Bounds.between(
                (int) Math.max(0, MIN.valueOr(rule, 0) * present / all - given),
                MAX.isFilled(rule)
                        ? (int) Math.max(0, (MAX.value(rule) * present + all - 1) / all - given)
                        : Bounds.UNLIMITED);
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(
                blank().withScope(samples.someone())
                        .withCodes("of", samples.night())
                        .with("min", 2)
                        .with("max", 4)
                        .with("weeks", 4),
                blank().withCodes("of", Term.Codes.WORK)
                        .with("weekdays", Term.Weekdays.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY))
                        .with("max", 5));
    }
}
