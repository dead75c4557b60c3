package org.roulement.training;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Names;

/**
 * A unit's posts, where each person stands on them, and the plan.
 *
 * @param people only those of whom something is known
 */
public record TrainingBook(List<Post> posts, Map<PersonId, Training> people, TrainingPlan plan) implements FeatureData {
    public static final String FEATURE = "training";
    public static final TrainingBook EMPTY = new TrainingBook(List.of(), Map.of(), TrainingPlan.NONE);

    public TrainingBook {
        posts = List.copyOf(posts);
        Map<PersonId, Training> known = new HashMap<>(people);
        known.values().removeIf(Training.NONE::equals);
        people = Map.copyOf(known);
    }

    public Training standing(Person person) {
        return people.getOrDefault(person.id(), Training.NONE);
    }

    public TrainingBook withPosts(List<Post> value) {
        return new TrainingBook(value, people, plan);
    }

    public TrainingBook withPlan(TrainingPlan value) {
        return new TrainingBook(posts, people, value);
    }

    public TrainingBook withStanding(PersonId person, UnaryOperator<Training> change) {
        Map<PersonId, Training> all = new HashMap<>(people);
        all.put(person, change.apply(all.getOrDefault(person, Training.NONE)));
        return new TrainingBook(posts, all, plan);
    }

    /** With a post under a new code in people's standing and in the plan, or forgotten there with none. */
    TrainingBook recoded(String from, @Nullable String to) {
        Map<PersonId, Training> all = new HashMap<>(people);
        all.replaceAll((person, training) -> training.recoded(from, to));
        return new TrainingBook(posts, all, plan.recoded(from, to));
    }

    @Override
    public TrainingBook without(PersonId person) {
        return withStanding(person, old -> Training.NONE)
                .withPlan(plan.without(person))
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
}
