package org.roulement.model;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.List;

/** What fills one slot of a rule. */
public sealed interface Term {
    /** Shift codes, {@code work} or {@code off}: a set, or the steps of a sequence. */
    record Codes(List<String> names) implements Term {
        public static final String WORK = "work";
        public static final String OFF = "off";

        public Codes {
            names = List.copyOf(names);
        }

        public static Codes of(String... names) {
            return new Codes(List.of(names));
        }
    }

    /** A number of days, times or hours. Equal numbers are equal terms, however they were written. */
    record Amount(BigDecimal value) implements Term {
        public Amount {
            value = value.stripTrailingZeros();
        }

        public static Amount of(long value) {
            return new Amount(BigDecimal.valueOf(value));
        }
    }

    /** Days of the week. */
    record Weekdays(List<DayOfWeek> days) implements Term {
        public Weekdays {
            days = List.copyOf(days);
        }

        public static Weekdays of(DayOfWeek... days) {
            return new Weekdays(List.of(days));
        }
    }
}
