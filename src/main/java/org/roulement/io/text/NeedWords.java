package org.roulement.io.text;

import org.roulement.core.work.Need;

/** One day of a need, in words. */
public final class NeedWords {
    private NeedWords() {}

    /** "at least 3, 4 if possible, at most 5". */
    public static String spelt(Words words, int least, int wanted, int most) {
        return words.say("need.least", least)
                + (wanted > least ? ", " + words.say("need.wanted", wanted) : "")
                + (most < Need.NO_LIMIT ? ", " + words.say("need.most", most) : "");
    }

    /** For a table: "3", "3+", "3–5", and the wanted number in brackets. */
    public static String brief(int least, int wanted, int most) {
        return least
                + (most >= Need.NO_LIMIT ? "+" : most > least ? "–" + most : "")
                + (wanted > least ? " (" + wanted + ")" : "");
    }
}
