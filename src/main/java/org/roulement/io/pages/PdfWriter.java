package org.roulement.io.pages;

import static org.roulement.io.pages.PdfObjects.reference;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;

/** Draws pages into a PDF one at a time, so that a document of any length needs the memory of one page. */
final class PdfWriter {
    private static final float CORNER = 3.6f;

    private final PDDocument fonts;
    private final Paper paper;
    private final PdfObjects objects;
    private final Typeface typeface;

    /** It only gathers the fonts that the pages use. */
    private final PDAppearanceStream shared;

    private final List<Integer> bodies = new ArrayList<>();

    private PdfWriter(PDDocument fonts, Paper paper, OutputStream out) throws IOException {
        this.fonts = fonts;
        this.paper = paper;
        objects = new PdfObjects(out);
        typeface = new Typeface(fonts);
        shared = new PDAppearanceStream(fonts);
        shared.setResources(new PDResources());
    }

    /** Returns the number of pages. */
    static int write(Printable document, PrintJob job, OutputStream out) throws IOException {
        try (PDDocument fonts = new PDDocument()) {
            PdfWriter writer = new PdfWriter(fonts, job.paper(), out);
            Pages pages = new Pages(job, writer.typeface, writer::page);
            document.layOut(job, pages);
            pages.endPage();
            writer.end(job.unit().name() + " – " + job.words().say(document.key()), pages);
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
                draw(out, paper, mark, typeface);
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

    private static void draw(PDPageContentStream out, Paper paper, Mark mark, Typeface typeface) throws IOException {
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
            write(out, paper, text, typeface);
        }
    }

    private static void write(PDPageContentStream out, Paper paper, Mark.Text text, Typeface typeface)
            throws IOException {
        Mark.Box box = text.box();
        float natural = typeface.width(text.text(), text.type());
        float scale = natural > box.width() ? box.width() / natural : 1;
        float size = text.type().size() * scale;
        float slack = box.width() - natural * scale;
        float x = box.x()
                + switch (text.align()) {
                    case LEFT -> 0;
                    case CENTRE -> slack / 2;
                    case RIGHT -> slack;
                };
        use(out, paper, text.type().colour());
        out.beginText();
        out.setFont(typeface.font(text.type()), size);
        // Capitals are about 0.7 of the size, so this centres them.
        out.newLineAtOffset(x, paper.height() - box.y() - box.height() / 2 - 0.35f * size);
        out.showText(typeface.printable(text.text(), text.type()));
        out.endText();
    }

    private static void use(PDPageContentStream out, Paper paper, Colour given) throws IOException {
        Colour colour = paper.grey() ? given.grey() : given;
        out.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
    }
}
