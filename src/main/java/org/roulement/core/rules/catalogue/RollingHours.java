package org.roulement.core.rules.catalogue;

import java.util.List;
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
import org.roulement.core.rules.kind.WorkedDays;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.time.Spell;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.rules.time.Timeline;

/**
 * The most hours in any 168 consecutive hours. The worst such window opens as work starts or resumes, so only those are
 * tried.
 */
final class RollingHours implements RuleKind {
    private static final Slot MAX = Slot.required("max", Slot.Type.HOURS).upTo(168);
    private static final int WINDOW = 168 * 60;
    /**
     * The day before, whose night may run into the window, then seven days, and two more for a window that opens in the
     * night.
     */
    private static final int DAYS = 10;

    @Override
    public String name() {
        return "rolling-hours";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MAX);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        int max = MAX.value(rule);
        timeline.windows(8)
                .forEach(day -> IntStream.rangeClosed(0, out.alphabet().rest())
                        .flatMap(code -> worked(timeline, day, code).stream().mapToInt(Interval::start))
                        .distinct()
                        .forEach(opening -> {
                            Sum sum = out.sum(
                                    day - 1, DAYS, each -> minutesWithin(timeline, each, opening), Bounds.atMost(max));
                            out.requireSliding(sum, row -> {
                                int[] worked = IntStream.range(0, DAYS)
                                        .filter(i -> sum.weight(i, row[sum.day(i)]) > 0)
                                        .toArray();
                                return Breach.of(
                                                "rollingHours",
                                                day - 1 + worked[0],
                                                day - 1 + worked[worked.length - 1])
                                        .minutes(sum.total(row), max);
                            });
                        }));
    }

    private static int[] minutesWithin(Timeline timeline, int day, int opening) {
        if (timeline.midnight(day) >= opening && timeline.midnight(day + 2) <= opening + WINDOW) {
            return timeline.minutes(day);
        }
        int[] minutes = new int[timeline.alphabet().size()];
        Interval window = new Interval(opening, opening + WINDOW);
        for (int code = 0; code <= timeline.alphabet().rest(); code++) {
            for (Interval part : worked(timeline, day, code)) {
                minutes[code] += part.overlap(window);
            }
        }
        return minutes;
    }

    private static List<Interval> worked(Timeline timeline, int day, int code) {
        Spell spell = timeline.spell(day, code);
        List<Interval> calls = timeline.calls(day);
        return spell == null
                ? calls
                : calls.isEmpty()
                        ? spell.paid()
                        : Stream.concat(spell.paid().stream(), calls.stream()).toList();
    }

    @Override
    public Optional<List<HoursClause>> onHours(Rule rule, Stretch days) {
        int max = MAX.value(rule);
        return Optional.of(days.windows(8)
                .mapToObj(day -> new HoursClause(day - 1, day + DAYS - 2, true, hours -> excess(hours, day, max)))
                .toList());
    }

    /** Over the windows that open on a day. */
    private static int excess(WorkedDays hours, int day, int max) {
        int all = 0;
        for (int each = day - 1; each < day - 1 + DAYS; each++) {
            all += hours.minutes(each);
        }
        return all <= max
                ? 0
                : IntStream.concat(
                                hours.works(day)
                                        ? IntStream.of(hours.first(day), hours.resumes(day))
                                        : IntStream.empty(),
                                hours.calls(day).stream().mapToInt(Interval::start))
                        .map(opening -> IntStream.range(day - 1, day - 1 + DAYS)
                                        .map(each -> hours.minutesWithin(each, opening, opening + WINDOW))
                                        .sum()
                                - max)
                        .reduce(0, Math::max);
    }
}
