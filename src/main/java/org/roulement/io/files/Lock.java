package org.roulement.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;

/**
 * The right to write to a unit's file. It is the system's own lock, on a small file beside the unit that says who holds it,
 * so it ends with its program however that ends.
 */
public final class Lock implements AutoCloseable {
    /** Past the text, which Windows would otherwise let nobody else read. */
    private static final long LOCKED_BYTE = 1 << 20;

    /** Closing any channel on a file drops all of a program's locks on it, so those that are ours are never opened twice. */
    private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private Lock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Throws {@link BadInput}, which says who has it, if it is not free. */
    public static Lock on(Path unit) throws IOException {
        Path real =
                Files.exists(unit) ? unit.toRealPath() : unit.toAbsolutePath().normalize();
        Path file = real.resolveSibling(real.getFileName() + ".lock");
        if (!OURS.add(file)) {
            throw new BadInput(Message.of("input.openHere"));
        }
        FileChannel channel = null;
        try {
            channel = FileChannel.open(
                    file,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            if (!locks(channel)) {
                throw new BadInput(holder(file));
            }
            sign(file, channel);
            return new Lock(file, channel);
        } catch (IOException | BadInput e) {
            OURS.remove(file);
            if (channel != null) {
                channel.close();
            }
            throw e;
        }
    }

    /** On a drive that has no locks, each save still checks that nobody else has written. */
    private static boolean locks(FileChannel channel) {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null;
        } catch (IOException unsupported) {
            return true;
        }
    }

    /** The name is a courtesy: on a full disk the lock holds without it. Colleagues may write the file, so as to take over a stale one. */
    private static void sign(Path file, FileChannel channel) {
        try {
            channel.truncate(0).write(UTF_8.encode(String.join("\n", System.getProperty("user.name"), computer(), "")));
            channel.force(false);
            Path unit = file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.lock$", ""));
            Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(unit));
        } catch (IOException | UnsupportedOperationException e) {
            Logger.getLogger(Lock.class.getName()).log(Level.FINE, "lock not signed", e);
        }
    }

    /** Asking Java for the host's name would ask the network. */
    private static String computer() throws IOException {
        Path named = Path.of("/etc/hostname");
        String given = requireNonNullElse(System.getenv("COMPUTERNAME"), "");
        return given.isEmpty() && Files.isReadable(named)
                ? Files.readString(named).strip()
                : given;
    }

    private static Message holder(Path file) throws IOException {
        List<String> lines;
        try (InputStream in = Files.newInputStream(file)) {
            lines = new String(in.readNBytes(200), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
        }
        return lines.isEmpty()
                ? Message.of("input.busy")
                : Message.of("input.openBy", lines.get(0) + (lines.size() > 1 ? " (" + lines.get(1) + ")" : ""));
    }

    @Override
    public void close() {
        try (channel) {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            Logger.getLogger(Lock.class.getName()).log(Level.FINE, "lock left behind", e);
        } finally {
            OURS.remove(file);
        }
    }
}
