package org.roulement.core.rules.data;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.team.Person;

/**
 * A rule as the manager wrote it. What it means is the business of its kind, in the catalogue.
 *
 * @param terms by slot name; an optional slot may be missing
 * @param priority matters only to a wish
 */
public record Rule(
        String kind,
        Map<String, Term> terms,
        Scope scope,
        Validity dates,
        boolean enabled,
        Force force,
        Priority priority) {
    public Rule {
        terms = Collections.unmodifiableMap(new TreeMap<>(terms));
    }

    /** Binding, on everyone, for good. */
    public static Rule of(String kind) {
        return new Rule(kind, Map.of(), Scope.EVERYONE, Validity.ALWAYS, true, Force.ALWAYS, Priority.NORMAL);
    }

    public boolean concerns(Person person) {
        return scope.includes(person);
    }

    /** This rule with a slot filled, or emptied by null. */
    public Rule with(String slot, @Nullable Term term) {
        Map<String, Term> changed = new HashMap<>(terms);
        changed.compute(slot, (name, old) -> term);
        return withTerms(changed);
    }

    public Rule with(String slot, long amount) {
        return with(slot, Term.Amount.of(amount));
    }

    public Rule withCodes(String slot, String... names) {
        return with(slot, Term.Codes.of(names));
    }

    public Rule withTerms(Map<String, Term> value) {
        return new Rule(kind, value, scope, dates, enabled, force, priority);
    }

    public Rule withScope(Scope value) {
        return new Rule(kind, terms, value, dates, enabled, force, priority);
    }

    public Rule withDates(Validity value) {
        return new Rule(kind, terms, scope, value, enabled, force, priority);
    }

    public Rule withEnabled(boolean value) {
        return new Rule(kind, terms, scope, dates, value, force, priority);
    }

    public Rule withForce(Force value) {
        return new Rule(kind, terms, scope, dates, enabled, value, priority);
    }

    public Rule withPriority(Priority value) {
        return new Rule(kind, terms, scope, dates, enabled, force, value);
    }

    /** What is left of this rule when someone leaves the unit: nothing, if it cannot do without them. */
    public Optional<Rule> without(PersonId id) {
        boolean needsThem = List.of(id).equals(scope.who()) || terms.containsValue(new Term.Colleague(id));
        return needsThem ? Optional.empty() : Optional.of(withScope(scope.without(id)));
    }

    /** The earliest date that its slots name. */
    public Optional<LocalDate> firstDate() {
        return terms.values().stream()
                .flatMap(term -> term instanceof Term.Day day ? Stream.of(day.date()) : Stream.empty())
                .min(Comparator.naturalOrder());
    }

    /** Every code and group that its slots name. */
    public List<String> codeNames() {
        return terms.values().stream()
                .flatMap(term -> term.codeNames().stream())
                .toList();
    }

    public Rule renaming(String code, String newCode) {
        Map<String, Term> renamed = new HashMap<>(terms);
        renamed.replaceAll((slot, term) -> term.renaming(code, newCode));
        return withTerms(renamed);
    }
}
