package org.roulement.shell;

import java.io.IOException;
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

/** A program that edits a unit until it is stopped, and prints the number of each edit once it is confirmed. */
final class Editor {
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

    static Process start(Path file) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.name=colleague",
                        "-Dorg.sqlite.tmpdir=" + file.getParent(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Editor.class.getName(),
                        file.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    public static void main(String[] arguments) {
        Workspace workspace = Workspace.open(Path.of(arguments[0]), Units.JSON);
        while (!System.out.checkError()) {
            workspace.edit(unit -> edited(unit, Integer.parseInt(unit.name()) + 1));
            System.out.println(workspace.unit().name());
        }
    }
}
