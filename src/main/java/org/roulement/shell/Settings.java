package org.roulement.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;

/**
 * What the window remembers between runs. Losing it loses no work, so a file that cannot be read or written is passed
 * over.
 */
public final class Settings {
    private static final int RECENT_UNITS = 8;
    private static final Logger LOG = Logger.getLogger(Settings.class.getName());

    private final Path file;
    private final Executor writer;
    private final Properties values = new Properties();

    /** It writes each change at once. */
    public Settings(Path folder) {
        this(folder, Runnable::run);
    }

    /** The settings folder may be on a server too, so the window has it written by another thread. */
    public Settings(Path folder, Executor writer) {
        this.writer = writer;
        file = folder.resolve("settings.properties");
        try (Reader reader = Files.newBufferedReader(file)) {
            values.load(reader);
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(Level.FINE, "no settings read", e);
        }
    }

    /** Where this platform keeps a user's settings. */
    public static Path usualFolder() {
        String system = System.getProperty("os.name");
        Path home = Path.of(System.getProperty("user.home"));
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Roulement");
        }
        String named = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
        return (named == null || named.isBlank() ? home.resolve(".config") : Path.of(named)).resolve("roulement");
    }

    public Path folder() {
        return requireNonNull(file.getParent());
    }

    /** Where the window keeps the user's own copy of the demo ward. */
    public Path demoFile(String language) {
        return file.resolveSibling("demo-" + language + UnitFiles.STORE);
    }

    /** The latest first. */
    public List<Path> recentUnits() {
        return IntStream.range(0, RECENT_UNITS)
                .mapToObj(index -> values.getProperty("recent." + index))
                .filter(Objects::nonNull)
                .map(Path::of)
                .toList();
    }

    public void noteOpened(Path unit) {
        List<Path> recent = Stream.concat(Stream.of(unit.toAbsolutePath().normalize()), recentUnits().stream())
                .distinct()
                .limit(RECENT_UNITS)
                .toList();
        IntStream.range(0, recent.size())
                .forEach(index ->
                        values.setProperty("recent." + index, recent.get(index).toString()));
        save();
    }

    public Optional<String> language() {
        return Optional.ofNullable(values.getProperty("language"));
    }

    public void setLanguage(String language) {
        values.setProperty("language", language);
        save();
    }

    public boolean isDark() {
        return Boolean.parseBoolean(values.getProperty("dark"));
    }

    public void setDark(boolean dark) {
        values.setProperty("dark", String.valueOf(dark));
        save();
    }

    /** Where backups also go. */
    public Optional<Path> secondBackupFolder() {
        return Optional.ofNullable(values.getProperty("backups"))
                .filter(text -> !text.isEmpty())
                .map(Path::of);
    }

    public void setSecondBackupFolder(@Nullable Path folder) {
        values.setProperty(
                "backups", folder == null ? "" : folder.toAbsolutePath().toString());
        save();
    }

    private void save() {
        writer.execute(this::write);
    }

    private void write() {
        try {
            StringWriter text = new StringWriter();
            values.store(text, null);
            Disk.createFolder(folder());
            Disk.write(file, text.toString().getBytes(UTF_8));
        } catch (IOException | BadInput e) {
            LOG.log(Level.FINE, "settings not written", e);
        }
    }

    /** Something that the window wants back next time, such as its size. */
    public Optional<String> recall(String name) {
        return Optional.ofNullable(values.getProperty("window." + name));
    }

    public double recall(String name, double otherwise) {
        return recall(name)
                .filter(text -> text.matches("-?\\d{1,6}(\\.\\d+)?"))
                .map(Double::valueOf)
                .orElse(otherwise);
    }

    public <E extends Enum<E>> E recall(String name, E otherwise) {
        return Arrays.stream(otherwise.getDeclaringClass().getEnumConstants())
                .filter(value -> recall(name).equals(Optional.of(value.name())))
                .findFirst()
                .orElse(otherwise);
    }

    public void remember(String name, Object value) {
        if (!value.toString().equals(values.setProperty("window." + name, value.toString()))) {
            save();
        }
    }
}
