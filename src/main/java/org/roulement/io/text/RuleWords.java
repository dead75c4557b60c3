package org.roulement.io.text;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.unit.Unit;

/**
 * A rule as a sentence: whole, for reading, or in parts, for filling in. In its template, {@code {name}} is a blank,
 * {@code [text~other]} is the text if its blank is filled and else the other, {@code <one|several>} agrees with the
 * people, and {@code (one|several)} with the number before it.
 */
public final class RuleWords {
    private static final Pattern OPTIONAL = Pattern.compile("\\[([^\\]~]*\\{(\\w+)}[^\\]~]*)(?:~([^\\]]*))?]");
    private static final Pattern AGREEING = Pattern.compile("<([^|>]*)\\|([^>]*)>");
    private static final Pattern COUNTED = Pattern.compile("(\\{(\\w+)}[^{(]*)\\(([^|)]*)\\|([^)]*)\\)");
    private static final Pattern PART = Pattern.compile("\\{(\\w+)}|[^{]+");

    private final Words words;
    private final Unit unit;

    /** Plain words, or the name of a blank: a slot, {@code who}, {@code force} or {@code range}. */
    public record Part(String text, boolean blank) {}

    public RuleWords(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
    }

    public String sentence(Rule rule) {
        String template = OPTIONAL.matcher(template(rule))
                .replaceAll(part -> rule.terms().containsKey(part.group(2)) ? "$1" : part.group(3) == null ? "" : "$3");
        // A wish opens with "if possible", and "always" goes without saying unless "never" could stand in its place.
        boolean implied = rule.force() == Force.IF_POSSIBLE
                || (rule.force() == Force.ALWAYS
                        && (template.contains("{range}")
                                || !Catalogue.kindOf(rule).forces().contains(Force.NEVER)));
        String sentence = parts(rule, implied ? template.replace(" {force}", "") : template).stream()
                .map(part -> part.blank() ? filled(rule, part.text()) : part.text())
                .collect(joining());
        return words.capitalised(rule.force().binds() ? sentence : words.say("sentence.wish", sentence))
                + byTheWeek(rule);
    }

    /** Managers think of hours by the week, so a total over many weeks is also said that way. */
    private String byTheWeek(Rule rule) {
        RuleKind kind = Catalogue.kindOf(rule);
        if (!rule.kind().equals("hours") || kind.slot("days").value(rule) < 14) {
            return "";
        }
        Rule weekly = rule;
        for (String end : List.of("min", "max")) {
            weekly = weekly.with(
                    end,
                    kind.slot(end)
                            .amount(rule)
                            .map(hours -> new Term.Amount(hours.multiply(BigDecimal.valueOf(7))
                                    .divide(
                                            BigDecimal.valueOf(kind.slot("days").value(rule)),
                                            4,
                                            RoundingMode.HALF_UP)))
                            .orElse(null));
        }
        return " " + words.say("sentence.byTheWeek", range(weekly));
    }

    /** The sentence with every blank, those that are empty too. */
    public List<Part> parts(Rule rule) {
        return parts(rule, OPTIONAL.matcher(template(rule)).replaceAll("$1"));
    }

    /** French needs another sentence for a rule against something. */
    private String template(Rule rule) {
        String key = "rule." + rule.kind();
        return words.say(rule.force().isAgainst() && words.keys().contains(key + ".against") ? key + ".against" : key);
    }

    private static List<Part> parts(Rule rule, String template) {
        Scope scope = rule.scope();
        boolean several = scope.who() != null && scope.who().size() > 1;
        String agreed = COUNTED.matcher(AGREEING.matcher(template).replaceAll(several ? "$2" : "$1"))
                .replaceAll(counted -> isOne(rule, counted.group(2)) ? "$1$3" : "$1$4");
        return PART.matcher(agreed)
                .results()
                .map(part -> part.group(1) == null ? new Part(part.group(), false) : new Part(part.group(1), true))
                .toList();
    }

    private static boolean isOne(Rule rule, String blank) {
        Term number = blank.equals("range")
                ? rule.terms().getOrDefault("max", rule.terms().get("min"))
                : rule.terms().get(blank);
        return Term.Amount.of(1).equals(number);
    }

    /** What stands in a blank. */
    public String filled(Rule rule, String blank) {
        return switch (blank) {
            case "who" -> who(rule);
            case "force" -> force(rule.force().isAgainst() ? Force.NEVER : Force.ALWAYS);
            case "range" -> range(rule);
            default -> filled(rule, Catalogue.kindOf(rule).slot(blank));
        };
    }

    private String filled(Rule rule, Slot slot) {
        return switch (slot.type()) {
            case CODES -> words.list(codes(slot.names(rule)), "list.or");
            case SEQUENCE -> words.list(codes(slot.names(rule)), "list.then");
            case WEEKENDS, BLOCKS ->
                words.list(
                        slot.sequences(rule).stream()
                                .map(steps -> String.join("–", codes(steps.names())))
                                .toList(),
                        "list.or");
            case COUNT, LENGTH, RATIO ->
                words.text(slot.amount(rule).orElseThrow())
                        + (rule.terms().containsValue(new Term.Choice("hours")) ? " h" : "");
            case HOURS -> Durations.spoken(Duration.ofMinutes(slot.value(rule)));
            case WEEKDAY, WEEKDAYS -> weekdays(slot.weekdays(rule));
            case DATE -> words.dates().full(slot.date(rule));
            case PERSON -> unit.nameOf(slot.person(rule));
            case CHOICE -> choice(slot.word(rule));
        };
    }

    public String who(Rule rule) {
        Scope scope = rule.scope();
        List<PersonId> named = scope.who();
        List<String> parts = new ArrayList<>();
        parts.add(
                named == null
                        ? words.say(rule.force().isAgainst() ? "who.anyone" : "who.everyone")
                        : named.isEmpty() ? words.say("who.nobody") : FindingWords.names(words, unit, named));
        Stream.ofNullable(scope.cycle()).forEach(cycle -> parts.add(words.say("who.cycle", cycle)));
        Stream.ofNullable(scope.skill()).forEach(skill -> parts.add(words.say("who.skill", skill)));
        if (!scope.except().isEmpty()) {
            parts.add(words.say("who.except", FindingWords.names(words, unit, scope.except())));
        }
        return String.join(" ", parts);
    }

    public String force(Force force) {
        return words.say("force." + force);
    }

    public String choice(String word) {
        return words.say("choice." + word);
    }

    /** "Saturday or Sunday", and "weekday" for Monday to Friday. */
    public String weekdays(List<DayOfWeek> days) {
        return Set.copyOf(days).equals(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))
                ? words.say("sentence.weekday")
                : words.list(days, "list.or");
    }

    private List<String> codes(List<String> names) {
        return names.stream().map(this::code).toList();
    }

    public String code(String name) {
        return Term.Codes.WORDS.contains(name) ? words.say("code." + name) : name;
    }

    private String range(Rule rule) {
        Term min = rule.terms().get("min");
        Term max = rule.terms().get("max");
        if (min == null || max == null) {
            return min == null
                    ? words.say("range.atMost", filled(rule, "max"))
                    : words.say("range.atLeast", filled(rule, "min"));
        }
        return min.equals(max)
                ? filled(rule, "min")
                : words.say("range.between", filled(rule, "min"), filled(rule, "max"));
    }

    /** "From 1 July 2027", and the like; empty for a rule that always holds. */
    public String dates(Validity dates) {
        if (dates.from() != null && dates.to() != null) {
            return words.capitalised(words.dates().range(new DateRange(dates.from(), dates.to())));
        }
        return dates.from() != null
                ? words.say("sentence.from", dates.from())
                : dates.to() != null ? words.say("sentence.until", dates.to()) : "";
    }

    /** With its basis, if the law lays it down. */
    public String sentence(Provision provision) {
        return provision.source() instanceof Source.Law law
                ? words.say("why.law", sentence(provision.rule()), law.article().basis())
                : sentence(provision.rule());
    }
}
