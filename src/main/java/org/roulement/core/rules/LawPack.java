package org.roulement.core.rules;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.Unit;

/** A body of working-time law. It is data: each article is a rule of the catalogue, with its values and its basis. */
public record LawPack(String name, List<Article> articles) {
    public static final String HOSPITAL = "fr-public-hospital";
    public static final String DIRECTIVE = "eu-working-time";
    public static final List<String> NAMES = List.of(LawPack.HOSPITAL, "fr-labour-code", LawPack.DIRECTIVE);

    private static final Map<String, LawPack> LOADED = new ConcurrentHashMap<>();

    /** What an article speaks of. */
    public enum Field {
        /** Cycles and plannings alike. */
        ROTAS,
        CYCLES,
        PLANNINGS,
        ACCOUNTS
    }

    /**
     * One provision of a law, and the text that it rests on.
     *
     * @param rule as it applies in a unit, where it may be switched off
     * @param asEnacted as the pack has it
     */
    public record Article(String id, Rule rule, Rule asEnacted, Severity severity, Field field, String basis) {
        /** Whether the unit has changed its values. */
        public boolean isChanged() {
            return !rule.terms().equals(asEnacted.terms());
        }

        public boolean onCycles() {
            return field == Field.ROTAS || field == Field.CYCLES;
        }

        public boolean onPlannings() {
            return field == Field.ROTAS || field == Field.PLANNINGS;
        }

        /** In minutes if the slot is of hours. */
        public int value(String slot) {
            return Catalogue.kindOf(rule).slot(slot).value(rule);
        }

        private Article with(List<LawValue> values) {
            Rule changed = asEnacted;
            for (LawValue value : values) {
                if (value.article().equals(id)) {
                    changed = value.isSwitch()
                            ? changed.withEnabled(value.isOn())
                            : changed.with(value.slot(), value.amount());
                }
            }
            return new Article(id, changed, asEnacted, severity, field, basis);
        }
    }

    /** The articles of a unit's law, on or off, with the values that the unit has changed. None if it has no law. */
    public static List<Article> articlesOf(Unit unit) {
        return unit.law() == null
                ? List.of()
                : named(unit.law()).articles().stream()
                        .map(article -> article.with(unit.lawValues()))
                        .toList();
    }

    /** Those that are on. */
    public static List<Article> inForce(Unit unit) {
        return Lists.without(articlesOf(unit), article -> !article.rule().enabled());
    }

    public static Optional<Article> inForce(Unit unit, String id) {
        return inForce(unit).stream().filter(article -> article.id().equals(id)).findFirst();
    }

    /** Those that the pack has on, and the unit off. */
    public static List<Article> switchedOff(Unit unit) {
        return Lists.without(
                articlesOf(unit),
                article -> article.rule().enabled() || !article.asEnacted().enabled());
    }

    /** How long ahead the unit's law wants a change made known, if it says. */
    public static Optional<Duration> noticeOf(Unit unit) {
        return inForce(unit, "notice").map(article -> Duration.ofMinutes(article.value("hours")));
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
        Rule rule = Rule.of(node.path("rule").asText())
                .withTerms(terms)
                .withEnabled(node.path("on").asBoolean(true));
        return new Article(
                node.path("id").asText(),
                rule,
                rule,
                node.path("notice").asBoolean() ? Severity.NOTICE : Severity.BINDING,
                Field.valueOf(node.path("only").asText("rotas").toUpperCase(Locale.ROOT)),
                node.path("basis").asText());
    }
}
