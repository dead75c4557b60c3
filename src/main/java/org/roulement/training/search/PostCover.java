package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

/**
 * Counts the people on each post on each day, and keeps the totals of gaps, trainees beyond a post's room, and days
 * with no post.
 */
final class PostCover {
    int gaps;
    int overflow;
    int idle;

    /** Days of competent people on a post that does not need them. */
    int spare;

    private final TrainingProblem problem;
    private final int[] all;
    private final int[] able;
    private final int[] keys;

    PostCover(TrainingProblem problem) {
        this.problem = problem;
        all = new int[problem.posts * problem.days];
        able = all.clone();
        keys = all.clone();
        for (int post = 0; post < problem.posts; post++) {
            gaps += problem.days * (problem.need[post] + (problem.keyed[post] ? 1 : 0));
        }
    }

    /** Adds someone's day, or takes it away with a sign of -1. */
    void count(int person, int post, int day, boolean competent, int sign) {
        if (post == NONE) {
            idle += sign;
            return;
        }
        int cell = post * problem.days + day;
        weigh(post, cell, -1);
        all[cell] += sign;
        if (competent) {
            able[cell] += sign;
            keys[cell] += problem.postings.isKey(person, post) ? sign : 0;
        }
        weigh(post, cell, 1);
    }

    private void weigh(int post, int cell, int sign) {
        int holders = Math.min(able[cell], problem.need[post]);
        gaps += sign * (problem.need[post] - holders + (problem.keyed[post] && keys[cell] == 0 ? 1 : 0));
        overflow += sign * Math.max(0, all[cell] - holders - problem.room[post]);
        spare += sign * (able[cell] - holders);
    }

    /** The costs that no move may raise, ranked in one number: too many trainees, then gaps, then days with no post. */
    long binding() {
        return ((long) overflow << 44) + ((long) gaps << 22) + idle;
    }
}
