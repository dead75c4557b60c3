package org.roulement.core.rules.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Timeline;

/** The longest that a split day may span, from its first start to its last end. */
final class SplitDay implements RuleKind {
    private static final Slot MAX = Slot.required("max", Slot.Type.HOURS).upTo(24);

    @Override
    public String name() {
        return "split-day";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MAX);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        int max = MAX.value(rule);
        timeline.windows(1).forEach(day -> {
            // An absence of some hours cuts a shift in two, and does not make it a split day.
            long tooWide = timeline.spellsWhere(
                            day,
                            spell -> spell.clock().isSplit()
                                    && spell.clock().span().length() > max)
                    & out.alphabet()
                            .shiftsWhere(shift -> out.usualTimes(day, shift).isSplit());
            if (tooWide != 0) {
                out.ban(
                        Pattern.of(day, tooWide),
                        row -> Breach.of("splitTooWide", day, day)
                                .minutes(
                                        requireNonNull(timeline.spell(day, row[day]))
                                                .clock()
                                                .span()
                                                .length(),
                                        max)
                                .naming(out.held(row, day)));
            }
        });
    }
}
