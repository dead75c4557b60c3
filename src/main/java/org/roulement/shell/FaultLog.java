package org.roulement.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Where faults in the program are written down. A fault's message may quote a name or an absence, so only its kind and
 * its place in the code are.
 */
public final class FaultLog {
    private static final long LARGEST = 500_000;
    private static final int CAUSES = 8;
    private static final int FRAMES = 40;

    private FaultLog() {}

    /** Returns the log's file. A log that cannot be written is no further fault. */
    public static Path write(Path folder, Throwable fault) {
        Path file = folder.resolve("faults.log");
        StringBuilder entry = new StringBuilder(String.join(
                        " | ",
                        Instant.now().toString(),
                        "Roulement " + About.version(),
                        "Java " + Runtime.version(),
                        System.getProperty("os.name")))
                .append('\n');
        Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(CAUSES)
                .forEach(cause -> {
                    entry.append(cause.getClass().getName()).append('\n');
                    Arrays.stream(cause.getStackTrace())
                            .limit(FRAMES)
                            .forEach(frame -> entry.append("    ").append(frame).append('\n'));
                });
        try {
            Files.createDirectories(folder);
            if (Files.exists(file) && Files.size(file) > LARGEST) {
                Files.move(file, folder.resolve("faults.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(file, entry.append('\n'), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            Logger.getLogger(FaultLog.class.getName()).log(Level.FINE, "fault not logged", e);
        }
        return file;
    }
}
