package org.roulement.cycles;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.Absorption;
import org.roulement.core.rules.check.ContractFit;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.io.pages.Comparison;
import org.roulement.io.text.QualityWords;
import org.roulement.io.text.Words;

/**
 * One of the cycles that are compared, in the unit that it would make.
 *
 * @param absorption null for a cycle that nobody follows
 */
public record Candidate(
        String name,
        CycleProposal proposal,
        Cycle cycle,
        CycleFigures figures,
        @Nullable Absorption absorption) {
    public static Candidate of(String name, CycleProposal proposal, String cycleName) {
        Unit unit = proposal.unit();
        Cycle cycle = unit.cycle(cycleName).orElseThrow();
        return new Candidate(
                name,
                proposal,
                cycle,
                CycleFigures.of(unit, cycle),
                unit.membersOf(cycle).isEmpty() ? null : Absorption.of(unit, cycle));
    }

    /** Those on its own days, and if it has people those on the needs and on the team. */
    private Stream<Finding> findings() {
        return proposal.report().findings().stream()
                .filter(finding -> finding.spot() instanceof Spot.OnCycle on
                        ? on.cycle().equals(cycle.name())
                        : absorption != null);
    }

    /** Counts are taken week for week, so that cycles of different lengths compare. */
    private double cost(Quality.Aspect aspect) {
        double value = figures.figure(aspect).value();
        return switch (aspect) {
            case WEEKENDS_OFF -> -value / cycle.weeks();
            case DAYS_IN_A_ROW -> figures.figure(aspect).other();
            case WEEKENDS_IN_A_ROW,
                    NIGHTS_IN_A_ROW,
                    HOURS_BETWEEN_DAYS_OFF,
                    SHIFT_LENGTH,
                    HOURS_IN_SEVEN_DAYS,
                    SLEEPINESS -> value;
            default -> value / cycle.weeks();
        };
    }

    /** The rows that come before the qualities. Those that need people are left out if none has any. */
    public static List<Comparison.Row> plainRows(Words words, List<Candidate> all) {
        Comparison.Builder<Candidate> table = new Comparison.Builder<>(all);
        Function<Candidate, Optional<Candidate>> staffed =
                each -> Optional.of(each).filter(any -> each.absorption != null);
        table.count(words.say("compare.broken"), each ->
                (int) each.findings().filter(Finding::isBinding).count());
        table.add(
                words.say("compare.belowTarget"),
                staffed.andThen(each -> each.map(any -> any.proposal.report())),
                report -> words.say("compare.inWeeks", report.belowTarget(), report.weeks()),
                report -> (double) report.belowTarget() / report.weeks());
        table.count(words.say("compare.wishes"), each -> (int) each.findings()
                .filter(finding -> finding.severity() == Severity.WISH && finding.source() instanceof Source.Own)
                .count());
        table.add(
                words.say("compare.average"), Optional::of, each -> words.text(each.figures.averageWeek()), each -> 0);
        table.add(
                words.say("compare.offContract"),
                staffed.andThen(each -> each.map(any -> ContractFit.of(any.proposal.unit(), any.cycle).stream()
                        .filter(ContractFit::isOff)
                        .count())),
                String::valueOf,
                people -> people);
        table.add(
                words.say("cycles.absorbed"),
                each -> Optional.ofNullable(each.absorption),
                absorbed -> words.say("quality.percent", absorbed.percent()),
                absorbed -> -absorbed.percent());
        return table.rows();
    }

    public static Comparison.Row row(Words words, List<Candidate> all, Quality.Aspect aspect) {
        return new Comparison.Row(
                QualityWords.name(words, aspect),
                all.stream()
                        .map(each -> new Comparison.Figure(
                                QualityWords.value(words, each.figures.figure(aspect)), each.cost(aspect)))
                        .toList());
    }
}
