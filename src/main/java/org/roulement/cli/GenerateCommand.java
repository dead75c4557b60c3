package org.roulement.cli;

import java.nio.file.Path;
import org.roulement.app.UnitFiles;
import org.roulement.model.Lists;
import org.roulement.model.Unit;
import org.roulement.solver.Outcome;
import org.roulement.solver.Search;
import org.roulement.solver.cycle.CycleProposal;
import org.roulement.solver.cycle.CycleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate")
final class GenerateCommand extends UnitCommand {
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

    GenerateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Search search = solving.start();
        Unit unit = unit();
        checkOutput(out, UnitFiles.EXTENSIONS);
        Outcome<CycleProposal> outcome = new Steps(terminal)
                .design(
                        mend
                                ? CycleRequest.mend(
                                        unit, Lists.without(unit.liveCycles(), cycle -> !cycle.isDesigned()), false)
                                : CycleRequest.design(unit),
                        search);
        outcome.proposal().ifPresent(proposal -> {
            UnitFiles.write(out, proposal.unit());
            terminal.say("command.wrote", out);
        });
        return Steps.status(outcome);
    }
}
