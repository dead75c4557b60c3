package org.roulement.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.files.Backups;

class SafetyTest {
    @TempDir
    Path folder;

    private final Unit unit = Units.alone("M M M M M - -");

    private Path stored() {
        Path file = folder.resolve("unit.roulement");
        Units.FILES.write(file, unit);
        return file;
    }

    @Test
    void theFirstEditIsPrecededByABackup() {
        Path file = stored();
        try (Workspace workspace = Workspace.open(file, Units.JSON)) {
            assertThat(new Backups(file).list()).isEmpty();
            workspace.edit(each -> each.edit().name("One").build());
            workspace.edit(each -> each.edit().name("Two").build());
        }
        assertThat(new Backups(file).list())
                .extracting(backup -> Units.FILES.read(backup.file()))
                .containsExactly(unit);
    }

    @Test
    void backupsRotateAndKeepOneADayAndThoseBeforeAnUpgrade() {
        Backups backups = new Backups(stored());
        Instant start = Instant.parse("2027-01-01T06:00:00Z");
        backups.take(start.minusSeconds(1), true);
        IntStream.range(0, 40 * 3)
                .forEach(n -> backups.take(start.plus(Duration.ofDays(n / 3).plusHours(n % 3)), false));

        // Thirty firsts of a day, seven more among the last ten, and the upgrade's.
        assertThat(backups.list()).hasSize(38).last().matches(Backups.Backup::beforeUpgrade);
        assertThat(backups.list().get(36).at()).isEqualTo(start.plus(Duration.ofDays(10)));
    }

    @Test
    void aBackupThatFailsStopsNoEditAndIsReported() throws IOException {
        Path file = stored();
        Files.createFile(Path.of(file + ".backups"));
        try (Workspace workspace = Workspace.open(file, Units.JSON)) {
            workspace.edit(each -> each.edit().name("Kept").build());
            assertThat(workspace.takeBackupFault()).isPresent();
        }
        assertThat(Units.FILES.read(file).name()).isEqualTo("Kept");
    }

    @Test
    void anOlderFormatIsCopiedBeforeItsMigrationWhichLeavesNothingIfItFails() throws Exception {
        Path file = stored();
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("PRAGMA user_version = 0");
        }
        byte[] before = Files.readAllBytes(file);

        assertThatThrownBy(() -> Workspace.open(file, Units.JSON).close()).isInstanceOf(BadInput.class);

        assertThat(file).hasBinaryContent(before);
        assertThat(new Backups(file).list()).singleElement().satisfies(backup -> {
            assertThat(backup.beforeUpgrade()).isTrue();
            assertThat(backup.file()).hasBinaryContent(before);
        });
    }

    @Test
    void aMangledFileOpensOrIsRefusedAndStaysAsItWas() throws IOException {
        Path file = folder.resolve("mangled.roulement");
        Units.FILES.write(file, Units.fixture("every-key"));
        byte[] whole = Files.readAllBytes(file);
        byte[] json = Files.readAllBytes(Units.file("every-key"));
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            Path target = round % 2 == 0 ? file : folder.resolve("mangled.json");
            byte[] bytes = Units.mangled(round % 2 == 0 ? whole : json, random);
            Files.write(target, bytes);
            try {
                UnitValidator.validated(Units.FILES.read(target));
            } catch (BadInput bad) {
                assertThat(Units.ENGLISH.say(bad)).startsWith(target.toString());
            }
            assertThat(Arrays.equals(Files.readAllBytes(target), bytes)).isTrue();
        }
    }

    @Test
    void theLogOfFaultsHoldsNoMessage() {
        Path log = FaultLog.write(
                folder,
                new IllegalStateException("Ann Ash", new BadInput(Message.of("input.unknownCode", "MAL", "Ann Ash"))));

        assertThat(log)
                .content(UTF_8)
                .contains("IllegalStateException", "BadInput", "SafetyTest")
                .doesNotContain("Ann", "MAL");
    }
}
