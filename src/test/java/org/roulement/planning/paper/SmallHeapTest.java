package org.roulement.planning.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Main;
import org.roulement.Units;

class SmallHeapTest {
    /** Held whole, this calendar takes many times that heap. */
    @Test
    @Tag("slow")
    void yearsOfCalendarAreWrittenInASmallHeapAndWithNoTemporaryFolder(@TempDir Path folder) throws Exception {
        Path unit = folder.resolve("ward.json");
        Units.FILES.write(
                unit,
                Units.alone("M M M M M M M")
                        .edit()
                        .people(IntStream.range(0, 6)
                                .mapToObj(number -> Units.person("p" + number, 1))
                                .toList())
                        .build());
        Path file = folder.resolve("all.ics");
        Process export = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx16m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + folder.resolve("none"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "export",
                        unit.toString(),
                        "--from",
                        "2027-01-01",
                        "--to",
                        "2036-12-31",
                        "-o",
                        file.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(export.getInputStream().readAllBytes(), UTF_8);
        assertThat(export.waitFor()).as(said).isZero();
        try (Stream<String> lines = Files.lines(file)) {
            assertThat(lines.filter("BEGIN:VEVENT"::equals).count()).isEqualTo(6 * 3_653);
        }
    }
}
