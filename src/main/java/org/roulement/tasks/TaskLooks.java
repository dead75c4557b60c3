package org.roulement.tasks;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.pages.Colour;

/** The short label and the colour of each of some tasks. A task has its project's colour, or else one for its name. */
public final class TaskLooks {
    private static final int LETTERS = 3;

    private final TaskBook book;
    private final Map<String, String> labels = new TreeMap<>();
    private final List<String> names;

    public TaskLooks(TaskBook book, List<Task> tasks) {
        this.book = book;
        // From all the unit's tasks, so that a name keeps its colour from week to week.
        names = book.tasks().stream()
                .filter(task -> task.project() == null)
                .map(TaskLooks::name)
                .distinct()
                .toList();
        tasks.stream().map(TaskLooks::name).distinct().sorted().forEach(name -> labels.put(name, label(name)));
    }

    /** Without the numbers of its participants. */
    private static String name(Task task) {
        return String.join(" + ", task.kind().acts());
    }

    /** Its first letters, or else its initials, or else a number after them. */
    private String label(String name) {
        String start = start(name.strip(), LETTERS).strip();
        String initials = Arrays.stream(name.split("[^\\p{L}\\p{N}]+", -1))
                .limit(LETTERS)
                .map(word -> start(word, 1))
                .collect(joining())
                .toUpperCase(Locale.ROOT);
        return Stream.concat(
                        Stream.of(start, initials).filter(label -> label.length() > 1 || label.equals(name)),
                        Stream.iterate(2, n -> n + 1).map(n -> start(start, LETTERS - 1) + n))
                .filter(label -> !labels.containsValue(label))
                .findFirst()
                .orElseThrow();
    }

    private static String start(String text, int letters) {
        return text.substring(0, text.offsetByCodePoints(0, Math.min(letters, text.codePointCount(0, text.length()))));
    }

    public String label(Task task) {
        return labels.getOrDefault(name(task), "");
    }

    public Colour colour(Task task) {
        return book.project(task.project())
                .map(project -> Colour.of(project.colour()))
                .orElseGet(() -> CodeColours.nth(book.projects().size() + names.indexOf(name(task))));
    }

    /** Each label by the name that it stands for. */
    public Map<String, String> labels() {
        return Collections.unmodifiableMap(labels);
    }
}
