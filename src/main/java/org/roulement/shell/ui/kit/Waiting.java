package org.roulement.shell.ui.kit;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.roulement.core.base.BadInput;
import org.roulement.io.text.Words;

/** Work on a drive, whose result the manager needs before she goes on. The window stays alive, and she can give up. */
public final class Waiting {
    private final Words words;
    private final Dialogs dialogs;
    private final String text;
    private Consumer<BadInput> onRefusal;
    private boolean mustEnd;
    private boolean givenUp;

    public Waiting(Words words, Dialogs dialogs, String text) {
        this.words = words;
        this.dialogs = dialogs;
        this.text = text;
        onRefusal = bad -> dialogs.warn(Form.sentence(words, bad));
    }

    public Waiting(UiContext desk, Path file) {
        this(desk.words(), desk.dialogs(), file);
    }

    /** For a file that is being read. */
    public Waiting(Words words, Dialogs dialogs, Path file) {
        this(words, dialogs, words.say("wait.reading", String.valueOf(file.getFileName())));
    }

    /** In place of a passing notice. */
    public Waiting onRefusal(Consumer<BadInput> action) {
        onRefusal = action;
        return this;
    }

    /** For work beside which nothing may be edited. */
    public Waiting mustEnd() {
        mustEnd = true;
        return this;
    }

    /** What follows runs on the window's thread, and may be refused too. */
    public <T> void run(Supplier<T> work, Consumer<T> then) {
        run(work, then, unwanted -> {});
    }

    /** The same, with what to do with a result that comes after she has given up. */
    public <T> void run(Supplier<T> work, Consumer<T> then, Consumer<T> discard) {
        Button cancel = Controls.button("stop-waiting", words.say("form.cancel"), null, () -> {});
        cancel.setDisable(mustEnd);
        ProgressBar bar = new ProgressBar();
        bar.setMaxWidth(Double.MAX_VALUE);
        VBox dialog = new VBox(14, Controls.paragraph(text), Controls.row(Controls.growing(bar), cancel));
        dialog.setMaxSize(460, Region.USE_PREF_SIZE);
        Runnable close = dialogs.openWait(dialog, cancel::fire);
        cancel.setOnAction(event -> {
            givenUp = true;
            close.run();
        });
        Background.run(
                work,
                result -> {
                    if (givenUp) {
                        discard.accept(result);
                    } else {
                        dialogs.attempt().run(() -> then.accept(result), onRefusal);
                    }
                },
                bad -> {
                    if (!givenUp) {
                        onRefusal.accept(bad);
                    }
                },
                succeeded -> close.run());
    }
}
