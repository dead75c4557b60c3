package org.roulement.rules.kind;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import org.roulement.model.Rule;
import org.roulement.model.Term;

/** A blank in a rule's sentence, and a key of its JSON. */
public record Slot(String name, Type type, boolean required) {
    /** What a slot takes. */
    public enum Type {
        /** Any of some codes. */
        CODES,
        /** A code for each of some consecutive days. */
        SEQUENCE,
        /** A whole number from 0. */
        COUNT,
        /** A whole number of days or weeks, from 1. */
        LENGTH,
        /** Hours, perhaps with a fraction. */
        HOURS,
        WEEKDAY,
        WEEKDAYS
    }

    public static Slot required(String name, Type type) {
        return new Slot(name, type, true);
    }

    public static Slot optional(String name, Type type) {
        return new Slot(name, type, false);
    }

    public boolean isFilled(Rule rule) {
        return rule.terms().containsKey(name);
    }

    public List<String> names(Rule rule) {
        return rule.terms().get(name) instanceof Term.Codes codes ? codes.names() : List.of();
    }

    /** The days named, or the whole week when the slot is empty. */
    public List<DayOfWeek> weekdays(Rule rule) {
        return rule.terms().get(name) instanceof Term.Weekdays weekdays ? weekdays.days() : List.of(DayOfWeek.values());
    }

    public Optional<BigDecimal> amount(Rule rule) {
        return rule.terms().get(name) instanceof Term.Amount amount ? Optional.of(amount.value()) : Optional.empty();
    }

    /** The value of a required slot: in minutes if it is of hours. */
    public int value(Rule rule) {
        return amount(rule).map(this::inUnits).orElseThrow();
    }

    /** The value of an optional slot: in minutes if it is of hours. */
    public int valueOr(Rule rule, int otherwise) {
        return amount(rule).map(this::inUnits).orElse(otherwise);
    }

    private int inUnits(BigDecimal amount) {
        return amount.multiply(BigDecimal.valueOf(type == Type.HOURS ? 60 : 1))
                .setScale(0, RoundingMode.HALF_UP)
                .intValueExact();
    }
}
