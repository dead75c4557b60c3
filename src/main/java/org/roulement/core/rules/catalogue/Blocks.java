package org.roulement.core.rules.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.time.Alphabet;

/**
 * Each block of working days follows one of some patterns. One that comes straight after an absence is free, and one
 * that runs into an absence may stop short.
 */
final class Blocks implements RuleKind {
    private static final Slot PATTERNS =
            Slot.required("patterns", Slot.Type.BLOCKS).taking(Term.Codes.WORK);

    @Override
    public String name() {
        return "blocks";
    }

    @Override
    public List<Slot> slots() {
        return List.of(PATTERNS);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        extend(
                out,
                List.of(),
                PATTERNS.sequences(rule).stream()
                        .map(steps -> steps.names().stream()
                                .map(out.alphabet()::named)
                                .toList())
                        .toList());
    }

    /** Bans whatever cannot come after the start of a block, given the patterns that it still fits. */
    private static void extend(Lowering out, List<Long> start, List<List<Long>> fitting) {
        Alphabet alphabet = out.alphabet();
        int days = start.size();
        long rest = Alphabet.only(alphabet.rest());
        Map<List<List<Long>>, Long> next = new LinkedHashMap<>();
        for (int shift = 0; shift < alphabet.shifts(); shift++) {
            int code = shift;
            next.merge(
                    fitting.stream()
                            .filter(pattern -> pattern.size() > days && Alphabet.contains(pattern.get(days), code))
                            .toList(),
                    Alphabet.only(code),
                    (a, b) -> a | b);
        }
        long banned = next.getOrDefault(List.of(), 0L)
                | (days > 0 && fitting.stream().noneMatch(pattern -> pattern.size() == days) ? rest : 0);
        long[] steps = Stream.of(List.of(rest), start, List.of(banned))
                .flatMap(List::stream)
                .mapToLong(Long::longValue)
                .toArray();
        if (banned != 0) {
            out.timeline()
                    .windows(steps.length)
                    .forEach(day -> out.ban(
                            out.timeline().sequence(day, steps),
                            row -> Breach.of("blockPattern", day + 1, day + days + 1)
                                    .naming(out.held(
                                            row,
                                            IntStream.rangeClosed(day + 1, day + days + 1)
                                                    .toArray()))));
        }
        next.forEach((left, codes) -> {
            if (!left.isEmpty()) {
                extend(out, Lists.plus(start, codes), left);
            }
        });
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().with(
                        "patterns",
                        new Term.Patterns(List.of(
                                Term.Codes.of(samples.morning(), samples.morning(), samples.evening()),
                                Term.Codes.of(samples.night(), samples.night())))));
    }
}
