package org.roulement.training;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;

/**
 * A post that competent people hold on each day that it is open, and that others train on.
 *
 * @param name empty when its code is enough
 * @param oneOf the people in charge, one of whom must hold it; empty when it has none
 * @param daysToNextLevel a number for each level but the last, or none when levels never change
 * @param wanted how many people should be competent on it; 0 for one more than it needs
 * @param skill the skill that makes someone competent on it, and that competence is confirmed as; null for its code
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
        Opening opening)
        implements PostBuilder.With {
    public Post {
        oneOf = List.copyOf(oneOf);
        daysToNextLevel = List.copyOf(daysToNextLevel);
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
