package org.roulement.planning.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.shell.Settings;
import org.roulement.shell.cli.Cli;

/** One person on a simple cycle, with one thing of format 2 each, through the command line. */
class DaysTest {
    private static final Path CASES = Path.of("src/test/resources/days");

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();

    private int run(Object... arguments) {
        return new Cli(
                        Units.FEATURES,
                        new Settings(folder.resolve("settings")),
                        new PrintWriter(out, true),
                        new PrintWriter(out, true),
                        false,
                        (features, unit, language) -> false)
                .run(Stream.concat(Stream.of(arguments).map(String::valueOf), Stream.of("--lang", "en"))
                        .toArray(String[]::new));
    }

    private String column(Path unit, String month, String name, String... options) throws IOException {
        Path csv = folder.resolve("out.csv");
        assertThat(run(Stream.concat(Stream.of("export", unit, "--month", month, "-o", csv), Stream.of(options))
                        .toArray()))
                .isZero();
        List<String> lines = Files.readAllLines(csv);
        CSVFormat format = CSVFormat.RFC4180;
        return format.parse(new StringReader(lines.get(1)))
                .getRecords()
                .get(0)
                .get(format.parse(new StringReader(lines.get(0).replace("\uFEFF", "")))
                        .getRecords()
                        .get(0)
                        .toList()
                        .indexOf(name));
    }

    private String figure(Path unit, String month, String figure) throws IOException {
        if (figure.equals("exit")) {
            return String.valueOf(run("check", unit, "--month", month));
        }
        if (figure.equals("uncovered")) {
            return String.valueOf(PlanningCheck.of(Units.FILES.read(unit), DateRange.of(YearMonth.parse(month)))
                    .uncovered());
        }
        return figure.startsWith("cell ")
                ? column(unit, month, figure.substring(5))
                : column(unit, month, figure, "--payroll");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/days/expected.csv", numLinesToSkip = 1)
    void holdsFromJsonAndFromTheStoredFile(String name, String month, String figure, String value) throws IOException {
        Path json = CASES.resolve(name + ".json");
        Path stored = folder.resolve("unit.roulement");
        assertThat(run("convert", json, stored)).isZero();
        assertThat(List.of(figure(json, month, figure), figure(stored, month, figure)))
                .containsOnly(value);
    }
}
