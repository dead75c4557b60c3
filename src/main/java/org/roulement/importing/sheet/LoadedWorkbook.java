package org.roulement.importing.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFCell;

/** A workbook that is read whole: XLS, which has at most 65,536 rows, or XLSX whose formulas must be worked out. */
final class LoadedWorkbook {
    private LoadedWorkbook() {}

    static Sheets read(byte[] bytes) throws IOException {
        try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
            boolean from1904 = book instanceof HSSFWorkbook old
                    ? old.getInternalWorkbook().isUsing1904DateWindowing()
                    : book instanceof Date1904Support recent && recent.isDate1904();
            Sheets sheets = new Sheets();
            for (Sheet sheet : book) {
                GridBuilder grid = new GridBuilder();
                for (Row row : sheet) {
                    for (Cell cell : row) {
                        grid.text(cell.getRowIndex(), cell.getColumnIndex(), text(cell, from1904));
                        if (grid.isNearText(cell.getRowIndex(), cell.getColumnIndex())) {
                            grid.colour(
                                    cell.getRowIndex(), cell.getColumnIndex(), ExcelCells.colour(cell.getCellStyle()));
                        }
                    }
                }
                sheet.getCellComments()
                        .forEach((at, comment) ->
                                grid.comment(at.getRow(), at.getColumn(), ExcelCells.comment(comment)));
                sheet.getMergedRegions()
                        .forEach(range -> grid.merge(
                                range.getFirstRow(),
                                range.getFirstColumn(),
                                range.getLastRow(),
                                range.getLastColumn()));
                sheets.add(sheet.getSheetName(), grid);
            }
            return sheets;
        }
    }

    private static String text(Cell cell, boolean from1904) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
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
            case NUMERIC -> ExcelCells.number(cell.getNumericCellValue(), cell.getCellStyle(), from1904);
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> "#N/A";
            default -> "";
        };
    }
}
