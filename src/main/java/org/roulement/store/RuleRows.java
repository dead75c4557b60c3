package org.roulement.store;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.roulement.model.PersonId;
import org.roulement.model.Rule;
import org.roulement.model.Term;

/** A unit's rules in the tables, both ways. */
final class RuleRows {
    private RuleRows() {}

    static void write(Rows rows, List<Rule> rules) {
        rows.add(Table.RULE, rules, rule -> {
            int position = rows.of(Table.RULE).size();
            rows.add(
                    Table.RULE_PERSON,
                    requireNonNullElse(rule.who(), List.<PersonId>of()),
                    person -> new Row().put("rule", position).put("person", person));
            rule.terms()
                    .forEach((slot, term) -> rows.of(Table.RULE_TERM)
                            .add(row(term).put("rule", position).put("slot", slot)));
            return new Row().put("kind", rule.kind()).put("everyone", rule.who() == null);
        });
    }

    private static Row row(Term term) {
        if (term instanceof Term.Codes codes) {
            return new Row().put("type", "codes").put("value", codes.names());
        }
        if (term instanceof Term.Weekdays weekdays) {
            return new Row().put("type", "weekdays").put("value", weekdays.days());
        }
        return new Row()
                .put("type", "amount")
                .put("value", ((Term.Amount) term).value().toPlainString());
    }

    static List<Rule> read(Rows rows) {
        Function<String, List<Row>> people = rows.children(Table.RULE_PERSON, "rule");
        Function<String, List<Row>> terms = rows.children(Table.RULE_TERM, "rule");
        return rows.list(
                Table.RULE,
                row -> Rule.of(row.text("kind"))
                        .withTerms(terms.apply(row.text("position")).stream()
                                .collect(Collectors.toMap(term -> term.text("slot"), RuleRows::term)))
                        .withWho(
                                row.flag("everyone")
                                        ? null
                                        : people.apply(row.text("position")).stream()
                                                .map(person -> person.personId("person"))
                                                .toList()));
    }

    private static Term term(Row row) {
        return switch (row.text("type")) {
            case "codes" -> new Term.Codes(row.list("value", name -> name));
            case "weekdays" -> new Term.Weekdays(row.list("value", DayOfWeek::valueOf));
            case "amount" -> new Term.Amount(new BigDecimal(row.text("value")));
            default -> throw new IllegalArgumentException(row.text("type"));
        };
    }
}
