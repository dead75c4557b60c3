package org.roulement.core.rules.data;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;

/** What fills one slot of a rule. */
public sealed interface Term {
    default List<String> codeNames() {
        return List.of();
    }

    default Term renaming(String code, String newCode) {
        return this;
    }

    /** Shift codes, groups of them, or the words below: a set, or the steps of a sequence. */
    record Codes(List<String> names) implements Term {
        public static final String WORK = "work";
        public static final String OFF = "off";
        /** Annual leave. */
        public static final String LEAVE = "leave";
        /** Work or rest. */
        public static final String ANY = "any";

        public static final List<String> WORDS = List.of(WORK, OFF, LEAVE, ANY);

        public Codes {
            names = List.copyOf(names);
        }

        public static Codes of(String... names) {
            return new Codes(List.of(names));
        }

        @Override
        public List<String> codeNames() {
            return names;
        }

        @Override
        public Codes renaming(String code, String newCode) {
            return new Codes(Lists.replacing(names, code, newCode));
        }
    }

    /** Alternative sequences. */
    record Patterns(List<Codes> sequences) implements Term {
        public Patterns {
            sequences = List.copyOf(sequences);
        }

        /** Each sequence is its steps separated by spaces. */
        public static Patterns of(List<String> sequences) {
            return new Patterns(sequences.stream()
                    .map(steps -> Codes.of(steps.strip().split("\\s+", -1)))
                    .toList());
        }

        public List<String> texts() {
            return sequences.stream()
                    .map(steps -> String.join(" ", steps.names()))
                    .toList();
        }

        @Override
        public List<String> codeNames() {
            return sequences.stream().flatMap(steps -> steps.names().stream()).toList();
        }

        @Override
        public Patterns renaming(String code, String newCode) {
            return new Patterns(sequences.stream()
                    .map(steps -> steps.renaming(code, newCode))
                    .toList());
        }
    }

    /** A date. */
    record Day(LocalDate date) implements Term {}

    /** Another person. */
    record Colleague(PersonId id) implements Term {}

    /** One of the words that a slot offers. */
    record Choice(String word) implements Term {}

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
