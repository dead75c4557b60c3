package org.roulement.io.pages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.COSWriter;

/**
 * The numbered objects of a PDF, each sent on as soon as it is given. PDFBox makes the objects, but its own writer
 * keeps every page, in memory or in the temporary folder, until the last is drawn.
 */
final class PdfObjects {
    private final OutputStream out;
    private long[] offsets = new long[64];
    private int count;
    private long written;

    PdfObjects(OutputStream out) throws IOException {
        this.out = out;
        // The second line tells other programs that the file is not text.
        send("%PDF-1.4\n%\u00e2\u00e3\u00cf\u00d3\n");
    }

    /** A number for an object that others refer to before it is written. */
    int reserve() {
        if (++count == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * count);
        }
        return count;
    }

    static String reference(int number) {
        return number + " 0 R";
    }

    int put(int number, String object) throws IOException {
        offsets[number] = written;
        send(number + " 0 obj\n" + object + "\nendobj\n");
        return number;
    }

    int add(String object) throws IOException {
        return put(reserve(), object);
    }

    /** The drawing orders of a page, compressed. */
    int addOrders(byte[] orders) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packing = new DeflaterOutputStream(packed)) {
            packing.write(orders);
        }
        return add(stream("<< /Filter /FlateDecode /Length " + packed.size() + " >>", packed.toByteArray()));
    }

    private static String stream(String dictionary, byte[] bytes) {
        return dictionary + "\nstream\n" + new String(bytes, ISO_8859_1) + "\nendstream";
    }

    /** Writes one of the library's dictionaries, with all that it holds. */
    int add(COSDictionary dictionary) throws IOException {
        StringBuilder text = new StringBuilder("<<");
        for (Map.Entry<COSName, COSBase> entry : dictionary.entrySet()) {
            text.append(' ').append(value(entry.getKey())).append(' ').append(value(entry.getValue()));
        }
        text.append(" >>");
        if (dictionary instanceof COSStream stream) {
            try (InputStream raw = stream.createRawInputStream()) {
                return add(stream(text.toString(), raw.readAllBytes()));
            }
        }
        return add(text.toString());
    }

    private String value(COSBase value) throws IOException {
        if (value instanceof COSDictionary dictionary) {
            return reference(add(dictionary));
        }
        if (value instanceof COSArray array) {
            StringJoiner items = new StringJoiner(" ", "[", "]");
            for (COSBase item : array) {
                items.add(value(item));
            }
            return items.toString();
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        value.accept(new COSWriter(text));
        return text.toString(ISO_8859_1);
    }

    /** Ends the file with the table of where each object lies. */
    void end(int catalog, int information) throws IOException {
        long table = written;
        send("xref\n0 " + (count + 1) + "\n0000000000 65535 f \n");
        for (int number = 1; number <= count; number++) {
            send(String.format(Locale.ROOT, "%010d 00000 n \n", offsets[number]));
        }
        send("trailer\n<< /Size " + (count + 1) + " /Root " + reference(catalog) + " /Info " + reference(information)
                + " >>\nstartxref\n" + table + "\n%%EOF\n");
    }

    private void send(String text) throws IOException {
        out.write(text.getBytes(ISO_8859_1));
        written += text.length();
    }
}
