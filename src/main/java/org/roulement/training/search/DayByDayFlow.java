package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.roulement.engine.sat.MinCostFlowNetwork;
import org.roulement.training.check.Levels;

/** Plans one day after another, each as a min-cost flow that holds as many posts as can be held that day. */
final class DayByDayFlow {
    /** What someone's day on a post, or on none, costs beside holding the posts. */
    interface ArcCosts {
        /** No cost is further from zero. */
        int MOST = 10_000;

        int of(DayByDayFlow flow, int person, int post, int day);
    }

    private static final int SINK = 0;
    private static final int NO_ARC = -1;

    final TrainingProblem problem;

    /** Each person's stay as the day begins. */
    final int[] stayPost;

    final int[] stayDays;
    final boolean[] stayForced;
    final int[][] toGo;
    final int[] competent;
    private final int[][] at;
    private final long holdingReward;

    /** The next free node of the day's network. */
    private int nodes;

    /** {@code at} gives the posts on the days that may not change; the other days are filled in. */
    private DayByDayFlow(TrainingProblem problem, int[][] at) {
        this.problem = problem;
        this.at = at;
        stayPost = problem.startPost.clone();
        stayDays = problem.startDays.clone();
        stayForced = new boolean[problem.people];
        toGo = IncrementalPlan.copy(problem.toGo);
        competent = new int[problem.posts];
        holdingReward = 2L * ArcCosts.MOST * (problem.people + 1);
    }

    static int[][] plan(TrainingProblem problem, ArcCosts costs) {
        DayByDayFlow flow = new DayByDayFlow(problem, problem.stored());
        for (int day = 0; day < problem.days; day++) {
            flow.startDay(day);
            if (day >= problem.first) {
                flow.solveDay(day, costs);
            }
            flow.endDay(day);
        }
        return flow.at;
    }

    /**
     * Holds the posts with the fewest changes to a plan on each day, and by the same stand-ins from one day to the
     * next.
     */
    static int[][] mend(TrainingProblem problem, int[][] plan) {
        return plan(problem, (flow, person, post, day) -> {
            int planned = flow.problem.held(plan[person][day], day);
            int steady = post == flow.stayPost[person] ? 0 : 1;
            if (post == NONE) {
                return planned == NONE ? 100 : ArcCosts.MOST;
            }
            return post == planned ? -1 : steady + (planned == NONE ? 0 : ArcCosts.MOST - 200);
        });
    }

    private void startDay(int day) {
        Arrays.fill(competent, 0);
        for (int person = 0; person < problem.people; person++) {
            for (int post = 0; post < problem.posts; post++) {
                int[] shortcut = problem.shortcuts[person][post];
                toGo[person][post] =
                        shortcut.length == 0 ? toGo[person][post] : Math.min(toGo[person][post], shortcut[day]);
                competent[post] += canHold(person, post, day) ? 1 : 0;
            }
        }
    }

    boolean canHold(int person, int post, int day) {
        return toGo[person][post] == 0 && problem.counts(person, post, day);
    }

    /** Whether the post of someone's stay is closed for the day, so that the stay waits. */
    boolean isWaiting(int person, int day) {
        return stayPost[person] != NONE && problem.works[person][day] && !problem.open[stayPost[person]][day];
    }

    private static int holders(int post) {
        return 1 + 3 * post;
    }

    private static int keys(int post) {
        return 2 + 3 * post;
    }

    private static int trainees(int post) {
        return 3 + 3 * post;
    }

    private void solveDay(int day, ArcCosts costs) {
        try (MinCostFlowNetwork network = new MinCostFlowNetwork()) {
            int[][] arcs = new int[problem.people][];
            int present = 0;
            nodes = 1 + 3 * problem.posts + problem.people;
            for (int post = 0; post < problem.posts; post++) {
                network.arc(keys(post), holders(post), 1, -holdingReward);
                network.arc(keys(post), holders(post), problem.people, 0);
                network.arc(holders(post), SINK, problem.need[post], -holdingReward);
                network.arc(holders(post), trainees(post), problem.people, 0);
                network.arc(trainees(post), SINK, problem.room[post], 0);
            }
            for (int person = 0; person < problem.people; person++) {
                arcs[person] = problem.works[person][day] ? offer(network, person, day, costs) : new int[0];
                present += problem.works[person][day] ? 1 : 0;
            }
            network.supply(SINK, -present);
            network.solve();
            for (int person = 0; person < problem.people; person++) {
                int[] own = arcs[person];
                if (own.length > 0) {
                    at[person][day] = IntStream.range(0, own.length)
                            .filter(post -> own[post] != NO_ARC && network.carries(own[post]))
                            .findFirst()
                            .orElse(isWaiting(person, day) ? stayPost[person] : NONE);
                }
            }
        }
    }

    /** Adds someone's choices, and returns the arc to each post; none for someone who is pinned. */
    private int[] offer(MinCostFlowNetwork network, int person, int day, ArcCosts costs) {
        int node = 1 + 3 * problem.posts + person;
        network.supply(node, 1);
        if (problem.fixed[person][day]) {
            int pin = at[person][day];
            network.arc(node, pin == NONE ? SINK : entry(network, person, pin, day), 1, 0);
            network.arc(node, SINK, 1, 5 * holdingReward);
            return new int[0];
        }
        network.arc(node, SINK, 1, isWaiting(person, day) ? 0 : costs.of(this, person, NONE, day));

        return IntStream.range(0, problem.posts)
                .map(post -> !problem.open[post][day]
                                || (day >= problem.barredFrom[person][post] && !canHold(person, post, day))
                        ? NO_ARC
                        : network.arc(node, entry(network, person, post, day), 1, costs.of(this, person, post, day)))
                .toArray();
    }

    private int entry(MinCostFlowNetwork network, int person, int post, int day) {
        if (!canHold(person, post, day)) {
            return trainees(post);
        }
        int holding = problem.keyed[post] && problem.postings.isKey(person, post) ? keys(post) : holders(post);
        if (day < problem.leavingFrom[person]) {
            return holding;
        }
        // Someone who hands a post over takes no trainee's place.
        int node = nodes++;
        network.arc(node, holding, 1, 0);
        network.arc(node, SINK, 1, 0);
        return node;
    }

    private void endDay(int day) {
        for (int person = 0; person < problem.people; person++) {
            int post = problem.held(at[person][day], day);
            if (!problem.rests[person][day] && !isWaiting(person, day)) {
                boolean goesOn = post == stayPost[person];
                stayDays[person] = goesOn ? stayDays[person] + 1 : 1;
                stayForced[person] = (goesOn && stayForced[person]) || problem.postings.isForced(person, day);
                stayPost[person] = post;
            }
            if (post != NONE && toGo[person][post] > 0 && toGo[person][post] != Levels.NEVER) {
                toGo[person][post]--;
            }
        }
    }
}
