package org.roulement.cycles;

import org.roulement.core.work.Cycle;
import org.roulement.io.text.Words;

/** A cycle's shape in words. */
public final class CycleWords {
    private CycleWords() {}

    /** "12 weeks", or "10 days". */
    public static String length(Words words, Cycle cycle) {
        return cycle.isWeekly() ? words.say("shape.weeks", cycle.weeks()) : words.say("shape.days", cycle.length());
    }

    /** The same, with how far apart the teams of a cycle in days are. */
    public static String shape(Words words, Cycle cycle) {
        return cycle.isWeekly()
                ? length(words, cycle)
                : words.say("shape.teams", length(words, cycle), cycle.lines(), cycle.apart());
    }
}
