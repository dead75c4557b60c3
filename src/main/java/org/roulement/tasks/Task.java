package org.roulement.tasks;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;

/**
 * Work at a fixed time, done whole by one person.
 *
 * @param person null while nobody has it
 * @param series shared by the tasks that were stamped together from a protocol
 * @param learner someone who stands beside that person throughout, and needs no skill
 */
public record Task(
        String id,
        Kind kind,
        Span span,
        @Nullable String project,
        @Nullable String series,
        @Nullable PersonId person,
        boolean pinned,
        @Nullable PersonId learner) {
    /**
     * What the work is.
     *
     * @param skills all of which its one person needs
     * @param trade the skill of those whose work it usually is, if there is one
     */
    public record Kind(
            String name, List<String> skills, @Nullable String trade) {
        public Kind {
            skills = skills.stream().distinct().toList();
        }

        /** The acts in a name that a grid made, such as "ECG + Sample 1–4". Any other name is one act. */
        public List<String> acts() {
            return List.of(
                    name.replaceFirst("(?<=\\S) \\d+(–\\d+|(, \\d+)*)$", "").split(" \\+ ", -1));
        }

        /** Work that anyone can do. */
        public static Kind named(String name) {
            return new Kind(name, List.of(), null);
        }
    }

    public Task {
        pinned = pinned && person != null;
    }

    public static Task open(String id, Kind kind, Span span, @Nullable String project) {
        return new Task(id, kind, span, project, null, null, false, null);
    }

    public String name() {
        return kind.name();
    }

    /** Its person, and its learner. */
    public Stream<PersonId> people() {
        return Stream.concat(Stream.ofNullable(person), Stream.ofNullable(learner));
    }

    /** Nobody learns beside themselves. */
    public Task givenTo(@Nullable PersonId holder, boolean pin) {
        return new Task(id, kind, span, project, series, holder, pin, Objects.equals(holder, learner) ? null : learner);
    }

    public Task withLearner(@Nullable PersonId value) {
        return new Task(id, kind, span, project, series, person, pinned, value);
    }

    public Task withSpan(Span value) {
        return new Task(id, kind, value, project, series, person, pinned, learner);
    }

    public Task withProject(@Nullable String value) {
        return new Task(id, kind, span, value, series, person, pinned, learner);
    }
}
