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
import org.roulement.core.rules.time.Alphabet;

/** A block of working days keeps to one shift. Work that covers no need may come anywhere in it. */
final class OneShift implements RuleKind {

    @Override
    public String name() {
        return "one-shift";
    }

    @Override
    public List<Slot> slots() {
        return List.of();
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Alphabet alphabet = out.alphabet();
        long covering = alphabet.shiftsWhere(shift -> alphabet.shift(shift).covers());
        IntStream.range(0, alphabet.shifts())
                .mapToLong(Alphabet::only)
                .filter(shift -> (shift & covering) != 0)
                .forEach(shift -> out.timeline()
                        .windows(2)
                        .forEach(day -> out.ban(
                                out.timeline().sequence(day, shift, covering & ~shift),
                                row -> Breach.of("shiftChanges", day, day + 1).naming(out.held(row, day, day + 1)))));
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withForce(Force.IF_POSSIBLE));
    }
}
