package org.roulement.core.rules.kind;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.roulement.core.base.Limits;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;

/**
 * A blank in a rule's sentence, and a key of its JSON.
 *
 * @param most the largest amount that it takes
 * @param words the words of a choice; for codes, those that it takes beside shifts and groups
 */
public record Slot(String name, Type type, boolean required, int most, List<String> words) {
    /** What a slot takes. */
    public enum Type {
        /** Any of some codes. */
        CODES,
        /** A code for each of some consecutive days. */
        SEQUENCE,
        /** Alternative sequences from Friday to Monday. */
        WEEKENDS,
        /** Alternative sequences of working days. */
        BLOCKS,
        /** A whole number from 0. */
        COUNT,
        /** A whole number of days or weeks, from 1. */
        LENGTH,
        /** Hours, perhaps with a fraction. */
        HOURS,
        /** A number above 0, to one decimal. */
        RATIO,
        WEEKDAY,
        WEEKDAYS,
        DATE,
        PERSON,
        CHOICE
    }

    public static Slot required(String name, Type type) {
        return of(name, type, true);
    }

    public static Slot optional(String name, Type type) {
        return of(name, type, false);
    }

    private static Slot of(String name, Type type, boolean required) {
        return new Slot(
                name,
                type,
                required,
                Limits.RULE_DAYS * (type == Type.HOURS ? 24 : 1),
                List.of(Term.Codes.WORK, Term.Codes.OFF));
    }

    public Slot upTo(int largest) {
        return new Slot(name, type, required, largest, words);
    }

    public Slot taking(String... allowed) {
        return new Slot(name, type, required, most, List.of(allowed));
    }

    public boolean isFilled(Rule rule) {
        return rule.terms().containsKey(name);
    }

    public List<String> names(Rule rule) {
        return rule.terms().get(name) instanceof Term.Codes codes ? codes.names() : List.of();
    }

    public List<Term.Codes> sequences(Rule rule) {
        return rule.terms().get(name) instanceof Term.Patterns patterns ? patterns.sequences() : List.of();
    }

    /** The days named, or the whole week when the slot is empty. */
    public List<DayOfWeek> weekdays(Rule rule) {
        return rule.terms().get(name) instanceof Term.Weekdays weekdays ? weekdays.days() : List.of(DayOfWeek.values());
    }

    public LocalDate date(Rule rule) {
        return ((Term.Day) filling(rule)).date();
    }

    public PersonId person(Rule rule) {
        return ((Term.Colleague) filling(rule)).id();
    }

    public String word(Rule rule) {
        return ((Term.Choice) filling(rule)).word();
    }

    private Term filling(Rule rule) {
        return requireNonNull(rule.terms().get(name), name);
    }

    public Optional<BigDecimal> amount(Rule rule) {
        return rule.terms().get(name) instanceof Term.Amount amount ? Optional.of(amount.value()) : Optional.empty();
    }

    /** The value of a required slot: in minutes if it is of hours, and in tenths if it is a ratio. */
    public int value(Rule rule) {
        return amount(rule).map(this::inUnits).orElseThrow();
    }

    /** The value of an optional slot, in the same units. */
    public int valueOr(Rule rule, int otherwise) {
        return amount(rule).map(this::inUnits).orElse(otherwise);
    }

    private int inUnits(BigDecimal amount) {
        return amount.multiply(BigDecimal.valueOf(type == Type.HOURS ? 60 : type == Type.RATIO ? 10 : 1))
                .setScale(0, RoundingMode.HALF_UP)
                .intValueExact();
    }
}
