package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.Optional;
import org.roulement.core.base.Interval;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.HoursClause;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.time.Stretch;

/** The most work in one day, its calls included and its unpaid break aside. */
final class DailyHours implements RuleKind {
    private static final Slot MAX = Slot.required("max", Slot.Type.HOURS).upTo(24);

    @Override
    public String name() {
        return "daily-hours";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MAX);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        ShiftLength.banLongerThan(
                out,
                MAX.value(rule),
                "shiftTooLong",
                (day, spell) ->
                        spell.clock().paid() + Interval.total(out.timeline().calls(day)));
    }

    @Override
    public Optional<List<HoursClause>> onHours(Rule rule, Stretch days) {
        int max = MAX.value(rule);
        return Optional.of(days.windows(1)
                .mapToObj(day -> new HoursClause(
                        day,
                        day,
                        true,
                        hours -> hours.works(day)
                                ? Math.max(0, hours.paidByClock(day) + Interval.total(hours.calls(day)) - max)
                                : 0))
                .toList());
    }
}
