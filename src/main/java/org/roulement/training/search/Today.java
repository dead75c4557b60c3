package org.roulement.training.search;

import static org.roulement.training.check.Postings.NONE;

import org.roulement.training.Post;
import org.roulement.training.check.Levels;

/** Prices a day by what is known that morning: stays under way, posts short of competent people, and wishes. */
final class Today implements Walk.Prices {
    static final int BAD_STAY = 1_000;

    @Override
    public int of(Walk walk, int person, int post, int day) {
        if (post == NONE) {
            return MOST;
        }
        Post on = walk.ground.post[post];
        int toGo = walk.toGo[person][post];
        int price = toGo == 0 ? 10 : -3 * walk.ground.wish[person][post];
        if (toGo > 0 && toGo != Levels.NEVER && walk.competent[post] < on.competentWanted()) {
            price -= 100 + Math.max(0, 100 - toGo);
        }
        if (post == walk.stayPost[person]) {
            int days = walk.stayDays[person];
            price +=
                    days < on.minDays() ? -BAD_STAY : days >= on.maxDays() && !walk.stayForced[person] ? BAD_STAY : -50;
        }
        return price;
    }
}
