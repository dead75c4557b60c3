package org.roulement.training;

import java.util.List;
import java.util.Optional;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Checks;
import org.roulement.core.validation.Names;
import org.roulement.core.work.ShiftTimes;
import org.roulement.training.scenario.Scenario;

/** Checks the posts of a unit, and where its people stand on them. */
public final class PostValidator {

    private final Unit unit;
    private final Names names;
    private final int top;

    public PostValidator(Unit unit, Names names) {
        this.unit = unit;
        this.names = names;
        top = Scale.of(unit).top();
    }

    public void validate() {
        TrainingSettings.of(unit).validate("trainingSettings");
        Checks.each("posts", Post.allOf(unit), this::post);
        Checks.distinct("posts", Post.allOf(unit), Post::code);
        Checks.each("people", unit.people(), (place, person) -> training(place, Training.of(unit, person)));
        Optional.ofNullable(TrainingPlan.of(unit).period()).ifPresent(Limits::checked);
        Checks.each("postings", TrainingPlan.of(unit).postings(), (place, posting) -> {
            names.person(place + ".person", posting.person());
            known(place + ".post", posting.post());
        });
        overlaps(TrainingPlan.of(unit).postings());
        Checks.each("levelsGained", TrainingPlan.of(unit).gains(), (place, gain) -> {
            names.person(place + ".person", gain.person());
            known(place + ".post", gain.post());
            Checks.between(place + ".level", gain.level(), 1, top);
        });
        Checks.each("trainingScenarios", Scenario.allOf(unit), (place, scenario) -> scenario.validate(place, unit));
        Checks.distinct("trainingScenarios", Scenario.allOf(unit), Scenario::name);
    }

    /** They are in order, so two that overlap are side by side. */
    private void overlaps(List<Posting> postings) {
        for (int i = 1; i < postings.size(); i++) {
            Posting before = postings.get(i - 1);
            Posting posting = postings.get(i);
            if (before.person().equals(posting.person()) && before.dates().overlaps(posting.dates())) {
                throw BadInput.at(
                        "postings",
                        "input.twoPosts",
                        unit.nameOf(posting.person()),
                        posting.dates().first());
            }
        }
    }

    private void post(String place, Post post) {
        Checks.notBlank(place + ".code", post.code());
        Checks.between(place + ".need", post.need(), 0, Limits.PEOPLE);
        Checks.between(place + ".trainees", post.trainees(), 0, Limits.PEOPLE);
        Checks.between(place + ".minDays", post.minDays(), 0, Limits.STAY_DAYS);
        Checks.between(place + ".maxDays", post.maxDays(), 1, Limits.STAY_DAYS);
        Checks.require(post.minDays() <= post.maxDays(), place, "input.minAboveMax", post.minDays(), post.maxDays());
        Checks.each(place + ".oneOf", post.oneOf(), names::person);
        Checks.between(place + ".wanted", post.wanted(), 0, Limits.PEOPLE);
        Checks.notBlank(place + ".skill", post.skillGained());
        Checks.require(
                !post.code().equals("-") && !post.code().endsWith("*"),
                place + ".code",
                "input.notPostCode",
                post.code());
        Checks.require(!post.opening().weekdays().isEmpty(), place + ".weekdays", "post.neverOpen");
        ShiftTimes hours = post.opening().hours();
        if (hours != null) {
            Checks.between(place + ".hours.break", hours.breakMinutes(), 0, hours.presence() - 1);
        }
        if (!post.daysToNextLevel().isEmpty()) {
            pace(place + ".daysToNextLevel", post.daysToNextLevel());
        }
    }

    private void pace(String place, List<Integer> steps) {
        Checks.require(top != Scale.USUAL.top() || steps.size() == top - 1, place, "input.notThree", steps.size());
        Checks.require(steps.size() == top - 1, place, "training.settings.steps", top - 1, steps.size());
        Checks.each(place, steps, (at, days) -> Checks.between(at, days, 0, Limits.STAY_DAYS));
    }

    private void training(String place, Training training) {
        training.levels().forEach((post, level) -> {
            known(place + ".levels." + post, post);
            Checks.between(place + ".levels." + post, level, 1, top);
        });
        Checks.each(
                place + ".priorities",
                training.priorities().ranks(),
                (at, rank) -> rank.forEach(post -> known(at, post)));
        training.pace().forEach((post, steps) -> {
            known(place + ".daysToNextLevel." + post, post);
            pace(place + ".daysToNextLevel." + post, steps);
        });
        if (training.stay() != null) {
            known(place + ".post.code", training.stay().post());
            Checks.between(place + ".post.days", training.stay().days(), 0, Limits.STAY_DAYS);
        }
    }

    private void known(String place, String post) {
        known(place, post, unit);
    }

    public static void known(String place, String code, Unit unit) {
        Checks.require(
                Post.allOf(unit).stream().anyMatch(post -> post.code().equals(code)), place, "input.unknownPost", code);
    }
}
