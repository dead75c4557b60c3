package org.roulement.tasks;

import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;

/**
 * Work at a fixed time, done whole by one person.
 *
 * @param person null while nobody has it
 * @param series shared by the tasks that were stamped together from a protocol
 */
public record Task(
        String id,
        Kind kind,
        Span span,
        @Nullable String project,
        @Nullable String series,
        @Nullable PersonId person,
        boolean pinned) {
    /**
     * What the work is.
     *
     * @param skill null if anyone can do it
     * @param trade the skill of those whose work it usually is, if there is one
     */
    public record Kind(
            String name, @Nullable String skill, @Nullable String trade) {}

    public Task {
        pinned = pinned && person != null;
    }

    public static Task open(String id, Kind kind, Span span, @Nullable String project) {
        return new Task(id, kind, span, project, null, null, false);
    }

    public String name() {
        return kind.name();
    }

    public Task givenTo(@Nullable PersonId holder, boolean pin) {
        return new Task(id, kind, span, project, series, holder, pin);
    }

    public Task withSpan(Span value) {
        return new Task(id, kind, value, project, series, person, pinned);
    }

    public Task withProject(@Nullable String value) {
        return new Task(id, kind, span, value, series, person, pinned);
    }
}
