package org.roulement.training.check;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.training.Post;

/**
 * A post that has a gap ahead or depends on too few people, seen from a day of a plan.
 *
 * @param people the few on whom it rests; empty when it has people to spare
 * @param reliefFrom the day on which the plan gives it one more competent person, if it does
 * @param gap the first time that it is not held
 * @param understaffed whether fewer people work on that day than the posts need, which no training helps
 * @param pupil whom to train
 */
public record Risk(
        int post,
        List<Integer> people,
        boolean nobody,
        @Nullable Integer reliefFrom,
        @Nullable Trouble gap,
        boolean understaffed,
        @Nullable Pupil pupil) {

    /** Posts with a gap come first, the earliest first. */
    public static List<Risk> of(TrainingCheck check, int day) {
        return IntStream.range(0, Post.allOf(check.unit()).size())
                .filter(post -> Post.allOf(check.unit()).get(post).need() > 0)
                .mapToObj(post -> of(check, post, day))
                .filter(risk -> risk.gap != null || risk.nobody || !risk.people.isEmpty())
                .sorted(Comparator.comparingInt(risk -> risk.gap == null ? Levels.NEVER : risk.gap.first()))
                .toList();
    }

    private static Risk of(TrainingCheck check, int post, int day) {
        Post on = Post.allOf(check.unit()).get(post);
        Levels levels = check.levels();
        Trouble gap = check.troubles().stream()
                .filter(each -> each.isGap() && each.post() == post && each.last() >= day)
                .findFirst()
                .orElse(null);
        List<Integer> competent = levels.competent(post, day);
        List<Integer> keys =
                Lists.without(competent, person -> !check.postings().isKey(person, post));
        boolean aboutKeys = !on.oneOf().isEmpty()
                && (keys.size() <= 1 || (gap != null && gap.kind() == Trouble.Kind.NO_KEY_PERSON));
        List<Integer> few =
                aboutKeys && keys.size() == 1 ? keys : competent.size() <= on.need() ? competent : List.of();
        int needed = gap == null ? check.period().length() - 1 : Math.max(day, gap.first());
        List<Integer> learners = Lists.without(
                Pupil.candidates(check, post, day, needed),
                person -> aboutKeys && !check.postings().isKey(person, post));
        Integer relief = learners.stream()
                .map(person -> levels.competentFrom(person, post))
                .filter(from -> from < check.period().length())
                .min(Comparator.naturalOrder())
                .orElse(null);
        List<Integer> useful = Lists.without(
                learners,
                person -> gap != null
                        && (check.postings().day(person, needed) != Postings.Day.WORK
                                || levels.isCompetent(person, post, needed)));
        // Training someone who holds another post that day may only move the gap.
        List<Integer> spare = Lists.without(
                useful,
                person -> gap != null
                        && check.postings().post(person, needed) != Postings.NONE
                        && !check.trains(person, needed));
        boolean understaffed = gap != null && isUnderstaffed(check, needed);
        Pupil pupil = understaffed || (gap == null && relief != null)
                ? null
                : Pupil.best(check, spare.isEmpty() ? useful : spare, post, day, gap == null ? null : needed);
        return new Risk(post, few, competent.isEmpty(), understaffed ? null : relief, gap, understaffed, pupil);
    }

    private static boolean isUnderstaffed(TrainingCheck check, int day) {
        List<Post> posts = Post.allOf(check.unit());
        long atWork = IntStream.range(0, check.unit().people().size())
                .filter(person -> check.postings().day(person, day) == Postings.Day.WORK)
                .count();
        return atWork
                < IntStream.range(0, posts.size())
                        .filter(post -> check.postings().isOpen(post, day))
                        .map(post -> posts.get(post).need())
                        .sum();
    }
}
