package org.roulement.validation;

import java.util.List;
import org.roulement.model.Limits;
import org.roulement.model.Post;
import org.roulement.model.Training;
import org.roulement.model.Unit;

/** Checks the posts of a unit, and where its people stand on them. */
final class PostValidator {
    private static final int MOST_DAYS = 99_999;

    private final Unit unit;
    private final Names names;
    private final List<String> codes;

    PostValidator(Unit unit, Names names) {
        this.unit = unit;
        this.names = names;
        codes = unit.posts().stream().map(Post::code).toList();
    }

    void validate() {
        Checks.each("posts", unit.posts(), this::post);
        Checks.distinct("posts", unit.posts(), Post::code);
        Checks.each("people", unit.people(), (place, person) -> training(place, person.training()));
    }

    private void post(String place, Post post) {
        Checks.notBlank(place + ".code", post.code());
        Checks.between(place + ".need", post.need(), 0, Limits.PEOPLE);
        Checks.between(place + ".trainees", post.trainees(), 0, Limits.PEOPLE);
        Checks.between(place + ".minDays", post.minDays(), 0, MOST_DAYS);
        Checks.between(place + ".maxDays", post.maxDays(), 1, MOST_DAYS);
        Checks.require(post.minDays() <= post.maxDays(), place, "input.minAboveMax", post.minDays(), post.maxDays());
        Checks.each(place + ".oneOf", post.oneOf(), names::person);
        List<Integer> steps = post.daysToNextLevel();
        Checks.require(
                steps.isEmpty() || steps.size() == 3, place + ".daysToNextLevel", "input.notThree", steps.size());
        Checks.each(place + ".daysToNextLevel", steps, (at, days) -> Checks.between(at, days, 0, MOST_DAYS));
    }

    private void training(String place, Training training) {
        training.levels().forEach((post, level) -> {
            known(place + ".levels." + post, post);
            Checks.between(place + ".levels." + post, level, 1, 4);
        });
        if (training.stay() != null) {
            known(place + ".post.code", training.stay().post());
            Checks.between(place + ".post.days", training.stay().days(), 0, MOST_DAYS);
        }
    }

    private void known(String place, String post) {
        Checks.require(codes.contains(post), place, "input.unknownPost", post);
    }
}
