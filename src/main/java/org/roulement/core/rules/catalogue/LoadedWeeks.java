package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;

/** The least hours of some high weeks of a cycle, or the most of some low ones. */
final class LoadedWeeks implements RuleKind {
    private static final Slot FIRST = Slot.required("first", Slot.Type.LENGTH);
    private static final Slot LAST = Slot.required("last", Slot.Type.LENGTH);
    private static final Slot MIN = Slot.optional("min", Slot.Type.HOURS);
    private static final Slot MAX = Slot.optional("max", Slot.Type.HOURS);

    @Override
    public String name() {
        return "week-load";
    }

    @Override
    public List<Slot> slots() {
        return List.of(FIRST, LAST, MIN, MAX);
    }

    @Override
    public int unitCost(Rule rule) {
        return 1;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int min = MIN.valueOr(rule, 0);
        int max = MAX.valueOr(rule, Bounds.UNLIMITED);
        IntStream.range(FIRST.value(rule) - 1, LAST.value(rule))
                .map(week -> 7 * week)
                .forEach(monday -> {
                    Sum sum = out.sum(monday, 7, out.timeline()::minutes, Bounds.between(min, max));
                    out.require(
                            sum,
                            row -> Breach.of(min > 0 ? "highWeek" : "lowWeek", monday, monday + 6)
                                    .minutes(sum.total(row), min > 0 ? min : max));
                });
    }
}
