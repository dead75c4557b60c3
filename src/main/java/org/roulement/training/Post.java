package org.roulement.training;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/**
 * A post that competent people hold on each day that it is open, and that others train on.
 *
 * @param name empty when its code is enough
 * @param oneOf the people in charge, one of whom must hold it; empty when it has none
 * @param daysToNextLevel a number for each level but the last, or none when levels never change
 * @param wanted how many people should be competent on it; 0 for one more than it needs
 * @param skill the skill that makes someone competent on it, and that competence is confirmed as; null for its code
 * @param jobs those whose people a plan may train on it; empty for all
 */
@RecordBuilder
public record Post(
        String code,
        String name,
        int need,
        int trainees,
        int minDays,
        int maxDays,
        List<PersonId> oneOf,
        List<Integer> daysToNextLevel,
        int wanted,
        @Nullable String skill,
        Opening opening,
        List<String> jobs)
        implements PostBuilder.With {
    public Post {
        oneOf = List.copyOf(oneOf);
        jobs = List.copyOf(jobs);
        daysToNextLevel = List.copyOf(daysToNextLevel);
    }

    public boolean mayTrain(Person person) {
        return jobs.isEmpty() || jobs.contains(person.job());
    }

    public String title() {
        return name.isEmpty() ? code : name;
    }

    public int competentWanted() {
        return wanted == 0 ? need + 1 : wanted;
    }

    public String skillGained() {
        return skill == null ? code : skill;
    }

    public static List<Post> allOf(Unit unit) {
        return TrainingBook.of(unit).posts();
    }
}
