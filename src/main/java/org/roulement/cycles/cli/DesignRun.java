package org.roulement.cycles.cli;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.CycleWords;
import org.roulement.cycles.WhyNotWords;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.io.text.Durations;
import org.roulement.io.text.OutcomeWords;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;

/** Designs cycles for a command, and tells how it went. */
public final class DesignRun {
    private final Terminal terminal;

    public DesignRun(Terminal terminal) {
        this.terminal = terminal;
    }

    public Outcome<CycleProposal> design(CycleRequest request, Search search) {
        Unit unit = request.unit();
        if (unit.liveCycles().stream().allMatch(Cycle::isDesigned)) {
            terminal.say("command.nothingToDesign");
            CycleProposal asItIs = new CycleProposal(unit, List.of(), CycleCheck.of(unit));
            show(asItIs);
            return new Outcome.Best<>(asItIs);
        }
        terminal.progress(search, terminal.words().say("command.searching"));
        Outcome<CycleProposal> outcome = CycleGenerator.generate(
                request, search, proposal -> terminal.progress(search, terminal.figures(proposal.report())));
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

    public static int status(Outcome<CycleProposal> outcome) {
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
        terminal.print(terminal.figures(proposal.report()));
    }

    public void showWeeks(Unit unit, Cycle cycle) {
        int width = Stream.concat(unit.workCodes().stream(), cycle.days().stream())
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
}
