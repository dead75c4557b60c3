package org.roulement.ui.rules;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.roulement.model.Cycle;
import org.roulement.model.DateRange;
import org.roulement.model.Lists;
import org.roulement.model.Unit;
import org.roulement.rules.Source;
import org.roulement.rules.check.CycleCheck;
import org.roulement.rules.check.Finding;
import org.roulement.rules.check.PlanningCheck;
import org.roulement.rules.check.Spot;
import org.roulement.text.Words;

/** How often each rule is broken now: in the cycles, and in the month in view. */
final class Tallies {
    private final Words words;
    private final YearMonth month;
    private final List<Finding> inCycles;
    private final List<Finding> inMonth;

    Tallies(Words words, Unit unit, YearMonth month) {
        this.words = words;
        this.month = month;
        boolean designed = unit.cycles().stream().allMatch(Cycle::isDesigned);
        // Until the cycles exist everyone rests, which would break every minimum and tell the manager nothing.
        inCycles = Lists.without(
                CycleCheck.of(unit).findings(),
                finding -> !(finding.spot() instanceof Spot.OnCycle)
                        && (!designed || unit.cycles().isEmpty()));
        inMonth = designed && !(unit.cycles().isEmpty() && unit.deviations().isEmpty())
                ? PlanningCheck.of(unit, DateRange.of(month)).findings()
                : List.of();
    }

    boolean isKept(Source source) {
        return count(inCycles, source) + count(inMonth, source) == 0;
    }

    String text(Source source) {
        List<String> parts = new ArrayList<>();
        if (count(inCycles, source) > 0) {
            parts.add(words.say("rules.inCycles", count(inCycles, source)));
        }
        if (count(inMonth, source) > 0) {
            parts.add(words.say(
                    "rules.inMonth", count(inMonth, source), words.dates().month(month)));
        }
        return parts.isEmpty() ? words.say("rules.kept") : words.say("rules.broken", words.list(parts, "list.and"));
    }

    private static long count(List<Finding> findings, Source source) {
        return findings.stream()
                .filter(finding -> finding.source().equals(source))
                .count();
    }
}
