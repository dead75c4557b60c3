package org.roulement.staffing.cli;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.roulement.core.base.TimeSlot;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.io.files.Disk;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import org.roulement.staffing.Series;
import org.roulement.staffing.StaffingWords;
import org.roulement.staffing.Workload;
import org.roulement.staffing.search.Curve;
import org.roulement.staffing.search.Design;
import org.roulement.staffing.search.Designs;
import org.roulement.staffing.search.Hours;
import org.roulement.staffing.search.ShiftDesigner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "shifts")
public final class ShiftsCommand implements Callable<Integer> {
    private static final Duration USUAL_TIME = Duration.ofSeconds(10);

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "WORKLOAD", descriptionKey = "help.workload")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            descriptionKey = "help.outShifts")
    private Path out = Path.of("");

    @Mixin
    private ShiftOptions options = new ShiftOptions();

    @Mixin
    private Solving solving = new Solving();

    public ShiftsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Search search = solving.start(USUAL_TIME);
        Series series = Series.ofPeople(file);
        Disk.extension(out, List.of(".csv"));
        Disk.checkWritable(out);
        if (series.unclosed()) {
            terminal.complain(terminal.words().say("curve.unclosed"));
        }
        boolean week = series.columns().size() > 1;
        Curve curve = week
                ? Curve.of(series.into(Workload.NONE, Set.of(), BigDecimal::intValue))
                : Curve.of(
                        series.minutes(),
                        series.columns().get(0).stream()
                                .map(BigDecimal::intValue)
                                .toList());
        Outcome<Designs> outcome = ShiftDesigner.design(options.request(curve), search);
        StaffingWords said = new StaffingWords(terminal.words());
        outcome.proposal().ifPresent(designs -> {
            designs.chosen()
                    .lines()
                    .forEach(line -> terminal.print(String.join("  ", row(line))
                            + (week ? "" : "  " + said.breaks(line.breaks().get(0))).stripTrailing()));
            terminal.print(said.figures(designs.chosen()));
        });
        terminal.print(said.ending(outcome));
        outcome.proposal().ifPresent(designs -> {
            terminal.print(said.fewer(designs));
            terminal.print(said.more(designs));
            Disk.write(
                    out,
                    Stream.concat(
                                    Stream.of(week ? "start,end,mon,tue,wed,thu,fri,sat,sun" : "start,end,people"),
                                    designs.chosen().lines().stream().map(line -> String.join(",", row(line))))
                            .collect(joining("\n", "", "\n"))
                            .getBytes(StandardCharsets.UTF_8));
            terminal.say("command.wrote", out);
        });
        return Status.of(outcome);
    }

    private static List<String> row(Design.Line line) {
        Hours hours = line.hours();
        return Stream.concat(
                        Stream.of(hours.from(), hours.end() == TimeSlot.DAY ? "24:00" : hours.to()),
                        line.people().stream())
                .map(String::valueOf)
                .toList();
    }
}
