package org.roulement.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;

class KillTest {
    @TempDir
    Path folder;

    private final Unit first = Editor.edited(Units.alone("M M M M M - -"), 0);

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void killedAtAnyMomentItKeepsAllThatWasConfirmed(Editor.Work work) throws Exception {
        Random random = new Random(7);
        int kills = (Integer.getInteger("kills", 3) + 2) / Editor.Work.values().length;
        int journals = 0;
        int drafts = 0;
        for (int kill = 0; kill < kills; kill++) {
            Path place = Files.createDirectory(folder.resolve("kill-" + kill));
            Path file = place.resolve("unit.roulement");
            Units.FILES.write(file, first);
            int confirmed = killed(Editor.start(work, file), random.nextInt(400));
            journals += count(place, "-journal");
            drafts += count(place, ".tmp");
            if (work == Editor.Work.UPGRADE) {
                for (Path old : List.of(Editor.oldCopy(file, confirmed), Editor.oldCopy(file, confirmed + 1))) {
                    if (Files.exists(old)) {
                        assertUpgradesWhole(old);
                    }
                }
            } else {
                assertWhole(file, confirmed);
            }
            if (work == Editor.Work.COMMAND) {
                Path json = place.resolve("unit.json");
                assertThat(Units.FILES.read(json))
                        .isIn(Editor.edited(first, confirmed), Editor.edited(first, confirmed + 1));
                Units.FILES.write(json, first);
            }
            assertThat(count(place, ".tmp")).as("drafts").isZero();
        }
        System.out.println(
                work + ": " + kills + " kills, " + journals + " inside a transaction, " + drafts + " with a draft");
    }

    /** Returns the last round that it had confirmed. */
    private static int killed(Process editor, int afterMillis) throws Exception {
        try (BufferedReader lines = editor.inputReader(UTF_8)) {
            String line = lines.readLine();
            Thread.sleep(afterMillis);
            assertThat(editor.isAlive()).isTrue();
            // Through its handle, which leaves what it has printed to be read.
            editor.toHandle().destroyForcibly();
            editor.waitFor();
            return Integer.parseInt(lines.lines().reduce(line, (earlier, later) -> later));
        }
    }

    private static int count(Path place, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(place)) {
            return (int) files.filter(file -> file.toString().endsWith(ending)).count();
        }
    }

    private void assertWhole(Path file, int confirmed) {
        try (Workspace reopened = Units.open(file)) {
            int stored = Integer.parseInt(reopened.unit().name());
            assertThat(reopened.readOnly()).as("the stale lock").isEmpty();
            assertThat(stored).isBetween(confirmed, confirmed + 1);
            assertThat(reopened.unit().withoutBookkeeping()).isEqualTo(Editor.edited(first, stored));
            assertThat(reopened.history()).hasSize(stored);
        }
        assertThat(Units.FILES.backups(file).list())
                .isNotEmpty()
                .extracting(backup -> Units.FILES.read(backup.file()).withoutBookkeeping())
                .allSatisfy(copy -> assertThat(copy).isEqualTo(Editor.edited(first, Integer.parseInt(copy.name()))));
    }

    private static void assertUpgradesWhole(Path old) {
        try (Workspace reopened = Units.open(old)) {
            assertThat(reopened.readOnly()).isEmpty();
            assertThat(reopened.unit()).isEqualTo(Units.FILES.read(Editor.OLD));
            assertThat(reopened.history()).hasSize(11);
        }
        assertThat(Units.FILES.backups(old).list())
                .isNotEmpty()
                .allSatisfy(backup -> assertThat(backup.file()).hasSameBinaryContentAs(Editor.OLD));
    }

    @Test
    void aSecondProgramOnlyReadsAndIsToldWhoWrites() throws Exception {
        Path file = folder.resolve("unit.roulement");
        Units.FILES.write(file, first);
        Process editor = Editor.start(Editor.Work.EDIT, file);
        try {
            assertThat(editor.inputReader(UTF_8).readLine()).isEqualTo("1");
            BadInput refusal = catchThrowableOfType(BadInput.class, () -> Units.FILES.write(file, first));
            assertThat(Units.ENGLISH.say(refusal)).contains("colleague", "has this unit open");
        } finally {
            editor.destroyForcibly().waitFor();
        }
        try (Workspace writer = Units.open(file);
                Workspace reader = Units.open(file)) {
            assertThat(reader.unit()).isEqualTo(writer.unit());
            assertThatThrownBy(() -> reader.edit(unit -> first)).hasMessageContaining("input.readOnly");
        }
        assertThat(Path.of(file + ".lock")).doesNotExist();
    }
}
