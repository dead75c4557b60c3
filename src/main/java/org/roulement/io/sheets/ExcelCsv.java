package org.roulement.io.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * CSV that Excel opens right with a double click: UTF-8 with its mark, and semicolons where the decimal sign is a
 * comma.
 */
public final class ExcelCsv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]");

    private ExcelCsv() {}

    public static void write(Table table, Locale locale, OutputStream out) throws IOException {
        char decimal = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write('\uFEFF');
        CSVPrinter csv = new CSVPrinter(
                text,
                CSVFormat.EXCEL
                        .builder()
                        .setDelimiter(decimal == ',' ? ';' : ',')
                        .get());
        csv.printRecord(table.heads().stream().map(ExcelCsv::inert).toList());
        for (List<Object> row : table.rows()) {
            csv.printRecord(row.stream()
                    .map(value -> value instanceof BigDecimal number
                            ? number.toPlainString().replace('.', decimal)
                            : inert(value.toString()))
                    .toList());
        }
        csv.flush();
    }

    /** A spreadsheet takes text that starts with one of these signs for a formula, unless an apostrophe comes first. */
    public static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
