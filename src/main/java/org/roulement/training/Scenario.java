package org.roulement.training;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Comparison;
import org.roulement.io.text.Words;
import org.roulement.training.check.TrainingCheck;
import org.roulement.training.check.Trouble;
import org.roulement.training.search.TrainingProposal;

/**
 * Things that might happen to a team, to plan its training under.
 *
 * @param leaver someone whose last day is the eve of {@code from}
 * @param recruits beginners who arrive on that date
 * @param changed a post with other figures, in place of the one with its code
 */
public record Scenario(
        LocalDate from,
        @Nullable PersonId leaver,
        int recruits,
        @Nullable Post changed) {
    /** A scenario and its plan, once that is made. */
    public record Result(Scenario scenario, @Nullable TrainingProposal proposal) {
        Optional<TrainingCheck> check() {
            return Optional.ofNullable(proposal).map(TrainingProposal::check);
        }
    }

    public static Scenario asItIs(LocalDate from) {
        return new Scenario(from, null, 0, null);
    }

    /** Whether the person and the post that it names still exist. */
    public boolean fits(Unit unit) {
        return (leaver == null || unit.person(leaver).isPresent())
                && (changed == null
                        || Post.allOf(unit).stream()
                                .anyMatch(post -> post.code().equals(changed.code())));
    }

    public Unit applied(Unit unit, Words words) {
        Unit next = unit.withPeople(person -> person.id().equals(leaver) ? leaving(person) : person);
        List<String> names = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> words.say("scenario.recruit", number))
                .filter(name ->
                        unit.people().stream().noneMatch(person -> person.name().equals(name)))
                .limit(recruits)
                .toList();
        next = names.isEmpty()
                ? next
                : TeamEdits.add(next, names, person -> employed(person, new Validity(from, null)));
        if (changed == null) {
            return next;
        }
        Post old = TrainingEdits.post(next, changed.code());
        return TrainingEdits.put(next, old, old.withFiguresOf(changed));
    }

    private Person leaving(Person person) {
        Validity dates = person.contract().dates();
        return dates.to() != null && dates.to().isBefore(from)
                ? person
                : employed(person, new Validity(dates.from(), from.minusDays(1)));
    }

    private static Person employed(Person person, Validity dates) {
        return person.withContract(person.contract().withDates(dates));
    }

    public String name(Words words, Unit unit) {
        List<String> parts = new ArrayList<>();
        if (leaver != null) {
            parts.add(words.say("scenario.leaves", unit.nameOf(leaver), from));
        }
        if (recruits > 0) {
            parts.add(words.say("scenario.recruits", recruits, from));
        }
        if (changed != null) {
            parts.add(words.say(
                    "scenario.changed",
                    changed.title(),
                    changed.need(),
                    changed.trainees(),
                    changed.competentWanted(),
                    changed.minDays(),
                    changed.maxDays()));
        }
        return parts.isEmpty() ? words.say("scenario.asItIs") : String.join(" · ", parts);
    }

    public static Comparison compare(Words words, Unit unit, List<Result> results) {
        Comparison.Builder<Result> rows = new Comparison.Builder<>(results);
        count(rows, words.say("scenario.gaps"), TrainingCheck::gaps, 1);
        date(
                rows,
                words,
                words.say("scenario.firstGap"),
                "scenario.none",
                -1,
                check -> check.troubles().stream()
                        .filter(Trouble::isGap)
                        .findFirst()
                        .map(gap -> check.period().date(gap.first())));
        count(rows, words.say("scenario.badStays"), TrainingCheck::badStays, 1);
        count(rows, words.say("scenario.gains"), check -> check.gains().size(), -1);
        count(rows, words.say("scenario.wanting"), TrainingCheck::wanting, 1);
        IntStream.range(0, Post.allOf(unit).size())
                .forEach(post -> date(
                        rows,
                        words,
                        words.say(
                                "scenario.wantedReached",
                                Post.allOf(unit).get(post).title()),
                        "scenario.notReached",
                        1,
                        check -> check.wantedReached(post)));
        return rows.build("scenario.title", result -> result.scenario.name(words, unit), result -> List.of());
    }

    private static void count(
            Comparison.Builder<Result> rows, String name, ToIntFunction<TrainingCheck> count, int sign) {
        rows.add(
                name,
                result -> result.check().map(count::applyAsInt),
                String::valueOf,
                figure -> (double) sign * figure);
    }

    private static void date(
            Comparison.Builder<Result> rows,
            Words words,
            String name,
            String never,
            int sign,
            Function<TrainingCheck, Optional<LocalDate>> date) {
        rows.add(
                name,
                Result::check,
                check -> date.apply(check).map(words::text).orElse(words.say(never)),
                check -> (double) sign * date.apply(check).orElse(LocalDate.MAX).toEpochDay());
    }
}
