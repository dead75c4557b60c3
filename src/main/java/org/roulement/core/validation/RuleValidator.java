package org.roulement.core.validation;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;

/** Checks a rule against the slots of its kind. */
final class RuleValidator {
    private static final int LONGEST_BLOCK = 12;

    private final Names names;

    RuleValidator(Names names) {
        this.names = names;
    }

    void validate(String place, Rule rule) {
        RuleKind kind = Catalogue.ofUnits(rule.kind())
                .orElseThrow(() -> BadInput.at(place + ".rule", "input.unknownValue", rule.kind(), Catalogue.names()));
        Checks.require(kind.forces().contains(rule.force()), place + ".force", "input.wrongForce");
        for (Slot slot : kind.slots()) {
            if (slot.isFilled(rule)) {
                term(place + "." + slot.name(), slot, rule);
            } else {
                Checks.require(!slot.required(), place + "." + slot.name(), "input.missing");
            }
        }
        bounds(place, kind, rule);
        scope(place, rule.scope());
        try {
            kind.validate(rule);
        } catch (BadInput bad) {
            throw bad.within(place);
        }
    }

    private void scope(String place, Scope scope) {
        Checks.each(place + ".who", requireNonNullElse(scope.who(), List.of()), names::person);
        Checks.each(place + ".except", scope.except(), names::person);
        if (scope.cycle() != null) {
            names.cycle(place + ".cycle", scope.cycle());
        }
        if (scope.skill() != null) {
            Checks.notBlank(place + ".skill", scope.skill());
        }
    }

    void term(String place, Slot slot, Rule rule) {
        switch (slot.type()) {
            case CODES, SEQUENCE -> codes(place, slot, slot.names(rule));
            case WEEKENDS, BLOCKS -> {
                Checks.require(!slot.sequences(rule).isEmpty(), place, "input.missing");
                Checks.each(place, slot.sequences(rule), (at, steps) -> {
                    Checks.require(
                            slot.type() == Slot.Type.BLOCKS || steps.names().size() == 4,
                            at,
                            "input.notFourCodes",
                            steps.names().size());
                    Checks.require(
                            steps.names().size() <= LONGEST_BLOCK,
                            at,
                            "input.tooMany",
                            steps.names().size(),
                            LONGEST_BLOCK);
                    steps.names().forEach(name -> names.ruleCode(at, name, slot.words()));
                });
            }
            case WEEKDAY, WEEKDAYS -> Checks.require(!slot.weekdays(rule).isEmpty(), place, "input.noWeekdays");
            case COUNT, LENGTH, HOURS, RATIO ->
                amount(place, slot, slot.amount(rule).orElseThrow());
            case DATE -> Limits.checked(slot.date(rule));
            case PERSON -> names.person(place, slot.person(rule));
            case CHOICE ->
                Checks.require(
                        slot.words().contains(slot.word(rule)),
                        place,
                        "input.unknownValue",
                        slot.word(rule),
                        slot.words());
        }
    }

    private void codes(String place, Slot slot, List<String> codes) {
        Checks.require(!codes.isEmpty(), place, "input.noCodes");
        Checks.require(codes.size() <= Limits.RULE_DAYS, place, "input.tooMany", codes.size(), Limits.RULE_DAYS);
        Checks.each(place, codes, (at, name) -> names.ruleCode(at, name, slot.words()));
    }

    private static void amount(String place, Slot slot, BigDecimal amount) {
        Checks.between(
                place,
                amount,
                slot.type() == Slot.Type.LENGTH ? 1 : slot.type() == Slot.Type.RATIO ? 0.1 : 0,
                slot.most());
        if (slot.type() == Slot.Type.RATIO) {
            Checks.require(amount.scale() <= 1, place, "input.oneDecimal", amount);
        } else {
            Checks.require(slot.type() == Slot.Type.HOURS || amount.scale() <= 0, place, "input.notWhole", amount);
        }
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
