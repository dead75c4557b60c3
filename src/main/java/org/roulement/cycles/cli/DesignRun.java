package org.roulement.cycles.cli;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.rules.check.Absorption;
import org.roulement.core.rules.check.ContractFit;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.CycleWords;
import org.roulement.cycles.OwnRests;
import org.roulement.cycles.WhyNotWords;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.cycles.search.Refit;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.io.text.Durations;
import org.roulement.io.text.QualityWords;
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
            CycleProposal asItIs = new CycleProposal(unit, List.of(), CycleCheck.of(unit), List.of());
            show(asItIs);
            return new Outcome.Best<>(asItIs);
        }
        terminal.progress(search, terminal.words().say("command.searching"));
        Outcome<CycleProposal> outcome = CycleGenerator.generate(
                        request, search, proposal -> terminal.progress(search, terminal.figures(proposal.report())))
                .map(proposal -> OwnRests.added(proposal, terminal.words()));
        outcome.proposal().ifPresent(this::show);
        terminal.print(CycleWords.ending(terminal.words(), outcome));
        if (outcome instanceof Outcome.Impossible<CycleProposal> impossible) {
            explain(unit, impossible.why());
        }
        return outcome;
    }

    /** Fits anew the days of those who pass a test, and says whose. */
    public Unit refit(Unit unit, Predicate<Refit.Due> wanted, Search search) {
        LocalDate open =
                unit.closedUntil() == null ? unit.start() : unit.closedUntil().plusDays(1);
        List<Refit.Due> due = Lists.without(Refit.due(unit, open), wanted.negate());
        due.forEach(each -> terminal.say("own.refitted", unit.nameOf(each.person()), each.from()));
        return due.isEmpty()
                ? unit
                : OwnRests.added(Refit.of(unit, wanted, open, search).unit(), terminal.words());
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
            List<Person> takers = OwnDays.takers(unit, cycle);
            ContractFit.of(unit, cycle).stream()
                    .filter(fit -> takers.contains(fit.person()))
                    .forEach(fit -> terminal.print("  " + CycleWords.fit(terminal.words(), fit)));
            CycleWords.left(terminal.words(), unit, cycle).ifPresent(left -> terminal.print("  " + left));
            Absorption absorption = Absorption.of(unit, cycle);
            terminal.print("  "
                    + terminal.words()
                            .say(
                                    "quality.figure",
                                    terminal.words().say("cycles.absorbed"),
                                    terminal.words().say("quality.percent", absorption.percent())));
            terminal.print("  " + QualityWords.of(terminal.words(), figures.figure(Quality.Aspect.SLEEPINESS)));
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
