package org.roulement.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;

class KillTest {
    @TempDir
    Path folder;

    private final Unit first = Editor.edited(Units.alone("M M M M M - -"), 0);

    @Test
    void killedAtAnyMomentItKeepsEveryConfirmedEditWhole() throws Exception {
        Path file = folder.resolve("unit.roulement");
        Units.FILES.write(file, first);
        Random random = new Random(7);
        int kills = Integer.getInteger("kills", 6);
        int journals = 0;
        for (int kill = 0; kill < kills; kill++) {
            Process editor = Editor.start(file);
            int confirmed;
            try (BufferedReader lines = editor.inputReader(UTF_8)) {
                String line = lines.readLine();
                Thread.sleep(random.nextInt(200));
                // Through its handle, which leaves what it has printed to be read.
                editor.toHandle().destroyForcibly();
                editor.waitFor();
                confirmed = Integer.parseInt(lines.lines().reduce(line, (earlier, later) -> later));
            }
            journals += Files.exists(Path.of(file + "-journal")) ? 1 : 0;
            try (Workspace reopened = Workspace.open(file, Units.JSON)) {
                int stored = Integer.parseInt(reopened.unit().name());
                assertThat(reopened.readOnly()).as("the stale lock").isEmpty();
                assertThat(stored).isBetween(confirmed, confirmed + 1);
                assertThat(reopened.unit().withoutBookkeeping()).isEqualTo(Editor.edited(first, stored));
            }
        }
        System.out.println(kills + " kills, " + journals + " of them inside a transaction");
    }

    @Test
    void aSecondProgramOnlyReadsAndIsToldWhoWrites() throws Exception {
        Path file = folder.resolve("unit.roulement");
        Units.FILES.write(file, first);
        Process editor = Editor.start(file);
        try {
            assertThat(editor.inputReader(UTF_8).readLine()).isEqualTo("1");
            BadInput refusal = catchThrowableOfType(BadInput.class, () -> Units.FILES.write(file, first));
            assertThat(Units.ENGLISH.say(refusal)).contains("colleague", "has this unit open");
        } finally {
            editor.destroyForcibly().waitFor();
        }
        try (Workspace writer = Workspace.open(file, Units.JSON);
                Workspace reader = Workspace.open(file, Units.JSON)) {
            assertThat(reader.unit()).isEqualTo(writer.unit());
            assertThatThrownBy(() -> reader.edit(unit -> first)).hasMessageContaining("input.readOnly");
        }
        assertThat(Path.of(file + ".lock")).doesNotExist();
    }
}
