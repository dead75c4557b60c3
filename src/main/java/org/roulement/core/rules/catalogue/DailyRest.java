package org.roulement.core.rules.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Timeline;

/** The least rest between two shifts, which is a day at most. */
final class DailyRest implements RuleKind {
    private static final Slot HOURS = Slot.required("hours", Slot.Type.HOURS).upTo(24);

    @Override
    public String name() {
        return "daily-rest";
    }

    @Override
    public List<Slot> slots() {
        return List.of(HOURS);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int least = HOURS.value(rule);
        // A long shift that starts late can end too close to one that starts two days later.
        out.timeline().windows(2).forEach(day -> banHastyReturns(out, day, day + 1, least));
        out.timeline().windows(3).forEach(day -> banHastyReturns(out, day, day + 2, least));
    }

    private static void banHastyReturns(Lowering out, int day, int next, int least) {
        Timeline timeline = out.timeline();
        Alphabet alphabet = out.alphabet();
        Map<Long, Long> shiftsByTooSoon = new LinkedHashMap<>();
        for (int shift = 0; shift < alphabet.shifts(); shift++) {
            int end = timeline.end(day, shift);
            long tooSoon = alphabet.shiftsWhere(other -> timeline.start(next, other) - end < least);
            if (tooSoon != 0) {
                shiftsByTooSoon.merge(tooSoon, Alphabet.only(shift), (a, b) -> a | b);
            }
        }
        shiftsByTooSoon.forEach((tooSoon, shifts) -> out.ban(
                timeline.throughout(day + 1, next - day - 1, alphabet.all() & ~alphabet.work())
                        .and(timeline.cell(day), shifts)
                        .and(timeline.cell(next), tooSoon),
                row -> {
                    int rest = timeline.start(next, out.at(row, next)) - timeline.end(day, out.at(row, day));
                    return Breach.of(rest < 0 ? "overlap" : "shortRest", day, next)
                            .minutes(Math.abs(rest), least);
                }));
    }
}
