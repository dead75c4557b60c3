package org.roulement.io.files;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;

/** Reading and writing whole files, with refusals that name them. A write that fails leaves the old file as it was. */
public final class Disk {
    private Disk() {}

    /** Fills a file that is not yet in its place. */
    @FunctionalInterface
    interface Filler {
        void fill(Path draft) throws IOException;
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

    /** Refuses now what could not be written later, so that no search is wasted. */
    public static void checkWritable(Path file) {
        Path folder = folderOf(file);
        if (Files.isDirectory(file)) {
            throw BadInput.at(file, "input.isFolder");
        }
        if (!Files.isDirectory(folder)) {
            throw BadInput.at(file, "input.noSuchFolder", folder);
        }
        if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
            throw BadInput.at(file, "input.denied");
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
        replace(file, draft -> {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
        });
    }

    static void replace(Path file, Filler filler) {
        checkWritable(file);
        about(file, () -> {
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path draft = folderOf(target).resolve(".roulement-" + UUID.randomUUID() + ".tmp");
            try {
                filler.fill(draft);
                return Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        });
    }

    public static void checkReadable(Path file) {
        if (!Files.isRegularFile(file)) {
            throw BadInput.at(file, Files.isDirectory(file) ? "input.isFolder" : "input.noSuchFile");
        }
    }

    /** Reads a file whole. A stored unit is not read so, and has no such limit, so that it can never outgrow being opened. */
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
            throw bad.within(file);
        } catch (IOException e) {
            throw BadInput.at(file, e instanceof AccessDeniedException ? "input.denied" : "input.diskFault");
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }

    /** A name that every system takes for a file. */
    public static String fileName(String name) {
        return name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-").replaceAll("^\\.+", "-");
    }
}
