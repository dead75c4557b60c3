package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.engine.Outcome;

/** The strip above a grid while a solver runs or its proposal waits: progress and Stop, then Accept or Drop. */
public final class ProposalBar extends HBox {
    private final UiContext desk;
    private final SolverRun<?> run;
    private final Label headline =
            Controls.named("proposal", Controls.styled(Controls.paragraph(""), Styles.TEXT_BOLD));
    private final Label detail = Controls.paragraph("");
    private final ProgressBar progress = new ProgressBar(0);
    private final Timeline ticking;
    private final Button stop;
    private final Button accept;
    private final Button drop;
    private final Button longer;
    private final List<Button> extras = new ArrayList<>();

    public ProposalBar(UiContext desk, SolverRun<?> run, Runnable onAccept, Runnable onLonger) {
        super(8);
        this.desk = desk;
        this.run = run;
        stop = Controls.button("stop", desk.say("run.stop"), Feather.SQUARE, run::stop);
        accept = Controls.primary("accept", desk.say("run.accept"), Feather.CHECK, onAccept);
        drop = Controls.button("drop", "", null, run::drop);
        longer = Controls.button("longer", desk.say("run.longer"), null, onLonger);
        ticking = new Timeline(new KeyFrame(Duration.millis(200), event -> tick()));
        ticking.setCycleCount(Animation.INDEFINITE);
        progress.setMinWidth(140);
        getStyleClass().add("proposal-bar");
        VBox text = new VBox(2, headline, detail);
        text.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(Controls.growing(text), progress, stop, longer, drop, accept);
        Controls.showIf(this, false);
    }

    /** Adds a button that shows while there is a proposal to accept. */
    public void offer(Button button) {
        extras.add(button);
        getChildren().add(getChildren().indexOf(longer), button);
    }

    private void tick() {
        progress.setProgress(run.progress());
        if (!run.isRunning()) {
            ticking.stop();
        }
    }

    /**
     * Brings the strip up to date.
     *
     * @param figures the best proposal in figures; empty if there is none
     * @param ending how the search ended; empty while it runs
     * @param acceptable false for a proposal that changes nothing
     */
    public void show(String figures, String ending, boolean acceptable) {
        boolean running = run.isRunning();
        boolean hadFocus = stop.isFocused();
        if (running && ticking.getStatus() != Animation.Status.RUNNING) {
            // The button that started the search is now disabled, and would leave the focus anywhere.
            Platform.runLater(this::takeFocus);
        }
        Controls.showIf(this, !run.isIdle());
        pseudoClassStateChanged(Styles.STATE_WARNING, !running && run.best().isEmpty());
        headline.setText(figures.isEmpty() ? (running ? desk.say("run.searching") : ending) : figures);
        detail.setText(figures.isEmpty() ? "" : running ? desk.say("run.improving") : ending);
        Controls.showIf(detail, !figures.isEmpty());
        Controls.showIf(progress, running);
        Controls.showIf(stop, running);
        Controls.showIf(accept, !running && acceptable);
        extras.forEach(button -> Controls.showIf(button, !running && acceptable));
        Controls.showIf(drop, !running);
        Controls.showIf(
                longer,
                run.outcome()
                        .filter(outcome -> outcome instanceof Outcome.Found || outcome instanceof Outcome.NoAnswer)
                        .isPresent());
        drop.setText(desk.say(acceptable ? "run.drop" : "form.close"));
        if (running) {
            tick();
            ticking.play();
        } else if (hadFocus) {
            takeFocus();
        }
    }

    private void takeFocus() {
        (run.isRunning() ? stop : accept.isVisible() ? accept : drop).requestFocus();
    }
}
