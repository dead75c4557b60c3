package org.roulement.importing;

import org.roulement.model.BadInput;
import org.roulement.model.Message;

/**
 * A cell of a spreadsheet, with its spaces tidied.
 *
 * @param sheet empty when the file has only one
 * @param row from 0, as is the column
 */
public record Cell(String sheet, int row, int column, String text) {
    /** Such as "B7". */
    public String address() {
        return (sheet.isEmpty() ? "" : sheet + "!") + letters(column) + (row + 1);
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    String plain() {
        return Values.plain(text);
    }

    BadInput refusal(String key, Object... arguments) {
        return BadInput.at(place(), key, arguments);
    }

    Message place() {
        return Message.of("import.cell", address());
    }
}
