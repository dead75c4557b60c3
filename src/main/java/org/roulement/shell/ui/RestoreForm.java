package org.roulement.shell.ui;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Backups;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.Form;

/** Chooses one of a unit's backups. */
final class RestoreForm {
    private RestoreForm() {}

    static void open(Words words, Dialogs dialogs, UnitFiles files, Path file, String effect, Consumer<Unit> restore) {
        List<Backups.Backup> backups = new Backups(file).list();
        Form form = new Form(words, dialogs, words.say("backup.title")).width(600);
        if (backups.isEmpty()) {
            form.wide(Controls.paragraph(words.say("backup.none"))).inform();
            return;
        }
        ComboBox<Backups.Backup> choice = Controls.choice("backup", backups, backups.get(0), backup -> {
            ZonedDateTime at = backup.at().atZone(ZoneId.systemDefault());
            return words.say("history.at", at.toLocalDate(), at.toLocalTime().truncatedTo(ChronoUnit.MINUTES))
                    + (backup.beforeUpgrade() ? " · " + words.say("backup.beforeUpgrade") : "");
        });
        Label holds = Controls.named("backup-holds", Controls.hint(holds(words, files, choice.getValue())));
        choice.valueProperty().addListener((property, old, backup) -> holds.setText(holds(words, files, backup)));
        form.wide(Controls.paragraph(effect))
                .field(words.say("backup.of"), choice)
                .field("", holds)
                .open(
                        words.say("backup.restore"),
                        () -> restore.accept(files.read(choice.getValue().file())));
    }

    private static String holds(Words words, UnitFiles files, Backups.Backup backup) {
        try {
            Unit unit = files.read(backup.file());
            return words.say(
                    "backup.holds",
                    unit.name(),
                    unit.people().size(),
                    unit.absences().size(),
                    unit.deviations().size());
        } catch (BadInput bad) {
            return Form.sentence(words, new BadInput(bad.reason()));
        }
    }
}
