package org.roulement.core.rules.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.rules.time.Timeline;
import org.roulement.core.unit.Unit;

/** Judges rows by one provision. */
final class RowCheck {
    private RowCheck() {}

    /** The breaches worth reporting: each once, and of overlapping windows only the worst. */
    static List<Breach> breaches(List<Clause> clauses, Timeline timeline, byte[] row) {
        Set<Breach> found = new LinkedHashSet<>();
        List<Breach> windows = new ArrayList<>();
        for (Clause clause : clauses) {
            if (clause.primitive().breach(row) > 0) {
                (clause.sliding() ? windows : found)
                        .add(onRow(clause.describer().describe(row), timeline));
            }
        }
        windows.sort(Comparator.comparingInt(breach -> -Math.abs(breach.amount() - breach.limit())));
        List<Breach> worst = new ArrayList<>();
        for (Breach window : windows) {
            if (worst.stream()
                    .noneMatch(kept -> kept.what().equals(window.what()) && overlap(kept, window, timeline))) {
                worst.add(window);
            }
        }
        found.addAll(worst);
        return List.copyOf(found);
    }

    /** The findings of a rule on several people. Their days are dates, counted from the date of the rows' first day. */
    static List<Finding> ofTeam(Lowered rule, Unit unit, byte[][] rows, LocalDate dayZero) {
        return rule.teamClauses().stream()
                .filter(clause -> clause.primitive().breach(rows) > 0)
                .flatMap(clause -> clause.describer().describe(rows).stream())
                .map(blame -> new Finding(
                        rule.provision().source(),
                        rule.provision().severity(),
                        blame.people().stream()
                                .map(rank -> unit.people().get(rank).id())
                                .toList(),
                        new Spot.OnDates(new DateRange(
                                dayZero.plusDays(blame.breach().first()),
                                dayZero.plusDays(blame.breach().last()))),
                        blame.breach()))
                .toList();
    }

    /** The same days of a cycle go by many numbers: this picks those that start within the row. */
    private static Breach onRow(Breach breach, Timeline timeline) {
        return breach.from(timeline.cell(breach.first()));
    }

    private static boolean overlap(Breach a, Breach b, Timeline timeline) {
        if (timeline instanceof Ring) {
            return timeline.cell(b.first() - a.first()) < a.length()
                    || timeline.cell(a.first() - b.first()) < b.length();
        }
        return a.first() <= b.last() && b.first() <= a.last();
    }
}
