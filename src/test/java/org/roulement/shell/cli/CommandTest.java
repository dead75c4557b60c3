package org.roulement.shell.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.shell.Settings;

/** Runs command lines, and keeps what they say. */
public abstract class CommandTest {
    @TempDir
    protected Path folder;

    protected final StringWriter out = new StringWriter();

    protected final StringWriter err = new StringWriter();

    /** In the line, @name is a fixture and %name a file in the scratch folder. */
    protected int run(String line) {
        String[] arguments = Arrays.stream((line + (line.contains("--lang") ? "" : " --lang en"))
                        .strip()
                        .split(" ", -1))
                .map(word -> word.startsWith("@")
                        ? Units.file(word.substring(1)).toString()
                        : word.startsWith("%")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                .toArray(String[]::new);
        return new Cli(
                        Units.FEATURES,
                        new Settings(folder.resolve("settings")),
                        new PrintWriter(out, true),
                        new PrintWriter(err, true),
                        false,
                        (features, unit, language) -> false)
                .run(arguments);
    }
}
