package org.roulement.rules.catalogue;

import java.util.List;
import org.roulement.model.Rule;
import org.roulement.model.Term;
import org.roulement.model.Unit;
import org.roulement.rules.kind.Breach;
import org.roulement.rules.kind.Lowering;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.Slot;
import org.roulement.rules.time.Alphabet;
import org.roulement.rules.time.Ring;
import org.roulement.rules.time.Timeline;

/** The length of each unbroken run of some codes. A run that touches an absence has no minimum. */
final class Run implements RuleKind {
    private static final Slot OF = Slot.required("of", Slot.Type.CODES);
    private static final Slot MIN = Slot.optional("min", Slot.Type.COUNT);
    private static final Slot MAX = Slot.optional("max", Slot.Type.COUNT);

    @Override
    public String name() {
        return "run";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF, MIN, MAX);
    }

    @Override
    public int reach(Rule rule) {
        return Math.max(MIN.valueOr(rule, 0), MAX.valueOr(rule, 0)) + 1;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        long of = out.alphabet().named(OF.names(rule));
        if (MAX.isFilled(rule)) {
            int max = MAX.value(rule);
            timeline.windows(max + 1)
                    .forEach(day ->
                            out.ban(timeline.throughout(day, max + 1, of), row -> wholeRun(out, row, day, of, max)));
        }
        int min = MIN.valueOr(rule, 0);
        long other = out.alphabet().present() & ~of;
        for (int size = 1; size < min; size++) {
            int length = size;
            timeline.windows(length + 2)
                    .forEach(before -> out.ban(
                            timeline.throughout(before + 1, length, of)
                                    .and(timeline.cell(before), other)
                                    .and(timeline.cell(before + length + 1), other),
                            row -> Breach.of("runTooShort", before + 1, before + length)
                                    .number(length, min)));
        }
    }

    /** Every window of one long run describes the same whole run, which is then reported once. */
    private static Breach wholeRun(Lowering out, byte[] row, int inside, long of, int max) {
        boolean wraps = out.timeline() instanceof Ring;
        int first = inside;
        while ((wraps || first > 0) && inside - first < row.length && Alphabet.contains(of, out.at(row, first - 1))) {
            first--;
        }
        if (inside - first == row.length) {
            return Breach.of("runEndless", 0, row.length - 1).number(row.length, max);
        }
        int last = inside;
        while ((wraps || last < row.length - 1) && Alphabet.contains(of, out.at(row, last + 1))) {
            last++;
        }
        return Breach.of("runTooLong", first, last).number(last - first + 1, max);
    }

    @Override
    public List<Rule> examples(Unit unit) {
        Rule run = Rule.of(name());
        return List.of(
                run.with("of", Term.Codes.of(Term.Codes.WORK))
                        .with("min", Term.Amount.of(2))
                        .with("max", Term.Amount.of(5)),
                run.with("of", Term.Codes.of(Term.Codes.OFF)).with("min", Term.Amount.of(2)));
    }
}
