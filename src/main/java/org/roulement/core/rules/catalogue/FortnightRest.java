package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.HoursClause;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.rules.time.Timeline;

/** Each fixed fortnight has so many free days, two of them consecutive and including a Sunday. */
final class FortnightRest implements RuleKind {
    private static final Slot DAYS = Slot.required("days", Slot.Type.COUNT);

    /** Either weekend, or the Sunday and Monday in the middle: the last Sunday's Monday is in the next fortnight. */
    private static final List<Integer> PAIRS = List.of(5, 6, 12);

    @Override
    public String name() {
        return "fortnight-rest";
    }

    @Override
    public List<Slot> slots() {
        return List.of(DAYS);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        int least = DAYS.value(rule);
        out.eachSpan(2, 1, 0, monday -> {
            Tally free = new Tally(
                    IntStream.range(monday, monday + 14)
                            .mapToObj(day -> timeline.free(day, 1))
                            .toList(),
                    Bounds.atLeast(least));
            out.require(
                    free, row -> Breach.of("fortnightDays", monday, monday + 13).number(free.total(row), least));
            List<Pattern> pairs =
                    PAIRS.stream().map(day -> timeline.free(monday + day, 2)).toList();
            out.require(Tally.oneOf(pairs), row -> Breach.of("fortnightSunday", monday, monday + 13));
        });
    }

    @Override
    public Optional<List<HoursClause>> onHours(Rule rule, Stretch days) {
        int least = DAYS.value(rule);
        return Optional.of(days.spans(2, 1, 0)
                .mapToObj(monday -> new HoursClause(monday - 1, monday + 13, false, hours -> {
                    int free = 0;
                    for (int day = 0; day < 14; day++) {
                        free |= hours.nextWork(monday + day, days.midnight(monday + day))
                                        >= days.midnight(monday + day + 1)
                                ? 1 << day
                                : 0;
                    }
                    int pairs = free & free >> 1;
                    return Math.max(0, least - Integer.bitCount(free))
                            + (PAIRS.stream().anyMatch(day -> (pairs >> day & 1) != 0) ? 0 : 1);
                }))
                .toList());
    }
}
