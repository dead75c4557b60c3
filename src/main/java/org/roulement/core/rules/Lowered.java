package org.roulement.core.rules;

import java.util.List;
import java.util.function.Predicate;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.kind.TeamClause;

/**
 * A provision as clauses on one timeline. Everyone whom it concerns shares the same instance, unless it reads their own
 * days.
 */
public record Lowered(Provision provision, List<Clause> clauses, List<TeamClause> teamClauses) {
    public boolean isBinding() {
        return provision.isBinding();
    }

    public Cost cost(byte[] row) {
        long missed = 0;
        for (int i = 0; i < clauses.size(); i++) {
            missed += clauses.get(i).primitive().breach(row);
        }
        return Cost.of(provision, missed);
    }

    public Cost teamCost(byte[][] rows) {
        return Cost.of(
                provision,
                teamClauses.stream()
                        .mapToLong(clause -> clause.primitive().breach(rows))
                        .sum());
    }

    /** The same, with only some of its clauses. */
    public Lowered keeping(Predicate<Clause> wanted) {
        return new Lowered(provision, clauses.stream().filter(wanted).toList(), teamClauses);
    }
}
