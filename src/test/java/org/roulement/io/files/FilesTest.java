package org.roulement.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;

class FilesTest {
    private static final Instant START = Instant.parse("2027-01-01T06:00:00Z");

    @TempDir
    Path folder;

    private final Unit unit = Units.alone("M M M M M - -");

    private static void noFault(BadInput fault) {
        throw fault;
    }

    private Path stored(String name) {
        Units.FILES.write(folder.resolve(name), unit);
        return folder.resolve(name);
    }

    @Test
    void backupsRotateAndKeepOneADayAndThoseBeforeAnUpgrade() {
        Backups backups = Units.FILES.backups(stored("a.roulement"));
        backups.take(START.minusSeconds(1), Backups.Reason.UPGRADE, FilesTest::noFault);
        IntStream.range(0, 40 * 3)
                .forEach(n -> backups.take(
                        START.plus(Duration.ofDays(n / 3).plusHours(n % 3)), Backups.Reason.USUAL, FilesTest::noFault));
        // Thirty firsts of a day, seven more among the last ten, and the upgrade's.
        assertThat(backups.list()).hasSize(38).last().matches(backup -> backup.reason() == Backups.Reason.UPGRADE);
        assertThat(backups.list().get(36).at()).isEqualTo(START.plus(Duration.ofDays(10)));
    }

    @Test
    void manyBackupsInOneSecondStayInTheirOrder() {
        Path file = stored("a.json");
        Backups backups = Units.FILES.backups(file);
        for (int n = 0; n < 25; n++) {
            Disk.write(file, Units.JSON.write(unit.edit().name("v" + n).build()));
            backups.take(START, Backups.Reason.USUAL, FilesTest::noFault);
        }
        assertThat(backups.list())
                .extracting(backup -> Units.FILES.read(backup.file()).name())
                .startsWith("v24", "v23")
                .endsWith("v15", "v0");
    }

    @Test
    void theSecondFolderOutlivesTheFirstAndKeepsNamesakesApart() throws IOException {
        Path second = Files.createDirectory(folder.resolve("second"));
        Files.createDirectory(folder.resolve("drive"));
        Path file = stored("drive/a.roulement");
        new Backups(file, second).take(START, Backups.Reason.USUAL, FilesTest::noFault);
        Files.move(folder.resolve("drive"), folder.resolve("lost"));
        assertThat(new Backups(file, second).list())
                .extracting(backup -> Units.FILES.read(backup.file()))
                .containsExactly(unit);
        assertThat(new Backups(folder.resolve("a.roulement"), second).list()).isEmpty();
    }

    @Test
    void aSecondFolderThatIsNotPluggedInIsToldAndNotMade() {
        List<BadInput> faults = new ArrayList<>();
        Backups backups = new Backups(stored("a.roulement"), folder.resolve("key"));
        assertThat(backups.take(START, Backups.Reason.USUAL, faults::add)).exists();
        assertThat(faults).singleElement().matches(fault -> fault.reason().key().equals("input.noSuchFolder"));
        assertThat(folder.resolve("key")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.roulement", "a.json"})
    @DisabledOnOs(OS.WINDOWS)
    void aFileAndItsBackupsKeepItsModeAndGroup(String name) throws IOException {
        Path file = stored(name);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Disk.ifPossible("only root may choose any group", () -> Files.setAttribute(file, "unix:gid", 4242));
        Map<String, Object> before = Files.readAttributes(file, "unix:mode,gid");
        Units.FILES.write(file, unit.edit().name("Other").build());
        assertThat(Files.readAttributes(file, "unix:mode,gid")).isEqualTo(before);
        assertThat(Files.readAttributes(Units.FILES.backups(file).list().get(0).file(), "unix:mode,gid"))
                .isEqualTo(before);
    }

    @Test
    void draftsThatNobodyWritesAreSweptAndNothingElse() throws IOException {
        Path file = stored("a.roulement");
        Path backups = Files.createDirectory(Path.of(file + ".backups"));
        List<Path> left = List.of(
                folder.resolve(".roulement-" + UUID.randomUUID() + ".tmp"),
                backups.resolve(".roulement-" + UUID.randomUUID() + ".tmp"));
        for (Path draft : left) {
            Files.writeString(draft, "half");
        }
        Path hers = Files.writeString(folder.resolve(".roulement-notes.tmp"), "hers");
        Disk.write(folder.resolve("export.csv"), out -> {
            Units.open(file).close();
            out.write('x');
        });
        assertThat(left).noneMatch(Files::exists);
        assertThat(hers).exists();
        assertThat(folder.resolve("export.csv")).hasContent("x");
    }

    @Test
    void aWriteThatFailsHalfWayLeavesTheOldFileAndGivesTheSystemsReason() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        BadInput refusal = catchThrowableOfType(
                BadInput.class,
                () -> Disk.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new UncheckedIOException(new IOException("The network name is no longer available."));
                }));
        assertThat(Units.ENGLISH.say(refusal))
                .startsWith(file.toString())
                .endsWith("“The network name is no longer available”");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
        assertThat(file).hasContent("old");
    }
}
