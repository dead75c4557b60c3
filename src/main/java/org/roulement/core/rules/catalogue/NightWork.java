package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.Optional;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.work.ShiftTimes;

/** The most work in a night shift. */
final class NightWork extends OnShifts {
    private static final Slot MAX = Slot.required("max", Slot.Type.HOURS).upTo(24);

    @Override
    public String name() {
        return "night-work";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MAX);
    }

    @Override
    Optional<Breach> fault(Rule rule, ShiftTimes times, int first, int last) {
        return times.isNight() && times.paid() > MAX.value(rule)
                ? Optional.of(Breach.of("longShift", first, last).minutes(times.paid(), MAX.value(rule)))
                : Optional.empty();
    }
}
