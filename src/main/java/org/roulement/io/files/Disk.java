package org.roulement.io.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;

/** Reading and writing whole files, with refusals that name them. A write that fails leaves the old file as it was. */
public final class Disk {
    private static final long NEARLY_FULL = 1 << 20;
    /** Each folder is swept of drafts when this program first writes there. */
    private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();

    private Disk() {}

    /** Work on a file that gives nothing back. */
    @FunctionalInterface
    public interface Task {
        void run() throws IOException;
    }

    /** Work on a file. */
    @FunctionalInterface
    public interface Access<T> {
        T run() throws IOException;
    }

    /** The extension in lower case, with its dot; refused unless it is one of these. */
    public static String extension(Path file, List<String> allowed) {
        return allowed.stream()
                .filter(extension -> hasExtension(file, extension))
                .findFirst()
                .orElseThrow(() -> BadInput.at(file, "input.extension", allowed));
    }

    public static boolean hasExtension(Path file, String extension) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /**
     * Refuses now what could not be written later, so that no search is wasted. It tries: a shared drive's word is not
     * reliable.
     */
    public static void checkWritable(Path file) {
        checkPlace(file);
        at(file, () -> {
            try (Draft trial = new Draft(folderOf(target(file)))) {
                trial.fill(file, out -> {});
            }
        });
    }

    private static void checkPlace(Path file) {
        Path folder = folderOf(file);
        if (!Files.isDirectory(folder)) {
            throw BadInput.at(file, "input.noSuchFolder", folder);
        }
        if (Files.exists(file)) {
            checkReadable(file);
            at(file, () -> FileChannel.open(file, StandardOpenOption.WRITE).close());
        }
    }

    public static void createFolder(Path folder) {
        if (Files.isRegularFile(folder)) {
            throw BadInput.at(folder, "input.isFile");
        }
        about(folder, () -> Files.createDirectories(folder));
    }

    /** What goes into a file. It is written as it is made, so that it need not fit in memory. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    public static void write(Path file, Content content) {
        write(file, file, content);
    }

    /** Writes a file that is open to the same people as a model. */
    static void write(Path file, Path model, Content content) {
        checkPlace(file);
        at(file, () -> {
            Path target = target(file);
            if (SWEPT.add(folderOf(target))) {
                Draft.sweep(folderOf(target));
            }
            try (Draft draft = new Draft(folderOf(target))) {
                draft.fill(model, content);
                draft.moveTo(target);
            }
        });
    }

    /** The file itself, if this is a link to it. */
    static Path target(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
    }

    public static void checkReadable(Path file) {
        BasicFileAttributes found = about(file, () -> Files.readAttributes(file, BasicFileAttributes.class));
        if (found.isDirectory()) {
            throw BadInput.at(file, "input.isFolder");
        }
        // Elsewhere this is a pipe or a device. On Windows it may be a sound file that a cloud service looks after.
        if (found.isOther()
                && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            throw BadInput.at(file, "input.noSuchFile");
        }
    }

    /**
     * Reads a file whole. A stored unit is not read so, and has no such limit, so that it can never outgrow being
     * opened.
     */
    public static <T> T read(Path file, Function<byte[], T> reader) {
        checkReadable(file);
        return about(file, () -> {
            if (Files.size(file) > Limits.FILE_MEGABYTES * 1_000_000L) {
                throw new BadInput(Message.of("input.fileTooLarge", Limits.FILE_MEGABYTES));
            }
            return reader.apply(Files.readAllBytes(file));
        });
    }

    /** Puts the file's name on whatever goes wrong. */
    public static <T> T about(Path file, Access<T> access) {
        try {
            return access.run();
        } catch (BadInput bad) {
            throw bad.place().contains(file) ? bad : bad.within(file);
        } catch (IOException e) {
            throw new BadInput(cause(file, e)).within(file);
        } catch (UncheckedIOException e) {
            throw new BadInput(cause(file, requireNonNull(e.getCause()))).within(file);
        }
    }

    /** The same, for work that gives nothing back. */
    public static void at(Path file, Task task) {
        about(file, () -> {
            task.run();
            return file;
        });
    }

    /** For work whose failure harms nothing. */
    public static void ifPossible(String otherwise, Task task) {
        try {
            task.run();
        } catch (IOException | UnsupportedOperationException e) {
            Logger.getLogger(Disk.class.getName()).log(Level.FINE, otherwise, e);
        }
    }

    /** Java has no type for most causes. The system's own words for them are in the user's language. */
    private static Message cause(Path file, IOException fault) {
        File folder = folderOf(file).toFile();
        if (fault instanceof NoSuchFileException) {
            return Message.of("input.noSuchFile");
        }
        if (fault instanceof AccessDeniedException) {
            return Message.of("input.denied");
        }
        String reason = fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
        if (!(fault instanceof FileSystemException)
                && folder.getTotalSpace() > 0
                && folder.getUsableSpace() < NEARLY_FULL) {
            return Message.of("input.diskFull");
        }
        return reason == null
                ? Message.of("input.diskFault")
                : Message.of("input.systemSays", reason.strip().replaceAll("\\.$", ""));
    }

    static Path folderOf(Path file) {
        return requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }

    /** A name that every system takes for a file. */
    public static String fileName(String name) {
        return name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-").replaceAll("^\\.+", "-");
    }
}
