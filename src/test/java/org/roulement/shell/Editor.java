package org.roulement.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.shell.cli.Cli;

/** A program that works on a unit until it is stopped, and prints the number of each round once that is confirmed. */
final class Editor {
    static final Path OLD = Path.of("src/test/resources/units/format-1-history.roulement");

    /** What it does in a round. */
    enum Work {
        EDIT,
        COMMAND,
        UPGRADE
    }

    private Editor() {}

    /** Edit n names the unit n, and changes several tables, so that half of it would show. */
    static Unit edited(Unit unit, int number) {
        LocalDate from = Units.START.plusDays(number % 300);
        return unit.edit()
                .name(String.valueOf(number))
                .absences(List.of(new Absence(Units.ANN, DateRange.of(from), Absence.SICKNESS)))
                .deviations(IntStream.range(0, 150)
                        .mapToObj(day -> new Deviation(
                                Units.ANN,
                                from.plusDays(day),
                                new Code(number % 2 == 0 ? "S" : "N"),
                                Deviation.Author.HAND))
                        .toList())
                .build();
    }

    /** The copy of an old unit that a round upgrades. */
    static Path oldCopy(Path file, int round) {
        return file.resolveSibling("old-" + round + UnitFiles.STORE);
    }

    static Process start(Work work, Path file) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Duser.name=colleague",
                        "-Dorg.sqlite.tmpdir=" + file.getParent(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Editor.class.getName(),
                        work.name(),
                        file.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[1]);
        Work work = Work.valueOf(arguments[0]);
        Workspace window = work == Work.EDIT ? Units.open(file) : null;
        Unit first = Units.FILES.read(file);
        Cli cli = new Cli(
                Units.FEATURES,
                new Settings(file.getParent()),
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(Writer.nullWriter()),
                false,
                (features, unit, language) -> false);
        for (int round = Integer.parseInt(first.name()) + 1; !System.out.checkError(); round++) {
            Unit next = edited(first, round);
            switch (work) {
                case EDIT -> {
                    window.edit(unit -> next);
                    window.awaitSaved();
                }
                case COMMAND -> {
                    Path given = Files.write(file.resolveSibling("given.json"), Units.JSON.write(next));
                    for (Path out : List.of(file, file.resolveSibling("unit.json"))) {
                        if (cli.run("convert", given.toString(), out.toString()) != 0) {
                            return;
                        }
                    }
                }
                case UPGRADE -> {
                    Disk.write(oldCopy(file, round), Files.readAllBytes(OLD));
                    Units.open(oldCopy(file, round)).close();
                }
            }
            System.out.println(round);
        }
    }
}
