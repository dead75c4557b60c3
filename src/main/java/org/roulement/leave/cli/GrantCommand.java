package org.roulement.leave.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.edit.Edits;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.io.files.UnitFiles;
import org.roulement.leave.CampaignWords;
import org.roulement.leave.Wish;
import org.roulement.leave.search.Decision;
import org.roulement.leave.search.GrantRequest;
import org.roulement.leave.search.Granting;
import org.roulement.planning.paper.Exports;
import org.roulement.shell.cli.Output;
import org.roulement.shell.cli.Period;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.cli.UnitCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "grant")
public final class GrantCommand extends UnitCommand {
    @Mixin
    private Period period = new Period();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            descriptionKey = "help.outRelax")
    private Path out = Path.of("");

    @Mixin
    private Solving solving = new Solving();

    public GrantCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        try (Output output = Output.to(terminal, out, Lists.plus(UnitFiles.EXTENSIONS, Exports.CSV))) {
            return run(output);
        }
    }

    private int run(Output output) {
        Search search = Solving.leavingTimeToWrite(solving.start(Granting.USUAL_TIME));
        DateRange dates = period.dates();
        Unit unit = designedUnit();
        CampaignWords said = new CampaignWords(terminal.words(), unit);
        terminal.progress(search, terminal.words().say("command.searching"));
        Outcome<Decision> outcome = Granting.decide(
                GrantRequest.of(unit, dates), search, better -> terminal.progress(search, said.figures(better)));
        Decision decision = outcome.proposal().orElse(null);
        if (decision == null) {
            terminal.print(said.ending(outcome));
            return Status.NO_ANSWER;
        }
        tell(decision, dates);
        terminal.print(
                decision.wishes().isEmpty() ? terminal.words().say("campaign.nothingWaits") : said.figures(decision));
        terminal.print(said.ending(outcome));
        if (output.isUnit()) {
            output.write(unit, decision.unit());
        } else {
            Exports.write(out, terminal.words(), Edits.accepted(unit, decision.unit()), dates, terminal::print);
        }
        terminal.say("command.wrote", out);
        return decision.report().broken() == 0 ? Status.DONE : Status.BROKEN;
    }

    private void tell(Decision decision, DateRange dates) {
        Unit unit = decision.unit();
        CampaignWords said = new CampaignWords(terminal.words(), unit);
        decision.wishes().stream().map(Wish::person).distinct().forEach(person -> {
            terminal.print(unit.nameOf(person));
            Stream.concat(said.granted(person, dates).stream(), said.refusals(person, dates).stream())
                    .forEach(line -> terminal.print("  " + line));
        });
        terminal.findings(unit, Lists.without(decision.report().findings(), finding -> !finding.isBinding()));
        decision.granted().stream()
                .filter(request -> !request.absence().dates().minus(dates).isEmpty())
                .forEach(request -> terminal.say("campaign.runsOver", unit.nameOf(request.person())));
    }
}
