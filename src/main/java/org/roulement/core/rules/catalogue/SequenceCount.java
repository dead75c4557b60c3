package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Timeline;

/** How many times some codes follow each other within each fixed span. There is no minimum across an absence. */
final class SequenceCount implements RuleKind {
    private static final int LONGEST = 7;
    private static final Slot SEQUENCE = Slot.required("sequence", Slot.Type.SEQUENCE);
    private static final Slot ON = Slot.optional("on", Slot.Type.WEEKDAY);
    private static final Slot MIN = Slot.optional("min", Slot.Type.COUNT);
    private static final Slot MAX = Slot.optional("max", Slot.Type.COUNT);

    @Override
    public String name() {
        return "sequence-count";
    }

    @Override
    public List<Slot> slots() {
        return List.of(SEQUENCE, ON, MIN, MAX, Totals.WEEKS);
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
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        long[] steps =
                SEQUENCE.names(rule).stream().mapToLong(out.alphabet()::named).toArray();
        int min = MIN.valueOr(rule, 0);
        int max = MAX.valueOr(rule, Bounds.UNLIMITED);
        Totals.eachSpan(rule, out, (first, length) -> {
            Tally times = new Tally(
                    IntStream.rangeClosed(first, first + length - steps.length)
                            .filter(day -> ON.weekdays(rule).contains(timeline.weekday(day)))
                            .mapToObj(day -> timeline.sequence(day, steps))
                            .toList(),
                    out.waivedByAbsence(first, length, min, max));
            out.require(
                    times,
                    row -> Totals.describe(
                            times.total(row), min, max, Breach.Measure.NUMBER, first, first + length - 1));
        });
    }

    @Override
    public void validate(Rule rule) {
        if (SEQUENCE.names(rule).size() > LONGEST) {
            throw BadInput.at("sequence", "input.tooMany", SEQUENCE.names(rule).size(), LONGEST);
        }
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withForce(Force.IF_POSSIBLE)
                .withCodes("sequence", Term.Codes.OFF, Term.Codes.OFF)
                .with("min", 2)
                .with("weeks", 4));
    }
}
