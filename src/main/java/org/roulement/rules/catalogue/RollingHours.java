package org.roulement.rules.catalogue;

import java.util.List;
import java.util.stream.IntStream;
import org.roulement.model.Rule;
import org.roulement.rules.kind.Breach;
import org.roulement.rules.kind.Lowering;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.Slot;
import org.roulement.rules.primitive.Bounds;
import org.roulement.rules.primitive.Sum;
import org.roulement.rules.time.Timeline;

/** The most hours in any 168 consecutive hours. The worst such window opens as a shift starts, so only those are tried. */
final class RollingHours implements RuleKind {
    private static final Slot MAX = Slot.required("max", Slot.Type.HOURS);
    private static final int WINDOW = 168 * 60;
    /** The day before, whose night may run into the window, then seven days and a part of the eighth. */
    private static final int DAYS = 9;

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
        timeline.windows(DAYS - 1)
                .forEach(day -> IntStream.range(0, out.alphabet().shifts())
                        .map(shift -> timeline.start(day, shift))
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
        for (int shift = 0; shift < timeline.alphabet().shifts(); shift++) {
            minutes[shift] = Math.max(
                    0,
                    Math.min(timeline.end(day, shift), opening + WINDOW)
                            - Math.max(timeline.start(day, shift), opening));
        }
        return minutes;
    }
}
