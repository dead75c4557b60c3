package org.roulement.core.rules.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.HoursClause;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.kind.WorkedDays;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.rules.time.Timeline;

/**
 * An unbroken rest for each week, which need hold no calendar day, and may fall anywhere in a fixed span of one or two
 * weeks. A rest counts in a span that has 24 of its hours. It counts twice if it is a day longer, or has a whole day in
 * each of the two weeks.
 */
final class RestPeriod implements RuleKind {
    private static final int DAY = TimeSlot.DAY;
    private static final Slot HOURS = Slot.required("hours", Slot.Type.HOURS).upTo(72);
    private static final Slot WEEKS = Slot.required("weeks", Slot.Type.LENGTH).upTo(2);

    /** How many days beyond a span its rests are read. */
    private static final int SPILL = 7;

    @Override
    public String name() {
        return "rest-period";
    }

    @Override
    public List<Slot> slots() {
        return List.of(HOURS, WEEKS);
    }

    @Override
    public int reach(Rule rule) {
        return 7 * WEEKS.value(rule) + 2 * SPILL;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int least = HOURS.value(rule);
        int weeks = WEEKS.value(rule);
        Timeline timeline = out.timeline();
        out.eachSpan(weeks, SPILL, SPILL, monday -> {
            int last = monday + 7 * weeks - 1;
            if (last < timeline.first() || monday > timeline.last()) {
                return;
            }
            List<Pattern> rests = new ArrayList<>();
            for (int more = 0; more < weeks; more++) {
                rests.addAll(rests(timeline, monday, last, least + more * DAY, Math.min(least, DAY) + more * DAY));
            }
            if (weeks == 2) {
                rests.add(timeline.free(monday + 6, 2));
            }
            Tally tally = new Tally(rests, Bounds.atLeast(weeks));
            out.require(
                    tally,
                    row -> Breach.of(weeks == 1 ? "noRestPeriod" : "fewRestPeriods", monday, last)
                            .minutes(least + DAY, least));
        });
    }

    /** A pattern for each moment at which such a rest can open, so that no rest matches two. */
    private static List<Pattern> rests(Timeline timeline, int first, int last, int length, int inside) {
        int earliest = timeline.midnight(first) + inside - length;
        int latest = timeline.midnight(last + 1) - inside;
        List<Pattern> rests = new ArrayList<>(List.of(timeline.restBetween(first, earliest, earliest + length)));
        for (int day = first - 3; day <= last; day++) {
            int each = day;
            Map<Integer, Long> byEnd = new TreeMap<>();
            Alphabet.each(timeline.working(day))
                    .forEach(code -> byEnd.merge(timeline.end(each, code), Alphabet.only(code), (a, b) -> a | b));
            timeline.calls(day)
                    .forEach(call -> byEnd.put(call.end(), timeline.alphabet().all()));
            byEnd.forEach((end, codes) -> {
                if (end > earliest && end <= latest) {
                    rests.add(timeline.restBetween(each + 2, end, end + length).and(timeline.cell(each), codes));
                }
            });
        }
        return rests;
    }

    @Override
    public Optional<List<HoursClause>> onHours(Rule rule, Stretch days) {
        int least = HOURS.value(rule);
        int weeks = WEEKS.value(rule);
        return Optional.of(days.spans(weeks, 0, 0)
                .mapToObj(monday -> new HoursClause(monday - 3, monday + 7 * weeks + 2, false, hours -> {
                    int last = monday + 7 * weeks - 1;
                    int found = weeks == 2
                                    && hours.nextWork(monday + 6, days.midnight(monday + 6))
                                            >= days.midnight(monday + 8)
                            ? 1
                            : 0;
                    for (int more = 0; more < weeks && found < weeks; more++) {
                        int length = least + more * DAY;
                        int inside = Math.min(least, DAY) + more * DAY;
                        int earliest = days.midnight(monday) + inside - length;
                        Interval ends = new Interval(earliest + 1, days.midnight(last + 1) - inside + 1);
                        found += hours.nextWork(monday, earliest) >= earliest + length ? 1 : 0;
                        for (int day = monday - 3; day <= last && found < weeks; day++) {
                            found += restsAfter(hours, day, ends, length);
                        }
                    }
                    return Math.max(0, weeks - found);
                }))
                .toList());
    }

    /** How many rests of this length open as a day's work or calls end, at one of these minutes. */
    private static int restsAfter(WorkedDays hours, int day, Interval ends, int length) {
        IntPredicate opens = end -> ends.contains(end) && hours.nextWork(day + 2, end) >= end + length;
        int found = hours.works(day) && opens.test(hours.last(day)) ? 1 : 0;
        for (Interval call : hours.calls(day)) {
            found += opens.test(call.end()) ? 1 : 0;
        }
        return found;
    }
}
