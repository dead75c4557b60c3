package org.roulement.core.unit;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;

/**
 * A column of figures beside the planning. One that leaves its thresholds is flagged.
 *
 * @param code the code that it counts, for that kind alone
 */
public record Counter(
        Kind kind,
        @Nullable Code code,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max) {
    public static final List<Counter> USUAL = Stream.of(Kind.HOURS, Kind.BALANCE, Kind.LEAVE_LEFT, Kind.WEEKENDS_OFF)
            .map(Counter::of)
            .toList();

    /** What is counted. */
    public enum Kind {
        HOURS,
        BALANCE,
        LEAVE_LEFT,
        WEEKENDS_OFF,
        SHIFTS,
        NIGHTS,
        SUNDAYS,
        HOLIDAYS,
        CHANGES,
        CODE;

        /** Whether it is what someone has in hand, however long the period. */
        public boolean isStock() {
            return this == BALANCE || this == LEAVE_LEFT;
        }

        public boolean isHours() {
            return this == HOURS || this == BALANCE;
        }
    }

    public Counter {
        min = min == null ? null : min.stripTrailingZeros();
        max = max == null ? null : max.stripTrailingZeros();
    }

    public static Counter of(Kind kind) {
        return new Counter(kind, null, null, null);
    }

    public static Counter of(Code code) {
        return new Counter(Kind.CODE, code, null, null);
    }

    public Counter between(@Nullable BigDecimal least, @Nullable BigDecimal most) {
        return new Counter(kind, code, least, most);
    }

    public boolean flags(double value) {
        return (min != null && value < min.doubleValue() - 1e-6) || (max != null && value > max.doubleValue() + 1e-6);
    }
}
