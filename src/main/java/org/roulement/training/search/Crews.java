package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

/** How many people each post has on each day, and what that leaves wanting. */
final class Crews {
    int gaps;
    int overflow;
    int idle;

    /** Days of competent people on a post that does not need them. */
    int spare;

    private final Ground ground;
    private final int[] all;
    private final int[] able;
    private final int[] keys;

    Crews(Ground ground) {
        this.ground = ground;
        all = new int[ground.posts * ground.days];
        able = all.clone();
        keys = all.clone();
        for (int post = 0; post < ground.posts; post++) {
            gaps += ground.days * (ground.need[post] + (ground.keyed[post] ? 1 : 0));
        }
    }

    /** Adds someone's day, or takes it away with a sign of -1. */
    void count(int person, int post, int day, boolean competent, int sign) {
        if (post == NONE) {
            idle += sign;
            return;
        }
        int cell = post * ground.days + day;
        weigh(post, cell, -1);
        all[cell] += sign;
        if (competent) {
            able[cell] += sign;
            keys[cell] += ground.postings.isKey(person, post) ? sign : 0;
        }
        weigh(post, cell, 1);
    }

    private void weigh(int post, int cell, int sign) {
        int holders = Math.min(able[cell], ground.need[post]);
        gaps += sign * (ground.need[post] - holders + (ground.keyed[post] && keys[cell] == 0 ? 1 : 0));
        overflow += sign * Math.max(0, all[cell] - holders - ground.room[post]);
        spare += sign * (able[cell] - holders);
    }

    /** What no search may make worse, as one number. */
    long binding() {
        return ((long) overflow << 44) + ((long) gaps << 22) + idle;
    }
}
