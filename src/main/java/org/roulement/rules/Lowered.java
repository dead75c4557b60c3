package org.roulement.rules;

import java.util.List;
import org.roulement.rules.kind.Clause;

/** A provision as clauses on one timeline. Everyone whom it concerns shares the same instance, unless it is personal. */
public record Lowered(Provision provision, List<Clause> clauses) {
    public boolean isBinding() {
        return provision.severity() == Severity.BINDING;
    }
}
