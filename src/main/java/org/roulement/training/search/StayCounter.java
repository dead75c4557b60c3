package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;

/** Counts the stays of a plan, and those that are too short or too long. */
final class StayCounter {
    int count;
    int bad;

    /** The days by which the bad ones miss. */
    int excess;

    private final TrainingProblem problem;
    private @Nullable List<Spot> spots;

    /** Where a bad stay is. */
    record Spot(int person, int first, int last) {}

    StayCounter(TrainingProblem problem) {
        this.problem = problem;
    }

    /** The bad stays of a plan that a search can reach. */
    static List<Spot> spots(TrainingProblem problem, int[][] at) {
        List<Spot> found = new ArrayList<>();
        StayCounter stays = new StayCounter(problem);
        stays.spots = found;
        for (int person = 0; person < problem.people; person++) {
            stays.count(person, at[person], 0, problem.days - 1, 1);
        }
        return Lists.without(found, spot -> spot.last + 1 < problem.first);
    }

    void copy(StayCounter other) {
        count = other.count;
        bad = other.bad;
        excess = other.excess;
    }

    /** Adds, or takes away, the stays that a change to some days of a row could alter. */
    void count(int person, int[] row, int first, int last, int sign) {
        boolean[] works = problem.works[person];
        boolean[] rests = problem.rests[person];
        boolean[] partial = problem.partial;
        int from = startOfStayBefore(person, row, first);
        int post = from == 0 ? problem.startPost[person] : NONE;
        int days = post == NONE ? 0 : problem.startDays[person];
        boolean capped = false;
        boolean forced = false;
        boolean past = false;
        int day = from;
        for (; day < row.length; day++) {
            if (rests[day] || (partial[day] && works[day] && post != NONE && !problem.open[post][day])) {
                continue;
            }
            int next = !works[day] ? NONE : partial[day] ? problem.held(row[day], day) : row[day];
            if (next != post || next == NONE) {
                close(person, post, from, day, miss(post, days, capped && !forced, true), sign);
                if (past) {
                    return;
                }
                post = next;
                from = day;
                days = 0;
                forced = false;
            }
            days++;
            capped = true;
            forced |= problem.postings.isForced(person, day);
            past |= day > last && (!partial[day] || !works[day]);
        }
        close(person, post, from, day, miss(post, days, capped && !forced, false), sign);
    }

    /**
     * A day from which to count. What a day with a closed post does to a stay depends on the days before it, so only
     * the other days can tell where one starts. The stay that this day ends is miscounted alike before and after a
     * change.
     */
    private int startOfStayBefore(int person, int[] row, int first) {
        int post = NONE;
        int day = first - 1;
        for (; day >= 0; day--) {
            if (!problem.rests[person][day] && !(problem.partial[day] && problem.works[person][day])) {
                if (!problem.works[person][day] || row[day] == NONE || (post != NONE && row[day] != post)) {
                    break;
                }
                post = row[day];
            }
        }
        return Math.max(0, day);
    }

    private int miss(int post, int days, boolean hasMost, boolean hasLeast) {
        return post == NONE
                ? 0
                : Math.max(
                        0,
                        Math.max(
                                hasLeast ? problem.post[post].minDays() - days : 0,
                                hasMost ? days - problem.post[post].maxDays() : 0));
    }

    private void close(int person, int post, int first, int next, int miss, int sign) {
        count += post == NONE ? 0 : sign;
        if (miss > 0) {
            bad += sign;
            excess += sign * miss;
            if (spots != null) {
                spots.add(new Spot(person, first, Math.max(first, next - 1)));
            }
        }
    }
}
