package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.Arrays;
import java.util.Comparator;
import org.roulement.training.check.Levels;

/**
 * A plan under search, whose cost is updated from the changed days alone (delta evaluation). A move sets some days of a
 * few people, and is then kept or undone. A day that is not worked holds a post too, which costs nothing but lets a
 * stay carry over it in a swap.
 */
final class IncrementalPlan {
    static final long BAD_STAY = 40_000;
    private static final long DAY_AMISS = 1_500;
    private static final long DAY_WANTING = 40;
    private static final long CHANGE = 20;

    /** Competence that the plan does not reach is dated past its end, so that each day towards it counts. */
    private static final int BEYOND = 400;

    final TrainingProblem problem;
    final PostCover cover;

    /** The post of each person on each day, before the move being tried. */
    final int[][] kept;

    private final int[][] at;
    private final int[][] ready;
    private final int[][] keptReady;
    private final int[][] competent;
    private final StayCounter stays;
    private final StayCounter keptStays;
    private final boolean[] touched;
    private long wanting;
    private long preferenceCost;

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

    IncrementalPlan(TrainingProblem problem, int[][] plan) {
        this.problem = problem;
        at = copy(plan);
        cover = new PostCover(problem);
        stays = new StayCounter(problem);
        keptStays = new StayCounter(problem);
        touched = new boolean[problem.posts];
        ready = new int[problem.people][problem.posts];
        competent = new int[problem.posts][problem.days + BEYOND];
        for (int person = 0; person < problem.people; person++) {
            Arrays.fill(ready[person], problem.days + BEYOND);
            for (int day = 0; day < problem.days; day++) {
                if (problem.works[person][day]) {
                    count(person, day, 1);
                } else if (day > 0) {
                    at[person][day] = at[person][day - 1];
                }
            }
            for (int post = 0; post < problem.posts; post++) {
                setReadyDay(person, post, readyOn(person, post));
            }
            stays.count(person, at[person], 0, problem.days - 1, 1);
        }
        kept = copy(at);
        keptReady = copy(ready);
        keptStays.copy(stays);
    }

    static int[][] copy(int[][] table) {
        return Arrays.stream(table).map(int[]::clone).toArray(int[][]::new);
    }

    /** The weighted cost of the soft goals. It leaves out {@link PostCover#binding}. */
    long cost() {
        return BAD_STAY * stays.bad
                + DAY_AMISS * stays.excess
                + DAY_WANTING * wanting
                + CHANGE * stays.count
                + preferenceCost
                + 2L * cover.spare;
    }

    Score score() {
        return new Score(cover.binding(), stays.bad, wanting, cost());
    }

    boolean canHold(int person, int post, int day) {
        return post != NONE && ready[person][post] <= day;
    }

    void set(int person, int day, int post) {
        if (at[person][day] == post || problem.fixed[person][day]) {
            return;
        }
        if (problem.works[person][day]) {
            count(person, day, -1);
            at[person][day] = post;
            count(person, day, 1);
        } else {
            at[person][day] = post;
        }
    }

    private void count(int person, int day, int sign) {
        int post = at[person][day];
        cover.count(person, post, day, canHold(person, post, day), sign);
        preferenceCost -= post == NONE ? 0 : sign * problem.wish[person][post] / 2;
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
        for (int post = 0; post < problem.posts; post++) {
            if (touched[post] && ready[person][post] > first) {
                setReadyDay(person, post, readyOn(person, post));
            }
        }
    }

    private void touch(int post) {
        if (post != NONE) {
            touched[post] = true;
        }
    }

    private int readyOn(int person, int post) {
        int left = problem.toGo[person][post];
        int[] shortcut = problem.shortcuts[person][post];
        int[] row = at[person];
        boolean[] works = problem.works[person];
        for (int day = 0; day < row.length && (left != Levels.NEVER || shortcut.length > 0); day++) {
            left = shortcut.length == 0 ? left : Math.min(left, shortcut[day]);
            if (left == 0) {
                return day;
            }
            left -= row[day] == post && works[day] && left != Levels.NEVER ? 1 : 0;
        }
        return problem.days + Math.min(BEYOND, left);
    }

    private void setReadyDay(int person, int post, int from) {
        int old = ready[person][post];
        int sign = from < old ? 1 : -1;
        int wanted = problem.post[post].competentWanted();
        for (int day = Math.min(old, from); day < Math.max(old, from); day++) {
            wanting -= Math.min(wanted, competent[post][day] + sign) - Math.min(wanted, competent[post][day]);
            competent[post][day] += sign;
            if (day < problem.days && at[person][day] == post && problem.works[person][day]) {
                cover.count(person, post, day, sign < 0, -1);
                cover.count(person, post, day, sign > 0, 1);
            }
        }
        preferenceCost += (1L + problem.wish[person][post]) * (from - old);
        ready[person][post] = from;
    }

    void keep(int person, int first, int last) {
        System.arraycopy(at[person], first, kept[person], first, last - first + 1);
        System.arraycopy(ready[person], 0, keptReady[person], 0, problem.posts);
        keptStays.copy(stays);
    }

    void undo(int person, int first, int last) {
        for (int day = first; day <= last; day++) {
            set(person, day, kept[person][day]);
        }
        for (int post = 0; post < problem.posts; post++) {
            if (ready[person][post] != keptReady[person][post]) {
                setReadyDay(person, post, keptReady[person][post]);
            }
        }
        stays.copy(keptStays);
    }
}
