package org.roulement.io.json;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Priority;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;

/** A rule as JSON. Its keys are the slots of its kind, so a new kind needs nothing here. */
final class RuleJson {
    private static final List<String> OF_EVERY_RULE =
            List.of("who", "skill", "cycle", "except", "from", "to", "enabled", "force", "priority");

    private RuleJson() {}

    static Rule read(Node node) {
        RuleKind kind = node.get("rule").oneOf(Catalogue.ofUnits().toArray(RuleKind[]::new), RuleKind::name);
        node.only(Stream.of(Stream.of("rule"), kind.slots().stream().map(Slot::name), OF_EVERY_RULE.stream())
                .flatMap(keys -> keys)
                .toList());
        Rule rule = kind.blank()
                .withScope(new Scope(
                        node.get("who").orNull(who -> who.list(Node::personId)),
                        node.get("skill").orNull(Node::text),
                        node.get("cycle").orNull(Node::text),
                        node.get("except").list(Node::personId)))
                .withDates(node.validity())
                .withEnabled(node.get("enabled").or(true, Node::flag))
                .withForce(node.get("force")
                        .or(
                                kind.forces().get(0),
                                force -> force.word(kind.forces().toArray(Force[]::new))))
                .withPriority(node.get("priority").or(Priority.NORMAL, priority -> priority.word(Priority.values())));
        for (Slot slot : kind.slots()) {
            rule = rule.with(slot.name(), node.get(slot.name()).orNull(value -> term(slot, value)));
        }
        return rule;
    }

    private static Term term(Slot slot, Node node) {
        return switch (slot.type()) {
            case CODES, SEQUENCE -> new Term.Codes(node.list(Node::text));
            case WEEKENDS -> Term.Patterns.of(node.list(Node::text));
            case COUNT, LENGTH, HOURS, RATIO -> new Term.Amount(node.number());
            case WEEKDAY -> Term.Weekdays.of(weekday(node));
            case WEEKDAYS -> new Term.Weekdays(node.list(RuleJson::weekday));
            case DATE -> new Term.Day(node.date());
            case PERSON -> new Term.Colleague(node.personId());
            case CHOICE -> new Term.Choice(node.text());
        };
    }

    private static DayOfWeek weekday(Node node) {
        return node.oneOf(DayOfWeek.values(), Iso::weekday);
    }

    static Fields write(Rule rule) {
        RuleKind kind = Catalogue.kindOf(rule);
        Scope scope = rule.scope();
        Fields fields = new Fields().put("rule", rule.kind());
        kind.slots().stream()
                .filter(slot -> slot.isFilled(rule))
                .forEach(slot -> fields.put(slot.name(), value(slot, rule)));
        return fields.putEvenIfEmpty("who", scope.who())
                .put("skill", scope.skill())
                .put("cycle", scope.cycle())
                .put("except", scope.except())
                .putValidity(rule.dates())
                .putUnless("enabled", rule.enabled(), true)
                .putUnless("force", rule.force(), kind.forces().get(0))
                .putUnless("priority", rule.priority(), Priority.NORMAL);
    }

    private static Object value(Slot slot, Rule rule) {
        return switch (slot.type()) {
            case CODES, SEQUENCE -> slot.names(rule);
            case WEEKENDS -> new Term.Patterns(slot.sequences(rule)).texts();
            case COUNT, LENGTH, HOURS, RATIO -> slot.amount(rule).orElseThrow();
            case WEEKDAY -> Iso.weekday(slot.weekdays(rule).get(0));
            case WEEKDAYS -> slot.weekdays(rule).stream().map(Iso::weekday).toList();
            case DATE -> slot.date(rule);
            case PERSON -> slot.person(rule);
            case CHOICE -> slot.word(rule);
        };
    }
}
