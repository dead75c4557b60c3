package org.roulement.engine.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Primitive;

/** A row to decide: a literal for each day and code. */
public final class RowVariables extends RowEncoding {
    private final long[] domains;
    private final Lit[][] cells;
    private final List<Map<Long, Lit>> sets = new ArrayList<>();

    /** Takes the codes that each day may hold. A day with a single one is a constant. */
    public RowVariables(Formula formula, long[] domains) {
        super(formula);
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

    private boolean isFree(int day) {
        return Long.bitCount(domains[day]) > 1;
    }

    @Override
    public long domain(int day) {
        return domains[day];
    }

    @Override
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
