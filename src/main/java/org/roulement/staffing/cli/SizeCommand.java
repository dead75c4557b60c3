package org.roulement.staffing.cli;

import java.time.Duration;
import java.time.LocalDate;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.cli.DesignRun;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.cli.UnitCommand;
import org.roulement.staffing.team.Sizing;
import org.roulement.staffing.team.Team;
import org.roulement.staffing.team.TeamBounds;
import org.roulement.staffing.team.TeamSizer;
import org.roulement.staffing.team.TeamWords;
import org.roulement.staffing.team.WorkingTeam;
import org.roulement.staffing.whatif.Variant;
import org.roulement.staffing.whatif.WhatIfEdits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "size")
public final class SizeCommand extends UnitCommand {
    /** Short of half a minute, with the start of the program. */
    private static final Duration USUAL_TIME = Duration.ofSeconds(25);

    @Mixin
    private Solving solving = new Solving();

    @Option(names = "--what-if", paramLabel = "NAME", descriptionKey = "help.whatIf")
    private String whatIf = "";

    public SizeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Search search = solving.start(USUAL_TIME);
        Unit stored = unit();
        LocalDate today = LocalDate.now(stored.zone());
        Unit unit = whatIf.isEmpty() ? stored : variant(stored, today);
        TeamWords said = new TeamWords(terminal.words());
        Team counted = Team.counted(unit, today);
        Search working = search.part(search.remaining());
        CompletableFuture<Outcome<Team>> team = CompletableFuture.supplyAsync(
                () -> WorkingTeam.design(counted, working, partial -> {}), task -> new Thread(task, "team").start());
        Outcome<Sizing> outcome =
                TeamSizer.size(unit, search, sizing -> terminal.progress(search, said.smallest(sizing)));
        boolean none = outcome instanceof Outcome.Impossible;
        if (none) {
            working.stop();
        }
        team.join()
                .proposal()
                .filter(found -> found.hasCycles() || (!none && !found.parts().isEmpty()))
                .ifPresent(found -> show(found, said));
        said.bounds(unit, TeamBounds.of(unit)).forEach(terminal::print);
        outcome.proposal().ifPresent(sizing -> {
            terminal.print(said.smallest(sizing));
            new DesignRun(terminal).showWeeks(sizing.unit(), sizing.cycle());
        });
        said.remarks(unit, outcome).forEach(terminal::print);
        outcome.proposal().ifPresent(sizing -> terminal.print(String.valueOf(sizing.people())));
        return Status.of(outcome);
    }

    private Unit variant(Unit unit, LocalDate today) {
        Variant variant = Variant.of(
                unit,
                WhatIfEdits.named(unit, whatIf).orElseThrow(() -> BadInput.at("--what-if", "whatif.unknown", whatIf)),
                today,
                terminal.words());
        variant.differences().forEach(terminal::print);
        if (!variant.lost().isEmpty()) {
            terminal.say("whatif.lost", String.join(" · ", variant.lost()));
        }
        return variant.unit();
    }

    private void show(Team team, TeamWords said) {
        terminal.print(said.headline(team) + ".");
        for (Team.Part part : team.parts()) {
            terminal.print(said.posts(team, part.posts()));
            Stream.concat(said.details(part).stream(), said.reasons(part.posts()).stream())
                    .forEach(line -> terminal.print("  " + line));
        }
        said.year(team.parts().get(0).posts().budget()).forEach(terminal::print);
        terminal.print("");
        terminal.say("size.floor");
    }
}
