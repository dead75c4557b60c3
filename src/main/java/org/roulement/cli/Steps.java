package org.roulement.cli;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.roulement.model.Code;
import org.roulement.model.Cycle;
import org.roulement.model.DateRange;
import org.roulement.model.Lists;
import org.roulement.model.Unit;
import org.roulement.rules.check.CycleCheck;
import org.roulement.rules.check.CycleFigures;
import org.roulement.rules.check.CycleReport;
import org.roulement.rules.check.PlanningReport;
import org.roulement.solver.Explanation;
import org.roulement.solver.Outcome;
import org.roulement.solver.Search;
import org.roulement.solver.advice.Gap;
import org.roulement.solver.advice.Gaps;
import org.roulement.solver.cycle.CycleGenerator;
import org.roulement.solver.cycle.CycleProposal;
import org.roulement.solver.cycle.CycleRequest;
import org.roulement.solver.planning.PlanningProposal;
import org.roulement.solver.planning.RelaxRequest;
import org.roulement.solver.planning.Relaxation;
import org.roulement.text.AdviceWords;
import org.roulement.text.CycleWords;
import org.roulement.text.Durations;
import org.roulement.text.OutcomeWords;
import org.roulement.text.WhyNotWords;

/** Runs a solver for a command, and tells how it went. */
final class Steps {
    private final Terminal terminal;

    Steps(Terminal terminal) {
        this.terminal = terminal;
    }

    Outcome<CycleProposal> design(CycleRequest request, Search search) {
        Unit unit = request.unit();
        if (unit.liveCycles().stream().allMatch(Cycle::isDesigned)) {
            terminal.say("command.nothingToDesign");
            CycleProposal asItIs = new CycleProposal(unit, List.of(), CycleCheck.of(unit));
            show(asItIs);
            return new Outcome.Best<>(asItIs);
        }
        terminal.progress(search, terminal.words().say("command.searching"));
        Outcome<CycleProposal> outcome = CycleGenerator.generate(
                request, search, proposal -> terminal.progress(search, figures(proposal.report())));
        outcome.proposal().ifPresent(this::show);
        terminal.print(OutcomeWords.ofCycles(terminal.words(), outcome, request.mends()));
        if (outcome instanceof Outcome.Impossible<CycleProposal> impossible) {
            explain(unit, impossible.why());
        }
        return outcome;
    }

    private void explain(Unit unit, Explanation why) {
        WhyNotWords said = new WhyNotWords(terminal.words(), unit, why);
        terminal.print(said.lead());
        said.reasons().forEach(reason -> terminal.print("  - " + reason));
        terminal.print(said.remediesLead());
        why.remedies().forEach(remedy -> terminal.print("  - " + said.remedy(remedy)));
    }

    static int status(Outcome<CycleProposal> outcome) {
        return outcome.proposal()
                .map(proposal -> proposal.report().broken() == 0 ? Status.DONE : Status.BROKEN)
                .orElse(outcome instanceof Outcome.Impossible ? Status.BROKEN : Status.NO_ANSWER);
    }

    private void show(CycleProposal proposal) {
        Unit unit = proposal.unit();

        for (Cycle cycle :
                Lists.without(unit.cycles(), each -> !proposal.designed().contains(each.name()))) {
            CycleFigures figures = CycleFigures.of(unit, cycle);
            terminal.say(
                    "command.cycle",
                    cycle.name(),
                    CycleWords.shape(terminal.words(), cycle),
                    figures.averageWeek(),
                    figures.weekendsOff(),
                    cycle.weeks());
            if (!cycle.isWeekly()) {
                terminal.print("      " + cycle.days().stream().map(Code::value).collect(joining(" ")));
            }
            showWeeks(unit, cycle);
        }
        terminal.findings(unit, proposal.report().findings());
        terminal.print(figures(proposal.report()));
    }

    void showWeeks(Unit unit, Cycle cycle) {
        int width = unit.workCodes().stream()
                .mapToInt(code -> code.value().length())
                .max()
                .orElse(1);
        List<Duration> hours = CycleFigures.of(unit, cycle).hoursByWeek();
        for (int week = 0; cycle.isWeekly() && week < cycle.weeks(); week++) {
            terminal.print(String.format(
                    Locale.ROOT,
                    "%4d  %s  %s",
                    week + 1,
                    cycle.days().subList(7 * week, 7 * week + 7).stream()
                            .map(code -> code + " ".repeat(width - code.value().length()))
                            .collect(joining(" ")),
                    Durations.clock(hours.get(week))));
        }
    }

    PlanningProposal relax(Unit unit, DateRange period, Search search, boolean plain) {
        terminal.progress(search, terminal.words().say("command.searching"));
        RelaxRequest request = new RelaxRequest(unit, period);
        Consumer<PlanningProposal> listener = proposal -> terminal.progress(search, figures(proposal.report()));
        Outcome<PlanningProposal> outcome =
                plain ? Relaxation.plain(request, search, listener) : Relaxation.relax(request, search, listener);
        PlanningProposal proposal = outcome.proposal().orElseThrow();
        terminal.findings(unit, Lists.without(proposal.report().findings(), finding -> !finding.isBinding()));
        if (proposal.report().uncovered() > 0) {
            showGaps(proposal);
        }
        terminal.print(figures(proposal.report()));
        terminal.print(OutcomeWords.ofPlanning(terminal.words(), outcome));
        return proposal;
    }

    private void showGaps(PlanningProposal proposal) {
        AdviceWords said = new AdviceWords(terminal.words(), proposal.unit());
        List<Gap> gaps = Gaps.of(proposal.unit(), proposal.period());
        gaps.forEach(gap -> terminal.print(said.gap(gap) + ". " + said.why(gap)));
        Gaps.bookings(gaps)
                .forEach(booking -> terminal.say(
                        "command.agency", said.week(booking), said.skill(booking), booking.shifts(), booking.hours()));
    }

    String figures(CycleReport report) {
        return terminal.words().say("command.cycleFigures", report.broken(), report.belowTarget(), report.weeks());
    }

    String figures(PlanningReport report) {
        return terminal.words().say("command.planningFigures", report.broken(), report.uncovered(), report.changed());
    }
}
