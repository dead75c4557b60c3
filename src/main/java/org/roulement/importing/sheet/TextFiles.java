package org.roulement.importing.sheet;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;

/** CSV and clipboard text, in the encodings and with the separators that spreadsheets use. */
final class TextFiles {
    private static final int SAMPLE_LINES = 200;

    private TextFiles() {}

    static String decode(byte[] bytes) {
        int[] zeros = new int[2];
        IntStream.range(0, Math.min(bytes.length, 2_000))
                .filter(index -> bytes[index] == 0)
                .forEach(index -> zeros[index % 2]++);
        String text;
        if (bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || zeros[1] > 4 * zeros[0] + 1)) {
            text = new String(bytes, UTF_16LE);
        } else if (bytes.length >= 2 && ((bytes[0] == -2 && bytes[1] == -1) || zeros[0] > 4 * zeros[1] + 1)) {
            text = new String(bytes, UTF_16BE);
        } else {
            try {
                text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            } catch (CharacterCodingException older) {
                text = new String(bytes, Charset.forName("windows-1252"));
            }
        }
        if (text.indexOf(0) >= 0 || text.stripLeading().startsWith("<")) {
            throw new BadInput(Message.of("import.notSpreadsheet"));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    static Grid grid(String name, String text) {
        // Excel reads a first line such as "sep=;" and does not count it.
        Matcher named = Pattern.compile("\"?sep=([,;\t|])\"?(\r\n|\r|\n)").matcher(text);
        return (named.lookingAt()
                        ? rows(text.substring(named.end()), named.group(1).charAt(0))
                        : rows(text, separator(text)))
                .build(name, false);
    }

    /** The one on the most lines. A comma comes last, since names and decimals have it too. */
    private static char separator(String text) {
        List<String> lines = text.lines()
                .limit(SAMPLE_LINES)
                .map(line -> line.replaceAll("\"[^\"]*+\"", ""))
                .toList();
        return Collections.max(
                List.of('\t', ';', ','),
                Comparator.comparingLong(mark -> (mark == ',' ? 2 : 3)
                        * lines.stream().filter(line -> line.indexOf(mark) >= 0).count()));
    }

    private static GridBuilder rows(String text, char separator) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setLenientEof(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        GridBuilder rows = new GridBuilder();
        int row = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                for (int column = 0; column < record.size(); column++) {
                    rows.text(row, column, record.get(column));
                }
                row++;
            }
        } catch (IOException | UncheckedIOException e) {
            throw BadInput.at(Message.of("input.atLine", row + 1), "import.openQuote");
        }
        return rows;
    }
}
