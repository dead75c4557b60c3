package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.time.Timeline;

/** The least number of days between one block of some codes and the next. Days away count among them. */
final class Spacing implements RuleKind {
    private static final Slot OF = Slot.required("of", Slot.Type.CODES);
    private static final Slot DAYS = Slot.required("days", Slot.Type.LENGTH).upTo(120);

    @Override
    public String name() {
        return "spacing";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF, DAYS);
    }

    @Override
    public int reach(Rule rule) {
        return DAYS.value(rule) + 1;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        long of = out.codes(OF);
        int least = DAYS.value(rule);
        for (int size = 1; size < least; size++) {
            int gap = size;
            timeline.windows(gap + 2)
                    .forEach(end -> out.ban(
                            timeline.throughout(end + 1, gap, out.alphabet().all() & ~of)
                                    .and(timeline.cell(end), of)
                                    .and(timeline.cell(end + gap + 1), of),
                            row -> Breach.of("blocksTooClose", end, end + gap + 1)
                                    .number(gap, least)));
        }
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withCodes("of", samples.night()).with("days", 14));
    }
}
