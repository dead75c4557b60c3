package org.roulement.core.rules;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.Unit;

/** A body of working-time law. It is data: each article is a rule of the catalogue, with its values and its basis. */
public record LawPack(String name, List<Article> articles) {
    public static final String HOSPITAL = "fr-public-hospital";
    public static final List<String> NAMES = List.of(LawPack.HOSPITAL, "fr-labour-code", "eu-working-time");

    private static final Map<String, LawPack> LOADED = new ConcurrentHashMap<>();

    /**
     * One provision of a law, and the text that it rests on.
     *
     * @param rule as it applies in a unit
     * @param asEnacted as the pack has it
     */
    public record Article(
            String id,
            Rule rule,
            Rule asEnacted,
            Severity severity,
            boolean onCycles,
            boolean onPlannings,
            String basis) {
        public boolean isChanged() {
            return !rule.equals(asEnacted);
        }

        private Article with(List<LawValue> values) {
            Rule changed = asEnacted;
            for (LawValue value : values) {
                changed = value.article().equals(id) ? changed.with(value.slot(), value.amount()) : changed;
            }
            return new Article(id, changed, asEnacted, severity, onCycles, onPlannings, basis);
        }
    }

    /** The articles of a unit's law, with the values that the unit has changed. None if it has no law. */
    public static List<Article> articlesOf(Unit unit) {
        return unit.law() == null
                ? List.of()
                : named(unit.law()).articles().stream()
                        .map(article -> article.with(unit.lawValues()))
                        .toList();
    }

    /** How long ahead the unit's law wants a change made known, if it says. */
    public static Optional<Duration> noticeOf(Unit unit) {
        return articlesOf(unit).stream()
                .map(Article::rule)
                .filter(rule -> rule.kind().equals("notice"))
                .findFirst()
                .map(rule ->
                        Duration.ofMinutes(Catalogue.kindOf(rule).slot("hours").value(rule)));
    }

    public static LawPack named(String name) {
        return LOADED.computeIfAbsent(name, LawPack::load);
    }

    private static LawPack load(String name) {
        try (InputStream in = LawPack.class.getResourceAsStream("/law/" + name + ".json")) {
            return new LawPack(
                    name,
                    new ObjectMapper()
                            .readTree(in)
                            .valueStream()
                            .map(LawPack::article)
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Article article(JsonNode node) {
        Map<String, Term> terms = new HashMap<>();
        node.path("values").forEachEntry((slot, value) -> terms.put(slot, new Term.Amount(value.decimalValue())));
        String only = node.path("only").asText();
        Rule rule = Rule.of(node.path("rule").asText()).withTerms(terms);
        return new Article(
                node.path("id").asText(),
                rule,
                rule,
                node.path("notice").asBoolean() ? Severity.NOTICE : Severity.BINDING,
                !only.equals("plannings"),
                !only.equals("cycles"),
                node.path("basis").asText());
    }
}
