package org.roulement.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.roulement.app.CycleEdits;
import org.roulement.app.Disk;
import org.roulement.app.Exports;
import org.roulement.app.TaskEdits;
import org.roulement.app.UnitFiles;
import org.roulement.exchange.TaskCsv;
import org.roulement.model.DateRange;
import org.roulement.model.Lists;
import org.roulement.model.Unit;
import org.roulement.solver.Search;
import org.roulement.solver.tasks.TaskProposal;
import org.roulement.solver.tasks.TaskSolver;
import org.roulement.text.TaskWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "tasks")
final class TasksCommand extends UnitCommand {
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

    TasksCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Search search = solving.start();
        DateRange dates = period.dates();
        Unit unit = checked(read -> TaskEdits.requireKnownSkills(CycleEdits.requireDesigned(read), dates));
        checkOutput(out, Lists.plus(UnitFiles.EXTENSIONS, Exports.CSV));
        TaskWords said = new TaskWords(terminal.words(), unit);
        Consumer<TaskProposal> listener = better -> terminal.progress(search, said.figures(better.report()));
        TaskProposal proposal = (mend
                        ? TaskSolver.mend(unit, dates, search, listener)
                        : TaskSolver.plan(unit, dates, search, listener))
                .proposal()
                .orElseThrow();
        terminal.findings(unit, proposal.report().findings());
        proposal.report().open().forEach(open -> terminal.print(said.task(open.task()) + ". " + said.why(open)));
        terminal.print(said.figures(proposal.report()));
        terminal.print(said.ending(proposal));
        if (Disk.hasExtension(out, Exports.CSV)) {
            Disk.write(out, TaskCsv.write(proposal.unit().taskBook().tasksIn(dates)));
        } else {
            UnitFiles.write(out, proposal.unit());
        }
        terminal.say("command.wrote", out);
        return proposal.report().findings().isEmpty() ? Status.DONE : Status.BROKEN;
    }
}
