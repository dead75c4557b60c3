package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.base.Interval;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.work.ShiftTimes;

/** The most parts of a split day, and the shortest that one may be. Real times and absences make no split day. */
final class SplitParts implements RuleKind {
    private static final Slot PARTS = Slot.required("parts", Slot.Type.LENGTH).upTo(6);
    private static final Slot HOURS = Slot.required("hours", Slot.Type.HOURS).upTo(12);

    @Override
    public String name() {
        return "split-parts";
    }

    @Override
    public List<Slot> slots() {
        return List.of(PARTS, HOURS);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int most = PARTS.value(rule);
        int least = HOURS.value(rule);
        out.timeline().windows(1).forEach(day -> {
            long barred = out.alphabet().shiftsWhere(shift -> {
                ShiftTimes times = out.usualTimes(day, shift);
                return times.isSplit() && (times.parts().size() > most || shortest(times) < least);
            });
            if (barred != 0) {
                out.ban(Pattern.of(day, barred), row -> {
                    ShiftTimes times = out.usualTimes(day, row[day]);
                    Breach breach = times.parts().size() > most
                            ? Breach.of("tooManyParts", day, day)
                                    .number(times.parts().size(), most)
                            : Breach.of("partTooShort", day, day).minutes(shortest(times), least);
                    return breach.naming(out.held(row, day));
                });
            }
        });
    }

    private static int shortest(ShiftTimes times) {
        return times.parts().stream().mapToInt(Interval::length).min().orElseThrow();
    }
}
