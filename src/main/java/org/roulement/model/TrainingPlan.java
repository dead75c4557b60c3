package org.roulement.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who is on which post.
 *
 * @param period null until a plan is made; people's levels and stays are those of its first day
 */
public record TrainingPlan(@Nullable DateRange period, List<Posting> postings) {
    public static final TrainingPlan NONE = new TrainingPlan(null, List.of());

    public TrainingPlan {
        postings = postings.stream()
                .sorted(Comparator.comparing(
                                (Posting posting) -> posting.person().value())
                        .thenComparing(posting -> posting.dates().first()))
                .toList();
    }

    public TrainingPlan without(Predicate<Posting> unwanted) {
        return new TrainingPlan(period, Lists.without(postings, unwanted));
    }

    /** With nothing for someone on some days. */
    public TrainingPlan cleared(PersonId person, DateRange dates) {
        return new TrainingPlan(
                period,
                postings.stream()
                        .flatMap(posting -> posting.person().equals(person)
                                ? posting.dates().minus(dates).stream().map(posting::withDates)
                                : Stream.of(posting))
                        .toList());
    }

    /** With a posting in place of whatever its person had on its days. */
    public TrainingPlan with(Posting posting) {
        return new TrainingPlan(period, Lists.plus(cleared(posting.person(), posting.dates()).postings, posting));
    }
}
