package org.roulement.core.rules.catalogue;

import java.util.Arrays;
import java.util.List;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;

/**
 * The hours a week that someone would like, on average over the period at hand and to within half a shift. Those of an
 * earlier group are served first.
 */
final class WishedHours implements RuleKind {
    private static final int GROUPS = 3;

    /** How many hours of the next group one hour of a group outweighs. */
    private static final int PRECEDENCE = 4;

    private static final Slot HOURS = Slot.required("hours", Slot.Type.HOURS).upTo(7 * 24);
    private static final Slot GROUP = Slot.optional("group", Slot.Type.LENGTH).upTo(GROUPS);

    @Override
    public String name() {
        return "wished-hours";
    }

    @Override
    public List<Slot> slots() {
        return List.of(HOURS, GROUP);
    }

    @Override
    public List<Force> forces() {
        return List.of(Force.IF_POSSIBLE);
    }

    @Override
    public Reads reads() {
        return Reads.OWN_ROW;
    }

    @Override
    public int unitCost(Rule rule) {
        return (int) Math.pow(PRECEDENCE, GROUPS - GROUP.valueOr(rule, GROUPS));
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int length = out.last() - out.first() + 1;
        if (length > 0) {
            int wished = HOURS.value(rule) * length / 7;
            int leeway =
                    Arrays.stream(out.timeline().minutes(out.first())).max().orElse(0) / 2;
            Totals.credited(
                    out,
                    out.first(),
                    length,
                    out.timeline()::minutes,
                    Totals.lessAbsences(out, out.first(), length, Math.max(0, wished - leeway), wished + leeway),
                    Breach.Measure.MINUTES);
        }
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withScope(samples.someone()).with("hours", 30).with("group", 1));
    }
}
