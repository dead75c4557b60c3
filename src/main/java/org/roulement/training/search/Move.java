package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

/** Over some days, up to three people each take a post, or another's posts. One object serves every attempt. */
final class Move {
    final int[] who = new int[3];
    int count;
    int first;
    int last;

    /** Whose posts each of them takes; or, where that is nobody, the post in {@link #onto}. */
    private final int[] from = new int[3];

    private final int[] onto = new int[3];
    private final IncrementalPlan state;
    private final TrainingProblem problem;

    /** On the day in hand, the post that each of them leaves and the one that they join; none for someone who stays. */
    private final int[] leaves = new int[3];

    private final int[] joins = new int[3];

    Move(IncrementalPlan state) {
        this.state = state;
        problem = state.problem;
    }

    void add(int person, int source, int post) {
        who[count] = person;
        from[count] = source;
        onto[count++] = post;
    }

    /** The post that it gives one of its people. */
    int post(int mover, int day) {
        return from[mover] == NONE ? onto[mover] : state.kept[from[mover]][day];
    }

    /**
     * The first of its days on which it plainly opens a gap or crowds a post; or the day after its last. Most moves do,
     * and this finds out without changing the plan.
     */
    int firstBlockedDay() {
        int day = first;
        while (day <= last && !isBlocked(day)) {
            day++;
        }
        return day;
    }

    private boolean isBlocked(int day) {
        for (int i = 0; i < count; i++) {
            int old = state.kept[who[i]][day];
            int next = post(i, day);
            boolean moves = old != next && problem.works[who[i]][day] && !problem.fixed[who[i]][day];
            leaves[i] = moves ? problem.held(old, day) : NONE;
            joins[i] = moves ? problem.held(next, day) : NONE;
        }
        boolean blocked = false;
        for (int i = 0; i < count; i++) {
            if (joins[i] != NONE && state.cover.hasGap(joins[i], day) && state.canHold(who[i], joins[i], day)) {
                return false;
            }
            blocked = blocked
                    || (leaves[i] != NONE && opensGap(leaves[i], day))
                    || (joins[i] != NONE && crowds(joins[i], day));
        }
        return blocked;
    }

    private boolean opensGap(int post, int day) {
        int able = 0;
        int keys = 0;
        for (int i = 0; i < count; i++) {
            if ((joins[i] == post || leaves[i] == post) && state.canHold(who[i], post, day)) {
                int sign = joins[i] == post ? 1 : -1;
                able += sign;
                keys += problem.postings.isKey(who[i], post) ? sign : 0;
            }
        }
        return state.cover.wouldLack(post, day, able, keys);
    }

    private boolean crowds(int post, int day) {
        int more = 0;
        for (int i = 0; i < count; i++) {
            more += day >= problem.leavingFrom[who[i]] ? 0 : joins[i] == post ? 1 : leaves[i] == post ? -1 : 0;
        }
        return more > 0 && state.cover.places(post, day) < more;
    }
}
