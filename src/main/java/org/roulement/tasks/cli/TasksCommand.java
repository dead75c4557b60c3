package org.roulement.tasks.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.planning.paper.Exports;
import org.roulement.shell.cli.Output;
import org.roulement.shell.cli.Period;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.cli.UnitCommand;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskCsv;
import org.roulement.tasks.TaskEdits;
import org.roulement.tasks.TaskWords;
import org.roulement.tasks.search.TaskProposal;
import org.roulement.tasks.search.TaskSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "tasks")
public final class TasksCommand extends UnitCommand {
    @Mixin
    private Period period = new Period();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            descriptionKey = "help.outTasks")
    private Path out = Path.of("");

    @Option(names = "--mend", descriptionKey = "help.mendTasks")
    private boolean mend;

    @Mixin
    private Solving solving = new Solving();

    public TasksCommand(Terminal terminal) {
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
        Unit unit = checked(read -> TaskEdits.requireKnownSkills(CycleEdits.requireDesigned(read), dates));

        TaskWords said = new TaskWords(terminal.words(), unit);
        Consumer<TaskProposal> listener = better -> terminal.progress(search, said.figures(better.report()));
        TaskProposal proposal = (mend
                        ? TaskSolver.repair(unit, dates, search, listener)
                        : TaskSolver.plan(unit, dates, search, listener))
                .proposal()
                .orElseThrow();
        terminal.findings(unit, proposal.report().findings());
        proposal.report().open().forEach(open -> terminal.print(said.task(open.task()) + ". " + said.why(open)));
        terminal.print(said.figures(proposal.report()));
        terminal.print(said.ending(proposal));
        if (!output.isUnit()) {
            Disk.write(out, TaskCsv.write(TaskBook.of(proposal.unit()).tasksIn(dates)));
        } else {
            output.write(unit, proposal.unit());
        }
        terminal.say("command.wrote", out);
        return proposal.report().isLawful() ? Status.DONE : Status.BROKEN;
    }
}
