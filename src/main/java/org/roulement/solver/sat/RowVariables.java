package org.roulement.solver.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roulement.model.Lists;
import org.roulement.rules.primitive.Ban;
import org.roulement.rules.primitive.Bounds;
import org.roulement.rules.primitive.Pattern;
import org.roulement.rules.primitive.Primitive;
import org.roulement.rules.primitive.Sum;
import org.roulement.rules.primitive.Tally;
import org.roulement.rules.time.Alphabet;

/** One row in a formula: a literal for each day and code, and the encoding of the primitives over them. */
public final class RowVariables {
    private final Formula formula;
    private final long[] domains;
    private final Lit[][] cells;
    private final List<Map<Long, Lit>> sets = new ArrayList<>();

    /** Takes the codes that each day may hold. A day with a single one is a constant. */
    public RowVariables(Formula formula, long[] domains) {
        this.formula = formula;
        this.domains = domains;
        cells = new Lit[domains.length][];
        for (int day = 0; day < domains.length; day++) {
            sets.add(new HashMap<>());
            cells[day] = new Lit[isFree(day) ? Long.SIZE - Long.numberOfLeadingZeros(domains[day]) : 0];
            if (isFree(day)) {
                List<Lit> choices = new ArrayList<>();
                for (int code : codes(domains[day])) {
                    cells[day][code] = formula.newLit();
                    choices.add(cells[day][code]);
                }
                formula.requireExactlyOne(choices);
            }
        }
    }

    /** Takes out of the domains what a ban on a single day rules out, unless that would leave the day nothing. */
    public static void narrow(long[] domains, Primitive primitive) {
        if (primitive instanceof Ban ban && ban.pattern().size() == 1) {
            int day = ban.pattern().day(0);
            long left = domains[day] & ~ban.pattern().codes(0);
            domains[day] = left == 0 ? domains[day] : left;
        }
    }

    private static int[] codes(long set) {
        return BitSet.valueOf(new long[] {set}).stream().toArray();
    }

    public boolean isFree(int day) {
        return Long.bitCount(domains[day]) > 1;
    }

    public Lit holds(int day, int code) {
        return in(day, Alphabet.only(code));
    }

    /** True when a day holds one of these codes. */
    public Lit in(int day, long codes) {
        long inside = domains[day] & codes;
        long outside = domains[day] & ~codes;
        if (inside == 0 || outside == 0) {
            return Lit.of(outside == 0);
        }
        if (Long.bitCount(inside) == 1) {
            return cells[day][Long.numberOfTrailingZeros(inside)];
        }
        if (Long.bitCount(outside) == 1) {
            return cells[day][Long.numberOfTrailingZeros(outside)].not();
        }
        return sets.get(day).computeIfAbsent(inside, set -> {
            Lit any = formula.newLit();
            formula.requireExactlyOne(Lists.plus(
                    Arrays.stream(codes(set)).mapToObj(code -> cells[day][code]).toList(), any.not()));
            return any;
        });
    }

    public Lit matches(Pattern pattern) {
        return formula.all(steps(pattern));
    }

    private List<Lit> steps(Pattern pattern) {
        for (int i = 0; i < pattern.size(); i++) {
            if ((domains[pattern.day(i)] & pattern.codes(i)) == 0) {
                return List.of(Lit.FALSE);
            }
        }
        return IntStream.range(0, pattern.size())
                .mapToObj(i -> in(pattern.day(i), pattern.codes(i)))
                .toList();
    }

    /** Makes a primitive hold whenever a condition does. */
    public void require(Primitive primitive, Lit onlyIf) {
        if (primitive instanceof Ban ban) {
            formula.requireAny(Lists.plus(Formula.negated(steps(ban.pattern())), onlyIf.not()));
        } else if (primitive instanceof Sum sum) {
            require(total(sum), sum.bounds(), onlyIf);
        } else if (primitive instanceof Tally tally) {
            require(total(tally), tally.bounds(), onlyIf);
        }
    }

    private void require(Linear total, Bounds bounds, Lit onlyIf) {
        Lit minApplies = formula.lowest(total) >= bounds.min()
                ? onlyIf
                : formula.all(List.of(onlyIf, matches(bounds.minOnlyIf())));
        if (minApplies.equals(onlyIf)) {
            formula.requireBetween(total, bounds.min(), bounds.max(), onlyIf);
        } else {
            formula.requireBetween(total, 0, bounds.max(), onlyIf);
            formula.requireBetween(total, bounds.min(), Long.MAX_VALUE, minApplies);
        }
    }

    /** What {@link Primitive#breach} gives, or nothing when the condition does not hold. */
    public Linear breach(Primitive primitive, Lit onlyIf) {
        if (primitive instanceof Sum sum) {
            return breach(total(sum), sum.bounds(), onlyIf);
        }
        if (primitive instanceof Tally tally) {
            return breach(total(tally), tally.bounds(), onlyIf);
        }
        return new Linear().add(formula.all(Lists.plus(steps(((Ban) primitive).pattern()), onlyIf)), 1);
    }

    private Linear breach(Linear total, Bounds bounds, Lit onlyIf) {
        return new Linear()
                .add(formula.over(total, bounds.max(), onlyIf), 1)
                .add(formula.under(total, bounds.min(), formula.all(List.of(onlyIf, matches(bounds.minOnlyIf())))), 1);
    }

    public Linear total(Tally tally) {
        Linear total = new Linear();
        tally.patterns().forEach(pattern -> total.add(matches(pattern), 1));
        return total;
    }

    /** Codes of equal weight share a literal, which keeps "hours of work" as tight as "days of work". */
    public Linear total(Sum sum) {
        Linear total = new Linear();
        for (int i = 0; i < sum.size(); i++) {
            int day = sum.day(i);
            long left = domains[day];
            while (left != 0) {
                int weight = sum.weight(i, Long.numberOfTrailingZeros(left));
                long alike = 0;
                for (long rest = left; rest != 0; rest &= rest - 1) {
                    alike |= sum.weight(i, Long.numberOfTrailingZeros(rest)) == weight ? Long.lowestOneBit(rest) : 0;
                }
                if (weight != 0) {
                    total.add(in(day, alike), weight);
                }
                left &= ~alike;
            }
        }
        return total;
    }

    public void hint(byte[] row) {
        for (int day = 0; day < domains.length; day++) {
            if (isFree(day)) {
                for (int code : codes(domains[day])) {
                    formula.hint(cells[day][code], row[day] == code);
                }
            }
        }
    }

    public byte[] read(Solution solution) {
        byte[] row = new byte[domains.length];
        for (int day = 0; day < row.length; day++) {
            for (int code : codes(domains[day])) {
                if (solution.holds(holds(day, code))) {
                    row[day] = (byte) code;
                }
            }
        }
        return row;
    }
}
