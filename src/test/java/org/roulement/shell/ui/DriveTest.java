package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Background;

/** What the manager sees when her drive fails her. */
class DriveTest extends WindowTest {
    private final Unit ward = Units.alone("M M M M M - -");
    private final Path away = folder.resolve("away.roulement");

    private void type(int day, String code) {
        clickOn(cell("#planning-grid", 0, day)).write(code);
    }

    @Test
    void sheIsToldOfADriveThatIsGoneAndCanCloseWithoutLosingAnything() throws IOException {
        open(ward);
        Files.move(file, away);
        type(4, "n");
        assertThat(text("#saving")).contains("1 edit is not saved yet", "cannot be found", "kept on this computer");
        interact(shell::quit);
        waitUntil(() -> text("#leaving").contains("stays on this computer"));
        press("#stay");
        assertThat(isShowing()).isTrue();

        interact(shell::closeUnit);
        press("#leave-anyway");
        Files.move(away, file);
        press("#open-unit");
        assertThat(stored().deviations()).hasSize(1);
    }

    @Test
    void aReplacedFileIsComparedAndSheChooses() throws IOException {
        open(ward);
        Units.FILES.write(away, Units.written(ward, "2027-01-20", "S"));
        Files.move(away, file, StandardCopyOption.REPLACE_EXISTING);
        type(4, "n");
        press("#choose-version");
        assertThat(text("#difference")).contains("ann");
        press("#take-theirs");
        type(5, "n");
        assertThat(stored().deviations())
                .extracting(deviation -> deviation.date().getDayOfMonth())
                .containsExactly(6, 20);
        fromMenu("menu.restore");
        choose("#backup", 1);
        press("#confirm");
        assertThat(stored().deviations())
                .extracting(deviation -> deviation.date().getDayOfMonth())
                .containsExactly(5);
    }

    @Test
    void closingWaitsForAnExportAndStaysIfItFails() {
        for (boolean fails : List.of(true, false)) {
            CompletableFuture<Boolean> written = new CompletableFuture<>();
            interact(() -> {
                Background.deliver(
                        () -> {
                            if (written.join()) {
                                throw new BadInput(Message.of("input.diskFull"));
                            }
                            return file;
                        },
                        done -> {},
                        refusal -> {});
                shell.quit();
            });
            waitUntil(() -> text("#leaving").contains("still being made"));
            assertThat(isShowing()).isTrue();
            written.complete(fails);
            settle();
            assertThat(isShowing()).isEqualTo(fails);
        }
    }

    @Test
    void aSecondFolderGetsACopyAtOnce() {
        open(ward);
        fromMenu("menu.secondFolder");
        press("#confirm");
        assertThat(home)
                .isDirectoryContaining(copies -> copies.getFileName().toString().startsWith("unit.roulement-"));
    }
}
