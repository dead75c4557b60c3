package org.roulement.training;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;

/**
 * A post that competent people hold every day, and that others train on.
 *
 * @param name empty when its code is enough
 * @param oneOf the key group, one of whom must hold it; empty when it has none
 * @param daysToNextLevel three numbers, or none when levels never change
 * @param wanted how many people should be competent on it; 0 for one more than it needs
 * @param skill what competence on it counts as elsewhere; null for its code
 */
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
        @Nullable String skill) {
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

    public Post withOneOf(List<PersonId> people) {
        return new Post(code, name, need, trainees, minDays, maxDays, people, daysToNextLevel, wanted, skill);
    }

    /** With another's head counts and lengths of stay. */
    public Post withFiguresOf(Post other) {
        return new Post(
                code,
                name,
                other.need,
                other.trainees,
                other.minDays,
                other.maxDays,
                oneOf,
                daysToNextLevel,
                other.wanted,
                skill);
    }

    public static List<Post> allOf(Unit unit) {
        return TrainingBook.of(unit).posts();
    }
}
