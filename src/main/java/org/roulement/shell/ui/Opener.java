package org.roulement.shell.ui;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.text.Words;
import org.roulement.shell.Settings;
import org.roulement.shell.Workspace;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.FilePicker;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Waiting;

/**
 * The ways in to a unit: a new one, a file, a recent one, or the demo ward. Files are read and written off the window's
 * thread.
 */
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
        create(SettingEdits.likelyUnit(""), shell::guide);
    }

    void createFromSpreadsheet() {
        create(SettingEdits.likelyUnit(""), shell::startImport);
    }

    /**
     * Backing out of the file dialog, or choosing a place that cannot be written, leaves her with the form and what she
     * typed.
     */
    private void create(Unit draft, Runnable then) {
        UnitForm.open(words, dialogs, shell.parts().switches(), draft, true, unit -> {
            Path file = where(unit).orElseThrow(() -> new BadInput(Message.of("input.noFileChosen")));
            open(file, () -> units().write(file, unit), then, bad -> {
                create(unit, then);
                refuse(bad);
            });
        });
    }

    void choose() {
        files.toOpen(words.say("menu.open"), words.say("unit.fileKind"), UnitFiles.EXTENSIONS)
                .ifPresent(this::open);
    }

    /** A JSON file is only read: the manager says where its unit is to live. */
    void open(Path file) {
        if (Disk.hasExtension(file, UnitFiles.STORE)) {
            open(file, () -> {}, () -> {}, bad -> offerBackups(file, bad));
        } else {
            new Waiting(words, dialogs, file)
                    .onRefusal(this::refuse)
                    .run(() -> units().read(file), this::storeWhereAsked);
        }
    }

    void example(String name) {
        storeWhereAsked(samples().example(units().json(), name));
    }

    private Optional<Path> where(Unit unit) {
        return files.toSave(words.say("unit.where"), unit.name(), UnitFiles.STORE);
    }

    private void storeWhereAsked(Unit unit) {
        where(unit).ifPresent(file -> open(file, () -> units().write(file, unit), () -> {}, this::refuse));
    }

    /** The demo is the manager's own copy. If she has changed it, she chooses between her copy and a fresh one. */
    void demo() {
        Path file = settings.demoFile(words.locale().getLanguage());
        Unit ward = samples().demo(units().json(), words);
        Runnable afresh = () -> open(
                file,
                () -> {
                    Disk.createFolder(requireNonNull(file.getParent()));
                    units().write(file, ward);
                },
                () -> {},
                this::refuse);
        shell.whenStored(() -> new Waiting(words, dialogs, file)
                .run(
                        () -> !Files.exists(file)
                                ? afresh
                                : holds(file, ward)
                                        ? (Runnable) () -> open(file)
                                        : (Runnable) () -> askAboutDemo(file, afresh),
                        Runnable::run));
    }

    private void askAboutDemo(Path file, Runnable afresh) {
        CheckBox reset = Controls.check("reset-demo", words.say("welcome.resetDemo"), false);
        new Form(words, dialogs, words.say("welcome.demo"))
                .wide(Controls.paragraph(words.say("welcome.demoChanged")))
                .wide(reset)
                .open(
                        words.say("welcome.openIt"),
                        () -> (reset.isSelected() ? afresh : (Runnable) () -> open(file)).run());
    }

    private boolean holds(Path file, Unit unit) {
        try {
            return units().read(file).withoutBookkeeping().equals(unit.withoutBookkeeping());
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

    private UnitFiles units() {
        return shell.parts().features().files(settings);
    }

    List<Path> recent() {
        return settings.recentUnits();
    }

    /** The unit that is open stays so until this one has opened, unless it is the same. */
    private void open(Path file, Runnable first, Runnable then, Consumer<BadInput> onRefusal) {
        shell.whenStored(() -> {
            CompletableFuture<Void> free = shell.letGoOf(file);
            new Waiting(words, dialogs, file)
                    .onRefusal(onRefusal)
                    .run(
                            () -> {
                                free.join();
                                first.run();
                                return Workspace.open(file, shell.parts().features(), settings, shell.listener());
                            },
                            workspace -> {
                                settings.noteOpened(file);
                                shell.opened(workspace);
                                then.run();
                            },
                            shell::release);
        });
    }

    /** A file that does not open is left as it is, and one of its backups can become a new unit. */
    private void offerBackups(Path file, BadInput bad) {
        new Waiting(words, dialogs, file).run(() -> units().backups(file).list(), backups -> {
            Form form = cannotOpen(bad);
            if (!backups.isEmpty()) {
                form.ending(
                        "restore",
                        words.say("menu.restore"),
                        () -> RestoreForm.open(
                                words, dialogs, units(), backups, words.say("backup.asNew"), this::storeWhereAsked));
            }
            form.inform();
        });
    }

    private void refuse(BadInput bad) {
        cannotOpen(bad).inform();
    }

    private Form cannotOpen(BadInput bad) {
        return new Form(words, dialogs, words.say("unit.cannotOpen"))
                .width(620)
                .wide(Controls.named("cannot-open", Controls.paragraph(words.say(bad) + ".")));
    }
}
