package org.roulement.training;

import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.Words;

/**
 * A unit's levels, which are numbered from 1.
 *
 * @param names the lowest first; empty for the usual four, which each language names
 * @param competent the level from which someone can hold a post
 */
public record Scale(List<String> names, int competent) {
    public static final Scale USUAL = new Scale(List.of(), 3);
    public static final int FEWEST = 2;

    /** A level is typed as one digit. */
    public static final int MOST = 9;

    private static final int USUAL_LEVELS = 4;

    public Scale {
        names = List.copyOf(names);
    }

    public int top() {
        return names.isEmpty() ? USUAL_LEVELS : names.size();
    }

    public List<Integer> levels() {
        return IntStream.rangeClosed(1, top()).boxed().toList();
    }

    public String name(Words words, int level) {
        return names.isEmpty() ? words.say("trainingLevel." + level) : names.get(level - 1);
    }

    /** Its number and its name. */
    public String label(Words words, int level) {
        return level + " · " + name(words, level);
    }

    public static Scale of(Unit unit) {
        return TrainingBook.of(unit).settings().scale();
    }
}
