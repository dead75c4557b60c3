package org.roulement.validation;

import java.math.BigDecimal;
import java.util.List;
import org.roulement.model.BadInput;
import org.roulement.model.Limits;
import org.roulement.model.Rule;
import org.roulement.rules.catalogue.Catalogue;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.Slot;

/** Checks a unit's own rule against the slots of its kind. */
final class RuleValidator {
    private static final BigDecimal MOST_HOURS = BigDecimal.valueOf(24L * Limits.RULE_DAYS);

    private final Names names;

    RuleValidator(Names names) {
        this.names = names;
    }

    void validate(String place, Rule rule) {
        RuleKind kind = Catalogue.ofUnits(rule.kind())
                .orElseThrow(() -> BadInput.at(place + ".rule", "input.unknownValue", rule.kind(), Catalogue.names()));
        for (Slot slot : kind.slots()) {
            if (slot.isFilled(rule)) {
                term(place + "." + slot.name(), slot, rule);
            } else {
                Checks.require(!slot.required(), place + "." + slot.name(), "input.missing");
            }
        }
        bounds(place, kind, rule);
        if (rule.who() != null) {
            Checks.each(place + ".who", rule.who(), names::person);
        }
    }

    private void term(String place, Slot slot, Rule rule) {
        switch (slot.type()) {
            case CODES, SEQUENCE -> {
                Checks.require(!slot.names(rule).isEmpty(), place, "input.noCodes");
                Checks.require(
                        slot.names(rule).size() <= Limits.RULE_DAYS,
                        place,
                        "input.tooMany",
                        slot.names(rule).size(),
                        Limits.RULE_DAYS);
                Checks.each(place, slot.names(rule), names::ruleCode);
            }
            case WEEKDAY, WEEKDAYS -> Checks.require(!slot.weekdays(rule).isEmpty(), place, "input.noWeekdays");
            case COUNT, LENGTH, HOURS ->
                amount(place, slot.type(), slot.amount(rule).orElseThrow());
        }
    }

    private static void amount(String place, Slot.Type type, BigDecimal amount) {
        BigDecimal least = type == Slot.Type.LENGTH ? BigDecimal.ONE : BigDecimal.ZERO;
        BigDecimal most = type == Slot.Type.HOURS ? MOST_HOURS : BigDecimal.valueOf(Limits.RULE_DAYS);
        Checks.require(
                amount.compareTo(least) >= 0 && amount.compareTo(most) <= 0,
                place,
                "input.outOfRange",
                amount,
                least,
                most);
        Checks.require(type == Slot.Type.HOURS || amount.scale() <= 0, place, "input.notWhole", amount);
    }

    /** A kind with a minimum and a maximum needs at least one, and in the right order. */
    private static void bounds(String place, RuleKind kind, Rule rule) {
        List<Slot> ends = kind.slots().stream()
                .filter(slot -> slot.name().equals("min") || slot.name().equals("max"))
                .toList();
        if (ends.size() == 2) {
            List<BigDecimal> given =
                    ends.stream().flatMap(slot -> slot.amount(rule).stream()).toList();
            Checks.require(!given.isEmpty(), place, "input.noBounds");
            BigDecimal max = given.get(given.size() - 1);
            Checks.require(given.get(0).compareTo(max) <= 0, place, "input.minAboveMax", given.get(0), max);
        }
    }
}
