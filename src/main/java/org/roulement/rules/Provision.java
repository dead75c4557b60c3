package org.roulement.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.roulement.model.Code;
import org.roulement.model.Lists;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.Rule;
import org.roulement.model.Term;
import org.roulement.model.Unit;
import org.roulement.rules.catalogue.Catalogue;
import org.roulement.rules.kind.Lowering;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.Subject;
import org.roulement.rules.time.Timeline;

/** A rule in force in a unit, whether the law, the manager or the team list lays it down. */
public record Provision(Source source, Rule rule, RuleKind kind, Severity severity) {
    public static List<Provision> onCycles(Unit unit) {
        return Lists.without(all(unit, LawPack.Article::onCycles), provision -> provision.kind.isPersonal());
    }

    public static List<Provision> onPlannings(Unit unit) {
        return all(unit, LawPack.Article::onPlannings);
    }

    private static List<Provision> all(Unit unit, Predicate<LawPack.Article> applies) {
        List<Provision> provisions = new ArrayList<>();
        if (unit.law() != null) {
            LawPack.named(unit.law()).articles().stream()
                    .filter(applies)
                    .forEach(
                            article -> provisions.add(of(new Source.Law(article), article.rule(), article.severity())));
        }
        for (int index = 0; index < unit.rules().size(); index++) {
            Rule rule = unit.rules().get(index);
            provisions.add(of(new Source.Own(index, rule), rule, Severity.BINDING));
        }
        Map<List<String>, List<PersonId>> byShifts = new LinkedHashMap<>();
        for (Person person : unit.people()) {
            if (person.shifts() != null) {
                byShifts.computeIfAbsent(
                                person.shifts().stream().map(Code::value).toList(), shifts -> new ArrayList<>())
                        .add(person.id());
            }
        }
        byShifts.forEach((shifts, people) -> provisions.add(of(
                new Source.Team(),
                Rule.of(Catalogue.ONLY_SHIFTS.name())
                        .with("of", new Term.Codes(shifts))
                        .withWho(people),
                Severity.BINDING)));
        return provisions;
    }

    private static Provision of(Source source, Rule rule, Severity severity) {
        return new Provision(source, rule, Catalogue.kindOf(rule), severity);
    }

    Lowered lowered(Timeline timeline, @Nullable Subject subject) {
        return new Lowered(this, Lowering.of(kind, rule, timeline, subject));
    }
}
