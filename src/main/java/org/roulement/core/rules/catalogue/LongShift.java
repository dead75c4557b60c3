package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.Optional;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.work.ShiftTimes;

/** Shifts that are longer than usual, by day or by night, yet within a derogation. */
final class LongShift extends OnShifts {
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
    Optional<Breach> fault(Rule rule, ShiftTimes times, int first, int last) {
        int length = times.presence();
        int usual = (times.isNight() ? NIGHT : DAY).value(rule);
        return length > usual && length <= MAX.value(rule)
                ? Optional.of(Breach.of("longShift", first, last).minutes(length, usual))
                : Optional.empty();
    }
}
