package org.roulement.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule as the manager wrote it. What it means is the business of its kind, in the catalogue.
 *
 * @param terms by slot name; an optional slot may be missing
 * @param who null for everyone, newcomers included
 */
public record Rule(
        String kind, Map<String, Term> terms, @Nullable List<PersonId> who) {
    public Rule {
        terms = Collections.unmodifiableMap(new TreeMap<>(terms));
        who = who == null ? null : List.copyOf(who);
    }

    public static Rule of(String kind) {
        return new Rule(kind, Map.of(), null);
    }

    public boolean concerns(Person person) {
        return who == null || who.contains(person.id());
    }

    /** This rule with a slot filled, or emptied by null. */
    public Rule with(String slot, @Nullable Term term) {
        Map<String, Term> changed = new HashMap<>(terms);
        changed.compute(slot, (name, old) -> term);
        return withTerms(changed);
    }

    public Rule withTerms(Map<String, Term> newTerms) {
        return new Rule(kind, newTerms, who);
    }

    /** What is left of this rule when someone leaves the unit: nothing, if it was about them alone. */
    public Optional<Rule> without(PersonId id) {
        if (who == null || !who.contains(id)) {
            return Optional.of(this);
        }
        List<PersonId> others = Lists.without(who, id::equals);
        return others.isEmpty() ? Optional.empty() : Optional.of(withWho(others));
    }

    /** Every code that its slots name. */
    public List<String> codeNames() {
        return terms.values().stream()
                .flatMap(term -> term instanceof Term.Codes codes ? codes.names().stream() : Stream.empty())
                .toList();
    }

    public Rule renaming(String code, String newCode) {
        Map<String, Term> renamed = new HashMap<>(terms);
        renamed.replaceAll((slot, term) -> term instanceof Term.Codes codes
                ? new Term.Codes(Lists.replacing(codes.names(), code, newCode))
                : term);
        return withTerms(renamed);
    }

    public Rule withWho(@Nullable List<PersonId> people) {
        return new Rule(kind, terms, people);
    }
}
