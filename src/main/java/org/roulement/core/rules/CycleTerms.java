package org.roulement.core.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.WeekLoad;

/** What a cycle's own settings and its people's contracts demand of it, as rules. */
final class CycleTerms {
    /** Whole shifts seldom add up to a contract exactly. */
    private static final int LEEWAY_MINUTES = 60;

    private CycleTerms() {}

    static List<Rule> of(Unit unit, Cycle cycle) {
        List<Rule> rules = new ArrayList<>();
        Map<Integer, WeekLoad> loads = cycle.loads();
        loads.forEach((first, load) -> {
            if (!load.equals(loads.get(first - 1))) {
                int last = first;
                while (load.equals(loads.get(last + 1))) {
                    last++;
                }
                rules.add(Rule.of("week-load")
                        .with("first", first + 1)
                        .with("last", last + 1)
                        .with(load.high() ? "min" : "max", new Term.Amount(load.hours())));
            }
        });
        // A cycle that one full-timer follows is a full-time cycle.
        double longest = unit.membersOf(cycle).stream()
                .mapToDouble(person -> person.contract().latest().weeklyMinutes(unit.accounting()))
                .max()
                .orElse(Double.MAX_VALUE);
        if (longest < WorkingTime.FULL.weeklyMinutes(unit.accounting())) {
            rules.add(Rule.of("part-time")
                    .with(
                            "max",
                            new Term.Amount(BigDecimal.valueOf(Math.round(longest) + LEEWAY_MINUTES)
                                    .divide(BigDecimal.valueOf(60), 4, RoundingMode.HALF_UP))));
        }
        return rules.stream()
                .map(rule -> rule.withScope(Scope.EVERYONE.withCycle(cycle.name())))
                .toList();
    }

    /** A high week is high for those who work all of it. */
    static boolean isOnWeeksAsDrawn(Rule rule) {
        return rule.kind().equals("week-load");
    }
}
