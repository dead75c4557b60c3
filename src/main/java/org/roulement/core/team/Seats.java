package org.roulement.core.team;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;

/** Where a person sits over time: on a line of a cycle, or on none. */
public record Seats(Dated<Optional<Seat>> dated) {
    public static final Seats NONE = always(null);

    public static Seats always(@Nullable Seat seat) {
        return new Seats(Dated.always(Optional.ofNullable(seat)));
    }

    /** The seat that they end up on, which is the one that cycles are designed and checked for. */
    public @Nullable Seat last() {
        return dated.last().orElse(null);
    }

    /** When they take it; null if they have always had it. */
    public @Nullable LocalDate since() {
        return dated.since();
    }

    public @Nullable Seat on(LocalDate date) {
        return dated.on(date).orElse(null);
    }

    public Stream<Seat> all() {
        return dated.values().flatMap(Optional::stream);
    }

    /** Without the moves of this date and later. */
    public Seats before(LocalDate date) {
        return new Seats(dated.before(date));
    }

    public Seats moved(LocalDate from, @Nullable Seat seat) {
        return new Seats(dated.from(from, Optional.ofNullable(seat)));
    }

    public Seats withLast(@Nullable Seat seat) {
        return new Seats(dated.withLast(Optional.ofNullable(seat)));
    }

    /** With each seat on one cycle changed. */
    public Seats changing(String cycle, UnaryOperator<Seat> change) {
        return new Seats(dated.map(held -> held.map(seat -> seat.isOn(cycle) ? change.apply(seat) : seat)));
    }

    /** The same, but only from a date if one is given. */
    public Seats changing(String cycle, @Nullable LocalDate from, UnaryOperator<Seat> change) {
        Seats changed = changing(cycle, change);
        if (from == null || changed.equals(this)) {
            return changed;
        }
        Seats later = moved(from, changed.on(from));
        return new Seats(new Dated<>(
                dated.first(),
                Stream.concat(
                                later.dated.changes().stream(),
                                changed.dated.changes().stream()
                                        .filter(move -> move.from().isAfter(from)))
                        .toList()));
    }

    /** As if a cycle had never been: whoever moved onto it stays where they were. */
    public Seats without(String cycle) {
        return new Seats(new Dated<>(
                dated.first().filter(seat -> !seat.isOn(cycle)),
                Lists.without(
                        dated.changes(),
                        move -> move.value().filter(seat -> seat.isOn(cycle)).isPresent())));
    }

    /** The last seat that they have had, even if they have since left it. */
    public Optional<Seat> latest() {
        return all().reduce((earlier, later) -> later);
    }

    /** Whether they stay on their line on a date, with other days of their own. */
    public boolean onlyChangesOwnDays(LocalDate date) {
        Seat was = on(date.minusDays(1));
        Seat is = on(date);
        return was != null
                && is != null
                && !was.equals(is)
                && was.withOwnDays(is.ownDays()).equals(is);
    }
}
