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
import org.roulement.core.rules.time.Timeline;

/** A banned sequence of days, perhaps only when it starts on one weekday. */
final class Never implements RuleKind {
    private static final Slot SEQUENCE = Slot.required("sequence", Slot.Type.SEQUENCE);
    private static final Slot ON = Slot.optional("on", Slot.Type.WEEKDAY);

    @Override
    public String name() {
        return "never";
    }

    @Override
    public List<Slot> slots() {
        return List.of(SEQUENCE, ON);
    }

    @Override
    public List<Force> forces() {
        return Force.AGAINST;
    }

    @Override
    public int reach(Rule rule) {
        return SEQUENCE.names(rule).size();
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        long[] steps =
                SEQUENCE.names(rule).stream().mapToLong(out.alphabet()::named).toArray();
        out.windowsFrom(ON.weekdays(rule), steps.length).forEach(day -> {
            int last = day + steps.length - 1;
            out.ban(
                    timeline.sequence(day, steps),
                    row -> Breach.of("sequence", day, last)
                            .naming(out.held(
                                    row, IntStream.rangeClosed(day, last).toArray())));
        });
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withCodes("sequence", samples.night(), samples.morning()));
    }
}
