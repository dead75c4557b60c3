package org.roulement.solver.planning;

import java.util.Comparator;

/**
 * What a planning is ranked by, in this order; lower is better.
 *
 * @param breach by how much binding rules are missed, in all
 * @param changed cells that differ from the cycle
 * @param disturbed what settles ties: cells that differ from the planning as it stood, shifts that the cycle did not give, and wanted places left empty
 */
record Score(long breach, int uncovered, int changed, int disturbed) {
    private static final Comparator<Score> ORDER = Comparator.comparingLong(Score::breach)
            .thenComparingInt(Score::uncovered)
            .thenComparingInt(Score::changed)
            .thenComparingInt(Score::disturbed);

    boolean beats(Score other) {
        return ORDER.compare(this, other) < 0;
    }
}
