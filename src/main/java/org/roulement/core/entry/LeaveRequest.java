package org.roulement.core.entry;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;

/**
 * An absence that was asked for and is not granted. Granting it makes it one of the unit's absences.
 *
 * @param wish one person's requests with the same one are alternatives, of which at most one is granted; empty for a
 *     request that stands alone
 * @param choice its place among them, from 1
 * @param why the reason that a campaign gave for refusing it
 */
public record LeaveRequest(
        Absence absence,
        boolean refused,
        String wish,
        @Nullable Integer choice,
        @Nullable Refusal why) {
    public static final int MOST_CHOICES = 20;

    public LeaveRequest(Absence absence, boolean refused) {
        this(absence, refused, "", null, null);
    }

    public PersonId person() {
        return absence.person();
    }

    public int rank() {
        return requireNonNullElse(choice, 1);
    }

    /** Whether the two are choices of one wish, as a request is with itself. */
    public boolean sharesWishWith(LeaveRequest other) {
        return equals(other) || (!wish.isEmpty() && wish.equals(other.wish) && person().equals(other.person()));
    }

    /** Whether it only fell because another choice of its wish was granted. */
    public boolean isNeedless() {
        return why != null && why.cause() == Refusal.Cause.OTHER_CHOICE;
    }

    public LeaveRequest withAbsence(Absence value) {
        return new LeaveRequest(value, refused, wish, choice, why);
    }

    public LeaveRequest refusedFor(@Nullable Refusal reason) {
        return new LeaveRequest(absence, true, wish, choice, reason);
    }
}
