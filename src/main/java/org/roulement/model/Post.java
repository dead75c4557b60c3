package org.roulement.model;

import java.util.List;

/**
 * A post that competent people hold every day, and that others train on.
 *
 * @param oneOf the key group, one of whom must hold it; empty when it has none
 * @param daysToNextLevel three numbers, or none when levels never change
 */
public record Post(
        String code,
        int need,
        int trainees,
        int minDays,
        int maxDays,
        List<PersonId> oneOf,
        List<Integer> daysToNextLevel) {
    public Post {
        oneOf = List.copyOf(oneOf);
        daysToNextLevel = List.copyOf(daysToNextLevel);
    }

    public Post withOneOf(List<PersonId> people) {
        return new Post(code, need, trainees, minDays, maxDays, people, daysToNextLevel);
    }
}
