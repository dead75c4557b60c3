package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.roulement.engine.sat.MinCostFlowNetwork;
import org.roulement.training.check.Levels;

/** Plans one day after another, each as a min-cost flow that holds as many posts as can be held that day. */
final class Walk {
    /** What someone's day on a post, or on none, costs beside holding the posts. */
    interface Prices {
        /** No price is further from zero. */
        int MOST = 10_000;

        int of(Walk walk, int person, int post, int day);
    }

    private static final int SINK = 0;

    final Ground ground;

    /** Each person's stay as the day begins. */
    final int[] stayPost;

    final int[] stayDays;
    final boolean[] stayForced;
    final int[][] toGo;
    final int[] competent;
    private final int[][] at;
    private final long holding;

    /** The table gives the days that may not change, and is filled in. */
    private Walk(Ground ground, int[][] at) {
        this.ground = ground;
        this.at = at;
        stayPost = ground.startPost.clone();
        stayDays = ground.startDays.clone();
        stayForced = new boolean[ground.people];
        toGo = Rota.copy(ground.toGo);
        competent = new int[ground.posts];
        holding = 2L * Prices.MOST * (ground.people + 1);
    }

    static int[][] plan(Ground ground, Prices prices) {
        Walk walk = new Walk(ground, ground.stored());
        for (int day = 0; day < ground.days; day++) {
            walk.wake(day);
            if (day >= ground.first) {
                walk.flow(day, prices);
            }
            walk.live(day);
        }
        return walk.at;
    }

    /** Holds the posts with the fewest changes to a plan on each day, and by the same stand-ins from one day to the next. */
    static int[][] mend(Ground ground, int[][] plan) {
        return plan(ground, (walk, person, post, day) -> {
            int planned = plan[person][day];
            int steady = post == walk.stayPost[person] ? 0 : 1;
            if (post == NONE) {
                return planned == NONE ? 100 : Prices.MOST;
            }
            return post == planned ? 0 : steady + (planned == NONE ? 0 : Prices.MOST - 200);
        });
    }

    private void wake(int day) {
        Arrays.fill(competent, 0);
        for (int person = 0; person < ground.people; person++) {
            for (int post = 0; post < ground.posts; post++) {
                int[] shortcut = ground.shortcuts[person][post];
                toGo[person][post] =
                        shortcut.length == 0 ? toGo[person][post] : Math.min(toGo[person][post], shortcut[day]);
                competent[post] += toGo[person][post] == 0 ? 1 : 0;
            }
        }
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

    private void flow(int day, Prices prices) {
        try (MinCostFlowNetwork network = new MinCostFlowNetwork()) {
            int[][] arcs = new int[ground.people][];
            int present = 0;
            for (int post = 0; post < ground.posts; post++) {
                network.arc(keys(post), holders(post), 1, -holding);
                network.arc(keys(post), holders(post), ground.people, 0);
                network.arc(holders(post), SINK, ground.need[post], -holding);
                network.arc(holders(post), trainees(post), ground.people, 0);
                network.arc(trainees(post), SINK, ground.room[post], 0);
            }
            for (int person = 0; person < ground.people; person++) {
                arcs[person] = ground.works[person][day] ? offer(network, person, day, prices) : new int[0];
                present += ground.works[person][day] ? 1 : 0;
            }
            network.supply(SINK, -present);
            network.solve();
            for (int person = 0; person < ground.people; person++) {
                int[] own = arcs[person];
                if (own.length > 0) {
                    at[person][day] = IntStream.range(0, own.length)
                            .filter(post -> network.carries(own[post]))
                            .findFirst()
                            .orElse(NONE);
                }
            }
        }
    }

    /** Adds someone's choices, and returns the arc to each post; none for someone who is pinned. */
    private int[] offer(MinCostFlowNetwork network, int person, int day, Prices prices) {
        int node = 1 + 3 * ground.posts + person;
        network.supply(node, 1);
        if (ground.fixed[person][day]) {
            network.arc(node, entry(person, at[person][day]), 1, 0);
            network.arc(node, SINK, 1, 5 * holding);
            return new int[0];
        }
        network.arc(node, SINK, 1, prices.of(this, person, NONE, day));
        return IntStream.range(0, ground.posts)
                .map(post -> network.arc(node, entry(person, post), 1, prices.of(this, person, post, day)))
                .toArray();
    }

    private int entry(int person, int post) {
        if (toGo[person][post] > 0) {
            return trainees(post);
        }
        return ground.keyed[post] && ground.postings.isKey(person, post) ? keys(post) : holders(post);
    }

    private void live(int day) {
        for (int person = 0; person < ground.people; person++) {
            int post = at[person][day];
            if (!ground.rests[person][day]) {
                boolean goesOn = post == stayPost[person];
                stayDays[person] = goesOn ? stayDays[person] + 1 : 1;
                stayForced[person] = (goesOn && stayForced[person]) || ground.postings.isForced(person, day);
                stayPost[person] = post;
            }
            if (post != NONE && toGo[person][post] > 0 && toGo[person][post] != Levels.NEVER) {
                toGo[person][post]--;
            }
        }
    }
}
