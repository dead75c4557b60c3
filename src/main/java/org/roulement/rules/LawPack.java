package org.roulement.rules;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.roulement.model.Rule;
import org.roulement.model.Term;

/** A body of working-time law. It is data: each article is a rule of the catalogue, with its values and its basis. */
public record LawPack(String name, List<Article> articles) {
    public static final List<String> NAMES = List.of("fr-public-hospital");

    private static final Map<String, LawPack> LOADED = new ConcurrentHashMap<>();

    /** One provision of a law, and the text that it rests on. */
    public record Article(
            String id, Rule rule, Severity severity, boolean onCycles, boolean onPlannings, String basis) {}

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
        return new Article(
                node.path("id").asText(),
                Rule.of(node.path("rule").asText()).withTerms(terms),
                node.path("notice").asBoolean() ? Severity.NOTICE : Severity.BINDING,
                !only.equals("plannings"),
                !only.equals("cycles"),
                node.path("basis").asText());
    }
}
