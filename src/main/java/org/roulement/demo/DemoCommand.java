package org.roulement.demo;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.cli.DesignRun;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.engine.Outcome;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.planning.cli.RelaxRun;
import org.roulement.planning.paper.Exports;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.shell.cli.Output;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo")
public final class DemoCommand implements Callable<Integer> {
    private static final String STORED = "demo" + UnitFiles.STORE;
    private static final String JSON = "demo" + UnitFiles.JSON;

    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            descriptionKey = "help.outFolder")
    private Path folder = Path.of("");

    @Mixin
    private Solving solving = new Solving();

    public DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Disk.createFolder(folder);
        try (Output stored = Output.to(terminal, folder.resolve(STORED), UnitFiles.EXTENSIONS);
                Output json = Output.to(terminal, folder.resolve(JSON), UnitFiles.EXTENSIONS)) {
            return run(List.of(stored, json));
        }
    }

    private int run(List<Output> units) {
        Path summer = folder.resolve("summer" + Exports.CSV);
        Path july = folder.resolve("july" + Exports.PDF);
        List.of(summer, july).forEach(Disk::checkWritable);

        DesignRun steps = new DesignRun(terminal);
        Unit ward = Demo.ward(terminal.features().json(), terminal.words());
        terminal.say("command.demoDesign", ward.name(), ward.people().size());
        Outcome<CycleProposal> designed = steps.design(CycleRequest.design(Demo.undesigned(ward)), solving.share(40));
        if (designed.proposal().isEmpty()) {
            return DesignRun.status(designed);
        }
        DateRange period = Demo.summer(ward);
        terminal.say("command.demoRelax", period);

        PlanningProposal relaxed =
                new RelaxRun(terminal).relax(designed.proposal().get().unit(), period, solving.share(60), false);
        Unit result = relaxed.unit();

        units.forEach(output -> output.write(result));
        Exports.write(summer, terminal.words(), result, period, terminal::print);
        Exports.write(july, terminal.words(), result, DateRange.of(Demo.july(ward)), terminal::print);
        List.of(folder.resolve(STORED), folder.resolve(JSON), summer, july)
                .forEach(file -> terminal.say("command.wrote", file));
        return relaxed.report().broken() == 0 ? Status.DONE : Status.BROKEN;
    }
}
