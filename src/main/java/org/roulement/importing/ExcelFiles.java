package org.roulement.importing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;

/** XLSX and XLS as text. A formula gives its value, a date its ISO form, and a merged cell fills its whole range. */
final class ExcelFiles {
    private ExcelFiles() {}

    /** By its first bytes, since many a ".xls" is CSV. */
    static boolean isWorkbook(byte[] bytes) {
        return isZip(bytes) || (bytes.length > 8 && ByteBuffer.wrap(bytes).getInt() == 0xD0CF11E0);
    }

    private static boolean isZip(byte[] bytes) {
        return bytes.length > 4 && ByteBuffer.wrap(bytes).getInt() == 0x504B0304;
    }

    static List<Grid> sheets(byte[] bytes) {
        try {
            if (isZip(bytes)) {
                checkUnpackedSize(bytes);
            }
            try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
                List<Grid> grids = new ArrayList<>();
                long cells = 0;
                for (Sheet sheet : book) {
                    Grid grid = Grid.of(sheet.getSheetName(), book.getNumberOfSheets() > 1, texts(sheet));
                    cells += (long) grid.height() * grid.width();
                    Grid.checkSize(1, cells);
                    grids.add(grid);
                }
                return grids;
            }
        } catch (BadInput bad) {
            throw bad;
        } catch (EncryptedDocumentException e) {
            throw new BadInput(Message.of("import.password"));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The library reports a damaged or endlessly nested file in many ways, none of them for a manager.
            throw new BadInput(Message.of("import.notSpreadsheet"));
        }
    }

    /** Counts what really comes out, whatever sizes the archive claims. */
    private static void checkUnpackedSize(byte[] bytes) throws IOException {
        long left = Limits.FILE_MEGABYTES * 1_000_000L;
        byte[] buffer = new byte[65_536];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        left -= read;
                        if (left < 0) {
                            throw new BadInput(Message.of("import.unpacksTooLarge", Limits.FILE_MEGABYTES));
                        }
                    }
                }
            }
        }
    }

    private static List<List<String>> texts(Sheet sheet) {
        List<List<String>> rows = new ArrayList<>();
        for (Row row : sheet) {
            row.forEach(cell -> put(rows, cell.getRowIndex(), cell.getColumnIndex(), text(cell)));
        }
        int height = rows.size();
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        Grid.checkSize(height, width);
        long merged = 0;
        for (CellRangeAddress range : sheet.getMergedRegions()) {
            List<String> first = range.getFirstRow() < height ? rows.get(range.getFirstRow()) : List.of();
            String text = range.getFirstColumn() < first.size() ? first.get(range.getFirstColumn()) : "";
            for (int row = range.getFirstRow();
                    !text.isEmpty() && row <= Math.min(range.getLastRow(), height + 7);
                    row++) {
                for (int column = range.getFirstColumn();
                        column <= Math.min(range.getLastColumn(), width + 31);
                        column++) {
                    Grid.checkSize(1, ++merged);
                    put(rows, row, column, text);
                }
            }
        }
        return rows;
    }

    private static void put(List<List<String>> rows, int row, int column, String text) {
        if (!text.isEmpty()) {
            Grid.checkSize(row + 1L, column + 1L);
            while (rows.size() <= row) {
                rows.add(new ArrayList<>());
            }
            List<String> texts = rows.get(row);
            texts.addAll(Collections.nCopies(Math.max(0, column + 1 - texts.size()), ""));
            texts.set(column, text);
        }
    }

    private static String text(Cell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        // Programs other than spreadsheets write formulas without their values.
        if (formula
                && cell instanceof XSSFCell recent
                && (recent.getRawValue() == null || recent.getRawValue().isEmpty())
                && cell.getCachedFormulaResultType() == CellType.NUMERIC) {
            try {
                cell.getSheet()
                        .getWorkbook()
                        .getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluateFormulaCell(cell);
            } catch (RuntimeException unknownFunction) {
                return "=" + cell.getCellFormula();
            }
        }
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case STRING -> cell.getStringCellValue();
            case NUMERIC ->
                DateUtil.isCellDateFormatted(cell)
                        ? moment(cell)
                        : BigDecimal.valueOf(cell.getNumericCellValue())
                                .round(new MathContext(12))
                                .stripTrailingZeros()
                                .toPlainString();
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> "#N/A";
            default -> "";
        };
    }

    /** A small number in such a format is a time of day, or a sum of hours. */
    private static String moment(Cell cell) {
        long minutes = Math.round(cell.getNumericCellValue() * 24 * 60);
        if (cell.getNumericCellValue() < 1_000) {
            return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
        }
        LocalDateTime moment = cell.getLocalDateTimeCellValue().plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
        return moment.toLocalDate()
                + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + moment.toLocalTime());
    }
}
