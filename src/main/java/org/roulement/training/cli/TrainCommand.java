package org.roulement.training.cli;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.sheets.PlanningCsv;
import org.roulement.planning.paper.Exports;
import org.roulement.shell.cli.Output;
import org.roulement.shell.cli.Period;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.cli.UnitCommand;
import org.roulement.training.Post;
import org.roulement.training.TrainingWords;
import org.roulement.training.check.Risk;
import org.roulement.training.check.TrainingCheck;
import org.roulement.training.search.TrainingSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "train")
public final class TrainCommand extends UnitCommand {
    @Mixin
    private Period period = new Period();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            descriptionKey = "help.outTrain")
    private Path out = Path.of("");

    @Option(names = "--mend", descriptionKey = "help.mendTraining")
    private boolean mend;

    @Mixin
    private Solving solving = new Solving();

    public TrainCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        try (Output output = Output.to(terminal, out, Lists.plus(UnitFiles.EXTENSIONS, Exports.CSV))) {
            return run(output);
        }
    }

    private int run(Output output) {
        Search search = solving.start();
        DateRange dates = period.dates();
        Unit unit = checked(read -> TrainingSolver.requirePosts(CycleEdits.requireDesigned(read)));

        terminal.progress(search, terminal.words().say("run.searching"));
        TrainingCheck check =
                (mend ? TrainingSolver.mend(unit, dates) : TrainingSolver.plan(unit, dates, 1, search)).check();
        TrainingWords said = new TrainingWords(terminal.words(), check);
        int first = check.period().indexOf(dates.first());
        check.troubles().stream()
                .filter(trouble -> trouble.last() >= first)
                .forEach(trouble -> terminal.print(said.where(trouble) + " — " + said.what(trouble)));
        Risk.of(check, first)
                .forEach(
                        risk -> terminal.print(Post.allOf(unit).get(risk.post()).title() + " — " + said.risk(risk)));
        terminal.print(said.figures());
        if (!output.isUnit()) {
            Disk.write(
                    out,
                    PlanningCsv.write(
                            Planning.of(unit, dates),
                            IntStream.range(0, unit.people().size()).boxed().toList(),
                            (person, day) -> check.code(person, first + day)));
        } else {
            output.write(unit, check.unit());
        }
        terminal.say("command.wrote", out);
        return check.breaksRules() ? Status.BROKEN : Status.DONE;
    }
}
