package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.Optional;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.work.ShiftTimes;

/** A break in a long stretch of work. Only an unpaid break is known. */
final class RestBreak extends OnShifts {
    private static final Slot MINUTES =
            Slot.required("minutes", Slot.Type.COUNT).upTo(240);
    private static final Slot AFTER = Slot.required("after", Slot.Type.HOURS).upTo(24);

    @Override
    public String name() {
        return "break";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MINUTES, AFTER);
    }

    @Override
    Optional<Breach> fault(Rule rule, ShiftTimes times, int first, int last) {
        boolean due = times.parts().stream().anyMatch(part -> part.length() - times.breakMinutes() > AFTER.value(rule));
        return due && times.breakMinutes() < MINUTES.value(rule)
                ? Optional.of(Breach.of("noBreak", first, last).number(times.breakMinutes(), MINUTES.value(rule)))
                : Optional.empty();
    }
}
