package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

/**
 * Counts the people on each post on each day, and keeps the totals of gaps, trainees beyond a post's room, and days
 * with no post.
 */
final class PostCover {
    private static final int LOST_TRAINING = 8;

    int gaps;
    /** Days of trainees beyond a post's room, or who may not learn it. */
    int overflow;

    int idle;

    /**
     * Days ill spent: of competent people on a post that does not need them; more so, of a leaver with no post; and
     * most, of training for someone who is known to leave.
     */
    int spare;

    private final TrainingProblem problem;
    private final int[] learners;
    private final int[] ableLeavers;
    private final int[] able;
    private final int[] keys;

    PostCover(TrainingProblem problem) {
        this.problem = problem;
        learners = new int[problem.posts * problem.days];
        able = learners.clone();
        ableLeavers = learners.clone();
        keys = learners.clone();
        for (int post = 0; post < problem.posts; post++) {
            for (boolean open : problem.open[post]) {
                gaps += open ? problem.need[post] + (problem.keyed[post] ? 1 : 0) : 0;
            }
        }
    }

    /** Adds someone's day, or takes it away with a sign of -1. A day on a closed post counts for nothing. */
    void count(int person, int post, int day, boolean competent, int sign) {
        boolean leaving = day >= problem.leavingFrom[person];
        if (post == NONE) {
            idle += leaving ? 0 : sign;
            spare += leaving ? 2 * sign : 0;
        } else if (problem.open[post][day]) {
            int cell = post * problem.days + day;
            weigh(post, cell, -1);
            if (competent) {
                able[cell] += sign;
                keys[cell] += problem.postings.isKey(person, post) ? sign : 0;
                ableLeavers[cell] += leaving ? sign : 0;
            } else {
                learners[cell] += sign;
                overflow += day >= problem.barredFrom[person][post] ? sign : 0;
                spare += problem.leavingFrom[person] < problem.days ? LOST_TRAINING * sign : 0;
            }
            weigh(post, cell, 1);
        }
    }

    private void weigh(int post, int cell, int sign) {
        int holders = Math.min(able[cell], problem.need[post]);
        gaps += sign * (problem.need[post] - holders + (problem.keyed[post] && keys[cell] == 0 ? 1 : 0));
        int trainees = learners[cell] + Math.max(0, able[cell] - ableLeavers[cell] - problem.need[post]);
        overflow += sign * Math.max(0, trainees - problem.room[post]);
        spare += sign * (able[cell] - holders);
    }

    /** The costs that no move may raise, ranked in one number: too many trainees, then gaps, then days with no post. */
    long binding() {
        return ((long) overflow << 44) + ((long) gaps << 22) + idle;
    }

    boolean hasGap(int post, int day) {
        int cell = post * problem.days + day;
        return able[cell] < problem.need[post] || (problem.keyed[post] && keys[cell] == 0);
    }

    /** Whether a change in its competent people and in those in charge would leave a post with another gap. */
    boolean wouldLack(int post, int day, int moreAble, int moreKeys) {
        int cell = post * problem.days + day;
        return (moreAble < 0 && able[cell] + moreAble < problem.need[post])
                || (moreKeys < 0 && problem.keyed[post] && keys[cell] + moreKeys == 0);
    }

    /** How many more people a post could take at best. */
    int places(int post, int day) {
        int cell = post * problem.days + day;
        return problem.need[post] + problem.room[post] - learners[cell] - able[cell] + ableLeavers[cell];
    }
}
