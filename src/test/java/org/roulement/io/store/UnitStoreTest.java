package org.roulement.io.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.roulement.Units.fixture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;
import org.roulement.io.json.FeatureJson;
import org.roulement.io.json.Keys;
import org.roulement.io.json.UnitJson;

class UnitStoreTest {
    @TempDir
    Path folder;

    private Path stored(String name) throws IOException {
        return Files.write(folder.resolve(name), UnitStore.bytes(Units.JSON, fixture("every-key")));
    }

    private static UnitStore open(Path file) throws IOException {
        return UnitStore.open(file, Units.JSON, () -> {});
    }

    private static Step edit(Unit unit) {
        return Step.now(unit, Step.Kind.EDIT);
    }

    private static Step renaming(UnitStore store, String name) {
        return edit(store.unit().edit().name(name).build());
    }

    private static void sql(Path file, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    private static void assertRefusedUntouched(Path file, String key) throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertThat(catchThrowableOfType(BadInput.class, () -> UnitStore.view(file, Units.JSON))
                        .reason()
                        .key())
                .isEqualTo(key);
        assertThat(catchThrowableOfType(BadInput.class, () -> open(file))
                        .reason()
                        .key())
                .isEqualTo(key);
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void savingOnlyTheDifferenceGivesTheWholeUnit() throws IOException {
        Path file = stored("a.roulement");
        UnitStore store = open(file);
        for (String name : List.of(
                "leave-sick-week",
                "training-five-people",
                "every-key",
                "every-key-2",
                "cycle-day-team",
                "day-team-designed")) {
            store.save(List.of(edit(fixture(name))));
            assertThat(Units.FILES.read(file)).isEqualTo(fixture(name));
        }
    }

    @Test
    void aSaveThatFailsLeavesNothingOfItselfAndIsNotBlamedOnTheFile() throws Exception {
        Path file = stored("a.roulement");
        UnitStore store = open(file);
        List<Step> steps = List.of(edit(fixture("leave-sick-week")));
        try (Database database = Database.of(file)) {
            database.execute("CREATE TEMP TRIGGER fault BEFORE UPDATE ON stamp BEGIN SELECT RAISE(ABORT, ''); END");
            assertThatThrownBy(() -> store.save(database, steps)).isInstanceOf(IllegalStateException.class);
            assertThatThrownBy(() -> database.reading(() -> database.execute("SELECT misspelt FROM item")))
                    .isInstanceOf(IllegalStateException.class);
        }
        assertThat(Units.FILES.read(file)).isEqualTo(store.unit()).isEqualTo(fixture("every-key"));
        assertThat(store.history()).isEmpty();
        store.save(steps);
        assertThat(Units.FILES.read(file)).isEqualTo(fixture("leave-sick-week"));
    }

    @Test
    void aFaultInOurOwnReadingIsNotCalledDamage() throws IOException {
        FeatureJson<FeatureData> faulty = new FeatureJson<>(
                "tasks",
                FeatureData.class,
                Keys.of(
                        List.of(),
                        unit -> {
                            throw new ArithmeticException();
                        },
                        (unit, data) -> {}));
        Path file = stored("a.roulement");
        assertThatThrownBy(() -> UnitStore.view(file, new UnitJson(List.of(faulty))))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aCopyWithAsManyEditsIsNeverMixedWithOurs() throws IOException {
        Path file = stored("a.roulement");
        Path copy = Files.copy(file, folder.resolve("b.roulement"));
        UnitStore ours = open(file);
        UnitStore theirs = open(copy);
        ours.save(List.of(renaming(ours, "Ours")));
        theirs.save(List.of(renaming(theirs, "Hers")));
        Files.move(copy, file, StandardCopyOption.REPLACE_EXISTING);
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> ours.save(List.of(edit(fixture("leave-sick-week")))))
                .hasMessageContaining("input.changedElsewhere");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aSaveWhoseEndWasNotHeardOfIsNotMadeTwice() throws IOException {
        Path file = stored("a.roulement");
        UnitStore unaware = open(file);
        List<Step> steps = List.of(renaming(unaware, "One"), renaming(unaware, "Two"));
        open(file).save(steps.subList(0, 1));
        unaware.save(steps);
        assertThat(unaware.history()).hasSize(2);
        assertThat(Units.FILES.read(file).name()).isEqualTo("Two");
    }

    @Test
    void anyFileNameWillDo() throws IOException {
        assertThat(open(stored("ward #2 100% &x=1.roulement")).unit()).isEqualTo(fixture("every-key"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1", "format-2"})
    void anEarlierFormatStillOpensAndIsReadWhileOthersReadIt(String name) throws Exception {
        Path file =
                Files.copy(Path.of("src/test/resources/units", name + ".roulement"), folder.resolve("old.roulement"));
        Unit expected = Units.asBuilt(
                fixture(name.equals("format-1") ? "every-key" : "every-key-2").withoutBookkeeping());
        try (Database other = Database.of(file)) {
            // With this, nobody else can write, as on a drive that is read only.
            other.execute("BEGIN IMMEDIATE");
            assertThat(Units.asBuilt(UnitStore.view(file, Units.JSON).unit().withoutBookkeeping()))
                    .isEqualTo(expected);
        }
        assertThat(Units.asBuilt(open(file).unit().withoutBookkeeping())).isEqualTo(expected);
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
        sql(stored("no-table.roulement"), "DROP TABLE day");
        assertRefusedUntouched(folder.resolve("no-table.roulement"), "input.damaged");
        Path cut = stored("cut.roulement");
        assertRefusedUntouched(Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 20_000)), "input.damaged");
    }

    @Test
    void aFullDiskIsNamedAndTheSameSaveSucceedsOnceThereIsRoom() throws Exception {
        Path file = stored("a.roulement");
        UnitStore store = open(file);
        List<Step> steps = List.of(edit(fixture("leave-year-150")));
        try (Database database = Database.of(file)) {
            Schema.pragma(database.connection, "max_page_count = 1");
            assertThatThrownBy(() -> store.save(database, steps)).hasMessageContaining("input.diskFull");
        }
        assertThat(Units.FILES.read(file)).isEqualTo(store.unit()).isEqualTo(fixture("every-key"));
        store.save(steps);
        assertThat(Units.FILES.read(file)).isEqualTo(fixture("leave-year-150"));
    }
}
