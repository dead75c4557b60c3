package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Timeline;

/** Each fixed fortnight has so many free days, two of them consecutive and including a Sunday. */
final class FortnightRest implements RuleKind {
    private static final Slot DAYS = Slot.required("days", Slot.Type.COUNT);

    @Override
    public String name() {
        return "fortnight-rest";
    }

    @Override
    public List<Slot> slots() {
        return List.of(DAYS);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        int least = DAYS.value(rule);
        out.eachSpan(2, 1, 0, monday -> {
            Tally free = new Tally(
                    IntStream.range(monday, monday + 14)
                            .mapToObj(day -> timeline.free(day, 1))
                            .toList(),
                    Bounds.atLeast(least));
            out.require(
                    free, row -> Breach.of("fortnightDays", monday, monday + 13).number(free.total(row), least));
            // Either weekend, or the Sunday and Monday in the middle: the last Sunday's Monday is in the next
            // fortnight.
            List<Pattern> pairs = IntStream.of(5, 6, 12)
                    .mapToObj(day -> timeline.free(monday + day, 2))
                    .toList();
            out.require(Tally.oneOf(pairs), row -> Breach.of("fortnightSunday", monday, monday + 13));
        });
    }
}
