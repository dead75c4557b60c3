package org.roulement.staffing.team;

import java.util.List;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/**
 * The smallest team that was found, with its cycle.
 *
 * @param unit anonymous people on their one cycle
 * @param undecided smaller teams for which no cycle was found, and none was ruled out
 * @param longest the weeks of the longest cycle tried
 */
public record Sizing(Unit unit, List<Integer> undecided, int longest, long rulesLeftOut) {
    public int people() {
        return unit.people().size();
    }

    public Cycle cycle() {
        return unit.cycles().get(0);
    }
}
