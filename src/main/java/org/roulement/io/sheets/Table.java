package org.roulement.io.sheets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Rows of text and numbers under a row of headings, for a spreadsheet in any format.
 *
 * @param rows they may be worked out as they are read, so that they are never all held
 */
public record Table(List<String> heads, Iterable<List<Object>> rows) {
    /** To two decimals at most. */
    public static BigDecimal amount(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).stripTrailingZeros();
    }
}
