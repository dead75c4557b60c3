package org.roulement.staffing.cli;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.sheets.ExcelCsv;
import org.roulement.shell.cli.Output;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import org.roulement.staffing.DesignWords;
import org.roulement.staffing.JointDesigner;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.StaffedDesign;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingEdits;
import org.roulement.staffing.search.Curve;
import org.roulement.staffing.search.Design;
import org.roulement.staffing.search.Designs;
import org.roulement.staffing.search.Hours;
import org.roulement.staffing.search.ShiftDesigner;
import org.roulement.staffing.search.ShiftRequest;
import org.roulement.staffing.workload.PastCounts;
import org.roulement.staffing.workload.Series;
import org.roulement.staffing.workload.Workload;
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
    private CostOptions costs = new CostOptions();

    @Mixin
    private Solving solving = new Solving();

    public ShiftsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return UnitFiles.EXTENSIONS.stream().anyMatch(extension -> Disk.hasExtension(file, extension))
                ? forUnit()
                : forTable();
    }

    private int forTable() {
        Search search = solving.start(USUAL_TIME);
        Optional<PastCounts> counts = options.counts(file, terminal);
        Curve curve = counts.map(past -> Curve.of(past.workload())).orElseGet(this::curve);
        Disk.extension(out, List.of(".csv"));
        Disk.checkWritable(out);
        Staffing staffing = costs.over(
                options.over(Staffing.NONE.withOptions(Staffing.NONE.options().with(ShiftOption.MOST_SHIFTS, 0))));
        if (!curve.isWeek() && !staffing.costs().equals(staffing.costs().everyDay())) {
            throw BadInput.at("--premium", "costs.noWeekday");
        }
        Outcome<Designs> outcome = ShiftDesigner.design(ShiftRequest.of(curve, staffing), search);
        show(outcome, counts.stream().toList());
        outcome.proposal().ifPresent(designs -> write(designs.chosen()));
        return Status.of(outcome);
    }

    private Curve curve() {
        Series series = Series.ofPeople(file);
        if (series.unclosed()) {
            terminal.complain(terminal.words().say("curve.unclosed"));
        }
        return series.columns().size() > 1
                ? Curve.of(series.into(Workload.NONE, Set.of(), BigDecimal::intValue))
                : Curve.of(
                        series.minutes(),
                        series.columns().get(0).stream()
                                .map(BigDecimal::intValue)
                                .toList());
    }

    /** With the unit's workloads and options, and cycles under its law and rules. */
    private int forUnit() {
        Search search = solving.start(JointDesigner.USUAL_TIME);
        options.requireNoCounts();
        try (Output output = Output.to(terminal, out, Lists.plus(UnitFiles.EXTENSIONS, ".csv"))) {
            Unit read = terminal.files().read(file);
            Unit unit = UnitValidator.validated(read.with(costs.over(options.over(Staffing.of(read)))));
            LocalDate today = LocalDate.now(unit.zone());
            DesignWords said = new DesignWords(terminal.words());
            Outcome<StaffedDesign> outcome = JointDesigner.design(
                    unit,
                    StaffingEdits.request(unit, today),
                    today,
                    terminal.words(),
                    search,
                    first -> terminal.progress(search, said.figures(first.design())));
            show(
                    outcome.map(StaffedDesign::designs),
                    Staffing.of(unit).workloads().counts());
            outcome.proposal().ifPresent(staffed -> {
                said.staffing(staffed).forEach(terminal::print);
                if (output.isUnit()) {
                    output.write(read, StaffingEdits.withDesign(unit, staffed.design(), terminal.words()));
                    terminal.say("command.wrote", out);
                } else {
                    write(staffed.design());
                }
            });
            return Status.of(outcome);
        }
    }

    private void show(Outcome<Designs> outcome, List<PastCounts> counts) {
        DesignWords said = new DesignWords(terminal.words());
        outcome.proposal().map(Designs::chosen).ifPresent(design -> {
            design.lines()
                    .forEach(line -> terminal.print((String.join("  ", row(design, line))
                                    + (line.people().size() > 1
                                            ? ""
                                            : "  " + said.breaks(line.breaks().get(0))))
                            .stripTrailing()));
            terminal.print(said.figures(design));
            said.chances(design, counts).forEach(terminal::print);
        });
        terminal.print(said.ending(outcome));
        outcome.proposal().ifPresent(designs -> {
            terminal.print(said.fewer(designs));
            terminal.print(said.more(designs));
        });
    }

    private void write(Design design) {
        String heading =
                (design.request().curve().isWeek() ? "start,end,mon,tue,wed,thu,fri,sat,sun" : "start,end,people")
                        + (design.hasSkills() ? ",skill" : "");
        Disk.write(
                out,
                Stream.concat(
                                Stream.of(heading),
                                design.lines().stream()
                                        .map(line -> row(design, line).stream()
                                                .map(ShiftsCommand::field)
                                                .collect(joining(","))))
                        .collect(joining("\n", "", "\n"))
                        .getBytes(StandardCharsets.UTF_8));
        terminal.say("command.wrote", out);
    }

    private static String field(String text) {
        String inert = ExcelCsv.inert(text);
        return inert.matches("[^,\"\r\n]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }

    private static List<String> row(Design design, Design.Line line) {
        Hours hours = line.hours();
        return Stream.of(
                        Stream.of(hours.from(), hours.end() == TimeSlot.DAY ? "24:00" : hours.to()),
                        line.people().stream(),
                        Stream.of(line.skill()).filter(skill -> design.hasSkills()))
                .flatMap(cells -> cells)
                .map(String::valueOf)
                .toList();
    }
}
