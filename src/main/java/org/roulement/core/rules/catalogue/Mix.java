package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;

/** About so many days of some codes for each day of others, over the cycle or the period at hand. */
final class Mix implements RuleKind {
    private static final Slot OF = Slot.required("of", Slot.Type.CODES);
    private static final Slot TIMES = Slot.required("times", Slot.Type.RATIO).upTo(20);
    private static final Slot OTHER = Slot.required("other", Slot.Type.CODES);
    private static final Slot WITHIN = Slot.required("within", Slot.Type.COUNT);
    private static final int TENTHS = 10;

    @Override
    public String name() {
        return "mix";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF, TIMES, OTHER, WITHIN);
    }

    @Override
    public int unitCost(Rule rule) {
        return ONE_TIME / TENTHS;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int first = out.first();
        int length = out.last() - first + 1;
        if (length <= 0) {
            return;
        }
        int ratio = TIMES.value(rule);
        int[] these = out.alphabet().ones(out.codes(OF));
        int[] others = out.alphabet().ones(out.codes(OTHER));
        // In tenths, and raised by the ratio on every day so that no weight is negative.
        int[] weights = IntStream.range(0, these.length)
                .map(code -> TENTHS * these[code] - ratio * others[code] + ratio)
                .toArray();
        int leeway = TENTHS * WITHIN.value(rule);
        out.require(
                out.sum(
                        first,
                        length,
                        day -> weights,
                        Bounds.between(Math.max(0, ratio * length - leeway), ratio * length + leeway)),
                row -> Breach.of("mix", first, first + length - 1)
                        .tenths(
                                TENTHS
                                        * IntStream.range(first, first + length)
                                                .map(day -> these[row[day]])
                                                .sum(),
                                ratio
                                        * IntStream.range(first, first + length)
                                                .map(day -> others[row[day]])
                                                .sum()));
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withScope(samples.someone())
                .withForce(Force.IF_POSSIBLE)
                .withCodes("of", samples.evening())
                .with("times", 2)
                .withCodes("other", samples.night())
                .with("within", 1));
    }
}
