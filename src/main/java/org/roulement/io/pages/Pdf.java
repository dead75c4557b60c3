package org.roulement.io.pages;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;

/** A finished PDF. */
public final class Pdf {
    private static final float CORNER = 3.6f;

    private final byte[] bytes;
    private final int pages;

    private Pdf(byte[] bytes, int pages) {
        this.bytes = bytes;
        this.pages = pages;
    }

    /** Lays pages out, with the fonts at hand to measure text, and writes them. */
    static Pdf of(String title, Paper paper, Function<Typeface, List<List<Mark>>> layout) {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Roulement");
            Typeface typeface = new Typeface(document);
            for (List<Mark> page : layout.apply(typeface)) {
                PDPage sheet = new PDPage(new PDRectangle(paper.width(), paper.height()));
                document.addPage(sheet);
                try (PDPageContentStream out = new PDPageContentStream(document, sheet)) {
                    for (Mark mark : page) {
                        draw(out, paper, mark, typeface);
                    }
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return new Pdf(bytes.toByteArray(), document.getNumberOfPages());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public int pages() {
        return pages;
    }

    /** A picture of a page, from 0. */
    public BufferedImage render(int page, float dotsPerInch) {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            return new PDFRenderer(document).renderImageWithDPI(page, dotsPerInch);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
