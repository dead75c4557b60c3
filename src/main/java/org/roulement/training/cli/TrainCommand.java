package org.roulement.training.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.day.Planning;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.pages.Comparison;
import org.roulement.io.sheets.PlanningCsv;
import org.roulement.planning.paper.Exports;
import org.roulement.shell.cli.Output;
import org.roulement.shell.cli.Period;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.cli.UnitCommand;
import org.roulement.training.TrainingWords;
import org.roulement.training.Warnings;
import org.roulement.training.check.Presumption;
import org.roulement.training.check.TrainingCheck;
import org.roulement.training.scenario.Scenario;
import org.roulement.training.scenario.Trial;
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
            paramLabel = "OUT",
            descriptionKey = "help.outTrain")
    private @Nullable Path out;

    @Option(names = "--mend", descriptionKey = "help.mendTraining")
    private boolean mend;

    @Option(names = "--scenario", paramLabel = "NAME", descriptionKey = "help.scenario")
    private @Nullable String scenario;

    @Option(names = "--compare", descriptionKey = "help.compareScenarios")
    private boolean compare;

    @Mixin
    private Solving solving = new Solving();

    public TrainCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        if (compare && out == null && scenario == null && !mend) {
            return compare();
        }
        if (compare || out == null) {
            throw new BadInput(Message.of("training.outOrCompare"));
        }
        try (Output output = Output.to(terminal, out, Lists.plus(UnitFiles.EXTENSIONS, Exports.CSV))) {
            return plan(output, out);
        }
    }

    private int plan(Output output, Path file) {
        Search search = solving.start();
        DateRange dates = period.dates();
        Unit stored = checked(TrainingSolver::requirePlannable);
        Unit unit = scenario == null
                ? stored
                : new Trial(Scenario.named(stored, scenario), null).unit(stored, terminal.words());
        terminal.progress(search, terminal.words().say("run.searching"));
        TrainingCheck check =
                (mend ? TrainingSolver.mend(unit, dates) : TrainingSolver.plan(unit, dates, 1, search)).check();
        int first = check.period().indexOf(dates.first());
        Presumption presumption = Presumption.of(check);
        Warnings warnings = new Warnings(terminal.words(), check);
        warnings.presumed(presumption).ifPresent(terminal::print);
        warnings.alerts(presumption, first).forEach(warning -> terminal.print(warning.line()));
        warnings.risks(first).forEach(warning -> terminal.print(warning.line()));
        terminal.print(new TrainingWords(terminal.words(), check).figures());
        if (output.isUnit()) {
            output.write(stored, check.unit());
        } else {
            Disk.write(
                    file,
                    PlanningCsv.write(
                            Planning.of(unit, dates),
                            IntStream.range(0, unit.people().size()).boxed().toList(),
                            (person, day) -> check.code(person, first + day)));
        }
        terminal.say("command.wrote", file);
        // Hours that are only supposed break nothing: the unit's planning does not hold them.
        boolean unlawful = presumption.inPlanning() && !presumption.breaches().isEmpty();
        return check.breaksRules() || unlawful ? Status.BROKEN : Status.DONE;
    }

    private int compare() {
        Search search = solving.start();
        DateRange dates = period.dates();
        Unit unit = checked(TrainingSolver::requirePlannable);
        terminal.progress(search, terminal.words().say("run.searching"));
        List<Trial> trials = Trial.planAll(unit, dates, terminal.words(), search, soFar -> {});
        Comparison table = Trial.compare(terminal.words(), unit, trials);
        for (int column = 0; column < trials.size(); column++) {
            terminal.print(table.heads().get(column));
            trials.get(column).described(terminal.words(), unit).forEach(line -> terminal.print("  " + line));
            for (Comparison.Row row : table.rows()) {
                terminal.print("  "
                        + terminal.words()
                                .say(
                                        "event.figure",
                                        row.name(),
                                        row.figures().get(column).text()));
            }
        }
        return trials.stream().allMatch(trial -> trial.proposal() != null) ? Status.DONE : Status.NO_ANSWER;
    }
}
