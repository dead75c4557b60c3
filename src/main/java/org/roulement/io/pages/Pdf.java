package org.roulement.io.pages;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPrintable;
import org.apache.pdfbox.printing.Scaling;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.roulement.core.base.Message;

/** A finished PDF, held compressed, to look at and to print. */
public final class Pdf {
    private final byte[] bytes;
    private final int pages;
    private final List<Message> notes;

    private Pdf(byte[] bytes, int pages, List<Message> notes) {
        this.notes = List.copyOf(notes);
        this.bytes = bytes;
        this.pages = pages;
    }

    static Pdf of(Printable document, PrintJob job) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            List<Message> notes = new ArrayList<>();
            int pages = PdfWriter.write(document, job, bytes, notes::add);
            return new Pdf(bytes.toByteArray(), pages, notes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public void writeTo(OutputStream out) throws IOException {
        new ByteArrayInputStream(bytes).transferTo(out);
    }

    public int pages() {
        return pages;
    }

    /** What could not be printed as it is. */
    public List<Message> notes() {
        return notes;
    }

    /** A picture of a page, from 0. */
    public BufferedImage render(int page, float dotsPerInch) {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            return new PDFRenderer(document).renderImageWithDPI(page, dotsPerInch);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lends its pages to a printer. Each is drawn when it is asked for, as large as the sheet allows. */
    public <T> T lend(Function<java.awt.print.Printable, T> printer) {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            return printer.apply(new PDFPrintable(document, Scaling.SCALE_TO_FIT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
