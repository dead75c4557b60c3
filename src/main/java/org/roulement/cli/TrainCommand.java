package org.roulement.cli;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.roulement.app.CycleEdits;
import org.roulement.app.Disk;
import org.roulement.app.Exports;
import org.roulement.app.UnitFiles;
import org.roulement.exchange.PlanningCsv;
import org.roulement.model.DateRange;
import org.roulement.model.Lists;
import org.roulement.model.Planning;
import org.roulement.model.Unit;
import org.roulement.rules.training.Risk;
import org.roulement.rules.training.TrainingCheck;
import org.roulement.solver.Search;
import org.roulement.solver.training.TrainingSolver;
import org.roulement.text.TrainingWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "train")
final class TrainCommand extends UnitCommand {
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

    TrainCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Search search = solving.start();
        DateRange dates = period.dates();
        Unit unit = checked(read -> TrainingSolver.requirePosts(CycleEdits.requireDesigned(read)));
        checkOutput(out, Lists.plus(UnitFiles.EXTENSIONS, Exports.CSV));
        terminal.progress(search, terminal.words().say("run.searching"));
        TrainingCheck check =
                (mend ? TrainingSolver.mend(unit, dates) : TrainingSolver.plan(unit, dates, 1, search)).check();
        TrainingWords said = new TrainingWords(terminal.words(), check);
        int first = check.period().indexOf(dates.first());
        check.troubles().stream()
                .filter(trouble -> trouble.last() >= first)
                .forEach(trouble -> terminal.print(said.where(trouble) + " — " + said.what(trouble)));
        Risk.of(check, first)
                .forEach(risk -> terminal.print(unit.posts().get(risk.post()).title() + " — " + said.risk(risk)));
        terminal.print(said.figures());
        if (Disk.hasExtension(out, Exports.CSV)) {
            Disk.write(
                    out,
                    PlanningCsv.write(
                            Planning.of(unit, dates),
                            IntStream.range(0, unit.people().size()).boxed().toList(),
                            (person, day) -> check.code(person, first + day)));
        } else {
            UnitFiles.write(out, check.unit());
        }
        terminal.say("command.wrote", out);
        return check.breaksRules() ? Status.BROKEN : Status.DONE;
    }
}
