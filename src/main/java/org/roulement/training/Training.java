package org.roulement.training;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/**
 * Where a person stands on the unit's posts. Posts are named by their codes.
 *
 * @param levels those that were entered; one that is left out is 1, unless they have the post's skill
 * @param stay the post that they are on when a training plan starts
 * @param pace their own days to each next level, where those differ from the post's
 */
@RecordBuilder
public record Training(
        Map<String, Integer> levels, @Nullable Stay stay, Priorities priorities, Map<String, List<Integer>> pace)
        implements TrainingBuilder.With {
    public static final Training NONE = new Training(Map.of(), null, Priorities.NONE, Map.of());

    public Training {
        levels = Collections.unmodifiableMap(new LinkedHashMap<>(levels));

        pace = Collections.unmodifiableMap(new TreeMap<>(pace));
    }

    /** A post, and the days already spent on it. */
    public record Stay(String post, int days) {}

    public int levelOn(Post post) {
        return levels.getOrDefault(post.code(), 1);
    }

    public List<Integer> paceOn(Post post) {
        return pace.getOrDefault(post.code(), post.daysToNextLevel());
    }

    public Training withLevel(String post, int level) {
        Map<String, Integer> changed = new LinkedHashMap<>(levels);
        changed.put(post, level);
        return new Training(changed, stay, priorities, pace);
    }

    Training withoutLevel(String post) {
        return withLevels(recoded(levels, post, null));
    }

    /** With a post under a new code, or forgotten with none. */
    public Training recoded(String from, @Nullable String to) {
        Stay kept = stay == null || !stay.post().equals(from) ? stay : to == null ? null : new Stay(to, stay.days());
        return new Training(recoded(levels, from, to), kept, priorities.recoded(from, to), recoded(pace, from, to));
    }

    private static <T> Map<String, T> recoded(Map<String, T> byPost, String from, @Nullable String to) {
        Map<String, T> changed = new LinkedHashMap<>(byPost);
        T value = changed.remove(from);
        if (value != null && to != null) {
            changed.put(to, value);
        }
        return changed;
    }

    public static Training of(Unit unit, Person person) {
        return TrainingBook.of(unit).standing(person);
    }
}
