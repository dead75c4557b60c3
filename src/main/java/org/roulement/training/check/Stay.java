package org.roulement.training.check;

import static org.roulement.training.check.Postings.NONE;

import java.util.ArrayList;
import java.util.List;
import org.roulement.training.Post;
import org.roulement.training.Training;

/**
 * Someone's unbroken time on a post. What they do on a day when it is closed neither ends it nor starts another.
 *
 * @param first its first day in the plan
 * @param last its last; before the first for a stay that ends as the plan starts
 * @param days those worked, with the ones before the plan
 * @param forced whether any of them is
 * @param open whether the plan's end cuts it
 */
public record Stay(int person, int post, int first, int last, int days, boolean forced, boolean open) {
    public boolean isTooShort(Post on) {
        return !open && days < on.minDays();
    }

    /** One that was too long before the plan is no fault of the plan's, unless it goes on. */
    public boolean isTooLong(Post on) {
        return !forced && last >= first && days > on.maxDays();
    }

    static List<Stay> of(Postings postings, int person) {
        List<Stay> stays = new ArrayList<>();
        Training.Stay before = Training.of(
                        postings.unit(), postings.unit().people().get(person))
                .stay();
        Stay stay = before == null || before.days() == 0
                ? null
                : new Stay(person, postings.rankOf(before.post()), 0, -1, before.days(), false, false);
        for (int day = 0; day < postings.period().length(); day++) {
            Postings.Day kind = postings.day(person, day);
            if (kind == Postings.Day.REST
                    || (kind == Postings.Day.WORK && stay != null && !postings.isOpen(stay.post, day))) {
                continue;
            }
            int post = postings.post(person, day);
            if (stay != null && stay.post != post) {
                stays.add(stay);
                stay = null;
            }
            if (post != NONE) {
                boolean forced = postings.isForced(person, day);
                stay = stay == null
                        ? new Stay(person, post, day, day, 1, forced, false)
                        : new Stay(person, post, stay.first, day, stay.days + 1, stay.forced || forced, false);
            }
        }
        if (stay != null) {
            stays.add(new Stay(person, stay.post, stay.first, stay.last, stay.days, stay.forced, true));
        }
        return stays;
    }
}
