package org.roulement.io.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.roulement.Units.fixture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.core.base.BadInput;

class UnitStoreTest {
    @TempDir
    Path folder;

    private Path stored(String name) {
        Path file = folder.resolve(name);
        UnitStore.create(file, Units.JSON, fixture("every-key"));
        return file;
    }

    private static void sql(Path file, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file)) {
            sql(connection, sql);
        }
    }

    private static void sql(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    private static void assertRefusedUntouched(Path file, String key) throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertThat(catchThrowableOfType(BadInput.class, () -> UnitStore.read(file, Units.JSON))
                        .reason()
                        .key())
                .isEqualTo(key);
        assertThat(catchThrowableOfType(BadInput.class, () -> UnitStore.open(file, Units.JSON, () -> {}))
                        .reason()
                        .key())
                .isEqualTo(key);
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void savingOnlyTheDifferenceGivesTheWholeUnit() {
        Path file = stored("a.roulement");
        try (UnitStore store = UnitStore.open(file, Units.JSON, () -> {})) {
            for (String name : List.of(
                    "leave-sick-week",
                    "training-five-people",
                    "every-key",
                    "every-key-2",
                    "cycle-day-team",
                    "day-team-designed")) {
                store.save(fixture(name), "");
                assertThat(UnitStore.read(file, Units.JSON)).isEqualTo(fixture(name));
            }
        }
    }

    @Test
    void aSaveThatFailsLeavesNothingOfItself() throws SQLException {
        Path file = stored("a.roulement");
        try (UnitStore store = UnitStore.open(file, Units.JSON, () -> {})) {
            sql(
                    store.database.connection,
                    "CREATE TEMP TRIGGER fault BEFORE INSERT ON history WHEN NEW.entry = 'fails' BEGIN SELECT RAISE(ABORT, ''); END");
            assertThatThrownBy(() -> store.save(fixture("leave-sick-week"), "fails"))
                    .isInstanceOf(BadInput.class);
            assertThat(UnitStore.read(file, Units.JSON)).isEqualTo(store.unit()).isEqualTo(fixture("every-key"));
            store.save(store.unit().edit().name("Whole").build(), "");
            assertThat(UnitStore.read(file, Units.JSON).name()).isEqualTo("Whole");
        }
    }

    @Test
    void anEditNeverOverwritesAnotherProgramsUnseen() {
        Path file = stored("a.roulement");
        try (UnitStore first = UnitStore.open(file, Units.JSON, () -> {});
                UnitStore second = UnitStore.open(file, Units.JSON, () -> {})) {
            first.save(first.unit().edit().name("First").build(), "");
            assertThatThrownBy(() ->
                            second.save(second.unit().edit().name("Second").build(), ""))
                    .hasMessageContaining("input.changedElsewhere");
        }
        assertThat(UnitStore.read(file, Units.JSON).name()).isEqualTo("First");
    }

    @Test
    void anyFileNameWillDo() {
        assertThat(UnitStore.read(stored("ward #2 100% &x=1.roulement"), Units.JSON))
                .isEqualTo(fixture("every-key"));
    }

    @Test
    void theFirstFormatStillOpens() throws IOException {
        Path file = Files.copy(Path.of("src/test/resources/units/format-1.roulement"), folder.resolve("old.roulement"));
        try (UnitStore store = UnitStore.open(file, Units.JSON, () -> {})) {
            assertThat(Units.asBuilt(store.unit().withoutBookkeeping())).isEqualTo(Units.asBuilt(fixture("every-key")));
        }
    }

    @Test
    void otherFilesAreRefusedAndLeftAlone() throws Exception {
        assertRefusedUntouched(
                Files.writeString(folder.resolve("text.roulement"), "Dear all,\n".repeat(200)), "input.notUnit");
        assertRefusedUntouched(Files.createFile(folder.resolve("empty.roulement")), "input.notUnit");
        sql(folder.resolve("foreign.roulement"), "CREATE TABLE song (title)");
        assertRefusedUntouched(folder.resolve("foreign.roulement"), "input.notUnit");
        sql(stored("newer.roulement"), "PRAGMA user_version = 99");
        assertRefusedUntouched(folder.resolve("newer.roulement"), "input.newerFile");
        sql(stored("tampered.roulement"), "UPDATE item SET json = '\"soon\"' WHERE kind = 'start'");
        assertRefusedUntouched(folder.resolve("tampered.roulement"), "input.damaged");
        Path cut = stored("cut.roulement");
        assertRefusedUntouched(Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 20_000)), "input.damaged");
    }

    @Test
    void aFullDiskLosesOnlyTheEditThatWasRefused() throws SQLException {
        Path file = stored("a.roulement");
        try (UnitStore store = UnitStore.open(file, Units.JSON, () -> {})) {
            Schema.pragma(store.database.connection, "max_page_count = 1");
            for (int attempt = 0; attempt < 2; attempt++) {
                assertThatThrownBy(() -> store.save(fixture("leave-year-150"), ""))
                        .hasMessageContaining("input.diskFault");
                assertThat(UnitStore.read(file, Units.JSON))
                        .isEqualTo(store.unit())
                        .isEqualTo(fixture("every-key"));
            }
            Schema.pragma(store.database.connection, "max_page_count = 100000");
            store.save(fixture("leave-year-150"), "");
        }
        assertThat(UnitStore.read(file, Units.JSON)).isEqualTo(fixture("leave-year-150"));
    }
}
