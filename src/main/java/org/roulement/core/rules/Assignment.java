package org.roulement.core.rules;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The cheapest way to fill some roles with one person each, by successive shortest paths (Bellman-Ford over the roles).
 * It is small enough to run for every shift that is shown, with no solver loaded.
 */
final class Assignment {
    private final List<Map<Integer, Long>> costs;
    private final Map<Integer, Integer> held = new TreeMap<>();

    private Assignment(List<Map<Integer, Long>> costs) {
        this.costs = costs;
    }

    /**
     * Each holder's role.
     *
     * @param costs by role, then by person who may hold it
     * @param counts how many each role takes, which is known to be possible
     */
    static Map<Integer, Integer> cheapest(List<Map<Integer, Long>> costs, int[] counts) {
        Assignment assignment = new Assignment(costs);
        for (int role = 0; role < counts.length; role++) {
            for (int place = 0; place < counts[role]; place++) {
                assignment.fill(role);
            }
        }
        return assignment.held;
    }

    /** A role takes someone, whose own role takes someone else, and so on to someone who had none. */
    private void fill(int first) {
        long[] distance = new long[costs.size()];
        int[] takenBy = new int[costs.size()];
        int[] taken = new int[costs.size()];
        Arrays.fill(distance, Long.MAX_VALUE);
        distance[first] = 0;
        long best = Long.MAX_VALUE;
        int lastRole = first;
        int newcomer = -1;
        for (boolean shorter = true; shorter; ) {
            shorter = false;
            for (int role = 0; role < costs.size(); role++) {
                for (Map.Entry<Integer, Long> candidate : distance[role] == Long.MAX_VALUE
                        ? Set.<Map.Entry<Integer, Long>>of()
                        : costs.get(role).entrySet()) {
                    long cost = distance[role] + candidate.getValue();
                    Integer own = held.get(candidate.getKey());
                    if (own == null && cost < best) {
                        best = cost;
                        lastRole = role;
                        newcomer = candidate.getKey();
                    } else if (own != null
                            && own != first
                            && cost - requireNonNull(costs.get(own).get(candidate.getKey())) < distance[own]) {
                        distance[own] = cost - requireNonNull(costs.get(own).get(candidate.getKey()));
                        takenBy[own] = role;
                        taken[own] = candidate.getKey();
                        shorter = true;
                    }
                }
            }
        }
        held.put(newcomer, lastRole);
        for (int role = lastRole; role != first; role = takenBy[role]) {
            held.put(taken[role], takenBy[role]);
        }
    }
}
