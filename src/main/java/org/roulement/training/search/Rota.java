package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.Arrays;
import java.util.Comparator;
import org.roulement.training.check.Levels;

/**
 * A plan under search, with its cost kept up to date. A move sets some days of a few people, and is then kept or undone. A
 * day that is not worked holds a post too, which counts for nothing but lets a stay carry over it in a swap.
 */
final class Rota {
    static final long BAD_STAY = 40_000;
    private static final long DAY_AMISS = 1_500;
    private static final long DAY_WANTING = 40;
    private static final long CHANGE = 20;

    /** Competence that the plan does not reach is dated past its end, so that each day towards it counts. */
    private static final int BEYOND = 400;

    final Ground ground;
    final Crews crews;

    /** As it was before the move in hand. */
    final int[][] kept;

    private final int[][] at;
    private final int[][] ready;
    private final int[][] keptReady;
    private final int[][] competent;
    private final Stays stays;
    private final Stays keptStays;
    private final boolean[] touched;
    private long wanting;
    private long taste;

    /** The figures of a plan, in the order in which they count. */
    record Score(long binding, int badStays, long wanting, long rest) implements Comparable<Score> {
        private static final Comparator<Score> ORDER = Comparator.comparingLong(Score::binding)
                .thenComparingInt(Score::badStays)
                .thenComparingLong(Score::wanting)
                .thenComparingLong(Score::rest);

        @Override
        public int compareTo(Score other) {
            return ORDER.compare(this, other);
        }
    }

    Rota(Ground ground, int[][] plan) {
        this.ground = ground;
        at = copy(plan);
        crews = new Crews(ground);
        stays = new Stays(ground);
        keptStays = new Stays(ground);
        touched = new boolean[ground.posts];
        ready = new int[ground.people][ground.posts];
        competent = new int[ground.posts][ground.days + BEYOND];
        for (int person = 0; person < ground.people; person++) {
            Arrays.fill(ready[person], ground.days + BEYOND);
            for (int day = 0; day < ground.days; day++) {
                if (ground.works[person][day]) {
                    count(person, day, 1);
                } else if (day > 0) {
                    at[person][day] = at[person][day - 1];
                }
            }
            for (int post = 0; post < ground.posts; post++) {
                redate(person, post, readyOn(person, post));
            }
            stays.count(person, at[person], 0, ground.days - 1, 1);
        }
        kept = copy(at);
        keptReady = copy(ready);
        keptStays.copy(stays);
    }

    static int[][] copy(int[][] table) {
        return Arrays.stream(table).map(int[]::clone).toArray(int[][]::new);
    }

    /** Of the wishes alone. */
    long cost() {
        return BAD_STAY * stays.bad
                + DAY_AMISS * stays.excess
                + DAY_WANTING * wanting
                + CHANGE * stays.count
                + taste
                + 2L * crews.spare;
    }

    Score score() {
        return new Score(crews.binding(), stays.bad, wanting, cost());
    }

    boolean canHold(int person, int post, int day) {
        return post != NONE && ready[person][post] <= day;
    }

    void set(int person, int day, int post) {
        if (at[person][day] == post || ground.fixed[person][day]) {
            return;
        }
        if (ground.works[person][day]) {
            count(person, day, -1);
            at[person][day] = post;
            count(person, day, 1);
        } else {
            at[person][day] = post;
        }
    }

    private void count(int person, int day, int sign) {
        int post = at[person][day];
        crews.count(person, post, day, canHold(person, post, day), sign);
        taste -= post == NONE ? 0 : sign * ground.wish[person][post] / 2;
    }

    /** Works out what follows from the days that were set: the stays around them, and the dates of competence. */
    void settle(int person, int first, int last) {
        stays.count(person, kept[person], first, last, -1);
        stays.count(person, at[person], first, last, 1);
        Arrays.fill(touched, false);
        for (int day = first; day <= last; day++) {
            if (at[person][day] != kept[person][day]) {
                touch(at[person][day]);
                touch(kept[person][day]);
            }
        }
        for (int post = 0; post < ground.posts; post++) {
            if (touched[post] && ready[person][post] > first) {
                redate(person, post, readyOn(person, post));
            }
        }
    }

    private void touch(int post) {
        if (post != NONE) {
            touched[post] = true;
        }
    }

    private int readyOn(int person, int post) {
        int left = ground.toGo[person][post];
        int[] shortcut = ground.shortcuts[person][post];
        int[] row = at[person];
        boolean[] works = ground.works[person];
        for (int day = 0; day < row.length && (left != Levels.NEVER || shortcut.length > 0); day++) {
            left = shortcut.length == 0 ? left : Math.min(left, shortcut[day]);
            if (left == 0) {
                return day;
            }
            left -= row[day] == post && works[day] && left != Levels.NEVER ? 1 : 0;
        }
        return ground.days + Math.min(BEYOND, left);
    }

    private void redate(int person, int post, int from) {
        int old = ready[person][post];
        int sign = from < old ? 1 : -1;
        int wanted = ground.post[post].competentWanted();
        for (int day = Math.min(old, from); day < Math.max(old, from); day++) {
            wanting -= Math.min(wanted, competent[post][day] + sign) - Math.min(wanted, competent[post][day]);
            competent[post][day] += sign;
            if (day < ground.days && at[person][day] == post && ground.works[person][day]) {
                crews.count(person, post, day, sign < 0, -1);
                crews.count(person, post, day, sign > 0, 1);
            }
        }
        taste += (1L + ground.wish[person][post]) * (from - old);
        ready[person][post] = from;
    }

    void keep(int person, int first, int last) {
        System.arraycopy(at[person], first, kept[person], first, last - first + 1);
        System.arraycopy(ready[person], 0, keptReady[person], 0, ground.posts);
        keptStays.copy(stays);
    }

    void undo(int person, int first, int last) {
        for (int day = first; day <= last; day++) {
            set(person, day, kept[person][day]);
        }
        for (int post = 0; post < ground.posts; post++) {
            if (ready[person][post] != keptReady[person][post]) {
                redate(person, post, keptReady[person][post]);
            }
        }
        stays.copy(keptStays);
    }
}
