package org.roulement.shell.ui.paper;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.io.pages.Document;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.Pdf;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.Printable;
import org.roulement.io.text.WallWords;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Shows the pages of a PDF as its options change, and saves or prints that same PDF. */
public final class PrintPreview {
    private static final float SCREEN_DPI = 150;

    /** A job with its pages, or with why it has none. */
    private record Made(
            PrintJob job, Printable document, @Nullable Pdf pdf, String refusal) {}

    private final UiContext desk;
    private final ComboBox<Printable> document;
    private final WhoAndWhen about;
    private final ComboBox<Boolean> size;
    private final CheckBox grey;
    private final CheckBox discreet;
    private final Label notes = Controls.named("print-notes", Controls.styled(Controls.paragraph(""), "reason"));
    private final ImageView picture = Controls.named("page", new ImageView());
    private final Label message = Controls.named("no-page", Controls.paragraph(""));
    private final Label counter = Controls.named("page-count", new Label());
    private final Button previous;
    private final Button next;
    private final Button print;
    private final Button save;
    private @Nullable Made made;
    private int asked;
    private int page;

    private PrintPreview(UiContext desk, Printable first, DateRange period, List<Integer> people) {
        this.desk = desk;
        document = Controls.choice(
                "document",
                first instanceof Document
                        ? List.<Printable>copyOf(
                                Lists.without(desk.features().documents(), each -> !each.suits(desk.unit())))
                        : List.of(first),
                first,
                each -> desk.say(each.key()));
        about = new WhoAndWhen(desk, period, people);
        size = Controls.choice(
                "paper",
                List.of(false, true),
                desk.settings().recall("a3").map(Boolean::valueOf).orElse(false),
                a3 -> a3 ? "A3" : "A4");
        grey = Controls.check(
                "grey",
                desk.say("preview.grey"),
                desk.settings().recall("grey").map(Boolean::valueOf).orElse(false));
        discreet = Controls.check(
                "discreet",
                desk.say("preview.discreet"),
                desk.settings().recall("discreet").map(Boolean::valueOf).orElse(false));
        previous = Controls.icon("previous-page", desk.say("preview.previous"), Feather.CHEVRON_LEFT, () -> turn(-1));
        next = Controls.icon("next-page", desk.say("preview.next"), Feather.CHEVRON_RIGHT, () -> turn(1));
        save = Controls.primary("save-pdf", desk.say("preview.save"), Feather.DOWNLOAD, this::save);
        print = Controls.button("send-to-printer", desk.say("preview.print"), Feather.PRINTER, this::print);
    }

    /** For everyone, in the desk's month. */
    public static void open(UiContext desk, Printable first) {
        open(desk, first, DateRange.of(desk.month().get()), desk.unit().ranksByTeam());
    }

    public static void open(UiContext desk, Printable first, DateRange period, List<Integer> people) {
        new PrintPreview(desk, first, period, people).show();
    }

    private void show() {
        StackPane table = Controls.styled(new StackPane(picture, message), "paper-table");
        table.setMinSize(0, 0);
        table.setPrefSize(0, 0);
        picture.setPreserveRatio(true);
        picture.fitWidthProperty().bind(table.widthProperty().subtract(24));
        picture.fitHeightProperty().bind(table.heightProperty().subtract(24));
        List.of(
                        document.valueProperty(),
                        about.people.valueProperty(),
                        size.valueProperty(),
                        grey.selectedProperty(),
                        discreet.selectedProperty())
                .forEach(property -> property.addListener((each, old, value) -> make()));
        about.period.onChange(this::make);
        about.people.setPrefWidth(220);
        Button close = Controls.button("close-preview", desk.say("form.close"), null, () -> {});
        VBox dialog = new VBox(
                8,
                Controls.row(
                        Controls.title(desk.say("preview.title")),
                        previous,
                        counter,
                        next,
                        Controls.spring(),
                        close,
                        print,
                        save),
                Controls.row(document, about.period, about.people, size, grey, discreet),
                notes,
                Controls.growing(table));
        Runnable dismiss = desk.dialogs().open(dialog, document);
        close.setOnAction(event -> dismiss.run());
        make();
    }

    private void make() {
        desk.settings().remember("a3", size.getValue());
        desk.settings().remember("grey", grey.isSelected());
        desk.settings().remember("discreet", discreet.isSelected());
        int turn = ++asked;
        Printable wanted = document.getValue();
        List.of(about.period, about.people).forEach(field -> Controls.showIf(field, wanted instanceof Document));
        about.period.setDisable(wanted instanceof Document paper && paper.subject() == Document.Subject.PEOPLE);
        about.people.setDisable(wanted instanceof Document paper && paper.subject() == Document.Subject.DAYS);
        Controls.showIf(discreet, isPosted(wanted));
        Controls.showIf(notes, false);
        made = null;
        List.of(save, print, previous, next).forEach(button -> button.setDisable(true));
        picture.setImage(null);
        counter.setText("");
        try {
            PrintJob plain = about.job(new Paper(size.getValue(), grey.isSelected()));
            PrintJob job = isPosted(wanted) && discreet.isSelected() ? plain.discreet() : plain;
            message.setText(desk.say("preview.making"));
            Background.run(() -> make(job, wanted), result -> {
                if (turn == asked) {
                    take(result);
                }
            });
        } catch (BadInput bad) {
            message.setText(Form.sentence(desk.words(), bad));
        }
    }

    private static Made make(PrintJob job, Printable wanted) {
        try {
            return new Made(job, wanted, wanted.print(job), "");
        } catch (BadInput bad) {
            return new Made(job, wanted, null, Form.sentence(job.words(), bad));
        }
    }

    private void take(Made result) {
        message.setText(result.refusal());
        if (result.pdf() != null) {
            made = result;
            page = 0;
            List.of(save, print).forEach(button -> button.setDisable(false));
            turn(0);
            warn(result);
        }
    }

    private static boolean isPosted(Printable wanted) {
        return wanted instanceof Document paper && paper.posted();
    }

    private void warn(Made result) {
        List<Message> told = new ArrayList<>(pdf().notes());
        PrintJob job = result.job();
        if (isPosted(result.document())
                && !discreet.isSelected()
                && new WallWords(job.words(), job.unit()).betraysSickness(job.period())) {
            told.add(Message.of("preview.onlySickness"));
        }
        notes.setText(told.stream().map(desk.words()::say).collect(Collectors.joining("\n")));
        Controls.showIf(notes, !told.isEmpty());
    }

    private Pdf pdf() {
        return requireNonNull(requireNonNull(made).pdf());
    }

    private void turn(int pages) {
        page += pages;
        List<Integer> wanted = List.of(asked, page);
        Pdf pdf = pdf();
        counter.setText(desk.say("print.page", page + 1, pdf.pages()));
        previous.setDisable(page == 0);
        next.setDisable(page == pdf.pages() - 1);
        Background.run(
                () -> image(pdf, wanted.get(1), SCREEN_DPI),
                image -> picture.setImage(wanted.equals(List.of(asked, page)) ? image : picture.getImage()));
    }

    private String name() {
        return WhoAndWhen.name(requireNonNull(made).job())
                + (made.document() instanceof Document paper && paper.id().equals("wall")
                        ? ""
                        : " – " + desk.say(made.document().key()));
    }

    private void save() {
        Pdf pdf = pdf();
        desk.saveAs(desk.say("preview.save"), name(), ".pdf", file -> pdf::writeTo);
    }

    private void print() {
        Printer.print(desk, pdf(), name(), size.getValue());
    }

    private static Image image(Pdf pdf, int page, float dotsPerInch) {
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
