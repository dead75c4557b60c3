package org.roulement.cli;

import java.time.Duration;
import org.roulement.model.Unit;
import org.roulement.solver.Outcome;
import org.roulement.solver.Search;
import org.roulement.solver.staffing.Budget;
import org.roulement.solver.staffing.Sizing;
import org.roulement.solver.staffing.TeamBounds;
import org.roulement.solver.staffing.TeamSizer;
import org.roulement.text.StaffingWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "size")
final class SizeCommand extends UnitCommand {
    /** Short of half a minute, with the start of the program. */
    private static final Duration USUAL_TIME = Duration.ofSeconds(25);

    @Mixin
    private Solving solving = new Solving();

    SizeCommand(Terminal terminal) {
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
            new Steps(terminal).showWeeks(sizing.unit(), sizing.cycle());
        });
        said.remarks(unit, outcome).forEach(terminal::print);
        outcome.proposal().ifPresent(sizing -> {
            said.budget(Budget.of(unit)).forEach(terminal::print);
            terminal.print(String.valueOf(sizing.people()));
        });
        return Status.of(outcome);
    }
}
