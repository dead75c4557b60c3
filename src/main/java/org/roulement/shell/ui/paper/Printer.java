package org.roulement.shell.ui.paper;

import java.awt.GraphicsEnvironment;
import java.awt.print.PrinterJob;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.io.pages.Pdf;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/**
 * Prints a PDF through the system's dialog, and shows how far it is. The window stays alive, and takes no second job
 * meanwhile.
 */
final class Printer {
    /** Only the window's thread reads or sets it. */
    private static boolean busy;

    private final UiContext desk;
    private final Pdf pdf;
    private final Label state;
    private volatile @Nullable Spooling spooling;
    private volatile boolean closed;

    private Printer(UiContext desk, Pdf pdf) {
        this.desk = desk;
        this.pdf = pdf;
        state = Controls.named("print-state", Controls.paragraph(desk.say("preview.choosing")));
    }

    static void print(UiContext desk, Pdf pdf, String name, boolean a3) {
        if (busy) {
            desk.dialogs().warn(desk.say("preview.busy"));
        } else {
            busy = true;
            new Printer(desk, pdf).start(name, a3);
        }
    }

    private void start(String name, boolean a3) {
        Button stop = Controls.button("stop-printing", desk.say("preview.stop"), null, () -> {});
        VBox dialog = new VBox(
                14, Controls.title(desk.say("preview.printing")), state, Controls.row(Controls.spring(), stop));
        dialog.setMaxSize(440, Region.USE_PREF_SIZE);
        Runnable close = desk.dialogs().open(dialog, stop);
        stop.setOnAction(event -> close.run());
        // Escape closes it too.
        dialog.sceneProperty().addListener((property, old, scene) -> {
            closed = scene == null;
            Optional.ofNullable(spooling).filter(job -> closed).ifPresent(Spooling::stop);
        });
        Background.deliver(
                () -> {
                    try {
                        return send(name, a3);
                    } finally {
                        Platform.runLater(() -> {
                            busy = false;
                            close.run();
                        });
                    }
                },
                Runnable::run,
                desk::refuse);
    }

    /** Returns what to say. Even looking for printers may wait on the network. */
    private Runnable send(String name, boolean a3) {
        if (GraphicsEnvironment.isHeadless()) {
            return warning("preview.noDialog");
        }
        PrinterJob job = PrinterJob.getPrinterJob();
        if (job.getPrintService() == null) {
            return warning("preview.noPrinter");
        }
        Spooling started = new Spooling(job, name, a3);
        spooling = started;
        return switch (started.run(
                pdf,
                settings -> !closed && job.printDialog(settings),
                page -> Platform.runLater(() -> state.setText(desk.say("preview.sending", page, pdf.pages()))))) {
            case SENT -> () -> desk.dialogs().tell(desk.say("preview.sent"));
            case DECLINED -> () -> {};
            case STOPPED -> () -> desk.dialogs().tell(desk.say("preview.stopped"));
            case NO_SUCH_PAGES -> warning("preview.noSuchPages", pdf.pages());
            case REFUSED -> warning("preview.notSent");
        };
    }

    private Runnable warning(String key, Object... arguments) {
        return () -> desk.dialogs().warn(desk.say(key, arguments));
    }
}
