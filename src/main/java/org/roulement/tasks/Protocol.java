package org.roulement.tasks;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.TimeSlot;

/** Tasks that always come together, on days counted from a start date, and the rooms that they take. */
@RecordBuilder
public record Protocol(String name, @Nullable String project, List<Step> steps, ActGrid grid, List<Stay> stays)
        implements ProtocolBuilder.With {
    public Protocol {
        steps = List.copyOf(steps);
        stays = List.copyOf(stays);
    }

    /** One of its tasks. The start date is day 1. */
    public record Step(int day, Task.Kind kind, TimeSlot time) {}

    /** So many of a room's places, from one of its days to another. */
    public record Stay(String room, int places, int firstDay, int lastDay) {}

    public static Protocol of(String name, List<Step> steps) {
        return new Protocol(name, null, steps, ActGrid.NONE, List.of());
    }
}
