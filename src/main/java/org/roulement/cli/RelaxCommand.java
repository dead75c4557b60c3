package org.roulement.cli;

import java.nio.file.Path;
import org.roulement.app.Disk;
import org.roulement.app.Exports;
import org.roulement.app.UnitFiles;
import org.roulement.model.DateRange;
import org.roulement.model.Lists;
import org.roulement.model.Unit;
import org.roulement.solver.Search;
import org.roulement.solver.planning.PlanningProposal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "relax")
final class RelaxCommand extends UnitCommand {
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

    RelaxCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Search search = solving.start();
        DateRange dates = period.dates();
        Unit unit = designedUnit();
        checkOutput(out, Lists.plus(UnitFiles.EXTENSIONS, Exports.CSV));
        PlanningProposal proposal = new Steps(terminal).relax(unit, dates, search, plain);
        if (Disk.hasExtension(out, Exports.CSV)) {
            Exports.write(out, terminal.words(), proposal.unit(), dates);
        } else {
            UnitFiles.write(out, proposal.unit());
        }
        terminal.say("command.wrote", out);
        return proposal.report().broken() == 0 ? Status.DONE : Status.BROKEN;
    }
}
