package org.roulement.io.text;

import org.roulement.engine.Outcome;

/** How a search ended, in words. */
public final class OutcomeWords {
    private OutcomeWords() {}

    public static String ofCycles(Words words, Outcome<?> outcome, boolean mended) {
        if (outcome.proposal().isPresent()) {
            return words.say(
                    outcome instanceof Outcome.Best
                            ? (mended ? "outcome.bestMend" : "outcome.bestCycle")
                            : "outcome.found");
        }
        return words.say(outcome instanceof Outcome.Impossible ? "outcome.impossible" : "outcome.noAnswer");
    }

    public static String ofPlanning(Words words, Outcome<?> outcome) {
        return words.say(outcome instanceof Outcome.Best ? "outcome.bestPlanning" : "outcome.found");
    }
}
