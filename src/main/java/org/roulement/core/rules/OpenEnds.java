package org.roulement.core.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/**
 * Which sides of a period are still blank for those who have no cycle. A blank day is not a day of rest that anyone chose, so
 * a least amount of work is not due in a span that runs into one.
 */
record OpenEnds(boolean before, boolean after) {
    static OpenEnds of(Unit unit, Stretch timeline) {
        Set<PersonId> loose = unit.people().stream()
                .filter(OpenEnds::concerns)
                .map(Person::id)
                .collect(Collectors.toSet());
        List<Integer> planned = unit.deviations().stream()
                .filter(deviation ->
                        loose.contains(deviation.person()) && timeline.dates().contains(deviation.date()))
                .map(deviation -> timeline.dates().indexOf(deviation.date()))
                .toList();
        return new OpenEnds(
                !loose.isEmpty() && planned.stream().noneMatch(day -> day < timeline.first()),
                !loose.isEmpty() && planned.stream().noneMatch(day -> day > timeline.last()));
    }

    static boolean concerns(Person person) {
        return person.seats().all().findAny().isEmpty();
    }

    Lowered eased(Lowered rule, Stretch timeline) {
        return !rule.provision().kind().asksForWork()
                ? rule
                : new Lowered(
                        rule.provision(),
                        rule.clauses().stream()
                                .map(clause -> clause.primitive() instanceof Total total
                                                && ((before && clause.firstCell() < timeline.first())
                                                        || (after && clause.lastCell() > timeline.last()))
                                        ? new Clause(
                                                total.withNoMinimum(),
                                                clause.describer(),
                                                clause.sliding(),
                                                clause.phase(),
                                                clause.firstCell(),
                                                clause.lastCell())
                                        : clause)
                                .toList(),
                        rule.teamClauses());
    }
}
