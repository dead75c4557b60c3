package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Timeline;

/** How many of any so many weekends in a row are worked. There is no minimum across an absence. */
final class WeekendRhythm implements RuleKind {
    private static final Slot MIN = Slot.optional("min", Slot.Type.COUNT);
    private static final Slot MAX = Slot.optional("max", Slot.Type.COUNT);
    private static final Slot WEEKS = Slot.required("weeks", Slot.Type.LENGTH).upTo(104);

    @Override
    public String name() {
        return "weekend-rhythm";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MIN, MAX, WEEKS);
    }

    @Override
    public int reach(Rule rule) {
        return 7 * WEEKS.value(rule);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int weeks = WEEKS.value(rule);
        int length = 7 * weeks - 4;
        int min = MIN.valueOr(rule, 0);
        int max = MAX.valueOr(rule, Bounds.UNLIMITED);
        out.windowsFrom(List.of(DayOfWeek.FRIDAY), length).forEach(friday -> {
            Tally worked = new Tally(
                    IntStream.range(0, weeks)
                            .boxed()
                            .flatMap(week -> worked(out, friday + 7 * week + 1).stream())
                            .toList(),
                    out.waivedByAbsence(friday, length, min, max));
            out.requireSliding(
                    worked,
                    row -> Breach.of(
                                    worked.total(row) > max ? "tooManyWeekends" : "tooFewWeekends",
                                    friday + 1,
                                    friday + length - 1)
                            .number(worked.total(row), worked.total(row) > max ? max : min));
        });
    }

    /** The ways to work a weekend, of which a row matches one at most. */
    static List<Pattern> worked(Lowering out, int saturday) {
        Timeline timeline = out.timeline();
        long work = out.alphabet().work();
        long idle = out.alphabet().all() & ~work;
        List<Pattern> ways = List.of(timeline.sequence(saturday, work), timeline.sequence(saturday, idle, work));
        return out.unit().fridayNightInWeekend()
                ? Lists.plus(
                        ways, timeline.sequence(saturday - 1, out.alphabet().nights(), idle, idle))
                : ways;
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(
                blank().with("max", 1).with("weeks", 2),
                blank().with("min", 1).with("max", 1).with("weeks", 2));
    }
}
