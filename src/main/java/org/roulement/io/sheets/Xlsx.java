package org.roulement.io.sheets;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.DeferredSXSSFSheet;
import org.apache.poi.xssf.streaming.DeferredSXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Paper;

/**
 * A workbook that is written row by row, with no temporary file: styled cells that hold text, numbers or dates, and
 * never a formula.
 */
public final class Xlsx {
    /** How a cell looks. */
    public record Look(@Nullable Colour fill, boolean bold, boolean centred, boolean ruled, int points, String format) {
        public static final Look PLAIN = new Look(null, false, false, false, 10, "General");
        public static final Look TITLE = new Look(null, true, false, false, 14, "General");
        public static final Look NAME = new Look(null, false, false, true, 10, "General");

        /** The heading of a column, which may take four lines. */
        public static final Look HEAD = new Look(Colour.WEEKEND, true, true, true, 10, "@");

        public static Look cell(@Nullable Colour fill, boolean bold) {
            return new Look(fill, bold, true, true, 10, "General");
        }

        public Look as(String other) {
            return new Look(fill, bold, centred, ruled, points, other);
        }
    }

    private static final Pattern ESCAPE = Pattern.compile("_(x\\p{XDigit}{4}_)");

    private final DeferredSXSSFWorkbook book = new DeferredSXSSFWorkbook();
    private final Map<Look, XSSFCellStyle> styles = new HashMap<>();

    /** Takes the cells of a sheet, row after row. */
    @FunctionalInterface
    public interface Cells {
        void put(int row, int column, Object value, Look look);
    }

    /**
     * Adds a sheet whose first rows and columns stay in sight, and print on every page, one page wide. Its content is
     * asked for twice: now, since looks and widths come first in the file, and again when its turn comes to be written.
     */
    public Sheet sheet(String name, int headColumns, int headRows, Paper paper, Consumer<Cells> content) {
        DeferredSXSSFSheet sheet = book.createSheet(WorkbookUtil.createSafeSheetName(name));
        sheet.createFreezePane(headColumns, headRows);
        sheet.setRepeatingRows(new CellRangeAddress(0, headRows - 1, -1, -1));
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        PrintSetup setup = sheet.getPrintSetup();
        setup.setLandscape(true);
        setup.setPaperSize(paper.a3() ? PrintSetup.A3_PAPERSIZE : PrintSetup.A4_PAPERSIZE);
        setup.setFitWidth((short) 1);
        setup.setFitHeight((short) 0);
        sheet.getFooter().setRight("&P / &N");
        content.accept((row, column, value, look) -> styles.computeIfAbsent(look, this::style));
        sheet.setRowGenerator(
                rows -> content.accept((row, column, value, look) -> put(rows, row, column, value, look)));
        return sheet;
    }

    private void put(Sheet sheet, int row, int column, Object value, Look look) {
        Row line = sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row);
        Cell cell = line.createCell(column);
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
        } else if (!value.toString().isEmpty()) {
            // A cell holds 32,767 characters, and reads _x0041_ as an escape unless its underscore is escaped.
            String text = value.toString()
                    .substring(0, Math.min(4_000, value.toString().length()));
            cell.setCellValue(ESCAPE.matcher(text).replaceAll("_x005F_$1"));
        }
        cell.setCellStyle(styles.get(look));
        if (look.equals(Look.HEAD)) {
            line.setHeightInPoints(56);
        }
    }

    /** Has the spreadsheet refuse anything in some cells but the dates of a period. */
    public static void onlyDates(Sheet sheet, CellRangeAddressList cells, DateRange period, String refusal) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation check = helper.createValidation(
                helper.createDateConstraint(
                        DataValidationConstraint.OperatorType.BETWEEN,
                        String.valueOf((long) DateUtil.getExcelDate(period.first())),
                        String.valueOf((long) DateUtil.getExcelDate(period.last())),
                        null),
                cells);
        check.createErrorBox("Roulement", refusal);
        check.setShowErrorBox(true);
        sheet.addValidationData(check);
    }

    public static void widen(Sheet sheet, int column, double characters) {
        sheet.setColumnWidth(column, (int) (256 * Math.min(60, characters)));
    }

    private XSSFCellStyle style(Look look) {
        XSSFCellStyle style = book.getXSSFWorkbook().createCellStyle();
        XSSFFont font = book.getXSSFWorkbook().createFont();
        font.setFontName("Arial");
        font.setBold(look.bold());
        font.setFontHeight(look.points());
        style.setFont(font);
        style.setDataFormat(book.createDataFormat().getFormat(look.format()));
        style.setAlignment(look.centred() ? HorizontalAlignment.CENTER : HorizontalAlignment.GENERAL);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setWrapText(look.centred() && look.bold());
        if (look.fill() != null) {
            style.setFillForegroundColor(colour(look.fill()));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (look.ruled()) {
            style.setBorderBottom(BorderStyle.THIN);
            style.setBorderRight(BorderStyle.THIN);
            style.setBottomBorderColor(colour(Colour.RULE));
            style.setRightBorderColor(colour(Colour.RULE));
        }
        return style;
    }

    private static XSSFColor colour(Colour colour) {
        return new XSSFColor(new byte[] {(byte) colour.red(), (byte) colour.green(), (byte) colour.blue()});
    }

    public void writeTo(OutputStream out) throws IOException {
        try (book) {
            book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Roulement");
            // Some spreadsheets refuse the form of zip that is meant for huge files.
            book.setZip64Mode(Zip64Mode.AsNeeded);
            book.writeAvoidingTempFiles(out);
        }
    }
}
