package org.roulement.tasks;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.TimeSlot;

/** Tasks that always come together, on days counted from a start date. */
public record Protocol(String name, @Nullable String project, List<Step> steps) {
    public Protocol {
        steps = List.copyOf(steps);
    }

    /** One of them. The start date is day 1. */
    public record Step(int day, Task.Kind kind, TimeSlot time) {}
}
