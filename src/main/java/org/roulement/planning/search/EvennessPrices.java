package org.roulement.planning.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.roulement.core.unit.PlanningGoal;

/**
 * Linearises {@link EvennessCost} into a price on each cell. The slope is taken at an exponential moving average of
 * each person's amounts: at the current amounts alone, they would swing from too many to too few.
 */
final class EvennessPrices {
    private static final double MEMORY = 0.85;
    /** Below this price of one step, evenness only settles ties, which {@link SwapSearch} does better. */
    private static final double FELT = 0.004;

    private final PricedProblem priced;
    private final EvennessCost evenness;
    private final boolean felt;
    private final Map<Integer, double[]> lately = new HashMap<>();

    EvennessPrices(PricedProblem priced) {
        this.priced = priced;
        evenness = priced.problem().evenness;
        felt = priced.weights().of(PlanningGoal.EVENNESS) * EvennessCost.SCALE >= FELT;
    }

    double cost(int person, byte[] row) {
        return felt ? priced.unevenness(person, evenness.of(person, row)) : 0;
    }

    void addTo(double[] cells, int person, byte[] row, int from, int to) {
        if (!felt) {
            return;
        }
        double[] now = evenness.of(person, row);
        double[] usual = lately.computeIfAbsent(person, first -> now);
        Arrays.setAll(usual, kind -> MEMORY * usual[kind] + (1 - MEMORY) * now[kind]);
        int codes = priced.cells().alphabet.size();
        double[] amounts = usual.clone();
        for (int day = from; day <= to; day++) {
            evenness.add(amounts, person, day, row[day], -1);
            double without = priced.unevenness(person, amounts);
            for (long each = priced.cells().domains[person][day]; each != 0; each &= each - 1) {
                int code = Long.numberOfTrailingZeros(each);
                evenness.add(amounts, person, day, code, 1);
                cells[day * codes + code] += priced.unevenness(person, amounts) - without;
                evenness.add(amounts, person, day, code, -1);
            }
            evenness.add(amounts, person, day, row[day], 1);
        }
    }
}
