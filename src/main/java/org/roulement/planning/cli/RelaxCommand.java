package org.roulement.planning.cli;

import java.nio.file.Path;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.edit.Edits;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.io.files.UnitFiles;
import org.roulement.planning.paper.Exports;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.shell.cli.Output;
import org.roulement.shell.cli.Period;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.cli.UnitCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "relax")
public final class RelaxCommand extends UnitCommand {

    @Mixin
    private Period period = new Period();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            descriptionKey = "help.outRelax")
    private Path out = Path.of("");

    @Option(names = "--plain", descriptionKey = "help.plain")
    private boolean plain;

    @Mixin
    private Solving solving = new Solving();

    public RelaxCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        try (Output output = Output.to(terminal, out, Lists.plus(UnitFiles.EXTENSIONS, Exports.CSV))) {
            return run(output);
        }
    }

    private int run(Output output) {
        Search search = Solving.leavingTimeToWrite(solving.start());
        DateRange dates = period.dates();
        Unit unit = designedUnit();

        PlanningProposal proposal = new RelaxRun(terminal).relax(unit, dates, search, plain);
        if (output.isUnit()) {
            output.write(unit, proposal.unit());
        } else {
            Exports.write(out, terminal.words(), Edits.accepted(unit, proposal.unit()), dates, terminal::print);
        }
        terminal.say("command.wrote", out);
        return proposal.report().broken() == 0 ? Status.DONE : Status.BROKEN;
    }
}
