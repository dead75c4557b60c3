package org.roulement.core.rules.catalogue;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.work.Shift;

/** The longest that a shift may be, by the clock. */
final class ShiftLength implements RuleKind {
    private static final Slot MAX = Slot.required("max", Slot.Type.HOURS).upTo(24);

    @Override
    public String name() {
        return "shift-length";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MAX);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int max = MAX.value(rule);
        banLongerThan(out, max, Shift::clockLength);
    }

    static void banLongerThan(Lowering out, int max, Function<Shift, Duration> measure) {
        IntUnaryOperator length =
                shift -> (int) measure.apply(out.alphabet().shift(shift)).toMinutes();
        long tooLong = out.alphabet().shiftsWhere(shift -> length.applyAsInt(shift) > max);
        if (tooLong != 0) {
            out.timeline()
                    .windows(1)
                    .forEach(day -> out.ban(
                            Pattern.of(day, tooLong),
                            row -> Breach.of("shiftTooLong", day, day)
                                    .minutes(length.applyAsInt(row[day]), max)
                                    .naming(out.held(row, day))));
        }
    }
}
