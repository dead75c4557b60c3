package org.roulement.core.rules.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.HoursClause;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Spell;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.rules.time.Timeline;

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
        banLongerThan(out, max, "shiftTooLong", (day, spell) -> spell.clock().presence());
    }

    /** The measure takes a day and its work. */
    static void banLongerThan(Lowering out, int max, String what, ToIntBiFunction<Integer, Spell> measure) {
        Timeline timeline = out.timeline();
        timeline.windows(1).forEach(day -> {
            long tooLong = timeline.spellsWhere(day, spell -> measure.applyAsInt(day, spell) > max);
            if (tooLong != 0) {
                out.ban(
                        Pattern.of(day, tooLong),
                        row -> Breach.of(out.alphabet().isShift(row[day]) ? what : "dayTooLong", day, day)
                                .minutes(measure.applyAsInt(day, requireNonNull(timeline.spell(day, row[day]))), max)
                                .naming(out.held(row, day)));
            }
        });
    }

    @Override
    public Optional<List<HoursClause>> onHours(Rule rule, Stretch days) {
        int max = MAX.value(rule);
        return Optional.of(days.windows(1)
                .mapToObj(day -> new HoursClause(day, day, false, hours -> Math.max(0, hours.presence(day) - max)))
                .toList());
    }
}
