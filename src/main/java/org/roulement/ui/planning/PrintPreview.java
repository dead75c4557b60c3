package org.roulement.ui.planning;

import java.util.stream.IntStream;
import javafx.print.PageLayout;
import javafx.print.PageOrientation;
import javafx.print.Paper;
import javafx.print.Printer;
import javafx.print.PrinterJob;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.app.Disk;
import org.roulement.app.Exports;
import org.roulement.model.DateRange;
import org.roulement.model.Unit;
import org.roulement.print.Pdf;
import org.roulement.ui.kit.Background;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;

/** Shows the pages of a PDF, and saves or prints that same PDF. */
final class PrintPreview {
    private static final float SCREEN_DPI = 150;
    private static final float PRINTER_DPI = 300;

    private final Desk desk;
    private final Pdf pdf;
    private final String name;
    private final ImageView picture = Controls.named("page", new ImageView());
    private final Label counter = new Label();
    private final Button previous;
    private final Button next;
    private int page;

    private PrintPreview(Desk desk, Pdf pdf, String name) {
        this.desk = desk;
        this.pdf = pdf;
        this.name = name;
        previous = Controls.icon("previous-page", desk.say("preview.previous"), Feather.CHEVRON_LEFT, () -> turn(-1));
        next = Controls.icon("next-page", desk.say("preview.next"), Feather.CHEVRON_RIGHT, () -> turn(1));
    }

    static void open(Desk desk, DateRange period) {
        Unit unit = desk.unit();
        String name = unit.name() + " " + desk.words().dates().range(period);
        Background.run(
                () -> Exports.wallPlanning(desk.words(), unit, period, unit.ranksByTeam()),
                pdf -> new PrintPreview(desk, pdf, name).show());
    }

    private void show() {
        StackPane table = Controls.styled(new StackPane(picture), "paper-table");
        table.setMinSize(0, 0);
        table.setPrefSize(0, 0);
        picture.setPreserveRatio(true);
        picture.fitWidthProperty().bind(table.widthProperty().subtract(24));
        picture.fitHeightProperty().bind(table.heightProperty().subtract(24));
        Button save = Controls.primary("save-pdf", desk.say("preview.save"), Feather.DOWNLOAD, this::save);
        Button close = Controls.button("close-preview", desk.say("form.close"), null, () -> {});
        VBox dialog = new VBox(
                10,
                Controls.row(
                        Controls.title(desk.say("preview.title")),
                        previous,
                        counter,
                        next,
                        Controls.spring(),
                        close,
                        Controls.button("send-to-printer", desk.say("preview.print"), Feather.PRINTER, this::print),
                        save),
                Controls.growing(table));
        Runnable dismiss = desk.dialogs().open(dialog, save);
        close.setOnAction(event -> dismiss.run());
        turn(0);
    }

    private void turn(int pages) {
        page += pages;
        int wanted = page;
        counter.setText(desk.say("print.page", page + 1, pdf.pages()));
        previous.setDisable(page == 0);
        next.setDisable(page == pdf.pages() - 1);
        Background.run(
                () -> image(wanted, SCREEN_DPI),
                image -> picture.setImage(wanted == page ? image : picture.getImage()));
    }

    private Image image(int index, float dotsPerInch) {
        java.awt.image.BufferedImage drawn = pdf.render(index, dotsPerInch);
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

    private void save() {
        desk.files()
                .toSave(desk.say("preview.save"), name, Exports.PDF)
                .ifPresent(file -> desk.attempt(() -> {
                    Disk.write(file, pdf.bytes());
                    desk.dialogs().tell(desk.say("command.wrote", file));
                }));
    }

    private void print() {
        PrinterJob job = PrinterJob.createPrinterJob();
        if (job == null) {
            desk.dialogs().warn(desk.say("preview.noPrinter"));
            return;
        }
        job.getJobSettings().setJobName(name);
        job.getJobSettings()
                .setPageLayout(job.getPrinter()
                        .createPageLayout(Paper.A4, PageOrientation.LANDSCAPE, Printer.MarginType.HARDWARE_MINIMUM));
        if (job.showPrintDialog(picture.getScene().getWindow())) {
            Background.run(
                    () -> printPages(job),
                    done -> desk.dialogs().tell(desk.say(done ? "preview.sent" : "preview.notSent")));
        }
    }

    private boolean printPages(PrinterJob job) {
        PageLayout layout = job.getJobSettings().getPageLayout();
        boolean printed = IntStream.range(0, pdf.pages()).allMatch(index -> {
            ImageView sheet = new ImageView(image(index, PRINTER_DPI));
            sheet.setPreserveRatio(true);
            sheet.setFitWidth(layout.getPrintableWidth());
            sheet.setFitHeight(layout.getPrintableHeight());
            return job.printPage(sheet);
        });
        return job.endJob() && printed;
    }
}
