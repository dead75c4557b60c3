package org.roulement.staffing.cli;

import java.time.Duration;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.cli.DesignRun;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.cli.UnitCommand;
import org.roulement.staffing.StaffingWords;
import org.roulement.staffing.search.Budget;
import org.roulement.staffing.search.Sizing;
import org.roulement.staffing.search.TeamBounds;
import org.roulement.staffing.search.TeamSizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "size")
public final class SizeCommand extends UnitCommand {
    /** Short of half a minute, with the start of the program. */
    private static final Duration USUAL_TIME = Duration.ofSeconds(25);

    @Mixin
    private Solving solving = new Solving();

    public SizeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Search search = solving.start(USUAL_TIME);
        Unit unit = unit();
        StaffingWords said = new StaffingWords(terminal.words());
        said.bounds(unit, TeamBounds.of(unit)).forEach(terminal::print);
        Outcome<Sizing> outcome = TeamSizer.size(unit, search, sizing -> terminal.progress(search, said.team(sizing)));
        outcome.proposal().ifPresent(sizing -> {
            terminal.print(said.team(sizing));
            new DesignRun(terminal).showWeeks(sizing.unit(), sizing.cycle());
        });
        said.remarks(unit, outcome).forEach(terminal::print);
        outcome.proposal().ifPresent(sizing -> {
            said.budget(Budget.of(unit)).forEach(terminal::print);
            terminal.print(String.valueOf(sizing.people()));
        });
        return Status.of(outcome);
    }
}
