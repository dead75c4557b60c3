package org.roulement;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardStreamTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        UTF-8  | À l’hôpital, 7:00–14:00 → « cœur »…
        IBM850 | À l'hôpital, 7:00-14:00 -> « coeur »...
        IBM437 | A l'hôpital, 7:00-14:00 -> « coeur »...
        """)
    void aSignThatTheConsoleLacksBecomesItsNearest(Charset charset, String shown) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter writer = new StandardStream(bytes, charset)) {
            writer.print('À');
            writer.print(" l’hôpital, ".toCharArray());
            writer.printf("%s → « cœur »…", "7:00–14:00");
        }
        assertThat(bytes.toString(charset)).isEqualTo(shown);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Java 17 in a console, sun.stderr.encoding, cp850, false, IBM850",
        "Java 17 in a pipe while the other stream is a console, sun.stdout.encoding, cp850, false, UTF-8",
        "Java 21 in a console, stderr.encoding, cp850, false, IBM850",
        "Java 21 in a pipe, stderr.encoding, Cp1252, false, UTF-8",
        "Java 21 in a terminal of the system's encoding, stderr.encoding, Cp1252, true, windows-1252",
        "no locale, sun.stderr.encoding, ANSI_X3.4-1968, true, UTF-8",
        "a code page that Java lacks, sun.stderr.encoding, cp99999, true, UTF-8"
    })
    void onlyAConsoleGetsItsOwnCharacterSet(String when, String key, String value, boolean terminal, Charset expected) {
        Properties system = new Properties();
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(key, value);
        assertThat(StandardStream.charset("stderr", system, terminal)).as(when).isEqualTo(expected);
    }
}
