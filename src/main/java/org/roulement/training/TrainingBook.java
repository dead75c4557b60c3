package org.roulement.training;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Names;
import org.roulement.training.scenario.Scenario;

/**
 * A unit's posts, where each person stands on them, the plan, and the scenarios to compare it with.
 *
 * @param people only those of whom something is known
 */
@RecordBuilder
public record TrainingBook(
        List<Post> posts,
        Map<PersonId, Training> people,
        TrainingPlan plan,
        TrainingSettings settings,
        List<Scenario> scenarios)
        implements FeatureData, TrainingBookBuilder.With {
    public static final String FEATURE = "training";
    public static final TrainingBook EMPTY =
            new TrainingBook(List.of(), Map.of(), TrainingPlan.NONE, TrainingSettings.USUAL, List.of());

    public TrainingBook {
        posts = List.copyOf(posts);
        scenarios = List.copyOf(scenarios);
        Map<PersonId, Training> known = new HashMap<>(people);
        known.values().removeIf(Training.NONE::equals);
        people = Map.copyOf(known);
    }

    public Training standing(Person person) {
        return people.getOrDefault(person.id(), Training.NONE);
    }

    public TrainingBook withStanding(PersonId person, UnaryOperator<Training> change) {
        Map<PersonId, Training> all = new HashMap<>(people);
        all.put(person, change.apply(all.getOrDefault(person, Training.NONE)));
        return withPeople(all);
    }

    /** With a post under a new code in people's standing, the plan and the scenarios, or forgotten there with none. */
    TrainingBook recoded(String from, @Nullable String to) {
        Map<PersonId, Training> all = new HashMap<>(people);
        all.replaceAll((person, training) -> training.recoded(from, to));
        return withPeople(all)
                .withPlan(plan.recoded(from, to))
                .withScenarios(scenarios.stream()
                        .map(scenario -> scenario.recoded(from, to))
                        .toList());
    }

    @Override
    public TrainingBook without(PersonId person) {
        return withStanding(person, old -> Training.NONE)
                .withPlan(plan.without(person))
                .withScenarios(scenarios.stream()
                        .map(scenario -> scenario.without(person))
                        .toList())
                .withPosts(posts.stream()
                        .map(post -> post.withOneOf(Lists.without(post.oneOf(), person::equals)))
                        .toList());
    }

    public static TrainingBook of(Unit unit) {
        return unit.data(TrainingBook.class, EMPTY);
    }

    @Override
    public String feature() {
        return FEATURE;
    }

    @Override
    public boolean isEmpty() {
        return equals(EMPTY);
    }

    @Override
    public boolean isInUse() {
        return !posts.isEmpty();
    }

    @Override
    public void validate(Unit unit) {
        new PostValidator(unit, new Names(unit)).validate();
    }

    @Override
    public boolean fitsFirstFormat() {
        return settings.equals(TrainingSettings.USUAL)
                && scenarios.isEmpty()
                && posts.stream()
                        .allMatch(post -> post.opening().equals(Opening.ALWAYS)
                                && post.jobs().isEmpty())
                && people.values().stream()
                        .noneMatch(training -> training.priorities().hasEquals());
    }

    @Override
    public Optional<OtherWork> work() {
        return posts.stream().allMatch(post -> post.opening().hours() == null)
                ? Optional.empty()
                : Optional.of(new PostHours(posts, plan));
    }
}
