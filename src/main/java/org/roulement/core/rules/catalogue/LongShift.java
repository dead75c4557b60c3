package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;

/** Shifts that are longer than usual, by day or by night, yet within a derogation. Each is named once, not on every day. */
final class LongShift implements RuleKind {
    private static final Slot DAY = Slot.required("day", Slot.Type.HOURS).upTo(24);
    private static final Slot NIGHT = Slot.required("night", Slot.Type.HOURS).upTo(24);
    private static final Slot MAX = Slot.required("max", Slot.Type.HOURS).upTo(24);

    @Override
    public String name() {
        return "long-shift";
    }

    @Override
    public List<Slot> slots() {
        return List.of(DAY, NIGHT, MAX);
    }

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
                int length = times.presence();
                int usual = (times.isNight() ? NIGHT : DAY).value(rule);
                if (length > usual && length <= MAX.value(rule)) {
                    int[] ones = out.alphabet().ones(Alphabet.only(number));
                    int[] none = new int[ones.length];
                    out.require(
                            out.sum(
                                    first,
                                    last - first + 1,
                                    day -> out.usualTimes(day, each).equals(times) ? ones : none,
                                    Bounds.atMost(0)),
                            row -> Breach.of("longShift", first, last)
                                    .minutes(length, usual)
                                    .naming(List.of(shift.code())));
                }
            }
        }
    }
}
