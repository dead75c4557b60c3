package org.roulement.core.rules.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.kind.Breach;

/** How many people a cover gets. */
public record Headcount(Cover cover, int present) {
    /** Of two headcounts of one need, the one that the manager should see. */
    public static Headcount worse(Headcount a, Headcount b) {
        Comparator<Headcount> order = Comparator.comparingInt(Headcount::excess)
                .thenComparingInt(Headcount::missing)
                .thenComparingInt(Headcount::belowTarget)
                .thenComparingInt(count -> -count.present);
        return order.compare(a, b) >= 0 ? a : b;
    }

    /** What is wrong with it, if anything. An empty place is a gap on a planning, and a fault in a cycle. */
    public Optional<Finding> finding(Spot spot, Severity whenShort) {
        if (present > cover.most()) {
            return finding(spot, Severity.BINDING, "coverExcess", cover.most());
        }
        if (present < cover.least()) {
            return finding(spot, whenShort, "coverShort", cover.least());
        }
        return present < cover.wanted()
                ? finding(spot, Severity.WISH, "coverBelowTarget", cover.wanted())
                : Optional.empty();
    }

    private Optional<Finding> finding(Spot spot, Severity severity, String what, int limit) {
        Breach breach = Breach.of(what, cover.day(), cover.day())
                .number(present, limit)
                .naming(Stream.ofNullable(cover.need().subject().shift()).toList());
        return Optional.of(new Finding(new Source.Demand(cover.need()), severity, List.of(), spot, breach));
    }

    public int missing() {
        return cover.missing(present);
    }

    public int belowTarget() {
        return cover.belowTarget(present);
    }

    public int excess() {
        return cover.excess(present);
    }
}
