package org.roulement.core.rules.check;

import java.util.Comparator;
import java.util.List;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.kind.Breach;

/**
 * Something that the manager should know of a cycle or a planning. It holds facts, and no words.
 *
 * @param people those whom it is about: none for a need, or for a rule that a cycle breaks for all who follow it
 */
public record Finding(Source source, Severity severity, List<PersonId> people, Spot spot, Breach breach) {
    public static final Comparator<Finding> GRAVEST_FIRST =
            Comparator.comparing(Finding::severity).thenComparingLong(Finding::firstDay);

    private long firstDay() {
        return spot instanceof Spot.OnDates on ? on.dates().first().toEpochDay() : breach.first();
    }

    public boolean isBinding() {
        return severity == Severity.BINDING;
    }

    Finding about(List<PersonId> others) {
        return new Finding(source, severity, others, spot, breach);
    }
}
