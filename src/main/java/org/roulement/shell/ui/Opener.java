package org.roulement.shell.ui;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Backups;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.text.Words;
import org.roulement.shell.Features;
import org.roulement.shell.Settings;
import org.roulement.shell.Workspace;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.FilePicker;
import org.roulement.shell.ui.kit.Form;

/** The ways in to a unit: a new one, a file, a recent one, or the demo ward. */
final class Opener {
    private final Words words;
    private final Dialogs dialogs;
    private final FilePicker files;
    private final Settings settings;
    private final Shell shell;

    Opener(Words words, Dialogs dialogs, FilePicker files, Settings settings, Shell shell) {
        this.words = words;
        this.dialogs = dialogs;
        this.files = files;
        this.settings = settings;
        this.shell = shell;
    }

    void create() {
        create(shell::guide);
    }

    void createFromSpreadsheet() {
        create(shell::startImport);
    }

    private void create(Runnable then) {
        UnitForm.open(words, dialogs, shell.parts().switches(), SettingEdits.likelyUnit(""), true, unit -> {
            // Backing out of the file dialog leaves the form open, with what was typed.
            store(
                    unit,
                    files.toSave(words.say("unit.where"), unit.name(), UnitFiles.STORE)
                            .orElseThrow(() -> new BadInput(Message.of("input.noFileChosen"))));
            Platform.runLater(then);
        });
    }

    void choose() {
        files.toOpen(words.say("menu.open"), words.say("unit.fileKind"), UnitFiles.EXTENSIONS)
                .ifPresent(this::open);
    }

    /** A JSON file is only read: the manager says where its unit is to live. */
    void open(Path file) {
        attempt(file, () -> {
            if (UnitFiles.isJson(file)) {
                storeWhereAsked(features().files().read(file));
            } else {
                opened(file);
            }
        });
    }

    void example(String name) {
        attempt(() -> storeWhereAsked(samples().example(features().json(), name)));
    }

    private void storeWhereAsked(Unit unit) {
        files.toSave(words.say("unit.where"), unit.name(), UnitFiles.STORE).ifPresent(target -> store(unit, target));
    }

    /** The demo is the manager's own copy. If she has changed it, she chooses between her copy and a fresh one. */
    void demo() {
        Path file = settings.demoFile(words.locale().getLanguage());
        Unit ward = samples().demo(features().json(), words);
        Runnable afresh = () -> {
            Disk.createFolder(requireNonNull(file.getParent()));
            store(ward, file);
        };
        if (!Files.exists(file) || holds(file, ward)) {
            attempt(Files.exists(file) ? () -> opened(file) : afresh);
            return;
        }
        CheckBox reset = Controls.check("reset-demo", words.say("welcome.resetDemo"), false);
        new Form(words, dialogs, words.say("welcome.demo"))
                .wide(Controls.paragraph(words.say("welcome.demoChanged")))
                .wide(reset)
                .open(
                        words.say("welcome.openIt"),
                        () -> (reset.isSelected() ? afresh : (Runnable) () -> opened(file)).run());
    }

    private boolean holds(Path file, Unit unit) {
        try {
            return features().files().read(file).equals(unit);
        } catch (BadInput unreadable) {
            return false;
        }
    }

    List<String> examples() {
        return samples().examples();
    }

    private Samples samples() {
        return shell.parts().offering(Samples.class).get(0);
    }

    private Features features() {
        return shell.parts().features();
    }

    List<Path> recent() {
        return settings.recentUnits();
    }

    private void store(Unit unit, Path file) {
        shell.letGoOf(file);
        features().files().write(file, unit);
        opened(file);
    }

    private void opened(Path file) {
        shell.letGoOf(file);
        Workspace workspace = Workspace.open(file, features().json());
        settings.noteOpened(file);
        shell.opened(workspace);
    }

    private void attempt(Runnable action) {
        attempt(null, action);
    }

    /** A file that does not open is left as it is, and one of its backups can become a new unit. */
    private void attempt(@Nullable Path file, Runnable action) {
        try {
            action.run();
        } catch (BadInput bad) {
            Form form = new Form(words, dialogs, words.say("unit.cannotOpen"))
                    .width(620)
                    .wide(Controls.named("cannot-open", Controls.paragraph(words.say(bad) + ".")));
            if (file != null && !new Backups(file).list().isEmpty()) {
                form.ending(
                        "restore",
                        words.say("menu.restore"),
                        () -> RestoreForm.open(
                                words,
                                dialogs,
                                features().files(),
                                file,
                                words.say("backup.asNew"),
                                this::storeWhereAsked));
            }
            form.inform();
        }
    }
}
