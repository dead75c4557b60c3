package org.roulement.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.unit.Unit;
import org.testfx.util.WaitForAsyncUtils;

/** The drive is made to go away by moving the file, and to be slow by holding SQLite's lock on it. */
class SavingTest {
    @TempDir
    Path folder;

    private final Unit unit = Units.alone("M M M M M - -");
    private Path file;
    private Path away;

    @BeforeEach
    void store() {
        file = folder.resolve("unit.roulement");
        away = folder.resolve("away.roulement");
        Units.FILES.write(file, unit);
    }

    private static void rename(Workspace workspace, String name) {
        workspace.edit(each -> each.edit().name(name).build());
    }

    private static void waitFor(Workspace workspace, Predicate<Saving> state) throws TimeoutException {
        WaitForAsyncUtils.waitFor(45, TimeUnit.SECONDS, () -> state.test(workspace.saving()));
    }

    private List<String> backups() {
        return Units.FILES.backups(file).list().stream()
                .map(backup ->
                        backup.reason() + " " + Units.FILES.read(backup.file()).name())
                .toList();
    }

    /** A colleague edits a copy, which a cloud folder then puts in the file's place. */
    private void replaceWith(Path copy, String name) throws IOException {
        try (Workspace colleague = Units.open(copy)) {
            rename(colleague, name);
        }
        Files.move(copy, file, StandardCopyOption.REPLACE_EXISTING);
    }

    @Test
    void editsGoOnWhileTheDriveIsSlowAndAreKeptHereMeanwhile() throws Exception {
        try (Workspace workspace = Units.open(file)) {
            try (Connection slow = DriverManager.getConnection("jdbc:sqlite:" + file);
                    Statement statement = slow.createStatement()) {
                statement.execute("BEGIN EXCLUSIVE");
                rename(workspace, "One");
                rename(workspace, "Two");
                waitFor(workspace, Saving::rescued);
                assertThat(workspace.saving()).matches(saving -> saving.late() && saving.waiting() == 2);
            }
            assertThat(workspace.history()).hasSize(2);
            assertThat(workspace.saving()).isEqualTo(Saving.DONE);
        }
        assertThat(Units.FILES.read(file).name()).isEqualTo("Two");
        assertThat(folder.resolve("settings/unsaved")).isEmptyDirectory();
    }

    @Test
    void whenTheDriveComesBackTheEditsAreStoredUnasked() throws Exception {
        try (Workspace workspace = Units.open(file)) {
            rename(workspace, "One");
            workspace.awaitSaved();
            Files.move(file, away);
            workspace.undo();
            rename(workspace, "Two");
            assertThatThrownBy(workspace::awaitSaved).hasMessageContaining("input.noSuchFile");
            assertThat(file).doesNotExist();
            Files.move(away, file);
            waitFor(workspace, Saving::isDone);
            assertThat(Units.FILES.read(file)).isEqualTo(workspace.unit());
            assertThat(workspace.history()).hasSize(1);
        }
    }

    @Test
    void editsOutlastTheWindowAndGoInAtTheNextOpening() throws IOException {
        try (Workspace workspace = Units.open(file)) {
            Files.move(file, away);
            rename(workspace, "Mine");
        }
        Files.move(away, file);
        try (Workspace workspace = Units.open(file)) {
            assertThat(workspace.isResumed()).isTrue();
        }
        assertThat(Units.FILES.read(file).name()).isEqualTo("Mine");
        try (Workspace workspace = Units.open(file)) {
            assertThat(workspace.isResumed()).isFalse();
        }
    }

    @Test
    void editsKeptHereNeverGoOverAColleaguesUnasked() throws IOException {
        try (Workspace workspace = Units.open(file)) {
            Files.move(file, away);
            rename(workspace, "Mine");
        }
        replaceWith(away, "Hers");
        for (String name : List.of("Mine", "Mine again")) {
            try (Workspace workspace = Units.open(file)) {
                assertThat(workspace.saving().hasTwoVersions()).isTrue();
                assertThat(workspace.unit().name()).isEqualTo(name);
                rename(workspace, "Mine again");
            }
        }
        assertThat(Units.FILES.read(file).name()).isEqualTo("Hers");
    }

    @ParameterizedTest
    @CsvSource({"true, Mine 2, Hers", "false, Hers, Mine 2"})
    void ofTwoVersionsSheChoosesOneAndTheOtherIsKept(boolean ours, String chosen, String other) throws IOException {
        Files.copy(file, away);
        try (Workspace workspace = Units.open(file)) {
            rename(workspace, "Mine 1");
            workspace.awaitSaved();
            replaceWith(away, "Hers");
            rename(workspace, "Mine 2");
            assertThat(workspace.flush().join().hasTwoVersions()).isTrue();
            assertThat(Units.FILES.read(file).name()).isEqualTo("Hers");
            workspace.choose(ours);
            assertThat(Units.FILES.read(file))
                    .isEqualTo(workspace.unit())
                    .matches(kept -> kept.name().equals(chosen));
            assertThat(workspace.canUndo()).isFalse();
            rename(workspace, "Later");
        }
        assertThat(Units.FILES.read(file).name()).isEqualTo("Later");
        assertThat(backups()).contains("SET_ASIDE " + other);
        assertThat(folder.resolve("settings/unsaved")).isEmptyDirectory();
    }

    @Test
    void aWindowThatOnlyLookedLeavesNoSecondVersionBehind() throws IOException {
        try (Workspace workspace = Units.open(file)) {
            replaceWith(Files.copy(file, away), "Hers");
            assertThat(workspace.flush().join().hasTwoVersions()).isTrue();
        }
        try (Workspace workspace = Units.open(file)) {
            assertThat(workspace.unit().name()).isEqualTo("Hers");
        }
    }

    @Test
    void anOverhaulAmongWaitingEditsFollowsItsOwnBackup() throws IOException {
        try (Workspace workspace = Units.open(file)) {
            Files.move(file, away);
            rename(workspace, "Before");
            workspace.overhaul(each -> each.edit().name("Imported").build());
            rename(workspace, "After");
            assertThat(workspace.flush().join().waiting()).isEqualTo(3);
            Files.move(away, file);
        }
        assertThat(backups()).containsExactly("USUAL Before", "USUAL Ward");
    }

    @Test
    void whateverTheDriveDoesTheFileEndsWithEveryEditOnce() throws IOException {
        Random random = new Random(14);
        try (Workspace workspace = Units.open(file)) {
            int entries = 0;
            for (int step = 0; step < 300; step++) {
                int draw = random.nextInt(10);
                if (draw == 0) {
                    workspace.flush().join();
                    Files.move(Files.exists(file) ? file : away, Files.exists(file) ? away : file);
                } else if (draw == 1) {
                    entries -= workspace.canUndo() ? 1 : 0;
                    workspace.undo();
                } else if (draw == 2) {
                    entries += workspace.canRedo() ? 1 : 0;
                    workspace.redo();
                } else {
                    String day = Units.START.plusDays(step).toString();
                    workspace.edit(each -> Units.written(each, day, "N"));
                    entries++;
                }
            }
            if (Files.exists(away)) {
                workspace.flush().join();
                Files.move(away, file);
            }
            assertThat(workspace.history()).hasSize(entries);
            assertThat(Units.FILES.read(file)).isEqualTo(workspace.unit());
        }
    }
}
