package org.roulement.io.store;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Priority;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;

/** A unit's rules in the tables, both ways. */
final class RuleRows {
    private RuleRows() {}

    static void write(Rows rows, List<Rule> rules) {
        rows.add(Table.RULE, rules, rule -> {
            int position = rows.of(Table.RULE).size();
            Scope scope = rule.scope();
            Function<PersonId, Row> mention =
                    person -> new Row().put("rule", position).put("person", person);
            rows.add(Table.RULE_PERSON, requireNonNullElse(scope.who(), List.of()), mention);
            rows.add(Table.RULE_EXCEPTION, scope.except(), mention);
            rule.terms()
                    .forEach((slot, term) -> rows.of(Table.RULE_TERM)
                            .add(row(term).put("rule", position).put("slot", slot)));
            return new Row()
                    .put("kind", rule.kind())
                    .put("named", scope.who() != null)
                    .put("skill", scope.skill())
                    .put("cycle", scope.cycle())
                    .putValidity(rule.dates())
                    .put("enabled", rule.enabled())
                    .put("force", rule.force())
                    .put("priority", rule.priority());
        });
    }

    private static Row row(Term term) {
        if (term instanceof Term.Codes codes) {
            return row("codes", codes.names());
        } else if (term instanceof Term.Patterns patterns) {
            return row("patterns", String.join("\n", patterns.texts()));
        } else if (term instanceof Term.Weekdays weekdays) {
            return row("weekdays", weekdays.days());
        } else if (term instanceof Term.Day day) {
            return row("day", day.date());
        } else if (term instanceof Term.Colleague colleague) {
            return row("colleague", colleague.id());
        } else if (term instanceof Term.Choice choice) {
            return row("choice", choice.word());
        }
        return row("amount", ((Term.Amount) term).value());
    }

    private static Row row(String type, Object value) {
        return new Row().put("type", type).put("value", value);
    }

    static List<Rule> read(Rows rows) {
        Function<String, List<Row>> people = rows.children(Table.RULE_PERSON, "rule");
        Function<String, List<Row>> exceptions = rows.children(Table.RULE_EXCEPTION, "rule");
        Function<String, List<Row>> terms = rows.children(Table.RULE_TERM, "rule");
        return rows.list(Table.RULE, row -> {
            String position = row.text("position");
            return new Rule(
                    row.text("kind"),
                    terms.apply(position).stream().collect(Collectors.toMap(term -> term.text("slot"), RuleRows::term)),
                    new Scope(
                            row.flag("named") ? ids(people.apply(position)) : null,
                            row.textOrNull("skill"),
                            row.textOrNull("cycle"),
                            ids(exceptions.apply(position))),
                    row.validity(),
                    row.flag("enabled"),
                    Force.valueOf(row.text("force")),
                    Priority.valueOf(row.text("priority")));
        });
    }

    private static List<PersonId> ids(List<Row> mentions) {
        return mentions.stream().map(mention -> mention.personId("person")).toList();
    }

    private static Term term(Row row) {
        return switch (row.text("type")) {
            case "codes" -> new Term.Codes(row.list("value", name -> name));
            case "patterns" -> Term.Patterns.of(row.text("value").lines().toList());
            case "weekdays" -> new Term.Weekdays(row.list("value", DayOfWeek::valueOf));
            case "day" -> new Term.Day(row.date("value"));
            case "colleague" -> new Term.Colleague(row.personId("value"));
            case "choice" -> new Term.Choice(row.text("value"));
            case "amount" -> new Term.Amount(row.amount("value"));
            default -> throw new IllegalArgumentException(row.text("type"));
        };
    }
}
