package org.roulement.tasks;

import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;

/**
 * Places of a room that are taken on some days.
 *
 * @param series the tasks that it was stamped with, and moves with
 */
public record Booking(
        String room,
        int places,
        DateRange dates,
        @Nullable String project,
        @Nullable String series) {
    Booking plusDays(long days) {
        return new Booking(
                room,
                places,
                new DateRange(dates.first().plusDays(days), dates.last().plusDays(days)),
                project,
                series);
    }
}
