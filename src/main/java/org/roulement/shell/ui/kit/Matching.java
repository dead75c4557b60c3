package org.roulement.shell.ui.kit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds names from their first letters, whatever their case, accents and punctuation. */
public final class Matching {
    /** From best to worst. */
    private enum Fit {
        START_OF_TEXT,
        START_OF_WORD,
        WORDS_IN_ANY_ORDER,
        NONE
    }

    private Matching() {}

    /** The indexes of the names that fit: the best first, and otherwise in their order. */
    public static List<Integer> among(List<String> names, String typed) {
        String wanted = words(typed);
        List<Fit> fits =
                names.stream().map(name -> fit(words(name + " "), wanted)).toList();
        return IntStream.range(0, names.size())
                .filter(index -> fits.get(index) != Fit.NONE)
                .boxed()
                .sorted(Comparator.comparing(fits::get))
                .toList();
    }

    /** With one space before each word. */
    private static String words(String text) {
        return Controls.plain(text).replace("œ", "oe").replace("æ", "ae").replaceAll("[^\\p{L}\\p{N}]+", " ");
    }

    private static Fit fit(String name, String wanted) {
        if (name.startsWith(wanted)) {
            return Fit.START_OF_TEXT;
        }
        if (name.contains(wanted)) {
            return Fit.START_OF_WORD;
        }
        return Arrays.stream(wanted.split(" ", -1)).allMatch(word -> name.contains(" " + word))
                ? Fit.WORDS_IN_ANY_ORDER
                : Fit.NONE;
    }
}
