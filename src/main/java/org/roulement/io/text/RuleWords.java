package org.roulement.io.text;

import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;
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
 * A rule as a sentence: whole, for reading, or in parts, for filling in. In its template:
 *
 * <ul>
 *   <li>{@code {name}} is a blank. {@code {name#how}} reads its codes as a noun, in a {@link CodeNouns.Form} or
 *       agreeing with the number in another blank; {@code #on} gives weekdays their preposition, and {@code #every}
 *       weeks theirs;
 *   <li>{@code [text~other]} is the text if its blank is filled, and else the other;
 *   <li>{@code <filling|reading>} is what only the form shows, and what only the sentence does;
 *   <li>{@code (one|several)} agrees with the number before it.
 * </ul>
 */
public final class RuleWords {
    private static final Pattern OPTIONAL = Pattern.compile("\\[([^\\]~]*\\{(\\w+)[#\\w]*}[^\\]~]*)(?:~([^\\]]*))?]");
    private static final Pattern SIDES = Pattern.compile("<([^|>]*)\\|([^>]*)>");
    private static final Pattern COUNTED = Pattern.compile("(\\{(\\w+)}[^{(]*)\\(([^|)]*)\\|([^)]*)\\)");
    private static final Pattern PART = Pattern.compile("\\{(\\w+)(?:#(\\w+))?}|[^{]+");

    private final Words words;
    private final Unit unit;
    private final CodeNouns nouns;

    /** Plain words, or the name of a blank: a slot, {@code who}, {@code force} or {@code range}. */
    public record Part(String text, boolean blank) {}

    public RuleWords(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
        nouns = new CodeNouns(words, unit);
    }

    public String sentence(Rule rule) {
        Idiom idiom = Idiom.of(rule).orElseGet(() -> new Idiom(key(rule), rule));
        Rule plain = idiom.rule();
        String template = SIDES.matcher(OPTIONAL.matcher(words.say(idiom.key()))
                        .replaceAll(part ->
                                plain.terms().containsKey(part.group(2)) ? "$1" : part.group(3) == null ? "" : "$3"))
                .replaceAll("$2");
        String sentence = PART.matcher(agreed(plain, template)
                        .replaceAll(" +", " ")
                        .replaceAll(" (?=[.,])", "")
                        .strip())
                .results()
                .map(part -> part.group(1) == null ? part.group() : read(plain, part.group(1), part.group(2)))
                .reduce("", words::joined);
        if (!rule.force().binds()) {
            sentence = words.say("sentence.wish", sentence);
        }
        boolean namesPeople = Catalogue.ofUnits(rule.kind()).isPresent()
                && !rule.scope().equals(Scope.EVERYONE)
                && !template.contains("{who}");
        return words.capitalised(namesPeople ? words.say("sentence.for", who(rule), sentence) : sentence)
                + byTheWeek(rule);
    }

    private String read(Rule rule, String blank, @Nullable String how) {
        if (how == null) {
            return filled(rule, blank);
        }
        Term term = requireNonNull(rule.terms().get(blank), blank);
        if (term instanceof Term.Weekdays on) {
            return isWorkingWeek(on.days())
                    ? words.say("sentence.onWeekdays")
                    : words.say("sentence.on", weekdays(on.days()));
        }
        if (term instanceof Term.Amount weeks) {
            return isOne(rule, blank)
                    ? words.say("sentence.everyWeek")
                    : words.say("sentence.everyWeeks", weeks.value());
        }
        CodeNouns.Form form = switch (how) {
            case "one" -> CodeNouns.Form.ONE;
            case "many" -> CodeNouns.Form.MANY;
            case "a" -> CodeNouns.Form.A;
            case "lone" -> CodeNouns.Form.LONE;
            default -> isOne(rule, how) ? CodeNouns.Form.ONE : CodeNouns.Form.MANY;
        };
        return Catalogue.kindOf(rule).slot(blank).type() == Slot.Type.SEQUENCE
                ? nouns.sequence(term.codeNames(), form)
                : nouns.either(term.codeNames(), form);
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
        String template = SIDES.matcher(OPTIONAL.matcher(words.say(key(rule))).replaceAll("$1"))
                .replaceAll("$1");
        return PART.matcher(words.say("sentence.head") + " " + agreed(rule, template))
                .results()
                .map(part -> part.group(1) == null ? new Part(part.group(), false) : new Part(part.group(1), true))
                .toList();
    }

    private String key(Rule rule) {
        String key = "rule." + rule.kind();
        return rule.force().isAgainst() && words.keys().contains(key + ".against") ? key + ".against" : key;
    }

    private static String agreed(Rule rule, String template) {
        return COUNTED.matcher(template).replaceAll(counted -> isOne(rule, counted.group(2)) ? "$1$3" : "$1$4");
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
                        + (rule.terms().containsValue(new Term.Choice("hours")) ? "\u00a0h" : "");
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
                        ? words.say("who.everyone")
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
        return isWorkingWeek(days) ? words.say("sentence.weekday") : words.list(days, "list.or");
    }

    private static boolean isWorkingWeek(List<DayOfWeek> days) {
        return Set.copyOf(days).equals(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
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
