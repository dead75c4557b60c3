package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.time.Alphabet;

/** How far the start of work may move from one day to the next, earlier and later. */
final class StartMoves implements RuleKind {
    private static final Slot EARLIER = Slot.required("earlier", Slot.Type.HOURS);
    private static final Slot LATER = Slot.required("later", Slot.Type.HOURS);

    @Override
    public String name() {
        return "start-moves";
    }

    @Override
    public List<Slot> slots() {
        return List.of(EARLIER, LATER);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        out.timeline()
                .windows(2)
                .forEach(day -> IntStream.range(0, out.alphabet().shifts()).forEach(shift -> {
                    IntUnaryOperator move =
                            next -> out.usualTimes(day + 1, next).span().start()
                                    - out.usualTimes(day, shift).span().start();
                    long tooFar = out.alphabet()
                            .shiftsWhere(next -> move.applyAsInt(next) > LATER.value(rule)
                                    || -move.applyAsInt(next) > EARLIER.value(rule));
                    if (tooFar != 0) {
                        out.ban(out.timeline().sequence(day, Alphabet.only(shift), tooFar), row -> {
                            int minutes = move.applyAsInt(out.at(row, day + 1));
                            return Breach.of(minutes > 0 ? "startsLater" : "startsEarlier", day, day + 1)
                                    .minutes(Math.abs(minutes), (minutes > 0 ? LATER : EARLIER).value(rule));
                        });
                    }
                }));
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().with("earlier", 2).with("later", 8));
    }
}
