package org.roulement.importing.sheet;

import java.nio.file.Path;
import java.util.List;
import org.roulement.io.files.Disk;

/** The sheets of a file or of the clipboard. */
public record Spreadsheet(String name, List<Grid> sheets) {
    public static final List<String> EXTENSIONS = List.of(".xlsx", ".xls", ".xlsm", ".ods", ".csv", ".tsv", ".txt");

    public static Spreadsheet of(Path file) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w{1,4}$", "");
        return Disk.read(file, bytes -> of(name, bytes));
    }

    public static Spreadsheet of(String name, byte[] bytes) {
        return Workbooks.isWorkbook(bytes)
                ? new Spreadsheet(name, Workbooks.sheets(bytes))
                : of(name, TextFiles.decode(bytes));
    }

    public static Spreadsheet of(String name, String text) {
        return new Spreadsheet(name, List.of(TextFiles.grid(name, text)));
    }
}
