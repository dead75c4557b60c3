package org.roulement.cycles.cli;

import java.nio.file.Path;
import org.roulement.core.base.Lists;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.io.files.UnitFiles;
import org.roulement.shell.cli.Output;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.cli.UnitCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate")
public final class GenerateCommand extends UnitCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            descriptionKey = "help.outUnit")
    private Path out = Path.of("");

    @Option(names = "--mend", descriptionKey = "help.mend")
    private boolean mend;

    @Option(names = "--fit", descriptionKey = "help.fit")
    private boolean fit;

    @Mixin
    private Solving solving = new Solving();

    public GenerateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        try (Output output = Output.to(terminal, out, UnitFiles.EXTENSIONS)) {
            return run(output);
        }
    }

    private int run(Output output) {
        Search search = solving.start();
        Unit read = unit();
        DesignRun steps = new DesignRun(terminal);
        // A cycle whose people have never had days of their own is left as it is, unless that is asked for.
        Unit unit = steps.refit(
                read,
                due -> fit
                        || read.people().stream()
                                .flatMap(person -> person.seats().all())
                                .anyMatch(seat -> seat.isOn(due.cycle())
                                        && !seat.ownDays().isEmpty()),
                search);

        Outcome<CycleProposal> outcome = steps.design(
                mend
                        ? CycleRequest.mend(unit, Lists.without(unit.liveCycles(), cycle -> !cycle.isDesigned()), false)
                        : CycleRequest.design(unit),
                search);
        outcome.proposal().ifPresent(proposal -> {
            output.write(read, proposal.unit());
            terminal.say("command.wrote", out);
        });
        return DesignRun.status(outcome);
    }
}
