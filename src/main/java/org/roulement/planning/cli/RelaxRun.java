package org.roulement.planning.cli;

import java.util.List;
import java.util.function.Consumer;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.io.text.OutcomeWords;
import org.roulement.planning.advice.AdviceWords;
import org.roulement.planning.advice.Gap;
import org.roulement.planning.advice.Gaps;
import org.roulement.planning.advice.ProofWords;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;
import org.roulement.shell.cli.Terminal;

/** Adapts a planning for a command, and tells how it went. */
public final class RelaxRun {
    private final Terminal terminal;

    public RelaxRun(Terminal terminal) {
        this.terminal = terminal;
    }

    public PlanningProposal relax(Unit unit, DateRange period, Search search, boolean plain) {
        terminal.progress(search, terminal.words().say("command.searching"));
        RelaxRequest request = new RelaxRequest(unit, period);
        Consumer<PlanningProposal> listener =
                proposal -> terminal.progress(search, terminal.figures(proposal.unit(), proposal.report()));
        Outcome<PlanningProposal> outcome =
                plain ? Relaxation.plain(request, search, listener) : Relaxation.relax(request, search, listener);
        PlanningProposal proposal = outcome.proposal().orElseThrow();
        terminal.findings(unit, Lists.without(proposal.report().findings(), finding -> !finding.isBinding()));
        if (proposal.report().uncovered() > 0) {
            showGaps(proposal);
        }
        ProofWords.conflicts(terminal.words(), proposal).forEach(terminal::print);
        ProofWords.floor(terminal.words(), outcome).ifPresent(terminal::print);
        terminal.print(terminal.figures(proposal.unit(), proposal.report()));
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
}
