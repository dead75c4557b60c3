package org.roulement.shell.ui;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.roulement.io.text.Words;
import org.roulement.shell.Saving;
import org.roulement.shell.Workspace;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dialogs;

/**
 * Holds back closing a unit until its edits are stored and its exports are written, or until the manager says
 * otherwise.
 */
final class Leaving {
    private final Words words;
    private final @Nullable Workspace workspace;
    private final Runnable then;
    private final CompletableFuture<Boolean> delivered = Background.delivered();
    private final CompletableFuture<Saving> tried;
    private final Label text = Controls.named("leaving", Controls.paragraph(""));
    private final Button anyway;
    private final Timeline watch = new Timeline(new KeyFrame(Duration.millis(100), event -> look()));
    private Runnable close = () -> {};
    private boolean ended;

    private Leaving(Words words, @Nullable Workspace workspace, Runnable then) {
        this.words = words;
        this.workspace = workspace;
        this.then = then;
        tried = workspace == null ? CompletableFuture.completedFuture(Saving.DONE) : workspace.flush();
        anyway = Controls.button("leave-anyway", "", null, () -> end(true));
    }

    /** Runs something at once if nothing waits, later if it does, and never if she stays. */
    static void then(Words words, Dialogs dialogs, @Nullable Workspace workspace, Runnable then) {
        boolean edited = workspace != null && workspace.isEdited();
        if (!edited && Background.delivered().isDone()) {
            then.run();
        } else {
            new Leaving(words, edited ? workspace : null, then).show(dialogs);
        }
    }

    private void show(Dialogs dialogs) {
        Button stay = Controls.primary("stay", words.say("leaving.stay"), null, () -> end(false));
        VBox dialog = new VBox(
                14, Controls.title(words.say("leaving.title")), text, Controls.row(Controls.spring(), anyway, stay));
        dialog.setMaxSize(600, Region.USE_PREF_SIZE);
        close = dialogs.openWait(dialog, stay::fire);
        watch.setCycleCount(Animation.INDEFINITE);
        watch.play();
        var unused = CompletableFuture.allOf(delivered, tried).thenRunAsync(this::look, Platform::runLater);
    }

    private void look() {
        Saving saving = workspace == null ? Saving.DONE : workspace.saving();
        if (delivered.isDone() && tried.isDone() && saving.isDone()) {
            // She must be able to read why an export failed.
            end(delivered.join());
            return;
        }
        boolean loses = !saving.isDone() && !saving.rescued();
        text.setText(Stream.of(
                        delivered.isDone() ? "" : words.say("leaving.export"),
                        saving.isDone()
                                ? (tried.isDone() ? "" : words.say("leaving.drive"))
                                : SavingBar.sentence(words, saving),
                        saving.isDone() ? "" : words.say(loses ? "leaving.lost" : "leaving.kept"))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n\n")));
        anyway.setText(words.say(loses ? "leaving.lose" : "leaving.anyway"));
    }

    private void end(boolean leave) {
        if (!ended) {
            ended = true;
            watch.stop();
            close.run();
            if (leave) {
                then.run();
            }
        }
    }
}
