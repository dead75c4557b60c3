package org.roulement.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.roulement.app.Demo;
import org.roulement.app.Disk;
import org.roulement.app.Exports;
import org.roulement.app.UnitFiles;
import org.roulement.model.DateRange;
import org.roulement.model.Unit;
import org.roulement.solver.Outcome;
import org.roulement.solver.cycle.CycleProposal;
import org.roulement.solver.cycle.CycleRequest;
import org.roulement.solver.planning.PlanningProposal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo")
final class DemoCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            descriptionKey = "help.outFolder")
    private Path folder = Path.of("");

    @Mixin
    private Solving solving = new Solving();

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Disk.createFolder(folder);
        List<Path> units = List.of(folder.resolve("demo" + UnitFiles.STORE), folder.resolve("demo" + UnitFiles.JSON));
        Path summer = folder.resolve("summer" + Exports.CSV);
        Path july = folder.resolve("july" + Exports.PDF);
        List<Path> files =
                Stream.concat(units.stream(), Stream.of(summer, july)).toList();
        files.forEach(Disk::checkWritable);

        Steps steps = new Steps(terminal);
        Unit ward = Demo.undesigned(terminal.words());
        terminal.say("command.demoDesign", ward.name(), ward.people().size());
        Outcome<CycleProposal> designed = steps.design(CycleRequest.design(ward), solving.share(40));
        if (designed.proposal().isEmpty()) {
            return Steps.status(designed);
        }
        terminal.say("command.demoRelax", Demo.SUMMER);
        PlanningProposal relaxed = steps.relax(designed.proposal().get().unit(), Demo.SUMMER, solving.share(60), false);

        units.forEach(file -> UnitFiles.write(file, relaxed.unit()));
        Exports.write(summer, terminal.words(), relaxed.unit(), Demo.SUMMER);
        Exports.write(july, terminal.words(), relaxed.unit(), DateRange.of(Demo.JULY));
        files.forEach(file -> terminal.say("command.wrote", file));
        return relaxed.report().broken() == 0 ? Status.DONE : Status.BROKEN;
    }
}
