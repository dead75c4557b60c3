package org.roulement.core.unit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.work.ShiftTimes;

/** Work that a feature gives people, such as tasks. It makes the hours of those who have no shift that day. */
public interface OtherWork {
    /** The hours that it makes on a day. */
    Optional<ShiftTimes> hours(PersonId person, LocalDate date);

    /** The hours that it makes on a day only if that day would otherwise not be planned, even as a rest. */
    default Optional<ShiftTimes> hoursIfUnplanned(Unit unit, PersonId person, LocalDate date) {
        return Optional.empty();
    }

    /** Whether it has been given out around a date. Whoever has no cycle and none of it on that day then rests. */
    default boolean isGivenOut(LocalDate date) {
        return false;
    }

    /** A line for each thing to do on a day, in order. */
    List<Message> agenda(PersonId person, LocalDate date);

    /** Whether it may have {@link #hoursIfUnplanned}. */
    default boolean fillsUnplannedDays() {
        return false;
    }

    /** What such work is called in a unit. */
    static Message nameIn(Unit unit) {
        return Message.of(unit.holds("tasks") ? "place.TASKS" : "training.post");
    }
}
