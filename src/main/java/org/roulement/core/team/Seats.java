package org.roulement.core.team;

import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;

/**
 * Where a person sits over time.
 *
 * @param first null for no cycle
 * @param moves in order of date
 */
public record Seats(@Nullable Seat first, List<Move> moves) {
    public static final Seats NONE = new Seats(null, List.of());

    /** Another seat, or none, from a date on. */
    public record Move(LocalDate from, @Nullable Seat seat) {}

    public Seats {
        moves = List.copyOf(moves);
    }

    /** The seat that they end up on, which is the one that cycles are designed and checked for. */
    public @Nullable Seat last() {
        return moves.isEmpty() ? first : moves.get(moves.size() - 1).seat();
    }

    /** When they take it; null if they have always had it. */
    public @Nullable LocalDate since() {
        return moves.isEmpty() ? null : moves.get(moves.size() - 1).from();
    }

    public @Nullable Seat on(LocalDate date) {
        return moves.isEmpty() ? first : before(date.plusDays(1)).last();
    }

    public Stream<Seat> all() {
        return Stream.concat(Stream.ofNullable(first), moves.stream().flatMap(move -> Stream.ofNullable(move.seat())));
    }

    /** Without the moves of this date and later. */
    public Seats before(LocalDate date) {
        return new Seats(first, Lists.without(moves, move -> !move.from().isBefore(date)));
    }

    public Seats moved(LocalDate from, @Nullable Seat seat) {
        return new Seats(first, Lists.plus(before(from).moves, new Move(from, seat)));
    }

    public Seats withLast(@Nullable Seat seat) {
        LocalDate since = since();
        return since == null ? new Seats(seat, moves) : moved(since, seat);
    }

    /** With each seat on one cycle changed. */
    public Seats changing(String cycle, UnaryOperator<Seat> change) {
        return new Seats(
                first != null && first.isOn(cycle) ? change.apply(first) : first,
                moves.stream()
                        .map(move -> move.seat() != null && move.seat().isOn(cycle)
                                ? new Move(move.from(), change.apply(move.seat()))
                                : move)
                        .toList());
    }

    /** As if a cycle had never been: whoever moved onto it stays where they were. */
    public Seats without(String cycle) {
        return new Seats(
                first != null && first.isOn(cycle) ? null : first,
                Lists.without(moves, move -> move.seat() != null && move.seat().isOn(cycle)));
    }
}
