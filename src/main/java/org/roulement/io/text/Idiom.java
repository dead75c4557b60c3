package org.roulement.io.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;

/**
 * The plainest way to read a rule. One demand can be written in several ways, and a manager has one phrase for it: a
 * ban on work, rest, work and a least run of two rests are both "no lone day off".
 *
 * @param key its template
 * @param rule a rule that means the same, and fills that template
 */
record Idiom(String key, Rule rule) {

    private static final Term ONE = Term.Amount.of(1);

    static Optional<Idiom> of(Rule rule) {
        Map<String, Term> terms = rule.terms();
        boolean against = rule.force().isAgainst();
        return switch (rule.kind()) {
            case "run" -> {
                boolean lone = against
                        ? ONE.equals(terms.get("max")) && ONE.equals(terms.getOrDefault("min", ONE))
                        : Term.Amount.of(2).equals(terms.get("min")) && !terms.containsKey("max");
                yield lone ? Optional.of(new Idiom("idiom.lone", rule)) : Optional.empty();
            }
            case "succession" -> {
                int days = Catalogue.kindOf(rule).slot("days").value(rule);
                if (days < 7
                        && terms.get("on") instanceof Term.Weekdays on
                        && on.days().size() == 1) {
                    Rule named = rule.with(
                            "thenOn", Term.Weekdays.of(on.days().get(0).plus(days)));
                    yield Optional.of(new Idiom(against ? "idiom.notWeekday" : "idiom.weekday", named));
                }
                yield days == 1
                        ? Optional.of(new Idiom(against ? "idiom.notNext" : "idiom.next", rule))
                        : Optional.empty();
            }
            case "never" -> ofBan(rule, Catalogue.kindOf(rule).slot("sequence").names(rule));
            default -> Optional.empty();
        };
    }

    private static Optional<Idiom> ofBan(Rule rule, List<String> steps) {
        Rule bare = rule.with("sequence", null);
        if (steps.size() == 2) {
            return of(as(
                    "succession",
                    bare.withCodes("first", steps.get(0))
                            .withCodes("then", steps.get(1))
                            .with("days", 1)));
        }
        boolean lone = steps.equals(List.of(Term.Codes.WORK, Term.Codes.OFF, Term.Codes.WORK))
                || steps.equals(List.of(Term.Codes.OFF, Term.Codes.WORK, Term.Codes.OFF));
        return lone && bare.terms().isEmpty()
                ? of(as("run", bare.withCodes("of", steps.get(1)).with("max", 1)))
                : Optional.empty();
    }

    private static Rule as(String kind, Rule rule) {
        return new Rule(kind, rule.terms(), rule.scope(), rule.dates(), rule.enabled(), rule.force(), rule.priority());
    }
}
