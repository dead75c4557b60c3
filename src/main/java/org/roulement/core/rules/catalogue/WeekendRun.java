package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Alphabet;

/** The least number of weekends worked in a row. A run that touches an absence is never too short. */
final class WeekendRun implements RuleKind {
    /** Each way to work each weekend of a run takes a clause. */
    private static final Slot MIN = Slot.required("min", Slot.Type.LENGTH).upTo(4);

    @Override
    public String name() {
        return "weekend-run";
    }

    @Override
    public List<Slot> slots() {
        return List.of(MIN);
    }

    @Override
    public int reach(Rule rule) {
        return 7 * (MIN.value(rule) + 1);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        int early = out.unit().fridayNightInWeekend() ? 1 : 0;
        for (int size = 1; size < MIN.value(rule); size++) {
            int weekends = size;
            out.windowsFrom(List.of(DayOfWeek.SATURDAY.minus(early)), 7 * (weekends + 1) + 2 + early)
                    .map(day -> day + early)
                    .forEach(saturday -> {
                        List<Pattern> runs = List.of(off(out, saturday).and(off(out, saturday + 7 * (weekends + 1))));
                        for (int week = 1; week <= weekends; week++) {
                            List<Pattern> ways = WeekendRhythm.worked(out, saturday + 7 * week);
                            runs = runs.stream()
                                    .flatMap(run -> ways.stream().map(run::and))
                                    .toList();
                        }
                        runs.forEach(run -> out.ban(
                                run,
                                row -> Breach.of("weekendRunTooShort", saturday + 7, saturday + 7 * weekends + 1)
                                        .number(weekends, MIN.value(rule))));
                    });
        }
    }

    private static Pattern off(Lowering out, int saturday) {
        Pattern rests = out.timeline()
                .throughout(saturday, 2, Alphabet.only(out.alphabet().rest()));
        return out.unit().fridayNightInWeekend()
                ? rests.and(
                        out.timeline().cell(saturday - 1),
                        out.alphabet().all() & ~out.alphabet().nights())
                : rests;
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().with("min", 2));
    }
}
