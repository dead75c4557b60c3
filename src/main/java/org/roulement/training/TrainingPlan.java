package org.roulement.training;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;

/**
 * Who is on which post.
 *
 * @param period null until a plan is made; people's levels and stays are those of its first day
 */
public record TrainingPlan(@Nullable DateRange period, List<Posting> postings, List<Gain> gains) {
    public static final TrainingPlan NONE = new TrainingPlan(null, List.of(), List.of());

    public TrainingPlan {
        postings = postings.stream()
                .sorted(Comparator.comparing(
                                (Posting posting) -> posting.person().value())
                        .thenComparing(posting -> posting.dates().first()))
                .toList();
        gains = List.copyOf(gains);
    }

    public TrainingPlan withPeriod(DateRange value) {
        return new TrainingPlan(value, postings, gains);
    }

    public TrainingPlan withPostings(List<Posting> value) {
        return new TrainingPlan(period, value, gains);
    }

    public TrainingPlan withGains(List<Gain> value) {
        return new TrainingPlan(period, postings, value);
    }

    public TrainingPlan without(PersonId person) {
        return new TrainingPlan(
                period,
                Lists.without(postings, posting -> posting.person().equals(person)),
                Lists.without(gains, gain -> gain.person().equals(person)));
    }

    /** With a post under a new code, or forgotten with none. */
    public TrainingPlan recoded(String from, @Nullable String to) {
        if (to == null) {
            return new TrainingPlan(
                    period,
                    Lists.without(postings, posting -> posting.post().equals(from)),
                    Lists.without(gains, gain -> gain.post().equals(from)));
        }
        return new TrainingPlan(
                period,
                postings.stream()
                        .map(old -> old.post().equals(from)
                                ? new Posting(old.person(), to, old.dates(), old.forced())
                                : old)
                        .toList(),
                gains.stream()
                        .map(old -> old.post().equals(from) ? new Gain(old.person(), to, old.level(), old.from()) : old)
                        .toList());
    }

    /** With nothing for someone on some days. */
    public TrainingPlan cleared(PersonId person, DateRange dates) {
        return withPostings(postings.stream()
                .flatMap(posting -> posting.person().equals(person)
                        ? posting.dates().minus(dates).stream().map(posting::withDates)
                        : Stream.of(posting))
                .toList());
    }

    /** With a posting in place of whatever its person had on its days. */
    public TrainingPlan with(Posting posting) {
        return withPostings(Lists.plus(cleared(posting.person(), posting.dates()).postings, posting));
    }

    public static TrainingPlan of(Unit unit) {
        return TrainingBook.of(unit).plan();
    }

    /** The unit with this as its plan. */
    public Unit in(Unit unit) {
        return unit.with(TrainingBook.of(unit).withPlan(this));
    }
}
