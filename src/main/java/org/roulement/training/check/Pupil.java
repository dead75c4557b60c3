package org.roulement.training.check;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.training.Post;

/**
 * The person nearest to competence on a post.
 *
 * @param days those that they lack, or {@link Levels#NEVER} when days do not raise their level
 * @param startBy the last day to start on and be ready when they are needed; null with no such day, or too late for it
 */
public record Pupil(int person, int days, @Nullable Integer startBy) {
    /** Those who are not competent on a day, and who will still be there to train and to be of use on a later one. */
    static List<Integer> candidates(TrainingCheck check, int post, int day, int needed) {
        Postings postings = check.postings();
        return IntStream.range(0, check.unit().people().size())
                .filter(person -> !check.levels().isCompetent(person, post, day)
                        && Post.allOf(check.unit()).get(post).mayTrain(postings.person(person))
                        && !check.levels().hasLapsed(person, post, needed)
                        && postings.isEmployed(person, needed)
                        && !postings.isLeaving(person, needed))
                .boxed()
                .toList();
    }

    /**
     * Whoever can be ready in time comes first, then whoever has no date to leave, then whoever lacks the fewest days.
     */
    static @Nullable Pupil best(
            TrainingCheck check, List<Integer> candidates, int post, int day, @Nullable Integer needed) {
        return candidates.stream()
                .map(person -> of(check, person, post, day, needed))
                .min(Comparator.comparing((Pupil each) -> each.startBy == null)
                        .thenComparing(each -> check.postings().lastDay(each.person) != Levels.NEVER)
                        .thenComparingInt(Pupil::days)
                        .thenComparingInt(each -> -check.levels().level(each.person, post, day)))
                .orElse(null);
    }

    private static Pupil of(TrainingCheck check, int person, int post, int day, @Nullable Integer needed) {
        int days = check.levels().daysToGo(person, post, day);
        int left = days;
        for (int start = needed == null ? -1 : Math.min(needed, check.period().length()) - 1; start >= day; start--) {
            if (check.postings().day(person, start) == Postings.Day.WORK
                    && check.postings().isOpen(post, start)
                    && --left == 0) {
                return new Pupil(person, days, start);
            }
        }
        return new Pupil(person, days, null);
    }
}
