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
        /** A confirmed skill starts before the plan makes its holder competent. */
        EARLY_SKILL(Severity.WISH);

        public final Severity severity;

        Kind(Severity severity) {
            this.severity = severity;
        }
    }

    public int days() {
        return last - first + 1;
    }

    public boolean isGap() {
        return kind.severity == Severity.GAP;
    }

    /** Whether another is the same, on the next day. */
    boolean goesOnAs(Trouble next) {
        return next.first == last + 1 && next.amount == amount && next.people.equals(people);
    }

    Trouble until(int day) {
        return new Trouble(kind, post, people, first, day, amount);
    }
}
