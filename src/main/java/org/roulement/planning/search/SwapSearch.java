package org.roulement.planning.search;

import java.util.List;
import java.util.SplittableRandom;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.Search;
import org.roulement.engine.rows.RowGraph;

/**
 * A local search that swaps a few days between two people, and keeps each swap that costs no more. A swap seldom
 * touches the cover, so it finds the kinder and the more even plannings among those which the
 * {@link AugmentedLagrangian} cannot tell apart.
 */
final class SwapSearch {
    private static final int LONGEST = 7;
    private static final int TRIES_FOR_EACH_CELL = 30;
    private static final int BETWEEN_LOOKS_AT_THE_CLOCK = 512;

    private final PricedProblem priced;
    private final Cells cells;
    private final EvennessCost evenness;
    private final WorkingRows working;
    private final CouplingPenalties coupling;
    private final SplittableRandom random;
    private final PricedRow[] pricedRows;

    /** One person's row, with what it costs them. */
    private final class PricedRow {
        final int person;
        final byte[] row;
        final double[] amounts;
        /** The cost in cell prices and in evenness, which are quick to work out, counted from the start of a run. */
        final double plain;

        private double inRules = Double.NaN;

        PricedRow(int person) {
            this.person = person;
            row = working.rows[person];
            amounts = evenness.of(person, row);
            plain = 0;
        }

        PricedRow(PricedRow before, byte[] given, int from, int to) {
            person = before.person;
            row = before.row.clone();
            amounts = before.amounts.clone();
            double[] prices = priced.subproblems().of(person).cells;
            double rise = 0;
            for (int day = from; day <= to; day++) {
                if (row[day] != given[day] && canSwap(row[day], given[day])) {
                    evenness.add(amounts, person, day, row[day], -1);
                    evenness.add(amounts, person, day, given[day], 1);
                    rise += prices[day * cells.alphabet.size() + given[day]]
                            - prices[day * cells.alphabet.size() + row[day]];
                    row[day] = given[day];
                }
            }
            plain = before.plain
                    + rise
                    + priced.unevenness(person, amounts)
                    - priced.unevenness(person, before.amounts);
        }

        double inRules() {
            if (Double.isNaN(inRules)) {
                RowGraph graph = priced.subproblems().of(person).graph;
                inRules = graph.cost(row, graph.limits());
            }
            return inRules;
        }
    }

    SwapSearch(PricedProblem priced, WorkingRows working, CouplingPenalties coupling, SplittableRandom random) {
        this.priced = priced;
        cells = priced.cells();
        evenness = priced.problem().evenness;
        this.working = working;
        this.coupling = coupling;
        this.random = random;
        pricedRows = new PricedRow[cells.people()];
    }

    void run(Neighbourhood neighbourhood, Search search) {
        List<Integer> people = neighbourhood.people();
        people.forEach(person -> pricedRows[person] = new PricedRow(person));
        for (int tried = 0; people.size() > 1 && tried < TRIES_FOR_EACH_CELL * neighbourhood.cells(); tried++) {
            if (tried % BETWEEN_LOOKS_AT_THE_CLOCK == 0 && search.isOver()) {
                return;
            }
            int from = neighbourhood.first() + random.nextInt(neighbourhood.days());
            int to = Math.min(neighbourhood.last(), from + random.nextInt(1 + random.nextInt(LONGEST)));
            PricedRow one = pricedRows[people.get(random.nextInt(people.size()))];
            PricedRow other = pricedRows[people.get(random.nextInt(people.size()))];
            if (isOpen(one, other, from, to)) {
                trySwap(one, other, from, to);
            }
        }
    }

    private boolean canSwap(int code, int other) {
        return !cells.alphabet.isAbsence(code) && !cells.alphabet.isAbsence(other);
    }

    private boolean isOpen(PricedRow one, PricedRow other, int from, int to) {
        for (int day = from; day <= to; day++) {
            if (canSwap(one.row[day], other.row[day])
                    && !(Alphabet.contains(cells.domains[one.person][day], other.row[day])
                            && Alphabet.contains(cells.domains[other.person][day], one.row[day]))) {
                return false;
            }
        }
        return one.row[from] != other.row[from] && canSwap(one.row[from], other.row[from]);
    }

    private double set(PricedRow one, PricedRow other, int from, int to) {
        return working.set(one.person, one.row)
                + working.set(other.person, other.row)
                + working.seat(one.person, from, to)
                + working.seat(other.person, from, to);
    }

    private void trySwap(PricedRow one, PricedRow other, int from, int to) {
        PricedRow oneAfter = new PricedRow(one, other.row, from, to);
        PricedRow otherAfter = new PricedRow(other, one.row, from, to);
        double rise = oneAfter.plain + otherAfter.plain - one.plain - other.plain - one.inRules() - other.inRules();
        if (rise > 0 || rise + oneAfter.inRules() > 0 || rise + oneAfter.inRules() + otherAfter.inRules() > 0) {
            return;
        }
        rise += oneAfter.inRules() + otherAfter.inRules() - inCoupling(one, other);
        rise += set(oneAfter, otherAfter, from, to);
        if (rise + inCoupling(one, other) <= 0) {
            pricedRows[one.person] = oneAfter;
            pricedRows[other.person] = otherAfter;
        } else {
            set(one, other, from, to);
        }
    }

    private double inCoupling(PricedRow one, PricedRow other) {
        return coupling.ofJoints(one.person, working.rows)
                + coupling.ofJoints(other.person, working.rows)
                + coupling.ofShares(working.rows);
    }
}
