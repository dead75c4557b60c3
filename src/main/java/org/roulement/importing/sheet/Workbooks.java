package org.roulement.importing.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.xml.sax.SAXException;

/** XLSX, XLS and ODS, told apart by their contents. */
final class Workbooks {
    /** Sheets are read as a stream, and formats down to the last row make them large. */
    private static final int STREAMED_MEGABYTES = 2_000;

    private Workbooks() {}

    /** By its first bytes, since many a ".xls" is CSV. */
    static boolean isWorkbook(byte[] bytes) {
        return isZip(bytes) || (bytes.length > 8 && ByteBuffer.wrap(bytes).getInt() == 0xD0CF11E0);
    }

    private static boolean isZip(byte[] bytes) {
        return bytes.length > 4 && ByteBuffer.wrap(bytes).getInt() == 0x504B0304;
    }

    static List<Grid> sheets(byte[] bytes) {
        try {
            Sheets sheets = isZip(bytes) ? zipped(bytes) : LoadedWorkbook.read(bytes);
            return sheets.grids();
        } catch (BadInput bad) {
            throw bad;
        } catch (EncryptedDocumentException e) {
            throw new BadInput(Message.of("import.password"));
        } catch (IOException
                | OpenXML4JException
                | SAXException
                | XMLStreamException
                | RuntimeException
                | StackOverflowError e) {
            // The library reports a damaged or endlessly nested file in many ways, none of them for a manager.
            throw new BadInput(Message.of("import.notSpreadsheet"));
        }
    }

    private static Sheets zipped(byte[] bytes)
            throws IOException, OpenXML4JException, SAXException, XMLStreamException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            unpacked(zip, entry -> !isStreamed(entry), Limits.FILE_MEGABYTES);
            long streamed = unpacked(zip, Workbooks::isStreamed, STREAMED_MEGABYTES);
            if (zip.getEntry(OdsReader.CONTENT) != null) {
                return OdsReader.read(zip);
            }
            XlsxReader reader = new XlsxReader();
            Sheets sheets = reader.read(zip);
            // Programs other than spreadsheets write formulas without their values, which only a loaded workbook has.
            return reader.lacksValues() && streamed < Limits.FILE_MEGABYTES * 1_000_000L
                    ? LoadedWorkbook.read(bytes)
                    : sheets;
        }
    }

    private static boolean isStreamed(ZipArchiveEntry entry) {
        return entry.getName().matches("xl/worksheets/[^/]+\\.xml")
                || entry.getName().equals(OdsReader.CONTENT);
    }

    /** Counts what really comes out, whatever sizes the archive claims. */
    private static long unpacked(ZipFile zip, Predicate<ZipArchiveEntry> counted, int megabytes) throws IOException {
        long size = 0;
        byte[] buffer = new byte[65_536];
        for (ZipArchiveEntry entry : Lists.without(Collections.list(zip.getEntries()), counted.negate())) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    size += read;
                    if (size > megabytes * 1_000_000L) {
                        throw new BadInput(Message.of("import.unpacksTooLarge", megabytes));
                    }
                }
            }
        }
        return size;
    }
}
