package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.rules.time.Timeline;

/**
 * The lengths that each unbroken run of some codes has, or never has. A run that touches an absence is never too short.
 */
final class Run implements RuleKind {
    private static final Slot OF = Slot.required("of", Slot.Type.CODES);
    /** Each length that is ruled out takes clauses of its own, so there cannot be too many of them. */
    private static final int MOST_LENGTHS = 100;

    private static final int MOST_TIMES = 7;

    private static final Slot MIN = Slot.optional("min", Slot.Type.COUNT).upTo(MOST_LENGTHS);
    private static final Slot MAX = Slot.optional("max", Slot.Type.COUNT);

    @Override
    public String name() {
        return "run";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF, MIN, MAX);
    }

    @Override
    public int reach(Rule rule) {
        return Math.max(MIN.valueOr(rule, 0), MAX.valueOr(rule, 0)) + 2;
    }

    @Override
    public List<Force> forces() {
        return Force.ALL;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        long of = out.codes(OF);
        int min = MIN.valueOr(rule, 0);
        if (!rule.force().isAgainst()) {
            MAX.amount(rule).ifPresent(given -> banLongerThan(out, of, MAX.value(rule)));
            banLengths(
                    out,
                    of,
                    1,
                    min - 1,
                    length -> rule.force().binds() ? 1 : min - length,
                    (first, length) ->
                            Breach.of("runTooShort", first, first + length - 1).number(length, min));
        } else if (MAX.isFilled(rule)) {
            banLengths(
                    out,
                    of,
                    Math.max(1, min),
                    MAX.value(rule),
                    length -> 1,
                    (first, length) ->
                            Breach.of("runBanned", first, first + length - 1).number(length, length));
        } else {
            banLongerThan(out, of, Math.max(0, min - 1));
        }
    }

    @Override
    public void validate(Rule rule) {
        if (rule.force().isAgainst() && MAX.valueOr(rule, 0) > MOST_LENGTHS) {
            throw BadInput.at("max", "input.outOfRange", MAX.value(rule), 0, MOST_LENGTHS);
        }
    }

    static void banLongerThan(Lowering out, long of, int max) {
        out.timeline()
                .windows(max + 1)
                .forEach(day ->
                        out.ban(out.timeline().throughout(day, max + 1, of), row -> wholeRun(out, row, day, of, max)));
    }

    /** A length is banned as many times as it counts: a wish is missed by each day that a run lacks. */
    private static void banLengths(
            Lowering out,
            long of,
            int shortest,
            int longest,
            IntUnaryOperator times,
            BiFunction<Integer, Integer, Breach> breach) {
        Timeline timeline = out.timeline();
        long other = out.alphabet().present() & ~of;
        for (int size = shortest; size <= longest; size++) {
            int length = size;
            timeline.windows(length + 2).forEach(before -> {
                Pattern run = timeline.throughout(before + 1, length, of)
                        .and(timeline.cell(before), other)
                        .and(timeline.cell(before + length + 1), other);
                IntStream.range(0, Math.min(MOST_TIMES, times.applyAsInt(length)))
                        .forEach(time -> out.ban(run, row -> breach.apply(before + 1, length)));
            });
        }
    }

    /** Every window of one long run describes the same whole run, which is then reported once. */
    private static Breach wholeRun(Lowering out, byte[] row, int inside, long of, int max) {
        boolean wraps = out.timeline() instanceof Ring;
        int first = inside;
        while ((wraps || first > 0) && inside - first < row.length && Alphabet.contains(of, out.at(row, first - 1))) {
            first--;
        }
        if (inside - first == row.length) {
            return Breach.of("runEndless", 0, row.length - 1).number(row.length, max);
        }
        int last = inside;
        while ((wraps || last < row.length - 1) && Alphabet.contains(of, out.at(row, last + 1))) {
            last++;
        }
        return Breach.of("runTooLong", first, last).number(last - first + 1, max);
    }

    @Override
    public List<Rule> examples(Samples samples) {
        Rule work = blank().withCodes("of", Term.Codes.WORK);
        return List.of(
                work.with("max", 5),
                blank().withCodes("of", samples.night()).with("min", 2).with("max", 3),
                blank().withForce(Force.IF_POSSIBLE_NOT)
                        .withCodes("of", Term.Codes.OFF)
                        .with("min", 1)
                        .with("max", 1));
    }
}
