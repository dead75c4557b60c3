package org.roulement.benchmark;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.engine.Search;
import org.roulement.io.files.Disk;
import org.roulement.shell.cli.Solving;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "benchmark")
public final class BenchmarkCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "INSTANCE", descriptionKey = "help.instance")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            descriptionKey = "help.outFolder")
    private Path folder = Path.of("");

    @Option(names = "--plain", descriptionKey = "help.plain")
    private boolean plain;

    @Mixin
    private Solving solving = new Solving();

    public BenchmarkCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        // A bad file is refused before anything is solved or written. Each is read again in its own time.
        files.forEach(Trial::read);
        Disk.createFolder(folder);
        CycleGenerator.prepare();
        List<Double> times = new ArrayList<>();
        int answered = 0;
        for (Path file : files) {
            Search search = solving.start();
            Trial trial = Trial.of(Trial.read(file), search, plain);
            times.add(search.elapsed().toNanos() / 1e9);
            terminal.print(String.format(
                    Locale.ROOT, "%s %s %.3f", file.getFileName(), trial.verdict(), times.get(times.size() - 1)));
            trial.write(folder.resolve(file.getFileName() + ".answer"));
            answered += trial.isAnswered() ? 1 : 0;
        }
        Collections.sort(times);
        terminal.say(
                "command.benchmarkSummary",
                answered,
                files.size(),
                seconds(times.stream().mapToDouble(time -> time).average().orElse(0)),
                seconds(times.get(times.size() / 2)),
                seconds(times.get(times.size() - 1)));
        return answered == files.size() ? Status.DONE : Status.NO_ANSWER;
    }

    private static BigDecimal seconds(double time) {
        return BigDecimal.valueOf(time).setScale(3, RoundingMode.HALF_UP);
    }
}
