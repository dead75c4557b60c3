package org.roulement.importing.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.roulement.core.base.Limits;

/** An OpenDocument spreadsheet as a stream. It writes a run of equal rows or cells once, with their number. */
final class OdsReader {
    static final String CONTENT = "content.xml";

    private static final int COLUMNS = 16_384;

    private final Map<String, String> colours = new HashMap<>();

    /** Cells that are alike and side by side. */
    private record Run(int column, int count, String text, String style, String comment, int rows, int columns) {}

    private OdsReader() {}

    static Sheets read(ZipFile zip) throws IOException, XMLStreamException {
        OdsReader reader = new OdsReader();
        Sheets sheets = new Sheets();
        for (String part : List.of("styles.xml", CONTENT)) {
            if (zip.getEntry(part) != null) {
                try (InputStream in = zip.getInputStream(zip.getEntry(part))) {
                    reader.part(new Xml(in), sheets);
                }
            }
        }
        return sheets;
    }

    private void part(Xml xml, Sheets sheets) throws XMLStreamException {
        String style = "";
        while (xml.nextElement()) {
            if (xml.is("style")) {
                style = xml.attribute("name");
                colours.put(style, colours.getOrDefault(xml.attribute("parent-style-name"), ""));
            } else if (xml.is("table-cell-properties")
                    && !xml.attribute("background-color").isEmpty()) {
                String colour = xml.attribute("background-color").toLowerCase(Locale.ROOT);
                colours.put(style, colour.matches("#\\p{XDigit}{6}") ? colour : "");
            } else if (xml.is("table")) {
                sheets.add(xml.attribute("name"), table(xml));
            }
        }
    }

    private GridBuilder table(Xml xml) throws XMLStreamException {
        GridBuilder grid = new GridBuilder();
        List<String> columnStyles = new ArrayList<>();
        long row = 0;
        while (xml.nextElementWithin("table")) {
            if (xml.is("table-column")) {
                columnStyles.addAll(Collections.nCopies(
                        Math.min(xml.number("number-columns-repeated", 1), COLUMNS - columnStyles.size()),
                        xml.attribute("default-cell-style-name")));
            } else if (xml.is("table-row")) {
                int repeated = xml.number("number-rows-repeated", 1);
                List<Run> runs = runs(xml);
                boolean filled = runs.stream().anyMatch(run -> !run.text.isBlank());
                GridBuilder.checkSize(filled ? row + repeated : 0, 1);
                for (long each = row;
                        each < row + repeated
                                && (filled || (each < Limits.SHEET_ROWS && grid.isNearText((int) each, 0)));
                        each++) {
                    for (Run run : runs) {
                        put(grid, (int) each, run, columnStyles);
                    }
                }
                row += repeated;
            }
        }
        return grid;
    }

    private void put(GridBuilder grid, int row, Run run, List<String> columnStyles) {
        for (int column = run.column;
                column < run.column + run.count && (!run.text.isBlank() || grid.isNearText(row, column));
                column++) {
            grid.text(row, column, run.text);
            String style = run.style.isEmpty() && column < columnStyles.size() ? columnStyles.get(column) : run.style;
            grid.colour(row, column, colours.getOrDefault(style, ""));
        }
        if (!run.comment.isEmpty()) {
            grid.comment(row, run.column, run.comment);
        }
        if (run.rows > 1 || run.columns > 1) {
            grid.merge(
                    row,
                    run.column,
                    row + Math.min(run.rows, Limits.SHEET_ROWS) - 1,
                    run.column + Math.min(run.columns, COLUMNS) - 1);
        }
    }

    private static List<Run> runs(Xml xml) throws XMLStreamException {
        List<Run> runs = new ArrayList<>();
        int column = 0;
        while (xml.nextElementWithin("table-row")) {
            String element = xml.name();
            int count = Math.min(xml.number("number-columns-repeated", 1), COLUMNS - column);
            int rows = xml.number("number-rows-spanned", 1);
            int columns = xml.number("number-columns-spanned", 1);
            String style = xml.attribute("style-name");
            String value = value(xml);
            List<String> lines = new ArrayList<>();
            List<String> comment = new ArrayList<>();
            while (xml.nextElementWithin(element)) {
                if (xml.is("annotation")) {
                    while (xml.nextElementWithin("annotation")) {
                        if (xml.is("p")) {
                            comment.add(xml.text());
                        }
                    }
                } else if (xml.is("p")) {
                    lines.add(xml.text());
                }
            }
            if (count > 0) {
                runs.add(new Run(
                        column,
                        count,
                        value.isEmpty() ? String.join("\n", lines) : value,
                        style,
                        String.join(" ", comment),
                        rows,
                        columns));
            }
            column += count;
        }
        return runs;
    }

    /** Empty for text. */
    private static String value(Xml xml) {
        String date = xml.attribute("date-value");
        if (!date.isEmpty()) {
            return date.length() < 16 ? date : ExcelCells.moment(LocalDateTime.parse(date.substring(0, 16)));
        }
        if (!xml.attribute("time-value").isEmpty()) {
            return ExcelCells.clock(Duration.parse(xml.attribute("time-value"))
                    .abs()
                    .plusSeconds(30)
                    .toMinutes());
        }
        return xml.attribute("value").isEmpty() ? "" : ExcelCells.number(Double.parseDouble(xml.attribute("value")));
    }
}
