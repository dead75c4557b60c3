package org.roulement.io.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** CSV that Excel opens right with a double click: UTF-8 with its mark, and semicolons where the decimal sign is a comma. */
public final class ExcelCsv {
    private ExcelCsv() {}

    public static byte[] write(Table table, Locale locale) {
        char decimal = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter csv = new CSVPrinter(
                text,
                CSVFormat.EXCEL
                        .builder()
                        .setDelimiter(decimal == ',' ? ';' : ',')
                        .get())) {
            csv.printRecord(table.heads().stream().map(ExcelCsv::inert));
            for (List<Object> row : table.rows()) {
                csv.printRecord(row.stream()
                        .map(value -> value instanceof BigDecimal number
                                ? number.toPlainString().replace('.', decimal)
                                : inert(value.toString())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    /** A spreadsheet takes text that starts with one of these signs for a formula, unless an apostrophe comes first. */
    public static String inert(String text) {
        return text.matches("(?s)\\s*[=+@-].*") ? "'" + text : text;
    }
}
