package org.roulement.io.text;

import org.roulement.core.base.Code;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.entry.Change;
import org.roulement.core.unit.Unit;

/** How codes read where anyone may see them. Why someone is off sick is nobody's business there. */
public final class WallWords {
    private final Words words;
    private final Unit unit;

    public WallWords(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
    }

    public boolean isPrivate(Code code) {
        return unit.absenceKind(code).filter(kind -> !kind.onWall()).isPresent();
    }

    public String symbol(Code code) {
        return isPrivate(code) ? words.say("print.absentCode") : CodeWords.symbol(code);
    }

    public String name(Code code) {
        return isPrivate(code) ? words.say("print.absent") : CodeWords.name(words, unit, code);
    }

    public String meaning(Code code) {
        return isPrivate(code) ? words.say("print.absent") : CodeWords.described(words, unit, code);
    }

    /** "Mon 12 Jul: Rest → Morning 06:45–14:15". */
    public String change(Change change) {
        return words.say(
                "print.change",
                words.capitalised(words.dates().brief(change.date())),
                name(change.from()),
                meaning(change.to()));
    }

    /** Which version a planning is, and whether it has changed since. */
    public String version(Planning planning) {
        Published published = new Published(unit, planning.period());
        if (published.version() == 0) {
            return words.say("print.unpublished");
        }
        int changes = published.changes(planning).size();
        return words.say(
                        "print.version", published.version(), published.latest().published())
                + (changes == 0 ? "" : words.say("print.since", changes))
                + (published.isWhole() ? "" : words.say("print.inPart"));
    }
}
