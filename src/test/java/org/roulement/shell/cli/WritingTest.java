package org.roulement.shell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Disk;
import org.roulement.io.history.HistoryWords;
import org.roulement.io.history.PastEdit;
import org.roulement.io.store.UnitStore;
import org.roulement.shell.Settings;
import org.roulement.shell.Workspace;

/** Commands write a unit as the window does. */
class WritingTest extends CommandTest {
    private Path stored(String fixture) {
        Path file = folder.resolve("w.roulement");
        Units.FILES.write(file, Units.fixture(fixture));
        return file;
    }

    private void newcomer() throws IOException {
        Files.writeString(folder.resolve("new.csv"), "Name,Fraction\nZoé Nouvelle,80%\n");
    }

    private static Unit withLastEditTakenBack(Path file) {
        try (Workspace workspace = Units.open(file)) {
            PastEdit last = workspace.history().get(0);
            workspace.edit(unit -> last.reverted(Units.JSON, unit));
        }
        return Units.FILES.read(file);
    }

    private static List<Unit> backups(Path file) {
        return Units.FILES.backups(file).list().stream()
                .map(backup -> Units.FILES.read(backup.file()))
                .toList();
    }

    @Test
    void aCommandInPlaceIsOneMoreStepOfTheHistoryAfterABackup() throws IOException {
        Path file = Files.copy(
                Path.of("src/test/resources/units/format-1-history.roulement"), folder.resolve("w.roulement"));
        Unit before = Units.FILES.read(file);
        newcomer();
        assertThat(run("import %w.roulement %new.csv --as people -o %w.roulement"))
                .isZero();
        assertThat(out.toString()).doesNotContain("replaced");
        assertThat(Units.FILES.view(file).history()).hasSize(12);
        assertThat(backups(file)).containsOnly(before);
        assertThat(withLastEditTakenBack(file).people()).isEqualTo(before.people());
    }

    @ParameterizedTest
    @ValueSource(strings = {"small-ward", "every-key", "every-key-2"})
    void aForgottenUnitIsSaidAndTheWardComesBackWithItsCalendars(String fixture) throws IOException {
        Path file = stored(fixture);
        Unit ward = Units.fixture(fixture);
        newcomer();
        assertThat(run("import %new.csv --as people -o %w.roulement")).isZero();
        assertThat(out.toString())
                .contains("held “" + ward.name() + "”, with " + ward.people().size() + " people", "History");
        assertThat(backups(file)).containsExactly(ward);
        assertThat(new HistoryWords(Units.ENGLISH, Units.FILES.read(file))
                        .what(Units.FILES.view(file).history().get(0)))
                .contains("Another unit", ward.name());
        Unit back = withLastEditTakenBack(file);
        assertThat(PastEdit.between(Units.JSON, ward, back, Instant.EPOCH))
                .isEqualTo(new PastEdit(Instant.EPOCH, List.of(), List.of()));
        assertThat(back.calendarSeed()).isEqualTo(ward.calendarSeed());
    }

    @Test
    void aUnitThatWentOutAsJsonAndComesBackKeepsItsCalendars() throws IOException {
        Path file = Files.copy(
                Path.of("src/test/resources/units/format-1-history.roulement"), folder.resolve("w.roulement"));
        Unit before = Units.FILES.read(file);
        assertThat(run("convert %w.roulement %w.json")
                        + run("convert %w.roulement %w.json")
                        + run("convert %w.json %w.roulement"))
                .isZero();
        assertThat(Units.FILES.read(file)).isEqualTo(before);
        assertThat(out.toString()).doesNotContain("replaced");
    }

    @ParameterizedTest
    @ValueSource(strings = {"w.json", "w.roulement"})
    void whateverElseTheFileHeldIsBackedUp(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "{ half a ward");
        assertThat(run("convert @small-ward %" + name)).isZero();
        assertThat(Units.FILES.read(file)).isEqualTo(Units.fixture("small-ward"));
        assertThat(Units.FILES.backups(file).list().get(0).file()).hasContent("{ half a ward");
    }

    @Test
    void aNewerFormatIsNeverReplaced() throws Exception {
        Path file = stored("small-ward");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("PRAGMA user_version = 99");
        }
        for (Path newer : List.of(file, Files.writeString(folder.resolve("w.json"), "{\"format\": 9}"))) {
            byte[] before = Files.readAllBytes(newer);
            assertThat(run("convert @every-key %" + newer.getFileName())).isEqualTo(Status.BAD_INPUT);
            assertThat(newer).hasBinaryContent(before);
        }
        assertThat(err.toString()).contains("newer Roulement", "format 9");
    }

    /**
     * Runs {@code relax} in place, and does something at its first word, which comes between its reading and its
     * writing.
     */
    private int relaxWith(String name, Runnable meanwhile) {
        AtomicBoolean done = new AtomicBoolean();
        PrintWriter listening = new PrintWriter(
                new StringWriter() {
                    @Override
                    public void flush() {
                        if (!done.getAndSet(true)) {
                            meanwhile.run();
                        }
                    }
                },
                true);
        String file = folder.resolve(name).toString();
        return new Cli(
                        Units.FEATURES,
                        new Settings(folder),
                        listening,
                        new PrintWriter(err, true),
                        false,
                        (features, unit, language) -> false)
                .run("relax", file, "--month", "2027-02", "--time-limit", "1", "-o", file, "--lang", "en");
    }

    @ParameterizedTest
    @ValueSource(strings = {"w.json", "w.roulement"})
    void noCommandGetsInWhileAnotherSearches(String name) throws IOException {
        Units.FILES.write(folder.resolve(name), Units.fixture("small-ward"));
        newcomer();
        List<Integer> statuses = new ArrayList<>();
        relaxWith(name, () -> statuses.add(run("import %" + name + " %new.csv --as people -o %" + name)));
        assertThat(statuses).containsExactly(Status.BAD_INPUT);
        assertThat(err.toString()).contains("already open");
    }

    @Test
    void aFileThatIsReplacedDuringTheSearchIsLeftAsItIs() {
        Path file = stored("small-ward");
        byte[] theirs = UnitStore.bytes(Units.JSON, Units.fixture("every-key"));
        assertThat(relaxWith("w.roulement", () -> Disk.write(file, theirs))).isEqualTo(Status.BAD_INPUT);
        assertThat(file).hasBinaryContent(theirs);
        assertThat(err.toString()).contains("changed or replaced");
    }

    @Test
    void aCommandsBackupGoesToTheSecondFolderToo() throws IOException {
        stored("small-ward");
        Path second = Files.createDirectory(folder.resolve("second"));
        new Settings(folder.resolve("settings")).setSecondBackupFolder(second);
        assertThat(run("convert @every-key %w.roulement")).isZero();
        assertThat(second)
                .isDirectoryRecursivelyContaining(copy ->
                        Files.isRegularFile(copy) && Units.FILES.read(copy).equals(Units.fixture("small-ward")));
    }
}
