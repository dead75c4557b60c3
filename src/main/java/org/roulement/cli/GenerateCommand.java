package org.roulement.cli;

import java.nio.file.Path;
import org.roulement.app.UnitFiles;
import org.roulement.model.Unit;
import org.roulement.solver.Outcome;
import org.roulement.solver.Search;
import org.roulement.solver.cycle.CycleProposal;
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
        Outcome<CycleProposal> outcome = new Steps(terminal).design(unit, search);
        outcome.proposal().ifPresent(proposal -> {
            UnitFiles.write(out, proposal.unit());
            terminal.say("command.wrote", out);
        });
        return Steps.status(outcome);
    }
}
