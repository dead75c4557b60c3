package org.roulement.engine.rows;

import java.util.Arrays;
import java.util.BitSet;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;

/** What each arc type of a {@link RowGraph} adds to one total, day by day. Days that are alike share their array. */
final class Consumption {
    /** By layer, then by arc type. */
    final int[][] amounts;

    final int[] least;
    final int[] most;

    Consumption(Total total, RowGraph graph, ArcLabels labels) {
        int[][] weights = new int[graph.days.length][];
        BitSet marks = new BitSet();
        if (total instanceof Sum sum) {
            for (int i = 0; i < sum.size(); i++) {
                int layer = sum.day(i) - graph.first;
                if (layer >= 0 && layer < weights.length) {
                    weights[layer] = sum.weights(i);
                }
            }
        } else {
            ((Tally) total).patterns().forEach(pattern -> marks.set(labels.mark(pattern)));
        }
        amounts = new int[weights.length][];
        least = new int[weights.length];
        most = new int[weights.length];
        for (int layer = 0; layer < weights.length; layer++) {
            RowGraph.Day day = graph.days[layer];
            int[] added = new int[day.codes.length];
            least[layer] = Integer.MAX_VALUE;
            for (int arcType = 0; arcType < added.length; arcType++) {
                added[arcType] = weights[layer] == null ? 0 : weights[layer][day.codes[arcType]];
                for (int mark : day.marks[arcType]) {
                    added[arcType] += marks.get(mark) ? 1 : 0;
                }
                least[layer] = Math.min(least[layer], added[arcType]);
                most[layer] = Math.max(most[layer], added[arcType]);
            }
            amounts[layer] = layer > 0 && Arrays.equals(added, amounts[layer - 1]) ? amounts[layer - 1] : added;
        }
    }
}
