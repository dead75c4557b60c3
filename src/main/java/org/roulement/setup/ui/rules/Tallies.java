package org.roulement.setup.ui.rules;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.io.text.Words;

/** How often each rule is broken now: in the cycles, and in the month in view, or in its own if it is about another. */
final class Tallies {
    private final Words words;
    private final Unit unit;
    private final YearMonth inView;
    /** Until the cycles exist everyone rests, which would break every minimum and tell the manager nothing. */
    private final boolean designed;

    private final List<Finding> inCycles;
    private final Map<YearMonth, List<Finding>> inMonths = new HashMap<>();

    /** What is known of one rule, in words. */
    record Tally(String text, State state) {}

    /** How a rule fares. */
    enum State {
        KEPT,
        BROKEN,
        UNTRIED
    }

    Tallies(Words words, Unit unit, YearMonth inView) {
        this.words = words;
        this.unit = unit;
        this.inView = inView;
        designed = unit.liveCycles().stream().allMatch(Cycle::isDesigned);
        inCycles = Lists.without(
                CycleCheck.of(unit).findings(),
                finding -> !(finding.spot() instanceof Spot.OnCycle)
                        && (!designed || unit.cycles().isEmpty()));
    }

    Tally of(Source source) {
        YearMonth month = source instanceof Source.Own own ? monthOf(own.rule()) : inView;
        long onCycles = count(inCycles, source);
        long onPlanning = designed
                ? count(
                        inMonths.computeIfAbsent(
                                month,
                                first -> PlanningCheck.of(unit, DateRange.of(first))
                                        .findings()),
                        source)
                : 0;
        List<String> parts = new ArrayList<>();
        if (onCycles > 0) {
            parts.add(words.say("rules.inCycles", onCycles));
        }
        if (onPlanning > 0) {
            parts.add(words.say("rules.inMonth", onPlanning, words.dates().month(month)));
        }
        if (!parts.isEmpty()) {
            return new Tally(words.list(parts, "list.and"), State.BROKEN);
        }
        return designed && !unit.people().isEmpty()
                ? new Tally(words.say("rules.kept"), State.KEPT)
                : new Tally(words.say("rules.untried"), State.UNTRIED);
    }

    /** Leave that can move falls due on the last of its dates, so that is the one to look at. */
    private YearMonth monthOf(Rule rule) {
        Optional<LocalDate> own =
                Catalogue.kindOf(rule).leaveToPlace(rule).map(DateRange::last).or(rule::firstDate);
        if (own.isEmpty() && rule.dates().within(DateRange.of(inView)).isEmpty()) {
            own = Optional.ofNullable(rule.dates().from())
                    .or(() -> Optional.ofNullable(rule.dates().to()));
        }
        return own.map(YearMonth::from).orElse(inView);
    }

    private static long count(List<Finding> findings, Source source) {
        return findings.stream()
                .filter(finding -> finding.source().equals(source))
                .count();
    }
}
