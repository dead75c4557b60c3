package org.roulement.io.sheets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Rows of text and numbers under a row of headings, for a spreadsheet in any format. */
public record Table(List<String> heads, List<List<Object>> rows) {

    /** To two decimals at most. */
    public static BigDecimal amount(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).stripTrailingZeros();
    }
}
