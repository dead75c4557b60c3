package org.roulement.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;

/**
 * The right to write to a unit's file. It is the system's own lock, on a small file beside the unit that says who holds
 * it, so it ends with its program however that ends.
 */
final class Lock implements AutoCloseable {
    /** Past the text, which Windows would otherwise let nobody else read. */
    private static final long LOCKED_BYTE = 1 << 20;
    /** Some drives never give a file the same number twice. */
    private static final int TURNS = 4;

    /**
     * Closing any channel on a file drops all of a program's locks on it, so those that are ours are never opened
     * twice.
     */
    private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final Path unit;
    private @Nullable FileChannel channel;

    private Lock(Path unit) {
        this.unit = unit;
        file = unit.resolveSibling(unit.getFileName() + ".lock");
    }

    /** Throws {@link BadInput}, which says who has it, if it is not free. */
    static Lock on(Path unit) throws IOException {
        Lock lock = new Lock(Disk.target(unit));
        if (!OURS.add(lock.file)) {
            throw new BadInput(Message.of("input.openHere"));
        }
        try {
            lock.take();
            return lock;
        } catch (IOException | RuntimeException e) {
            OURS.remove(lock.file);
            throw e;
        }
    }

    /** Takes it, or takes it anew: a shared drive forgets the locks of a computer that it has lost sight of. */
    void take() throws IOException {
        release();
        for (int turn = 1; channel == null; turn++) {
            Object before = identity();
            FileChannel opened = FileChannel.open(
                    file,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            try {
                if (before == null && Files.exists(unit)) {
                    // Colleagues may write the file, so as to take over a stale one.
                    Rights.copy(unit, file);
                }
                if (!locks(opened)) {
                    throw new BadInput(holder(file));
                }
                // Its last holder may have deleted it as we opened it, and a lock on that file would keep nobody out.
                channel = turn == TURNS || (before != null && before.equals(identity())) ? opened : null;
            } finally {
                if (channel == null) {
                    opened.close();
                }
            }
        }
        sign(channel);
    }

    private @Nullable Object identity() throws IOException {
        try {
            return requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                            .fileKey(),
                    file);
        } catch (NoSuchFileException notYet) {
            return null;
        }
    }

    private void release() {
        FileChannel held = channel;
        channel = null;
        if (held != null) {
            Disk.ifPossible("lock not released", held::close);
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

    /** The name is a courtesy: on a full disk the lock holds without it. */
    private static void sign(FileChannel channel) {
        Disk.ifPossible("lock not signed", () -> {
            channel.truncate(0).write(UTF_8.encode(String.join("\n", System.getProperty("user.name"), computer(), "")));
            channel.force(false);
        });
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
        if (channel != null) {
            Disk.ifPossible("lock left behind", () -> Files.deleteIfExists(file));
        }
        release();
        OURS.remove(file);
    }
}
