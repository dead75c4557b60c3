package org.roulement.tasks;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * What one person would like of their tasks. None of it is binding.
 *
 * @param likes with {@code avoids}, names of projects, of tasks, or of the acts in them
 * @param learns by skill, on how many tasks a week they should stand beside someone who has it
 */
public record Preferences(List<String> likes, List<String> avoids, Map<String, Integer> learns) {
    public static final Preferences NONE = new Preferences(List.of(), List.of(), Map.of());
    public static final int MOST_LESSONS = 50;

    public Preferences {
        likes = List.copyOf(likes);
        avoids = List.copyOf(avoids);
        learns = Collections.unmodifiableMap(new TreeMap<>(learns));
    }

    /** 1 for a task that they like, -1 for one that they avoid, and else 0. */
    public int liking(Task task) {
        return names(avoids, task) ? -1 : names(likes, task) ? 1 : 0;
    }

    private static boolean names(List<String> names, Task task) {
        return !names.isEmpty()
                && (names.contains(requireNonNullElse(task.project(), task.name()))
                        || names.contains(task.name())
                        || !Collections.disjoint(names, task.kind().acts()));
    }

    Preferences renaming(UnaryOperator<String> name) {
        return new Preferences(
                likes.stream().map(name).toList(), avoids.stream().map(name).toList(), learns);
    }
}
