package org.roulement.planning.search;

import java.util.List;
import java.util.Map;
import org.roulement.core.day.Planning;
import org.roulement.core.unit.PlanningGoal;

/** The ways in which the proposals that are put side by side differ. */
public enum Leaning {
    AS_ASKED,
    /** Leaves a place empty where filling it takes more than two changes. */
    FEWER_CHANGES,
    /** Takes a few more changes, if they are kinder and better shared. */
    KINDER,
    /** Shares out the work before it grants wishes. */
    EVENER;

    /** Without a cycle there are no changes to trade. */
    public static List<Leaning> after(PlanningProposal first) {
        return Planning.of(first.unit(), first.period()).departures() > 0
                ? List.of(AS_ASKED, FEWER_CHANGES, KINDER)
                : List.of(AS_ASKED, EVENER);
    }

    public RelaxRequest applied(RelaxRequest request) {
        GoalRanks ranks = request.ranks();
        GoalRanks apart = GoalRanks.of(request.unit().planningGoals());
        return request.ranked(
                switch (this) {
                    case AS_ASKED -> ranks;
                    case FEWER_CHANGES -> apart.fillingFor(2);
                    case KINDER ->
                        apart.trading(
                                Map.of(PlanningGoal.CHANGES, 100, PlanningGoal.KINDNESS, 50, PlanningGoal.EVENNESS, 1));
                    case EVENER -> apart.with(PlanningGoal.EVENNESS, PlanningGoal.CHANGES);
                });
    }
}
