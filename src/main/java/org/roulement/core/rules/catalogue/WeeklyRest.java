package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.HoursClause;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Spell;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.rules.time.Timeline;

/** Each calendar week has a free day within an unbroken rest of so many hours, three days at most. */
final class WeeklyRest implements RuleKind {
    private static final Slot HOURS = Slot.required("hours", Slot.Type.HOURS).upTo(72);

    @Override
    public String name() {
        return "weekly-rest";
    }

    @Override
    public List<Slot> slots() {
        return List.of(HOURS);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int least = HOURS.value(rule);
        int spill = spill(least);
        out.eachSpan(1, spill + 1, spill, monday -> {
            List<Pattern> ways = IntStream.range(monday, monday + 7)
                    .boxed()
                    .flatMap(day -> restsAround(out.timeline(), day, least).stream())
                    .toList();
            out.require(Tally.oneOf(ways), row -> {
                int longest = IntStream.range(monday, monday + 7)
                        .map(day -> restAround(out, row, day))
                        .max()
                        .orElseThrow();
                return Breach.of(longest == 0 ? "noFreeDay" : "shortWeeklyRest", monday, monday + 6)
                        .minutes(longest, least);
            });
        });
    }

    /** Such a rest opens as early as it usefully can, or else as work ends. A way that implies another is left out. */
    private static List<Pattern> restsAround(Timeline timeline, int day, int least) {
        int latest = timeline.midnight(day);
        int evening = timeline.midnight(day + 1);
        int earliest = Math.min(latest, evening - least);
        IntStream ends = IntStream.rangeClosed(day - 3, day - 1)
                .flatMap(before -> IntStream.concat(
                        Alphabet.each(timeline.working(before)).map(shift -> timeline.end(before, shift)),
                        timeline.calls(before).stream().mapToInt(Interval::end)));
        List<Pattern> ways = IntStream.concat(
                        IntStream.of(earliest), ends.filter(end -> end > earliest && end <= latest))
                .mapToObj(from -> timeline.restBetween(day, from, Math.max(evening, from + least)))
                .distinct()
                .toList();
        return ways.stream()
                .filter(way -> ways.stream().noneMatch(other -> !other.equals(way) && way.implies(other)))
                .toList();
    }

    /** The length of the rest that holds this whole day, or 0 if it is not free. */
    private static int restAround(Lowering out, byte[] row, int day) {
        Timeline timeline = out.timeline();
        if (!timeline.free(day, 1).matches(row)) {
            return 0;
        }
        int from = timeline.midnight(day - 3);
        int to = timeline.midnight(day + 4);
        for (int other = day - 3; other <= day + 3; other++) {
            Spell spell = timeline.spell(other, out.at(row, other));
            for (Interval work :
                    spell == null ? timeline.calls(other) : Lists.plus(timeline.calls(other), spell.span())) {
                from = work.end() <= timeline.midnight(day) ? Math.max(from, work.end()) : from;
                to = work.start() > timeline.midnight(day) ? Math.min(to, work.start()) : to;
            }
        }
        return to - from;
    }

    @Override
    public Optional<List<HoursClause>> onHours(Rule rule, Stretch days) {
        int least = HOURS.value(rule);
        int spill = spill(least);
        return Optional.of(days.spans(1, spill + 1, spill)
                .mapToObj(monday -> new HoursClause(monday - spill - 1, monday + 6 + spill, false, hours -> {
                    for (int day = monday + 6; day >= monday; day--) {
                        int next = hours.nextWork(day, days.midnight(day));
                        if (next >= days.midnight(day + 1) && next - hours.lastWork(day, days.midnight(day)) >= least) {
                            return 0;
                        }
                    }
                    return 1;
                }))
                .toList());
    }

    /** How many days beyond its free day a rest can reach. */
    private static int spill(int least) {
        return Math.max(1, (least - 1) / (24 * 60));
    }
}
