package org.roulement.shell.ui;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Backups;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.Form;

/** Chooses one of a unit's backups. */
final class RestoreForm {
    private RestoreForm() {}

    static void open(
            Words words,
            Dialogs dialogs,
            UnitFiles files,
            List<Backups.Backup> backups,
            String effect,
            Consumer<Unit> restore) {
        Form form = new Form(words, dialogs, words.say("backup.title")).width(600);
        if (backups.isEmpty()) {
            form.wide(Controls.paragraph(words.say("backup.none"))).inform();
            return;
        }
        ComboBox<Backups.Backup> choice =
                Controls.choice("backup", backups, backups.get(0), backup -> name(words, backup));
        Label holds = Controls.named("backup-holds", Controls.hint(""));
        AtomicReference<Unit> read = new AtomicReference<>();
        Consumer<Backups.Backup> look = backup -> {
            form.pending().set(true);
            holds.setText(words.say("wait.reading", words.say("backup.one")));
            Background.run(
                    () -> files.read(backup.file()),
                    unit -> {
                        if (backup.equals(choice.getValue())) {
                            read.set(unit);
                            holds.setText(words.say(
                                    "backup.holds",
                                    unit.name(),
                                    unit.people().size(),
                                    unit.absences().size(),
                                    unit.deviations().size()));
                            form.pending().set(false);
                        }
                    },
                    bad -> {
                        if (backup.equals(choice.getValue())) {
                            holds.setText(Form.sentence(words, new BadInput(bad.reason())));
                        }
                    });
        };
        look.accept(choice.getValue());
        choice.valueProperty().addListener((property, old, backup) -> look.accept(backup));
        form.wide(Controls.paragraph(effect))
                .field(words.say("backup.of"), choice)
                .field("", holds)
                .open(words.say("backup.restore"), () -> restore.accept(requireNonNull(read.get())));
    }

    private static String name(Words words, Backups.Backup backup) {
        ZonedDateTime at = backup.at().atZone(ZoneId.systemDefault());
        return words.say("history.at", at.toLocalDate(), at.toLocalTime().truncatedTo(ChronoUnit.MINUTES))
                + switch (backup.reason()) {
                    case USUAL -> "";
                    case UPGRADE -> " · " + words.say("backup.beforeUpgrade");
                    case SET_ASIDE -> " · " + words.say("backup.setAside");
                };
    }
}
