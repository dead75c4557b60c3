package org.roulement.planning.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.roulement.core.unit.PlanningGoal;

/**
 * Evenness as a price on each cell. Its cost is a square, so each person pays its slope at the burdens that they have had
 * of late: at today's alone, they would swing from too many to too few.
 */
final class Loads {
    private static final double MEMORY = 0.85;
    /** Below this price of one step, evenness only settles ties, which {@link Trading} does better. */
    private static final double FELT = 0.004;

    private final Market market;
    private final Burdens burdens;
    private final boolean felt;
    private final Map<Integer, double[]> lately = new HashMap<>();

    Loads(Market market) {
        this.market = market;
        burdens = market.problem().burdens;
        felt = market.weights().of(PlanningGoal.EVENNESS) * Burdens.SCALE >= FELT;
    }

    double cost(int person, byte[] row) {
        return felt ? market.unevenness(person, burdens.of(person, row)) : 0;
    }

    void addTo(double[] cells, int person, byte[] row, int from, int to) {
        if (!felt) {
            return;
        }
        double[] now = burdens.of(person, row);
        double[] usual = lately.computeIfAbsent(person, first -> now);
        Arrays.setAll(usual, kind -> MEMORY * usual[kind] + (1 - MEMORY) * now[kind]);
        int codes = market.cells().alphabet.size();
        double[] amounts = usual.clone();
        for (int day = from; day <= to; day++) {
            burdens.add(amounts, person, day, row[day], -1);
            double without = market.unevenness(person, amounts);
            for (long each = market.cells().domains[person][day]; each != 0; each &= each - 1) {
                int code = Long.numberOfTrailingZeros(each);
                burdens.add(amounts, person, day, code, 1);
                cells[day * codes + code] += market.unevenness(person, amounts) - without;
                burdens.add(amounts, person, day, code, -1);
            }
            burdens.add(amounts, person, day, row[day], 1);
        }
    }
}
