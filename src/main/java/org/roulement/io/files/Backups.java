package org.roulement.io.files;

import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;

/** Copies of a unit's file, in a folder beside it. */
public final class Backups {
    private static final int LATEST = 10;
    private static final int DAYS = 30;
    private static final String UPGRADE = "-before-upgrade";
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH-mm-ss'Z'").withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)T([01]\\d|2[0-3])-([0-5]\\d)-([0-5]\\d)Z(" + UPGRADE + ")?\\.roulement");

    private final Path unit;
    private final Path folder;

    /** One copy, and whether it was made before the file moved to a newer format. */
    public record Backup(Path file, Instant at, boolean beforeUpgrade) {}

    public Backups(Path unit) {
        this.unit = unit;
        folder = unit.toAbsolutePath().resolveSibling(unit.getFileName() + ".backups");
    }

    /** The latest first. */
    public List<Backup> list() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        return Disk.about(folder, () -> {
            try (Stream<Path> files = Files.list(folder)) {
                return files.flatMap(file -> read(file).stream())
                        .sorted(Comparator.comparing(Backup::at).reversed())
                        .toList();
            }
        });
    }

    private static Optional<Backup> read(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        try {
            return name.matches()
                    ? Optional.of(new Backup(
                            file,
                            Instant.parse(name.replaceFirst("$1T$2:$3:$4Z")),
                            String.valueOf(file.getFileName()).contains(UPGRADE)))
                    : Optional.empty();
        } catch (DateTimeParseException notOurs) {
            return Optional.empty();
        }
    }

    /** Copies the file, which must be locked and between two saves. Keeps the latest copies, the first of each recent day, and those from before an upgrade. */
    public void take(Instant now, boolean beforeUpgrade) {
        Disk.createFolder(folder);
        Disk.replace(folder.resolve(STAMP.format(now) + (beforeUpgrade ? UPGRADE : "") + UnitFiles.STORE), draft -> {
            Files.copy(unit, draft);
            try (FileChannel copy = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                copy.force(true);
            }
        });
        List<Backup> usual = Lists.without(list(), Backup::beforeUpgrade);
        TreeMap<LocalDate, Backup> firstOfDay = new TreeMap<>();
        usual.forEach(backup -> firstOfDay.put(LocalDate.ofInstant(backup.at(), ZoneOffset.UTC), backup));
        List<Backup> daily =
                firstOfDay.descendingMap().values().stream().limit(DAYS).toList();
        usual.stream()
                .skip(LATEST)
                .filter(backup -> !daily.contains(backup))
                .forEach(backup -> Disk.about(backup.file(), () -> Files.deleteIfExists(backup.file())));
    }
}
