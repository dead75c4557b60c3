package org.roulement.core.base;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The days on which a rule or a contract holds. Either end may be open. */
public record Validity(@Nullable LocalDate from, @Nullable LocalDate to) {
    public static final Validity ALWAYS = new Validity(null, null);

    public Validity {
        if (from != null && to != null && to.isBefore(from)) {
            throw new BadInput(Message.of("input.datesReversed", from, to));
        }
    }

    public boolean isDated() {
        return from != null || to != null;
    }

    public boolean contains(LocalDate date) {
        return (from == null || !date.isBefore(from)) && (to == null || !date.isAfter(to));
    }

    /** The part of a range that it holds on, if any. */
    public Optional<DateRange> within(DateRange range) {
        LocalDate first = from != null && from.isAfter(range.first()) ? from : range.first();
        LocalDate last = to != null && to.isBefore(range.last()) ? to : range.last();
        return last.isBefore(first) ? Optional.empty() : Optional.of(new DateRange(first, last));
    }
}
