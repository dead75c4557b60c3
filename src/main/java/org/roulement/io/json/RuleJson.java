package org.roulement.io.json;

import static org.roulement.io.json.Codec.CODES;
import static org.roulement.io.json.Codec.DATE;
import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.NUMBER;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.WEEKDAY;
import static org.roulement.io.json.Codec.word;
import static org.roulement.io.json.Shape.VALIDITY;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Priority;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;

/** A rule as JSON. Its keys are the slots of its kind, so a new kind needs nothing here. */
public final class RuleJson {
    public static final Codec<Rule> CODEC = Codec.of(
            node -> of(node.get("rule").oneOf(Catalogue.ofUnits().toArray(RuleKind[]::new), RuleKind::name))
                    .read(node),
            rule -> of(Catalogue.kindOf(rule)).write(rule));

    private static final Shape<Scope> SCOPE = Shape.of(Scope.class)
            .optional("who", PERSON.list())
            .optional("skill", TEXT)
            .optional("cycle", TEXT)
            .key("except", PERSON.list());
    private static final Map<String, Codec<Rule>> BY_KIND = new ConcurrentHashMap<>();

    private RuleJson() {}

    private static Codec<Rule> of(RuleKind kind) {
        return BY_KIND.computeIfAbsent(
                kind.name(),
                name -> Shape.of(Rule.class)
                        .key("rule", "kind", TEXT)
                        .spread("terms", terms(kind.slots()))
                        .spread("scope", SCOPE)
                        .spread("dates", VALIDITY)
                        .key("enabled", FLAG.or(true))
                        .key(
                                "force",
                                word(kind.forces().toArray(Force[]::new))
                                        .or(kind.forces().get(0)))
                        .key("priority", word(Priority.values()).or(Priority.NORMAL))
                        .object());
    }

    private static Keys<Map<String, Term>> terms(List<Slot> slots) {
        return Keys.of(
                slots.stream().map(Slot::name).toList(),
                object -> slots.stream()
                        .filter(slot -> object.get(slot.name()).isPresent())
                        .collect(Collectors.toMap(Slot::name, slot -> term(slot).read(object.get(slot.name())))),
                (object, terms) -> slots.forEach(slot -> Optional.ofNullable(terms.get(slot.name()))
                        .ifPresent(term -> object.set(slot.name(), term(slot).write(term)))));
    }

    private static Codec<Term> term(Slot slot) {
        return switch (slot.type()) {
            case CODES, SEQUENCE -> TEXT.list().as(Term.Codes::new, Term::codeNames);
            case WEEKENDS, BLOCKS -> TEXT.list().as(Term.Patterns::of, term -> ((Term.Patterns) term).texts());
            case COUNT, LENGTH, HOURS, RATIO -> NUMBER.as(Term.Amount::new, term -> ((Term.Amount) term).value());
            case WEEKDAY ->
                WEEKDAY.as(
                        Term.Weekdays::of, term -> ((Term.Weekdays) term).days().get(0));
            case WEEKDAYS -> WEEKDAY.list().as(Term.Weekdays::new, term -> ((Term.Weekdays) term).days());
            case DATE -> DATE.as(Term.Day::new, term -> ((Term.Day) term).date());
            case PERSON -> PERSON.as(Term.Colleague::new, term -> ((Term.Colleague) term).id());
            case CHOICE -> TEXT.as(Term.Choice::new, term -> ((Term.Choice) term).word());
        };
    }
}
