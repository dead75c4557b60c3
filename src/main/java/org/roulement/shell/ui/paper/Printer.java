package org.roulement.shell.ui.paper;

import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import javafx.print.PageLayout;
import javafx.print.PageOrientation;
import javafx.print.Paper;
import javafx.print.PrinterJob;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Window;
import org.roulement.io.pages.Pdf;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.UiContext;

/** Sends a PDF to one of the system's printers, page by page as pictures. */
final class Printer {
    private static final float DPI = 300;

    private Printer() {}

    static void print(UiContext desk, Window owner, Pdf pdf, String name, boolean a3) {
        PrinterJob job = PrinterJob.createPrinterJob();
        if (job == null) {
            desk.dialogs().warn(desk.say("preview.noPrinter"));
            return;
        }
        job.getJobSettings().setJobName(name);
        job.getJobSettings()
                .setPageLayout(job.getPrinter()
                        .createPageLayout(
                                a3 ? Paper.A3 : Paper.A4,
                                PageOrientation.LANDSCAPE,
                                javafx.print.Printer.MarginType.HARDWARE_MINIMUM));
        if (job.showPrintDialog(owner)) {
            Background.run(
                    () -> pages(job, pdf),
                    done -> desk.dialogs().tell(desk.say(done ? "preview.sent" : "preview.notSent")));
        }
    }

    private static boolean pages(PrinterJob job, Pdf pdf) {
        PageLayout layout = job.getJobSettings().getPageLayout();
        boolean printed = IntStream.range(0, pdf.pages()).allMatch(index -> {
            ImageView sheet = new ImageView(image(pdf, index, DPI));
            sheet.setPreserveRatio(true);
            sheet.setFitWidth(layout.getPrintableWidth());
            sheet.setFitHeight(layout.getPrintableHeight());
            return job.printPage(sheet);
        });
        return job.endJob() && printed;
    }

    static Image image(Pdf pdf, int page, float dotsPerInch) {
        BufferedImage drawn = pdf.render(page, dotsPerInch);
        int width = drawn.getWidth();
        int height = drawn.getHeight();
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        drawn.getRGB(0, 0, width, height, null, 0, width),
                        0,
                        width);
        return image;
    }
}
