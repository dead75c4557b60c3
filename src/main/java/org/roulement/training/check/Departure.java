package org.roulement.training.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.training.Post;

/**
 * Someone's coming last day, and a post that it would leave short if nobody were trained.
 *
 * @param left how many of those who are competent today will still be there
 * @param inCharge whether they are the last of the people in charge, of whom only another can take over
 * @param successor whoever the plan first makes competent, or who arrives so, and is there after them
 * @param pupil whom to train, unless a successor is ready in time
 */
public record Departure(
        int post,
        int person,
        int left,
        boolean inCharge,
        @Nullable Successor successor,
        @Nullable Pupil pupil) {
    /** How far past the plan's end a departure is still worth naming. */
    private static final int HORIZON_DAYS = 183;

    /** Someone who can hold the post from a day. */
    public record Successor(int person, int from) {}

    /** Those that are still to come on a day, the earliest first. */
    public static List<Departure> of(TrainingCheck check, int day) {
        Postings postings = check.postings();
        List<Integer> leavers = IntStream.range(0, check.unit().people().size())
                .filter(person -> postings.lastDay(person) >= day
                        && postings.lastDay(person) < check.period().length() + HORIZON_DAYS)
                .boxed()
                .sorted(Comparator.comparingInt(postings::lastDay))
                .toList();
        List<Departure> departures = new ArrayList<>();
        for (int person : leavers) {
            for (int post = 0; post < Post.allOf(check.unit()).size(); post++) {
                if (check.levels().isCompetent(person, post, postings.lastDay(person))) {
                    of(check, post, person, day, departures).ifPresent(departures::add);
                }
            }
        }
        return departures;
    }

    private static Optional<Departure> of(TrainingCheck check, int post, int person, int day, List<Departure> earlier) {
        Postings postings = check.postings();
        Levels levels = check.levels();
        int after = postings.lastDay(person) + 1;
        int wanted = Post.allOf(check.unit()).get(post).competentWanted();
        List<Integer> then = levels.competent(post, after);
        List<Integer> remaining = Lists.without(levels.competent(post, day), each -> !then.contains(each));
        boolean inCharge =
                postings.isKey(person, post) && remaining.stream().noneMatch(each -> postings.isKey(each, post));
        if (remaining.size() >= wanted && !inCharge) {
            return Optional.empty();
        }
        Predicate<Integer> unfit = each -> inCharge && !postings.isKey(each, post);
        Successor successor = IntStream.range(0, check.unit().people().size())
                .filter(each -> !remaining.contains(each)
                        && !takesOver(each, post, earlier)
                        && !unfit.test(each)
                        && postings.lastDay(each) >= after)
                .boxed()
                .flatMap(each -> IntStream.range(
                                Math.max(day, levels.competentFrom(each, post)),
                                check.period().length())
                        .filter(from -> levels.isCompetent(each, post, from) && postings.isEmployed(each, from))
                        .limit(1)
                        .mapToObj(from -> new Successor(each, from)))
                .min(Comparator.comparingInt(Successor::from))
                .orElse(null);
        boolean prepared = successor != null && successor.from <= after;
        List<Integer> all = Lists.without(Pupil.candidates(check, post, day, after), unfit);
        // Nobody learns two posts at once, so someone else is named if there is anyone.
        List<Integer> free = Lists.without(
                all, each -> earlier.stream().anyMatch(other -> other.pupil != null && other.pupil.person() == each));
        List<Integer> candidates = free.isEmpty() ? all : free;
        return Optional.of(new Departure(
                post,
                person,
                remaining.size(),
                inCharge,
                successor,
                prepared ? null : Pupil.best(check, candidates, post, day, after)));
    }

    private static boolean takesOver(int person, int post, List<Departure> earlier) {
        return earlier.stream()
                .anyMatch(other -> other.post == post && other.successor != null && other.successor.person == person);
    }

    /** Whether someone takes over by the time that they go. */
    public boolean isPrepared(Postings postings) {
        return successor != null && successor.from <= postings.lastDay(person) + 1;
    }
}
