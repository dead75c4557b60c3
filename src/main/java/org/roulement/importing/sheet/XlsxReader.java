package org.roulement.importing.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.Comments;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** XLSX as a stream. A formula gives the value that was saved with it. */
final class XlsxReader {
    private final List<CellStyle> styles = new ArrayList<>();
    private final List<String> colours = new ArrayList<>();
    private boolean from1904;
    private boolean lacksValues;

    /** Whether a formula was saved without its value. */
    boolean lacksValues() {
        return lacksValues;
    }

    Sheets read(ZipFile zip) throws IOException, OpenXML4JException, SAXException, XMLStreamException {
        OPCPackage file = OPCPackage.open(new ZipFileZipEntrySource(zip));
        try {
            XSSFReader book = new XSSFReader(file, true);
            ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(file, false);
            StylesTable table = book.getStylesTable();
            for (int index = 0; table != null && index < table.getNumCellStyles(); index++) {
                styles.add(table.getStyleAt(index));
                colours.add(ExcelCells.colour(styles.get(index)));
            }
            try (InputStream in = book.getWorkbookData()) {
                Xml xml = new Xml(in);
                while (xml.nextElement()) {
                    from1904 |=
                            xml.is("workbookPr") && xml.attribute("date1904").matches("1|true");
                }
            }
            Sheets sheets = new Sheets();
            XSSFReader.SheetIterator each = book.getSheetIterator();
            while (each.hasNext()) {
                try (InputStream in = each.next()) {
                    GridBuilder grid = sheet(new Xml(in), strings);
                    Comments comments = each.getSheetComments();
                    if (comments != null) {
                        comments.getCellAddresses()
                                .forEachRemaining(at -> grid.comment(
                                        at.getRow(), at.getColumn(), ExcelCells.comment(comments.findCellComment(at))));
                    }
                    sheets.add(each.getSheetName(), grid);
                }
            }
            return sheets;
        } finally {
            file.revert();
        }
    }

    private GridBuilder sheet(Xml xml, ReadOnlySharedStringsTable strings) throws XMLStreamException {
        GridBuilder grid = new GridBuilder();
        int row = -1;
        int column = -1;
        while (xml.nextElement()) {
            if (xml.is("c")) {
                column = columnOf(xml.attribute("r"), column + 1);
                int style = xml.number("s", 0);
                grid.text(row, column, text(xml, style < styles.size() ? styles.get(style) : null, strings));
                grid.colour(row, column, style < colours.size() ? colours.get(style) : "");
            } else if (xml.is("row")) {
                row = xml.number("r", row + 2) - 1;
                column = -1;
            } else if (xml.is("mergeCell")) {
                CellRangeAddress range = CellRangeAddress.valueOf(xml.attribute("ref"));
                grid.merge(range.getFirstRow(), range.getFirstColumn(), range.getLastRow(), range.getLastColumn());
            }
        }
        return grid;
    }

    private static int columnOf(String address, int otherwise) {
        int column = 0;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A'; at++) {
            column = 26 * column + address.charAt(at) - 'A' + 1;
        }
        return column == 0 ? otherwise : column - 1;
    }

    private String text(Xml xml, @Nullable CellStyle style, ReadOnlySharedStringsTable strings)
            throws XMLStreamException {
        String type = xml.attribute("t");
        String value = "";
        String formula = null;
        while (xml.nextElementWithin("c")) {
            if (xml.is("v") || xml.is("t")) {
                value += xml.text();
            } else if (xml.is("f")) {
                formula = xml.text();
            } else if (xml.is("rPh")) {
                xml.text();
            }
        }
        if (value.isEmpty()) {
            boolean unsolved = formula != null && (type.isEmpty() || type.equals("n"));
            lacksValues |= unsolved;
            return unsolved ? "=" + formula : "";
        }
        return switch (type) {
            case "s" -> strings.getItemAt(Integer.parseInt(value.strip())).getString();
            case "b" -> String.valueOf(value.equals("1"));
            case "e" -> "#N/A";
            case "", "n" -> ExcelCells.number(Double.parseDouble(value), style, from1904);
            // It writes some characters as _x000D_.
            default -> value.contains("_x") ? new XSSFRichTextString(value).getString() : value;
        };
    }
}
