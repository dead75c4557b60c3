package org.roulement.model;

import java.time.DayOfWeek;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many people a shift needs on each weekday. Each list has seven numbers, Monday first, or none when left out.
 *
 * @param skill only people with this skill count; null for anyone
 * @param dates null for the usual need; else the days on which this replaces earlier ones for its shift and skill
 */
public record Need(
        Code shift,
        @Nullable String skill,
        List<Integer> min,
        List<Integer> target,
        List<Integer> max,
        @Nullable DateRange dates) {
    /** The largest headcount, which no team reaches: as a maximum it sets no limit. */
    public static final int NO_LIMIT = 9_999;

    public Need {
        min = List.copyOf(min);
        target = List.copyOf(target);
        max = List.copyOf(max);
    }

    public int least(DayOfWeek day) {
        return on(day, min, 0);
    }

    public int wanted(DayOfWeek day) {
        return on(day, target, least(day));
    }

    public int most(DayOfWeek day) {
        return on(day, max, NO_LIMIT);
    }

    public boolean counts(Person person) {
        return skill == null || person.skills().contains(skill);
    }

    /** What this need is about: a later need with the same subject replaces it. */
    public Subject subject() {
        return new Subject(shift, skill);
    }

    public Need withShift(Code code) {
        return new Need(code, skill, min, target, max, dates);
    }

    private static int on(DayOfWeek day, List<Integer> numbers, int otherwise) {
        return numbers.isEmpty() ? otherwise : numbers.get(day.getValue() - 1);
    }

    /** A shift, and the skill asked for on it if any. */
    public record Subject(Code shift, @Nullable String skill) {
        @Override
        public String toString() {
            return skill == null ? shift.value() : shift + " (" + skill + ")";
        }
    }
}
