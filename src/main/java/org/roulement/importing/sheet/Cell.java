package org.roulement.importing.sheet;

import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;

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

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** A piece of its text, at the same address. */
    public Cell saying(String piece) {
        return new Cell(sheet, row, column, piece.strip());
    }

    public String plain() {
        return Values.plain(text);
    }

    public BadInput refusal(String key, Object... arguments) {
        return BadInput.at(place(), key, arguments);
    }

    public Message place() {
        return Message.of("import.cell", address());
    }
}
