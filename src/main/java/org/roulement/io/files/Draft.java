package org.roulement.io.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that is written beside its place, and then moved there whole. It is locked meanwhile, which tells it from one
 * that a kill has left.
 */
final class Draft implements AutoCloseable {
    private static final String PREFIX = ".roulement-";
    /** Version 1.0 made units as databases in their drafts, with a journal. */
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "[-0-9a-f]{36}\\.tmp(-journal)?");

    private static final long LOCKED_BYTE = Integer.MAX_VALUE - 1;
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);
    private static final Duration SURELY_LEFT = Duration.ofDays(1);
    /**
     * Closing any channel on a file drops all of a program's locks on it, so those that are ours are never looked at.
     */
    private static final Set<String> OURS = ConcurrentHashMap.newKeySet();

    private final String name = PREFIX + UUID.randomUUID() + ".tmp";
    private final Path file;

    Draft(Path folder) {
        file = folder.resolve(name);
        OURS.add(name);
    }

    /** Returns once the content is on the disk. It is never open to more people than the model is, if that exists. */
    void fill(Path model, Disk.Content content) throws IOException {
        try (FileChannel open = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (Files.exists(model)) {
                Rights.copy(model, file);
            }
            Disk.ifPossible("draft not locked", () -> open.tryLock(LOCKED_BYTE, 1, false));
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(open), 1 << 16) {
                /** Many writers close what they are given. */
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            open.force(true);
        }
    }

    void moveTo(Path target) throws IOException {
        Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() {
        Disk.ifPossible("draft left behind", () -> Files.deleteIfExists(file));
        OURS.remove(name);
    }

    /** Deletes the drafts that no program is writing. */
    static void sweep(Path folder) {
        Disk.ifPossible("drafts not swept", () -> {
            List<Path> left;
            try (Stream<Path> files = Files.list(folder)) {
                left = files.filter(Draft::isLeft).toList();
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            if (!left.isEmpty()) {
                // A draft is unlocked for a moment as it is made, and as it is moved.
                LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
                left.stream()
                        .filter(Draft::isLeft)
                        .forEach(draft -> Disk.ifPossible("draft not swept", () -> Files.deleteIfExists(draft)));
            }
        });
    }

    private static boolean isLeft(Path file) {
        String name = String.valueOf(file.getFileName());
        if (!NAME.matcher(name).matches()
                || OURS.contains(name)
                || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (FileChannel open = FileChannel.open(file, StandardOpenOption.READ)) {
            return open.tryLock(LOCKED_BYTE, 1, true) != null;
        } catch (IOException | OverlappingFileLockException cannotTell) {
            long changed = file.toFile().lastModified();
            return changed > 0
                    && Instant.ofEpochMilli(changed).plus(SURELY_LEFT).isBefore(Instant.now());
        }
    }
}
