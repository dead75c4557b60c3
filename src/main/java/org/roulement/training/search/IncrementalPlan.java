package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.Arrays;
import org.roulement.training.Post;
import org.roulement.training.check.Levels;

/**
 * A plan under search, whose cost is updated from the changed days alone (delta evaluation). A move sets some days of a
 * few people, and is then kept or undone. A day that is not worked, or on which their post is closed, holds a post too,
 * which costs nothing but lets a stay carry over it in a swap.
 */
final class IncrementalPlan {
    private static final long CHANGE = 20;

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
    private final Prices prices;

    /** Days short of competent people within the plan. */
    private long wanting;

    /** The same past its end, up to a constant. */
    private long wantingBeyond;

    /** The days before each competence, whether or not its post is short of people. */
    private long waiting;

    /** What people's priorities lose, up to a constant. */
    private long wishes;

    /** Added to the price of each day short of competent people, while there are too many. */
    double surcharge;

    /** The figures of a plan. Its cost has no surcharge. */
    record Score(long binding, int gaps, int badStays, long wanting, double cost) {}

    IncrementalPlan(TrainingProblem problem, int[][] plan) {
        this.problem = problem;
        at = copy(plan);
        prices = Prices.of(problem.weights);
        wanting = (long) problem.days
                * Arrays.stream(problem.post).mapToInt(Post::competentWanted).sum();
        cover = new PostCover(problem);
        stays = new StayCounter(problem);
        keptStays = new StayCounter(problem);
        touched = new boolean[problem.posts];
        ready = new int[problem.people][problem.posts];
        competent = new int[problem.posts][problem.days + TrainingProblem.BEYOND];
        for (int person = 0; person < problem.people; person++) {
            Arrays.fill(ready[person], problem.days + TrainingProblem.BEYOND);
            for (int day = 0; day < problem.days; day++) {
                int before = day == 0 ? problem.startPost[person] : at[person][day - 1];
                boolean waits = at[person][day] == NONE && before != NONE && !problem.open[before][day];
                if (waits || (day > 0 && !problem.works[person][day])) {
                    at[person][day] = before;
                }
                if (problem.works[person][day]) {
                    count(person, day, 1);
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
    double cost() {
        return stayCost(stays)
                + prices.dayWanting() * (wanting + wantingBeyond)
                + surcharge * wanting
                + prices.wish() * wishes
                + waiting
                + 2L * cover.spare;
    }

    Score score() {
        return new Score(cover.binding(), cover.gaps, stays.bad, wanting, cost() - surcharge * wanting);
    }

    boolean canHold(int person, int post, int day) {
        return post != NONE && ready[person][post] <= day && problem.counts(person, post, day);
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
        wishes -= problem.held(post, day) == NONE ? 0 : sign * problem.wish[person][post] / 2;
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
        boolean[] open = problem.open[post];
        for (int day = 0; day < row.length && (left != Levels.NEVER || shortcut.length > 0); day++) {
            left = shortcut.length == 0 ? left : Math.min(left, shortcut[day]);
            if (left == 0) {
                return day;
            }
            left -= row[day] == post && works[day] && open[day] && left != Levels.NEVER ? 1 : 0;
        }
        return problem.days + Math.min(TrainingProblem.BEYOND, left);
    }

    private void setReadyDay(int person, int post, int from) {
        int old = ready[person][post];
        int sign = from < old ? 1 : -1;
        int wanted = problem.post[post].competentWanted();
        for (int day = Math.min(old, from); day < Math.max(old, from); day++) {
            if (!problem.counts(person, post, day)) {
                continue;
            }
            int gained = Math.min(wanted, competent[post][day] + sign) - Math.min(wanted, competent[post][day]);
            if (day < problem.days) {
                wanting -= gained;
            } else {
                wantingBeyond -= gained;
            }
            competent[post][day] += sign;
            if (day < problem.days && at[person][day] == post && problem.works[person][day]) {
                cover.count(person, post, day, sign < 0, -1);
                cover.count(person, post, day, sign > 0, 1);
            }
        }
        waiting += from - old;
        wishes += (long) problem.wish[person][post] * (from - old);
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

    /** The day within the plan on which someone makes up a post's numbers by becoming competent; 0 if there is none. */
    int awaitedUntil(int person, int post) {
        int day = ready[person][post];
        return day > 0 && day < problem.days && competent[post][day - 1] < problem.post[post].competentWanted()
                ? day
                : 0;
    }

    /** What a move would add to the cost of stays. The plan is left as it is. */
    double stayCostOf(Move move) {
        for (int i = 0; i < move.count; i++) {
            int person = move.who[i];
            for (int day = move.first; day <= move.last; day++) {
                at[person][day] = problem.fixed[person][day] ? at[person][day] : move.post(i, day);
            }
            stays.count(person, kept[person], move.first, move.last, -1);
            stays.count(person, at[person], move.first, move.last, 1);
            System.arraycopy(kept[person], move.first, at[person], move.first, move.last - move.first + 1);
        }
        double added = stayCost(stays) - stayCost(keptStays);
        stays.copy(keptStays);
        return added;
    }

    private double stayCost(StayCounter counted) {
        return prices.badStay() * counted.bad + prices.dayAmiss() * counted.excess + CHANGE * counted.count;
    }

    /** Whether a move seems to give someone days on a post that is short of competent people. */
    boolean mayHasten(Move move) {
        for (int i = 0; i < move.count; i++) {
            int post = move.post(i, move.last);
            if (post != NONE
                    && ready[move.who[i]][post] > move.last
                    && competent[post][move.last] < problem.post[post].competentWanted()) {
                return true;
            }
        }
        return false;
    }
}
