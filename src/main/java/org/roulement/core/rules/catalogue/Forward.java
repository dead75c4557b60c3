package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Timeline;

/**
 * Shifts turn forward through an order. Within a block they never go back; after rest they stay, or move on by one,
 * from the last round to the first.
 */
final class Forward implements RuleKind {
    private static final Slot ORDER = Slot.required("order", Slot.Type.SEQUENCE).taking();
    /** After more days off than this, any shift may come. */
    private static final int LONGEST_REST = 7;

    @Override
    public String name() {
        return "forward";
    }

    @Override
    public List<Slot> slots() {
        return List.of(ORDER);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        long[] order =
                ORDER.names(rule).stream().mapToLong(out.alphabet()::named).toArray();
        long earlier = 0;
        for (int step = 0; step < order.length; step++) {
            long from = order[step];
            long elsewhere = out.codes(ORDER) & ~from & ~order[(step + 1) % order.length];
            for (int rest = 0; rest <= LONGEST_REST; rest++) {
                int gap = rest;
                long backward = gap == 0 ? earlier & ~from : elsewhere;
                if (backward != 0) {
                    timeline.windows(gap + 2)
                            .forEach(day -> out.ban(
                                    timeline.throughout(
                                                    day + 1,
                                                    gap,
                                                    Alphabet.only(out.alphabet().rest()))
                                            .and(timeline.cell(day), from)
                                            .and(timeline.cell(day + gap + 1), backward),
                                    row -> Breach.of("backward", day, day + gap + 1)
                                            .naming(out.held(row, day, day + gap + 1))));
                }
            }
            earlier |= from;
        }
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().with(
                        "order",
                        new Term.Codes(Stream.of(samples.morning(), samples.evening(), samples.night())
                                .distinct()
                                .toList())));
    }
}
