package org.roulement.core.base;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fact that may change on some dates.
 *
 * @param first what holds until the first change
 * @param changes in order of date
 */
public record Dated<T>(T first, List<Change<T>> changes) {
    /** What holds from a date on. */
    public record Change<T>(LocalDate from, T value) {}

    public Dated {
        changes = List.copyOf(changes);
        for (int i = 1; i < changes.size(); i++) {
            if (!changes.get(i - 1).from().isBefore(changes.get(i).from())) {
                throw new BadInput(
                        Message.of("input.changesOutOfOrder", changes.get(i).from()));
            }
        }
    }

    public static <T> Dated<T> always(T value) {
        return new Dated<>(value, List.of());
    }

    public T on(LocalDate date) {
        for (int i = changes.size() - 1; i >= 0; i--) {
            if (!changes.get(i).from().isAfter(date)) {
                return changes.get(i).value();
            }
        }
        return first;
    }

    /** What holds in the end, which is what cycles are designed for and what a form edits. */
    public T last() {
        return changes.isEmpty() ? first : changes.get(changes.size() - 1).value();
    }

    /** When the last value takes over; null if there has never been another. */
    public @Nullable LocalDate since() {
        return changes.isEmpty() ? null : changes.get(changes.size() - 1).from();
    }

    public Stream<T> values() {
        return Stream.concat(Stream.of(first), changes.stream().map(Change::value));
    }

    /** Without the changes of this date and later. */
    public Dated<T> before(LocalDate date) {
        return new Dated<>(
                first, Lists.without(changes, change -> !change.from().isBefore(date)));
    }

    /** With a value that holds for good from a date, in place of any later change. */
    public Dated<T> from(LocalDate date, T value) {
        return new Dated<>(first, Lists.plus(before(date).changes, new Change<>(date, value)));
    }

    public Dated<T> withLast(T value) {
        LocalDate since = since();
        return since == null ? always(value) : from(since, value);
    }

    public Dated<T> withoutChangeOn(LocalDate date) {
        return new Dated<>(first, Lists.without(changes, change -> change.from().equals(date)));
    }

    public <U> Dated<U> map(Function<T, U> change) {
        return new Dated<>(
                change.apply(first),
                changes.stream()
                        .map(each -> new Change<>(each.from(), change.apply(each.value())))
                        .toList());
    }

    /** Without the changes that change nothing. */
    public Dated<T> tidied() {
        return new Dated<>(
                first,
                Lists.without(
                        changes,
                        change -> change.value().equals(on(change.from().minusDays(1)))));
    }

    /** The first day from a date on which another says otherwise, if there is one. */
    public Optional<LocalDate> firstDifference(Dated<T> other, LocalDate from) {
        return Stream.concat(
                        Stream.of(from),
                        Stream.concat(changes.stream(), other.changes.stream())
                                .map(Change::from)
                                .filter(from::isBefore))
                .sorted()
                .filter(date -> !on(date).equals(other.on(date)))
                .findFirst();
    }

    /**
     * As this is until the eve of a date, and then as it was edited. An edit that began later is brought forward to
     * that date.
     */
    public Dated<T> editedFrom(LocalDate date, Dated<T> edited) {
        LocalDate begins = firstDifference(edited, date).orElse(date);
        return new Dated<>(
                first,
                Stream.concat(
                                from(date, edited.on(begins)).changes.stream(),
                                edited.changes.stream()
                                        .filter(change -> change.from().isAfter(begins)))
                        .toList());
    }
}
