package org.roulement.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;

/** Copies of a unit's file, in a folder beside it, and in a second one if the user has chosen it. */
public final class Backups {
    private static final int LATEST = 10;
    private static final int DAYS = 30;
    private static final Duration BURST = Duration.ofMinutes(10);
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH-mm-ss'Z'").withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)T([01]\\d|2[0-3])-([0-5]\\d)-([0-5]\\d)Z([-a-z]*)\\.(?:roulement|json)");

    private final Path unit;
    private final Path beside;
    private final @Nullable Path second;

    /** Why a copy was made. Only the usual ones are ever deleted. */
    public enum Reason {
        USUAL(""),
        /** The file was about to move to a newer format. */
        UPGRADE("-before-upgrade"),
        /** There were two versions of the unit, and the other was chosen. */
        SET_ASIDE("-set-aside");

        private final String suffix;

        Reason(String suffix) {
            this.suffix = suffix;
        }
    }

    /** One copy. */
    public record Backup(Path file, Instant at, Reason reason) {}

    Backups(Path unit, @Nullable Path secondFolder) {
        this.unit = unit;
        beside = unit.toAbsolutePath().resolveSibling(unit.getFileName() + ".backups");
        second = secondFolder == null ? null : secondFolder.resolve(UnitFiles.ownName(unit) + ".backups");
    }

    /** The latest first, from those of the two folders that can be reached. */
    public List<Backup> list() {
        Map<String, Backup> byName = new TreeMap<>(Comparator.reverseOrder());
        Stream.concat(Stream.of(beside), Stream.ofNullable(second))
                .forEach(folder -> Disk.ifPossible(
                        "backups not listed",
                        () -> in(folder)
                                .forEach(backup -> byName.putIfAbsent(
                                        String.valueOf(backup.file().getFileName()), backup))));
        return List.copyOf(byName.values());
    }

    private static List<Backup> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.flatMap(file -> read(file).stream())
                    .sorted(Comparator.comparing(Backup::at).reversed())
                    .toList();
        }
    }

    private static Optional<Backup> read(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches()) {
            return Optional.empty();
        }
        String suffix = name.group(5);
        try {
            Instant at = Instant.parse(name.replaceFirst("$1T$2:$3:$4Z"));
            return Arrays.stream(Reason.values())
                    .filter(reason -> reason.suffix.equals(suffix))
                    .findFirst()
                    .map(reason -> new Backup(file, at, reason));
        } catch (DateTimeParseException notOurs) {
            return Optional.empty();
        }
    }

    /** Copies the file, which must be locked and between two saves. */
    Path take(Instant now, Reason reason, Consumer<BadInput> onSecondFault) {
        return take(now, reason, out -> Files.copy(unit, out), onSecondFault);
    }

    /**
     * Returns the copy beside the unit, and throws {@link BadInput} if that one fails. The second is tried either way.
     */
    Path take(Instant now, Reason reason, Disk.Content content, Consumer<BadInput> onSecondFault) {
        // Commands may come within a second, and the clocks of two computers differ: a copy is still named after the
        // last.
        Instant at = list().stream()
                .map(backup -> backup.at().plusSeconds(1))
                .filter(next -> next.isAfter(now) && next.isBefore(now.plus(BURST)))
                .findFirst()
                .orElse(now);
        String name = STAMP.format(at) + reason.suffix + Disk.extension(unit, UnitFiles.EXTENSIONS);
        try {
            return write(beside, name, content);
        } finally {
            try {
                Optional.ofNullable(second).ifPresent(folder -> write(folder, name, content));
            } catch (BadInput bad) {
                onSecondFault.accept(bad);
            }
        }
    }

    private Path write(Path folder, String name, Disk.Content content) {
        Path parent = Disk.folderOf(folder);
        if (!Files.isDirectory(parent)) {
            // It may be on a drive that is not plugged in, and making it would put the copies elsewhere.
            throw new BadInput(Message.of("input.noSuchFolder", parent));
        }
        if (!Files.isDirectory(folder)) {
            Disk.createFolder(folder);
            Rights.copy(parent, folder);
        }
        Disk.write(folder.resolve(name), unit, content);
        Disk.ifPossible("old backups left", () -> prune(folder));
        return folder.resolve(name);
    }

    /** Keeps the latest copies, and the first of each recent day. */
    private static void prune(Path folder) throws IOException {
        List<Backup> usual = Lists.without(in(folder), backup -> backup.reason() != Reason.USUAL);
        TreeMap<LocalDate, Backup> firstOfDay = new TreeMap<>();
        usual.forEach(backup -> firstOfDay.put(LocalDate.ofInstant(backup.at(), ZoneOffset.UTC), backup));
        List<Backup> daily =
                firstOfDay.descendingMap().values().stream().limit(DAYS).toList();
        for (Backup backup : Lists.without(usual.stream().skip(LATEST).toList(), daily::contains)) {
            Files.deleteIfExists(backup.file());
        }
    }

    void sweep() {
        Draft.sweep(beside);
    }
}
