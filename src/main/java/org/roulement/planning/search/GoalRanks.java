package org.roulement.planning.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.roulement.core.unit.PlanningGoal;

/** Goals in order of rank. Those that share a rank are traded against each other, by their weights. */
public record GoalRanks(List<Map<PlanningGoal, Integer>> tiers) {
    public static GoalRanks of(List<PlanningGoal> order) {
        return new GoalRanks(order.stream().map(goal -> Map.of(goal, 1)).toList());
    }

    /** With these goals together, at the rank of the foremost of them. */
    public GoalRanks trading(Map<PlanningGoal, Integer> weights) {
        return new GoalRanks(tiers.stream()
                .map(tier -> Collections.disjoint(tier.keySet(), weights.keySet()) ? tier : weights)
                .distinct()
                .toList());
    }

    /**
     * With a goal taken from its rank and put straight after another, unless it already shares that rank or has a
     * higher one.
     */
    public GoalRanks with(PlanningGoal goal, PlanningGoal after) {
        if (rankOf(goal) <= rankOf(after)) {
            return this;
        }
        List<Map<PlanningGoal, Integer>> moved = new ArrayList<>(tiers);
        moved.add(rankOf(after) + 1, moved.remove(rankOf(goal)));
        return new GoalRanks(moved);
    }

    int rankOf(PlanningGoal goal) {
        return IntStream.range(0, tiers.size())
                .filter(rank -> tiers.get(rank).containsKey(goal))
                .findFirst()
                .orElseThrow();
    }

    /** How many ranks it takes to reach both the cover and the changes. */
    int main() {
        return 1 + Math.max(rankOf(PlanningGoal.COVER), rankOf(PlanningGoal.CHANGES));
    }

    /** With a place left empty where filling it takes more than so many changes. */
    public GoalRanks fillingFor(int mostChanges) {
        return trading(Map.of(PlanningGoal.COVER, 2 * mostChanges + 1, PlanningGoal.CHANGES, 2));
    }

    /** With a goal that counts for nothing. */
    public GoalRanks ignoring(PlanningGoal goal) {
        return new GoalRanks(tiers.stream()
                .map(tier -> tier.keySet().equals(Set.of(goal)) ? Map.of(goal, 0) : tier)
                .toList());
    }
}
