package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;

/** Counts the stays of a plan, and those that are too short or too long. */
final class Stays {
    int count;
    int bad;

    /** The days by which the bad ones miss. */
    int excess;

    private final Ground ground;
    private @Nullable List<Spot> spots;

    /** Where a bad stay is. */
    record Spot(int person, int first, int last) {}

    Stays(Ground ground) {
        this.ground = ground;
    }

    /** The bad stays of a plan that a search can reach. */
    static List<Spot> spots(Ground ground, int[][] at) {
        List<Spot> found = new ArrayList<>();
        Stays stays = new Stays(ground);
        stays.spots = found;
        for (int person = 0; person < ground.people; person++) {
            stays.count(person, at[person], 0, ground.days - 1, 1);
        }
        return Lists.without(found, spot -> spot.last + 1 < ground.first);
    }

    void copy(Stays other) {
        count = other.count;
        bad = other.bad;
        excess = other.excess;
    }

    /** Adds, or takes away, the stays that a change to some days of a row could alter. */
    void count(int person, int[] row, int first, int last, int sign) {
        boolean[] works = ground.works[person];
        boolean[] rests = ground.rests[person];
        int from = startOfStayBefore(person, row, first);
        int post = from == 0 ? ground.startPost[person] : NONE;
        int days = post == NONE ? 0 : ground.startDays[person];
        boolean capped = false;
        boolean forced = false;
        boolean past = false;
        int day = from;
        for (; day < row.length; day++) {
            if (rests[day]) {
                continue;
            }
            int next = works[day] ? row[day] : NONE;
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
            forced |= ground.postings.isForced(person, day);
            past = day > last;
        }
        close(person, post, from, day, miss(post, days, capped && !forced, false), sign);
    }

    private int startOfStayBefore(int person, int[] row, int first) {
        int post = NONE;
        int day = first - 1;
        for (; day >= 0; day--) {
            if (!ground.rests[person][day]) {
                if (!ground.works[person][day] || row[day] == NONE || (post != NONE && row[day] != post)) {
                    break;
                }
                post = row[day];
            }
        }
        return day + 1;
    }

    private int miss(int post, int days, boolean hasMost, boolean hasLeast) {
        return post == NONE
                ? 0
                : Math.max(
                        0,
                        Math.max(
                                hasLeast ? ground.post[post].minDays() - days : 0,
                                hasMost ? days - ground.post[post].maxDays() : 0));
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
