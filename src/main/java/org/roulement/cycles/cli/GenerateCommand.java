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
        Unit unit = unit();

        Outcome<CycleProposal> outcome = new DesignRun(terminal)
                .design(
                        mend
                                ? CycleRequest.mend(
                                        unit, Lists.without(unit.liveCycles(), cycle -> !cycle.isDesigned()), false)
                                : CycleRequest.design(unit),
                        search);
        outcome.proposal().ifPresent(proposal -> {
            output.write(unit, proposal.unit());
            terminal.say("command.wrote", out);
        });
        return DesignRun.status(outcome);
    }
}
