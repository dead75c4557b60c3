package org.roulement.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.io.files.Disk;

/** What stopped the program, when it was the computer and not a fault of its own. */
public final class Faults {
    private static final int CAUSES = 8;
    /** The solver's libraries, which are the largest thing ever unpacked. */
    private static final long TEMPORARY_ROOM = 100_000_000;

    private Faults() {}

    public static Optional<Message> cause(Throwable fault) {
        return cause(fault, Path.of(System.getProperty("java.io.tmpdir")));
    }

    static Optional<Message> cause(Throwable fault, Path temporary) {
        List<Throwable> chain = Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(CAUSES)
                .toList();
        if (chain.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            return Optional.of(
                    Message.of("input.outOfMemory", Runtime.getRuntime().maxMemory() / 1_000_000));
        }
        // Libraries that are not installed unpacked go through the temporary folder.
        if (chain.stream().anyMatch(LinkageError.class::isInstance) && !isUsable(temporary)) {
            return Optional.of(Message.of("input.temporaryFolder", temporary));
        }
        return chain.stream()
                .filter(UnsatisfiedLinkError.class::isInstance)
                .findFirst()
                .map(link -> Message.of("input.library", String.valueOf(link.getMessage())));
    }

    private static boolean isUsable(Path folder) {
        try {
            Disk.checkWritable(folder.resolve("roulement-trial"));
            return folder.toFile().getUsableSpace() > TEMPORARY_ROOM;
        } catch (BadInput unusable) {
            return false;
        }
    }
}
