package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import org.roulement.training.Post;
import org.roulement.training.check.Levels;

/**
 * The cost of a person on a post for one day, with no look-ahead: from the stay under way, the posts short of competent
 * people, and wishes.
 */
final class DailyCosts implements DayByDayFlow.ArcCosts {
    static final int BAD_STAY = 1_000;
    static final int SHORT_OF_PEOPLE = 100;

    @Override
    public int of(DayByDayFlow flow, int person, int post, int day) {
        if (post == NONE) {
            return MOST;
        }
        Post on = flow.problem.post[post];
        int toGo = flow.toGo[person][post];
        int price = toGo == 0 ? 10 : -3 * flow.problem.wish[person][post];
        if (toGo > 0 && toGo != Levels.NEVER && flow.competent[post] < on.competentWanted()) {
            price -= SHORT_OF_PEOPLE + Math.max(0, 100 - toGo);
        }
        if (post == flow.stayPost[person]) {
            int days = flow.stayDays[person];
            price +=
                    days < on.minDays() ? -BAD_STAY : days >= on.maxDays() && !flow.stayForced[person] ? BAD_STAY : -50;
        }
        return price;
    }
}
