package org.roulement.solver.planning;

import java.util.Comparator;
import org.roulement.rules.Cost;

/**
 * What a planning is ranked by; lower is better. In order: binding rules missed, places uncovered, wishes of high
 * priority, cells changed from the cycle, the other wishes, and what settles ties.
 *
 * @param cost in which each person above a need's maximum is a breach of one time
 * @param disturbed cells that differ from the planning as it stood, shifts that the cycle did not give, and wanted places left empty
 */
record Score(Cost cost, int uncovered, int changed, int disturbed) {
    private static final Comparator<Score> ORDER = Comparator.<Score>comparingLong(score -> score.cost.breach())
            .thenComparingInt(Score::uncovered)
            .thenComparingLong(score -> score.cost.pressing())
            .thenComparingInt(Score::changed)
            .thenComparingLong(score -> score.cost.wishes())
            .thenComparingInt(Score::disturbed);

    boolean beats(Score other) {
        return ORDER.compare(this, other) < 0;
    }

    boolean isFlawless() {
        return cost.equals(Cost.NONE) && uncovered == 0 && changed == 0;
    }
}
