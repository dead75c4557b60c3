package org.roulement.training.check;

import java.util.List;
import org.roulement.core.rules.Severity;

/**
 * Something amiss on a post over some days of a plan.
 *
 * @param people whom it is about; for a gap, those who could hold the post and are not on it
 */
public record Trouble(Kind kind, int post, List<Integer> people, int first, int last, int amount) {
    /** The gravest first. */
    public enum Kind {
        TOO_MANY_TRAINEES(Severity.BINDING),
        UNHELD(Severity.GAP),
        NO_KEY_PERSON(Severity.GAP),
        TOO_SHORT(Severity.WISH),
        TOO_LONG(Severity.WISH),
        /** Someone has no post, though this one has room. */
        IDLE(Severity.WISH),
        /** Someone learns a post in their last weeks. */
        LEAVER_TRAINS(Severity.WISH),
        /** A skill starts before the plan's days would make its holder competent. */
        EARLY_SKILL(Severity.WISH),
        /** Someone has the post's skill, and a lower level was entered for them. */
        OVERRULED_SKILL(Severity.NOTICE);

        public final Severity severity;

        Kind(Severity severity) {
            this.severity = severity;
        }
    }

    public boolean isGap() {
        return kind.severity == Severity.GAP;
    }

    boolean isLike(Trouble other) {
        return other.amount == amount && other.people.equals(people);
    }

    Trouble until(int day) {
        return new Trouble(kind, post, people, first, day, amount);
    }
}
