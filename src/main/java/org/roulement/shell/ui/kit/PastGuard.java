package org.roulement.shell.ui.kit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roulement.core.day.Touched;
import org.roulement.core.edit.Edits;
import org.roulement.core.unit.Unit;
import org.roulement.shell.PendingEdit;

/** Stands between every edit and the days that are past, published or closed, and asks before one changes them. */
final class PastGuard {
    private final UiContext desk;

    /** The answer, while the action that it was for runs again. */
    private FromWhenForm.@Nullable Answer given;

    private @Nullable Standing standing;

    /** An answer that still reaches the past, and holds for the next edits of the same thing. */
    private record Standing(String subject, FromWhenForm.Answer answer, Unit askedOn) {}

    /** What sort of edit it is. */
    enum Kind {
        /** What is entered for a day passes, and a fact is given a date. */
        USUAL,
        /** It brings in many days at once, which cannot be given a date. */
        IMPORT,
        /** Its dates are settled. */
        AS_DATED,
        /** The same, for a backup that replaces the whole unit. */
        RESTORE;

        boolean overhauls() {
            return this == IMPORT || this == RESTORE;
        }
    }

    PastGuard(UiContext desk) {
        this.desk = desk;
    }

    /** The unit to store. If the manager must answer first, it asks her and stops the {@link Attempt}. */
    Unit passed(Unit before, Unit after, Kind kind, @Nullable String subject) {
        if (kind == Kind.USUAL && !PendingEdit.changesFacts(before, after)) {
            return after;
        }
        PendingEdit edit = PendingEdit.of(before, after, desk.today());
        if (given != null) {
            standing =
                    subject == null || edit.reach(given.from()).isEmpty() ? null : new Standing(subject, given, before);
            return edit.from(given.from());
        }
        if (standing != null && standing.subject().equals(subject)) {
            return edit.from(standing.answer().from());
        }
        if (!edit.reachesSettledDays()) {
            return after;
        }
        boolean takesDate = (kind == Kind.USUAL
                        || (kind == Kind.IMPORT
                                && Touched.ofEntries(before, after).isEmpty()))
                && edit.takesDate();
        if (!takesDate) {
            // There is nothing to ask about what a closed month refuses.
            Edits.accepted(before, after);
        }
        Runnable again = desk.dialogs().attempt().again().orElseThrow();
        FromWhenForm.open(
                desk,
                edit,
                takesDate,
                answer -> {
                    given = answer;
                    try {
                        again.run();
                    } finally {
                        given = null;
                    }
                },
                () -> Optional.ofNullable(desk.screens().get(desk.place().get()))
                        .ifPresent(Screen::refresh));
        throw new Attempt.Postponed();
    }

    /** An answer goes with the edit that it was given for. */
    void undoneTo(Unit unit) {
        standing = standing != null && standing.askedOn().equals(unit) ? null : standing;
    }

    void forget() {
        standing = null;
    }
}
