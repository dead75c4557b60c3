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
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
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
        try (Workspace workspace = Units.open(file)) {
            assertThat(Units.FILES.backups(file).list()).isEmpty();
            workspace.edit(each -> each.edit().name("One").build());
            workspace.edit(each -> each.edit().name("Two").build());
        }
        assertThat(Units.FILES.backups(file).list())
                .extracting(backup -> Units.FILES.read(backup.file()))
                .containsExactly(unit);
    }

    @Test
    void aBackupThatFailsStopsNoEditAndIsReported() throws IOException {
        Path file = stored();
        Files.createFile(Path.of(file + ".backups"));
        List<BadInput> faults = new CopyOnWriteArrayList<>();
        try (Workspace workspace = Workspace.open(file, Units.FEATURES, new Settings(folder), new Workspace.Listener() {
            @Override
            public void backupFailed(BadInput cause) {
                faults.add(cause);
            }
        })) {
            workspace.edit(each -> each.edit().name("Kept").build());
        }
        assertThat(faults).singleElement().matches(fault -> fault.reason().key().equals("input.isFile"));
        assertThat(Units.FILES.read(file).name()).isEqualTo("Kept");
    }

    @Test
    void whatTheComputerLacksIsNamedAndNothingElseIs() {
        LinkageError notLoaded = new ExceptionInInitializerError(new UnsatisfiedLinkError());
        assertThat(Faults.cause(new CompletionException(new OutOfMemoryError()), folder))
                .map(Message::key)
                .contains("input.outOfMemory");
        assertThat(Faults.cause(notLoaded, folder.resolve("missing")))
                .map(Message::key)
                .contains("input.temporaryFolder");
        assertThat(Faults.cause(new UnsatisfiedLinkError("msvcp140.dll is too old"), folder))
                .contains(Message.of("input.library", "msvcp140.dll is too old"));
        assertThat(Faults.cause(new IllegalStateException(), folder.resolve("missing")))
                .isEmpty();
    }

    @Test
    void jsonThatNestsTooDeepIsNotBlamedOnAComma() {
        assertThatThrownBy(() -> Units.JSON.read(
                        ("{\"people\": " + "[".repeat(5_000) + "]".repeat(5_000) + "}").getBytes(UTF_8)))
                .hasMessageContaining("input.jsonTooDeep");
        assertThatThrownBy(() -> Units.JSON.read(("{\"format\": " + "1".repeat(5_000) + "}").getBytes(UTF_8)))
                .hasMessageContaining("input.jsonTooLong");
    }

    @Test
    void anOlderFormatIsCopiedBeforeItsMigrationWhichLeavesNothingIfItFails() throws Exception {
        Path file = stored();
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("PRAGMA user_version = 0");
        }
        byte[] before = Files.readAllBytes(file);

        assertThatThrownBy(() -> Units.open(file).close()).isInstanceOf(BadInput.class);

        assertThat(file).hasBinaryContent(before);
        assertThat(Units.FILES.backups(file).list()).singleElement().satisfies(backup -> {
            assertThat(backup.reason()).isEqualTo(Backups.Reason.UPGRADE);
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
