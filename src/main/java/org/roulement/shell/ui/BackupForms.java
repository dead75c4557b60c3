package org.roulement.shell.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.shell.Workspace;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.Waiting;

/** What the File menu offers about the open unit's backups. */
final class BackupForms {
    private BackupForms() {}

    static void restore(UiContext desk) {
        UnitFiles files = desk.features().files(desk.settings());
        new Waiting(desk, desk.file())
                .run(
                        () -> files.backups(desk.file()).list(),
                        backups -> RestoreForm.open(
                                desk.words(),
                                desk.dialogs(),
                                files,
                                backups,
                                desk.say("backup.effect"),
                                desk::restore));
    }

    /** A folder that is chosen gets a first copy at once, which shows that it can. */
    static void secondFolder(UiContext desk, Workspace workspace) {
        Optional<Path> folder = desk.settings().secondBackupFolder();
        Form form = new Form(desk, desk.say("backup.second"))
                .width(600)
                .wide(Controls.paragraph(desk.say("backup.secondText")))
                .field(
                        desk.say("backup.folder"),
                        Controls.named(
                                "second-folder",
                                Controls.paragraph(folder.map(Path::toString).orElse(desk.say("backup.noFolder")))));
        if (folder.isPresent()) {
            form.ending(
                    "no-second-folder",
                    desk.say("backup.stop"),
                    () -> desk.settings().setSecondBackupFolder(null));
        }
        form.open(
                desk.say("backup.choose"),
                () -> desk.files()
                        .folder(desk.say("backup.second"))
                        .ifPresent(chosen -> new Waiting(desk.words(), desk.dialogs(), desk.say("wait.writing", chosen))
                                .run(
                                        () -> {
                                            Disk.checkWritable(chosen.resolve(UnitFiles.ownName(desk.file())));
                                            desk.settings().setSecondBackupFolder(chosen);
                                            if (workspace.readOnly().isEmpty()) {
                                                workspace.backUp();
                                            }
                                            return chosen;
                                        },
                                        done -> desk.dialogs().tell(desk.say("backup.secondDone", done)))));
    }
}
