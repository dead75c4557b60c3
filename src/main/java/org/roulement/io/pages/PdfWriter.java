package org.roulement.io.pages;

import static org.roulement.io.pages.PdfObjects.reference;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.roulement.core.base.Message;

/** Draws pages into a PDF one at a time, so that a document of any length needs the memory of one page. */
final class PdfWriter {
    private static final float CORNER = 3.6f;

    private final PDDocument fonts;
    private final Paper paper;
    private final PdfObjects objects;
    private final Typeface typeface;
    private final Lettering lettering;

    /** It only gathers the fonts that the pages use. */
    private final PDAppearanceStream shared;

    private final List<Integer> bodies = new ArrayList<>();
    /** Whether a character that no font has was drawn. */
    private boolean boxes;

    private PdfWriter(PDDocument fonts, Paper paper, OutputStream out) throws IOException {
        this.fonts = fonts;
        this.paper = paper;
        objects = new PdfObjects(out);
        typeface = new Typeface(fonts);
        lettering = new Lettering(typeface, paper);
        shared = new PDAppearanceStream(fonts);
        shared.setResources(new PDResources());
    }

    /** Returns the number of pages, and tells what could not be printed as it is. */
    static int write(Printable document, PrintJob asked, OutputStream out, Consumer<Message> tell) throws IOException {
        PrintedNames names = new PrintedNames(asked.unit());
        PrintJob job = asked.withUnit(names.unit());
        try (PDDocument fonts = new PDDocument()) {
            PdfWriter writer = new PdfWriter(fonts, job.paper(), out);
            Pages pages = new Pages(job, writer.typeface, writer::page);
            document.layOut(job, pages);
            pages.endPage();
            // A PDF with no page does not open.
            if (writer.bodies.isEmpty()) {
                pages.nobody(job.title(job.period()));
                pages.endPage();
            }
            writer.end(job.unit().name() + " – " + job.words().say(document.key()), pages);
            List<Integer> listed = document instanceof Document ? job.employedIn(job.period()) : List.of();
            names.notes(listed).forEach(tell);
            if (writer.boxes) {
                List<String> illegible = job.people().stream()
                        .map(rank -> job.person(rank).name())
                        .filter(name -> !writer.typeface.prints(name))
                        .toList();
                tell.accept(
                        illegible.isEmpty() ? Message.of("print.noFont") : Message.of("print.noFontFor", illegible));
            }
            return writer.bodies.size();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void page(List<Mark> marks) {
        try {
            bodies.add(drawn(marks));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int drawn(List<Mark> marks) throws IOException {
        ByteArrayOutputStream orders = new ByteArrayOutputStream();
        try (PDPageContentStream out = new PDPageContentStream(fonts, shared, orders)) {
            for (Mark mark : marks) {
                draw(out, mark);
            }
        }
        return objects.addOrders(orders.toByteArray());
    }

    /** Only now is it known how many pages there are, and which letters the fonts must hold. */
    private void end(String title, Pages pages) throws IOException {
        int tree = objects.reserve();
        StringJoiner kids = new StringJoiner("\n", "[", "]");
        for (int page = 0; page < bodies.size(); page++) {
            int number = drawn(List.of(pages.number(page + 1, bodies.size())));
            kids.add(reference(objects.add("<< /Type /Page /Parent " + reference(tree) + " /Contents ["
                    + reference(bodies.get(page)) + " " + reference(number) + "] >>")));
        }
        PDResources resources = shared.getResources();
        typeface.keepOnlyUsedLetters();
        objects.put(
                tree,
                "<< /Type /Pages /Count " + bodies.size() + " /Kids " + kids + " /MediaBox [0 0 " + paper.width() + " "
                        + paper.height() + "] /Resources " + reference(objects.add(resources.getCOSObject())) + " >>");
        PDDocumentInformation information = new PDDocumentInformation();
        information.setTitle(title);
        information.setCreator("Roulement");
        objects.end(
                objects.add("<< /Type /Catalog /Pages " + reference(tree) + " >>"),
                objects.add(information.getCOSObject()));
    }

    private void draw(PDPageContentStream out, Mark mark) throws IOException {
        if (mark instanceof Mark.Fill fill) {
            Mark.Box box = fill.box();
            use(out, paper, fill.colour());
            out.addRect(box.x(), paper.height() - box.y() - box.height(), box.width(), box.height());
            out.fill();
        } else if (mark instanceof Mark.Corner corner) {
            float right = corner.box().x() + corner.box().width();
            float top = paper.height() - corner.box().y();
            use(out, paper, corner.colour());
            out.moveTo(right - CORNER, top);
            out.lineTo(right, top);
            out.lineTo(right, top - CORNER);
            out.fill();
        } else if (mark instanceof Mark.Text text) {
            use(out, paper, text.type().colour());
            lettering.write(out, text);
            boxes = boxes || !typeface.prints(text.text());
        }
    }

    private static void use(PDPageContentStream out, Paper paper, Colour given) throws IOException {
        Colour colour = paper.grey() ? given.grey() : given;
        out.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
    }
}
