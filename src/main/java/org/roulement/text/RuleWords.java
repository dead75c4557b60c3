package org.roulement.text;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import org.roulement.model.PersonId;
import org.roulement.model.Rule;
import org.roulement.model.Term;
import org.roulement.model.Unit;
import org.roulement.rules.catalogue.Catalogue;
import org.roulement.rules.kind.Slot;

/** A rule as a sentence: whole, for reading, or in parts, for filling in. */
public final class RuleWords {
    private static final java.util.regex.Pattern OPTIONAL =
            java.util.regex.Pattern.compile("\\[([^\\]]*\\{(\\w+)}[^\\]]*)]");
    private static final java.util.regex.Pattern AGREEING = java.util.regex.Pattern.compile("<([^|>]*)\\|([^>]*)>");
    private static final java.util.regex.Pattern PART = java.util.regex.Pattern.compile("\\{(\\w+)}|[^{]+");

    private final Words words;
    private final Unit unit;

    /** Plain words, or the name of a blank: a slot, {@code who} or {@code range}. */
    public record Part(String text, boolean blank) {}

    public RuleWords(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
    }

    public String sentence(Rule rule) {
        String template = OPTIONAL.matcher(words.say("rule." + rule.kind()))
                .replaceAll(part -> rule.terms().containsKey(part.group(2)) ? "$1" : "");
        return words.capitalised(parts(rule, template).stream()
                .map(part -> part.blank() ? filled(rule, part.text()) : part.text())
                .collect(joining()));
    }

    /** The sentence with every blank, those that are empty too. */
    public List<Part> parts(Rule rule) {
        return parts(rule, OPTIONAL.matcher(words.say("rule." + rule.kind())).replaceAll("$1"));
    }

    private static List<Part> parts(Rule rule, String template) {
        boolean several = rule.who() != null && rule.who().size() > 1;
        return PART.matcher(AGREEING.matcher(template).replaceAll(several ? "$2" : "$1"))
                .results()
                .map(part -> part.group(1) == null ? new Part(part.group(), false) : new Part(part.group(1), true))
                .toList();
    }

    /** What stands in a blank. */
    public String filled(Rule rule, String blank) {
        if (blank.equals("who")) {
            List<PersonId> who = rule.who();
            return who == null
                    ? words.say("who.everyone")
                    : who.isEmpty() ? words.say("who.nobody") : FindingWords.names(words, unit, who);
        }
        if (blank.equals("range")) {
            return range(rule);
        }
        Slot slot = Catalogue.kindOf(rule).slot(blank);
        return switch (slot.type()) {
            case CODES -> words.list(slot.names(rule).stream().map(this::code).toList(), "list.or");
            case SEQUENCE ->
                words.list(slot.names(rule).stream().map(this::code).toList(), "list.then");
            case COUNT, LENGTH -> String.valueOf(slot.value(rule));
            case HOURS -> Durations.spoken(Duration.ofMinutes(slot.value(rule)));
            case WEEKDAY, WEEKDAYS -> words.list(slot.weekdays(rule), "list.or");
        };
    }

    public String code(String name) {
        return name.equals(Term.Codes.WORK) || name.equals(Term.Codes.OFF) ? words.say("code." + name) : name;
    }

    private String range(Rule rule) {
        Term min = rule.terms().get("min");
        Term max = rule.terms().get("max");
        if (min == null || max == null) {
            return min == null
                    ? words.say("range.atMost", filled(rule, "max"))
                    : words.say("range.atLeast", filled(rule, "min"));
        }
        return words.say(min.equals(max) ? "range.exactly" : "range.between", filled(rule, "min"), filled(rule, "max"));
    }
}
