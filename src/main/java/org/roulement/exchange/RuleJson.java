package org.roulement.exchange;

import java.time.DayOfWeek;
import java.util.stream.Stream;
import org.roulement.model.Rule;
import org.roulement.model.Term;
import org.roulement.rules.catalogue.Catalogue;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.Slot;

/** A rule as JSON. Its keys are the slots of its kind, so a new kind needs nothing here. */
final class RuleJson {
    private RuleJson() {}

    static Rule read(Node node) {
        RuleKind kind = node.get("rule").oneOf(Catalogue.ofUnits().toArray(RuleKind[]::new), RuleKind::name);
        node.only(Stream.concat(Stream.of("rule", "who"), kind.slots().stream().map(Slot::name))
                .toList());
        Rule rule = Rule.of(kind.name()).withWho(node.get("who").orNull(who -> who.list(Node::personId)));
        for (Slot slot : kind.slots()) {
            rule = rule.with(slot.name(), node.get(slot.name()).orNull(value -> term(slot, value)));
        }
        return rule;
    }

    private static Term term(Slot slot, Node node) {
        return switch (slot.type()) {
            case CODES, SEQUENCE -> new Term.Codes(node.list(Node::text));
            case COUNT, LENGTH, HOURS -> new Term.Amount(node.number());
            case WEEKDAY -> Term.Weekdays.of(weekday(node));
            case WEEKDAYS -> new Term.Weekdays(node.list(RuleJson::weekday));
        };
    }

    private static DayOfWeek weekday(Node node) {
        return node.oneOf(DayOfWeek.values(), Iso::weekday);
    }

    static Fields write(Rule rule) {
        Fields fields = new Fields().put("rule", rule.kind());
        Catalogue.kindOf(rule).slots().stream()
                .filter(slot -> slot.isFilled(rule))
                .forEach(slot -> fields.put(slot.name(), value(slot, rule)));
        return fields.putEvenIfEmpty("who", rule.who());
    }

    private static Object value(Slot slot, Rule rule) {
        return switch (slot.type()) {
            case CODES, SEQUENCE -> slot.names(rule);
            case COUNT, LENGTH, HOURS -> slot.amount(rule).orElseThrow();
            case WEEKDAY -> Iso.weekday(slot.weekdays(rule).get(0));
            case WEEKDAYS -> slot.weekdays(rule).stream().map(Iso::weekday).toList();
        };
    }
}
