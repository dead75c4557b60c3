package org.roulement.rules.kind;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.model.Code;
import org.roulement.model.Rule;
import org.roulement.rules.primitive.Ban;
import org.roulement.rules.primitive.Bounds;
import org.roulement.rules.primitive.Pattern;
import org.roulement.rules.primitive.Primitive;
import org.roulement.rules.primitive.Sum;
import org.roulement.rules.time.Alphabet;
import org.roulement.rules.time.Stretch;
import org.roulement.rules.time.Timeline;

/** Collects the clauses of one rule on one timeline. */
public final class Lowering {
    private final Timeline timeline;
    private final @Nullable Subject subject;
    private final List<Clause> clauses = new ArrayList<>();
    private Clause.Phase phase = Clause.Phase.EVERY_LINE;

    private Lowering(Timeline timeline, @Nullable Subject subject) {
        this.timeline = timeline;
        this.subject = subject;
    }

    /** The clauses of a rule. A personal one needs its subject. */
    public static List<Clause> of(RuleKind kind, Rule rule, Timeline timeline, @Nullable Subject subject) {
        Lowering lowering = new Lowering(timeline, subject);
        kind.lower(rule, lowering);
        return List.copyOf(lowering.clauses);
    }

    public Timeline timeline() {
        return timeline;
    }

    public Alphabet alphabet() {
        return timeline.alphabet();
    }

    public Subject subject() {
        return requireNonNull(subject, "only a personal rule has a subject");
    }

    public void ban(Pattern pattern, Clause.Describer describer) {
        require(new Ban(pattern), describer);
    }

    public void require(Primitive primitive, Clause.Describer describer) {
        clauses.add(Clause.of(primitive, describer, false, phase));
    }

    public void requireSliding(Primitive primitive, Clause.Describer describer) {
        clauses.add(Clause.of(primitive, describer, true, phase));
    }

    /** A bounded total over consecutive days; {@code weights} gives what each code adds on a day. */
    public Sum sum(int first, int length, IntFunction<int[]> weights, Bounds bounds) {
        int[] cells = new int[length];
        int[][] byDay = new int[length][];
        for (int i = 0; i < length; i++) {
            cells[i] = timeline.cell(first + i);
            byDay[i] = weights.apply(first + i);
        }
        return new Sum(cells, byDay, bounds);
    }

    /** Bounds whose minimum is waived when one of these days is an absence. */
    public Bounds waivedByAbsence(int first, int length, int min, int max) {
        boolean waivable = min > 0 && timeline instanceof Stretch;
        return new Bounds(
                min,
                max,
                waivable ? timeline.throughout(first, length, alphabet().present()) : Pattern.ANY);
    }

    /**
     * Gives the Monday of each span of so many weeks, counted from the unit's start.
     *
     * @param before how many days before a span its clauses also read
     * @param after how many days after it
     */
    public void eachSpan(int weeks, int before, int after, IntConsumer monday) {
        if (timeline instanceof Stretch stretch) {
            stretch.windows(before + 7 * weeks + after)
                    .map(day -> day + before)
                    .filter(day -> stretch.opensSpan(day, 7 * weeks))
                    .forEach(monday);
            return;
        }
        int cycleWeeks = timeline.size() / 7;
        int modulus =
                BigInteger.valueOf(weeks).gcd(BigInteger.valueOf(cycleWeeks)).intValue();
        for (int week = 0; week < cycleWeeks; week++) {
            phase = new Clause.Phase(modulus, week % modulus);
            monday.accept(7 * week);
        }
        phase = Clause.Phase.EVERY_LINE;
    }

    /** The code number that a row holds on a day. */
    public int at(byte[] row, int day) {
        return row[timeline.cell(day)];
    }

    public List<Code> codes(byte[] row, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(day -> alphabet().code(at(row, day)))
                .toList();
    }
}
