package org.roulement.training.scenario;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.io.pages.Comparison;
import org.roulement.io.text.Words;
import org.roulement.training.Post;
import org.roulement.training.check.TrainingCheck;
import org.roulement.training.check.Trouble;
import org.roulement.training.search.TrainingProposal;
import org.roulement.training.search.TrainingSolver;

/**
 * A scenario and its plan: one column of a comparison.
 *
 * @param scenario null for the unit as it is
 * @param proposal null until the plan is made. Its unit has adopted the scenario
 */
public record Trial(@Nullable Scenario scenario, @Nullable TrainingProposal proposal) {
    /** The unit as it is and then each of its scenarios, with no plans yet. */
    public static List<Trial> allOf(Unit unit) {
        return Stream.concat(
                        Stream.of(new Trial(null, null)),
                        Scenario.allOf(unit).stream().map(scenario -> new Trial(scenario, null)))
                .toList();
    }

    /**
     * Plans them one after another from the same seed, each in its share of the time, and reports them as they come.
     */
    public static List<Trial> planAll(
            Unit unit, DateRange dates, Words words, Search search, Consumer<List<Trial>> listener) {
        List<Trial> trials = allOf(unit);
        for (int index = 0; index < trials.size() && !search.isOver(); index++) {
            Trial trial = trials.get(index);
            Search share = search.part(search.remaining().dividedBy(trials.size() - (long) index));
            trials = Lists.with(
                    trials,
                    index,
                    new Trial(trial.scenario, TrainingSolver.plan(trial.unit(unit, words), dates, 1, share)));
            listener.accept(trials);
        }
        return trials;
    }

    /** What is to be planned. A refusal names the scenario. */
    public Unit unit(Unit stored, Words words) {
        try {
            return scenario == null ? stored : scenario.adopted(stored, words);
        } catch (BadInput bad) {
            throw bad.within(Message.of("form.place", name(words)));
        }
    }

    public String name(Words words) {
        return scenario == null ? words.say("scenario.asItIs") : scenario.name();
    }

    public List<String> described(Words words, Unit unit) {
        return scenario == null ? List.of() : scenario.described(words, unit);
    }

    private Optional<TrainingCheck> check() {
        return Optional.ofNullable(proposal).map(TrainingProposal::check);
    }

    public static Comparison compare(Words words, Unit unit, List<Trial> trials) {
        Comparison.Builder<Trial> rows = new Comparison.Builder<>(trials);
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
        count(rows, words.say("scenario.gains"), check -> check.levels().gains().size(), -1);
        count(rows, words.say("scenario.wanting"), check -> check.levels().wanting(), 1);
        List<Post> posts = Post.allOf(unit);
        IntStream.range(0, posts.size())
                .forEach(post -> date(
                        rows,
                        words,
                        words.say("scenario.wantedReached", posts.get(post).title()),
                        "scenario.notReached",
                        1,
                        check -> check.levels().wantedReached(post)));
        return rows.build(
                "scenario.title",
                trial -> trial.name(words),
                trial -> trial.described(words, unit).stream()
                        .map(line -> line + ".")
                        .toList());
    }

    private static void count(
            Comparison.Builder<Trial> rows, String name, ToIntFunction<TrainingCheck> count, int sign) {
        rows.add(
                name, trial -> trial.check().map(count::applyAsInt), String::valueOf, figure -> (double) sign * figure);
    }

    private static void date(
            Comparison.Builder<Trial> rows,
            Words words,
            String name,
            String never,
            int sign,
            Function<TrainingCheck, Optional<LocalDate>> date) {
        rows.add(
                name,
                Trial::check,
                check -> date.apply(check).map(words::text).orElse(words.say(never)),
                check -> (double) sign * date.apply(check).orElse(LocalDate.MAX).toEpochDay());
    }
}
