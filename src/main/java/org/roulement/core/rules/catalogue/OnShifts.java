package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.Optional;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;

/** A kind of rule about a shift's own times. Each shift that misses it is named once, not on every day. */
abstract class OnShifts implements RuleKind {
    /** How some times miss the rule, if they do. */
    abstract Optional<Breach> fault(Rule rule, ShiftTimes times, int first, int last);

    @Override
    public boolean blamesNobody() {
        return true;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int first = out.timeline().first();
        int last = out.timeline().last();
        for (int number = 0; number < out.alphabet().shifts(); number++) {
            Shift shift = out.alphabet().shift(number);
            int each = number;
            for (ShiftTimes times : shift.times().values().distinct().toList()) {
                fault(rule, times, first, last).ifPresent(breach -> {
                    int[] ones = out.alphabet().ones(Alphabet.only(each));
                    int[] none = new int[ones.length];
                    out.require(
                            out.sum(
                                    first,
                                    last - first + 1,
                                    day -> out.usualTimes(day, each).equals(times) ? ones : none,
                                    Bounds.atMost(0)),
                            row -> breach.naming(List.of(shift.code())));
                });
            }
        }
    }
}
