package org.roulement.engine.sat;

import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.rules.time.Alphabet;

/** One person's days in a formula, and the encoding of the primitives over them. */
public abstract class RowEncoding {
    final Formula formula;

    protected RowEncoding(Formula formula) {
        this.formula = formula;
    }

    /** The codes that a day may hold. */
    public abstract long domain(int day);

    /** True when a day holds one of these codes. */
    public abstract Lit in(int day, long codes);

    /** A row with nothing left to decide. */
    public static RowEncoding fixed(Formula formula, byte[] codes) {
        return new RowEncoding(formula) {
            @Override
            public long domain(int day) {
                return Alphabet.only(codes[day]);
            }

            @Override
            public Lit in(int day, long set) {
                return Lit.of(Alphabet.contains(set, codes[day]));
            }
        };
    }

    public Lit holds(int day, int code) {
        return in(day, Alphabet.only(code));
    }

    public Lit matches(Pattern pattern) {
        return formula.all(steps(pattern));
    }

    private List<Lit> steps(Pattern pattern) {
        for (int i = 0; i < pattern.size(); i++) {
            if ((domain(pattern.day(i)) & pattern.codes(i)) == 0) {
                return List.of(Lit.FALSE);
            }
        }
        return IntStream.range(0, pattern.size())
                .mapToObj(i -> in(pattern.day(i), pattern.codes(i)))
                .toList();
    }

    /** Makes a primitive hold whenever a condition does. */
    public void require(Primitive primitive, Lit onlyIf) {
        if (primitive instanceof Total bounded) {
            Bounds bounds = bounded.bounds();
            Linear total = total(bounded);
            formula.requireWithin(
                    total,
                    bounds.min(),
                    bounds.max(),
                    onlyIf,
                    formula.lowest(total) >= bounds.min() ? Lit.TRUE : matches(bounds.minOnlyIf()));
        } else {
            formula.requireAny(Lists.plus(Formula.negated(steps(((Ban) primitive).pattern())), onlyIf.not()));
        }
    }

    /** What {@link Primitive#breach} gives, or nothing when the condition does not hold. */
    public Linear breach(Primitive primitive, Lit onlyIf) {
        if (primitive instanceof Total bounded) {
            return formula.outside(
                    total(bounded),
                    bounded.bounds().min(),
                    bounded.bounds().max(),
                    onlyIf,
                    matches(bounded.bounds().minOnlyIf()));
        }
        return new Linear().add(formula.all(Lists.plus(steps(((Ban) primitive).pattern()), onlyIf)), 1);
    }

    public Linear total(Total primitive) {
        Linear total = new Linear();
        if (primitive instanceof Sum sum) {
            IntStream.range(0, sum.size()).forEach(index -> addDay(total, sum, index));
        } else {
            ((Tally) primitive).patterns().forEach(pattern -> total.add(matches(pattern), 1));
        }
        return total;
    }

    /** Codes of equal weight share a literal, which keeps "hours of work" as tight as "days of work". */
    private void addDay(Linear total, Sum sum, int index) {
        long left = domain(sum.day(index));
        while (left != 0) {
            int weight = sum.weight(index, Long.numberOfTrailingZeros(left));
            long alike = 0;
            for (long rest = left; rest != 0; rest &= rest - 1) {
                alike |= sum.weight(index, Long.numberOfTrailingZeros(rest)) == weight ? Long.lowestOneBit(rest) : 0;
            }
            if (weight != 0) {
                total.add(in(sum.day(index), alike), weight);
            }
            left &= ~alike;
        }
    }
}
