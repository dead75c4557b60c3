package org.roulement.planning.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.roulement.core.rules.Cost;
import org.roulement.core.unit.PlanningGoal;

/**
 * What a planning, or one part of it, costs in each account. Two accounts rank before every goal: {@link #WORSE}, by
 * how much binding rules are missed beyond what they were at the start, and {@link #BREACH}, by how much in all. Each
 * person above a need's maximum weighs as much as one broken rule.
 */
final class Score {
    static final int WORSE = 0;
    static final int BREACH = 1;
    static final int BEFORE_GOALS = 2;
    static final int ACCOUNTS = BEFORE_GOALS + PlanningGoal.values().length;

    private static final List<PlanningGoal> GOALS = List.of(PlanningGoal.values());

    private final long[] accounts = new long[ACCOUNTS];

    static int account(PlanningGoal goal) {
        return BEFORE_GOALS + GOALS.indexOf(goal);
    }

    static int account(Cost.Part part) {
        return part == Cost.Part.BREACH ? BREACH : account(PlanningGoal.valueOf(part.name()));
    }

    long get(int account) {
        return accounts[account];
    }

    void add(int account, long amount) {
        accounts[account] += amount;
    }

    void add(Score other) {
        Arrays.setAll(accounts, account -> accounts[account] + other.accounts[account]);
    }

    /** Its cost at each rank, from the two accounts of the rules on. Lower is better. */
    long[] ranked(GoalRanks ranks) {
        return LongStream.concat(
                        LongStream.of(accounts[WORSE], accounts[BREACH]),
                        ranks.tiers().stream()
                                .mapToLong(tier -> tier.entrySet().stream()
                                        .mapToLong(goal -> goal.getValue() * accounts[account(goal.getKey())])
                                        .sum()))
                .toArray();
    }

    long of(PlanningGoal goal) {
        return accounts[account(goal)];
    }
}
