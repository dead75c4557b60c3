package org.roulement.io.text;

import org.roulement.engine.Outcome;

/** How a search ended, in words. */
public final class OutcomeWords {
    private OutcomeWords() {}

    /** For a search that gave no cycle. */
    public static String ofNoCycle(Words words, Outcome<?> outcome) {
        return words.say(outcome instanceof Outcome.Impossible ? "outcome.impossible" : "outcome.noAnswer");
    }

    public static String ofPlanning(Words words, Outcome<?> outcome) {
        return words.say(outcome instanceof Outcome.Best ? "outcome.bestPlanning" : "outcome.found");
    }
}
