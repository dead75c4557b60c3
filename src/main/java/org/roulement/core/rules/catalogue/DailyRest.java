package org.roulement.core.rules.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Interval;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.HoursClause;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.rules.time.Timeline;

/** The least unbroken rest between two shifts, which is a day at most. A call breaks it. */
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
        List<Interval> calls = IntStream.rangeClosed(day - 1, next)
                .boxed()
                .flatMap(each -> timeline.calls(each).stream())
                .toList();
        Map<Long, Long> shiftsByTooSoon = new LinkedHashMap<>();
        Alphabet.each(timeline.working(day)).forEach(shift -> {
            int end = timeline.end(day, shift);
            long tooSoon =
                    timeline.spellsWhere(next, spell -> rest(end, spell.span().start(), calls) < least);
            if (tooSoon != 0) {
                shiftsByTooSoon.merge(tooSoon, Alphabet.only(shift), (a, b) -> a | b);
            }
        });
        shiftsByTooSoon.forEach((tooSoon, shifts) -> out.ban(
                timeline.throughout(day + 1, next - day - 1, out.alphabet().all() & ~timeline.working(day + 1))
                        .and(timeline.cell(day), shifts)
                        .and(timeline.cell(next), tooSoon),
                row -> {
                    int end = timeline.end(day, out.at(row, day));
                    int start = timeline.start(next, out.at(row, next));
                    int rest = rest(end, start, calls);
                    return Breach.of(
                                    rest < 0 ? "overlap" : rest < start - end ? "restCutByCall" : "shortRest",
                                    day,
                                    next)
                            .minutes(Math.abs(rest), least);
                }));
    }

    /** The longest unbroken rest between two minutes; negative if the second comes first. */
    private static int rest(int from, int to, List<Interval> calls) {
        return calls.isEmpty() || to <= from
                ? to - from
                : Interval.minus(List.of(new Interval(from, to)), calls).stream()
                        .mapToInt(Interval::length)
                        .max()
                        .orElse(0);
    }

    @Override
    public Optional<List<HoursClause>> onHours(Rule rule, Stretch days) {
        int least = HOURS.value(rule);
        return Optional.of(days.windows(3)
                .mapToObj(day -> new HoursClause(day, day + 2, false, hours -> {
                    int next = hours.works(day + 1) ? day + 1 : day + 2;
                    if (!hours.works(day) || !hours.works(next)) {
                        return 0;
                    }
                    List<Interval> calls = List.of();
                    for (int each = day - 1; each <= next; each++) {
                        calls = hours.calls(each).isEmpty()
                                ? calls
                                : Stream.concat(calls.stream(), hours.calls(each).stream())
                                        .toList();
                    }
                    return Math.max(0, least - rest(hours.last(day), hours.first(next), calls));
                }))
                .toList());
    }
}
