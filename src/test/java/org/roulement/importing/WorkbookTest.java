package org.roulement.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.importing.SheetShapesTest.WARD;
import static org.roulement.importing.SheetShapesTest.days;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.core.base.Limits;

/** What a workbook holds beside its texts. */
class WorkbookTest {
    private static final String DATES = "Name;2027-06-07;2027-06-08;2027-06-09";

    private static Cell cell(Sheet sheet, int row, int column) {
        return CellUtil.getCell(CellUtil.getRow(row, sheet), column);
    }

    private static Sheet written(Workbook book, String... rows) {
        Sheet sheet = book.createSheet("June");
        for (int row = 0; row < rows.length; row++) {
            String[] texts = rows[row].split(";", -1);
            for (int column = 0; column < texts.length; column++) {
                cell(sheet, row, column).setCellValue(texts[column]);
            }
        }
        return sheet;
    }

    private static CellStyle fill(Workbook book, IndexedColors colour) {
        CellStyle style = book.createCellStyle();
        style.setFillForegroundColor(colour.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }

    private static byte[] bytes(Workbook book) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return out.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true"})
    void aColourIsACodeWhichALegendExplainsOrSheIsAsked(boolean recent, boolean legend) throws IOException {
        try (Workbook book = recent ? new XSSFWorkbook() : new HSSFWorkbook()) {
            Sheet sheet = written(book, DATES, "Ann", "Bob", "", legend ? ";Matin" : "", legend ? ";Soir" : "");
            CellStyle yellow = fill(book, IndexedColors.YELLOW);
            CellStyle red = fill(book, IndexedColors.RED);
            List.of(cell(sheet, 1, 1), cell(sheet, 2, 2), cell(sheet, legend ? 4 : 1, legend ? 0 : 1))
                    .forEach(cell -> cell.setCellStyle(yellow));
            List.of(cell(sheet, 1, 3), cell(sheet, 2, 1), cell(sheet, legend ? 5 : 2, legend ? 0 : 1))
                    .forEach(cell -> cell.setCellStyle(red));
            Import read = ImportTest.read(WARD, bytes(book));
            if (!legend) {
                assertThat(read.questions()).extracting(Question::subject).containsExactly("#ffff00", "#ff0000");
                read = ImportTest.read(WARD, bytes(book), "CODE:#ffff00=M", "CODE:#ff0000=S");
            }
            assertThat(days(read, "2027-06-07", "2027-06-09")).isEqualTo("Ann: M - S|Bob: S M -");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMergedCellFillsItsDaysAndACommentIsANote(boolean recent) throws IOException {
        try (Workbook book = recent ? new XSSFWorkbook() : new HSSFWorkbook()) {
            Sheet sheet = written(book, DATES, "Ann;CA;;S", "Bob;M;M;");
            sheet.addMergedRegion(CellRangeAddress.valueOf("B2:C2"));
            ClientAnchor anchor = book.getCreationHelper().createClientAnchor();
            Comment comment = sheet.createDrawingPatriarch().createCellComment(anchor);
            comment.setString(book.getCreationHelper().createRichTextString("Leaves at 20:00"));
            cell(sheet, 1, 3).setCellComment(comment);
            Import read = ImportTest.read(WARD, bytes(book));
            assertThat(days(read, "2027-06-07", "2027-06-09")).isEqualTo("Ann: CA CA S|Bob: M M -");
            assertThat(read.unit().note(read.unit().people().get(0).id(), LocalDate.of(2027, 6, 9)))
                    .isEqualTo("Leaves at 20:00");
        }
    }

    /** With some columns coloured down to a row. */
    static byte[] formatted(int columns, int rows) throws IOException {
        try (SXSSFWorkbook book = new SXSSFWorkbook()) {
            Sheet sheet = written(book, DATES, "Ann;M;S;M", "Bob;S;M;S");
            CellStyle grey = fill(book, IndexedColors.GREY_25_PERCENT);
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    cell(sheet, row, column).setCellStyle(grey);
                }
            }
            return bytes(book);
        }
    }

    @Test
    void formatsPastTheLargestSheetAreNoCells() throws IOException {
        assertThat(days(ImportTest.read(WARD, formatted(2, Limits.SHEET_ROWS + 1)), "2027-06-07", "2027-06-09"))
                .isEqualTo("Ann: M S M|Bob: S M S");
    }

    @Test
    void anOpenDocumentSheetHasDatesRunsColoursAndComments() throws IOException {
        String content = """
                <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                    xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
                    xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
                    xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
                    xmlns:f="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0">
                  <s:style s:name="red"><s:table-cell-properties f:background-color="#FF0000"/></s:style>
                  <t:table t:name="June">
                    <t:table-row><t:table-cell><x:p>Name</x:p></t:table-cell>
                      <t:table-cell o:date-value="2027-06-07"><x:p>Mon</x:p></t:table-cell>
                      <t:table-cell o:date-value="2027-06-08"/><t:table-cell o:date-value="2027-06-09"/></t:table-row>
                    <t:table-row><t:table-cell><x:p>Ann<x:s/>Ash</x:p></t:table-cell>
                      <t:table-cell t:number-columns-repeated="2"><x:p>M</x:p></t:table-cell>
                      <t:table-cell t:style-name="red"/></t:table-row>
                    <t:table-row><t:table-cell><x:p>Bob</x:p></t:table-cell>
                      <t:table-cell t:number-columns-spanned="2"><x:p>CA</x:p></t:table-cell><t:covered-table-cell/>
                      <t:table-cell><o:annotation><x:p>Swapped</x:p></o:annotation><x:p>M</x:p></t:table-cell></t:table-row>
                    <t:table-row/>
                    <t:table-row><t:table-cell t:style-name="red"><x:p>Soir</x:p></t:table-cell></t:table-row>
                    <t:table-row t:number-rows-repeated="1048570"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
                  </t:table>
                </o:document-content>""";
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(content.getBytes(UTF_8));
        }
        Import read = ImportTest.read(WARD, out.toByteArray());
        assertThat(days(read, "2027-06-07", "2027-06-09")).isEqualTo("Ann Ash: M M S|Bob: CA CA M");
        assertThat(read.unit().note(read.unit().people().get(1).id(), LocalDate.of(2027, 6, 9)))
                .isEqualTo("Swapped");
    }
}
