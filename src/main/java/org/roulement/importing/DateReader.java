package org.roulement.importing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.roulement.core.base.Message;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Dates;

/**
 * Reads the dates of one table. Whether the day or the month comes first is taken from all of them together, or else
 * asked.
 */
public final class DateReader {
    private final boolean dayFirst;

    public DateReader(Dialogue dialogue, List<Cell> cells) {
        Optional<Cell> twoWays = cells.stream()
                .filter(cell -> !read(cell, true).equals(read(cell, false)))
                .findFirst();
        boolean mustBeDay = cells.stream()
                .anyMatch(cell ->
                        read(cell, true).isPresent() && read(cell, false).isEmpty());
        boolean mustBeMonth = cells.stream()
                .anyMatch(cell ->
                        read(cell, false).isPresent() && read(cell, true).isEmpty());
        if (twoWays.isPresent()
                && (!(mustBeDay || mustBeMonth)
                        || dialogue.given(Question.Topic.DATES.key("")).isPresent())) {
            dayFirst = askDayFirst(dialogue, twoWays.get());
        } else {
            dayFirst = mustBeDay || !mustBeMonth;
        }
    }

    /** True until it is answered. */
    static boolean askDayFirst(Dialogue dialogue, Cell cell) {
        return !dialogue.choose(new Question(
                        Question.Topic.DATES,
                        "",
                        cell.place(),
                        Message.of("ask.dates", cell.text()),
                        List.of(Dialogue.choice("dmy", "ask.dayFirst"), Dialogue.choice("mdy", "ask.monthFirst"))))
                .orElse("")
                .equals("mdy");
    }

    public LocalDate date(Cell cell) {
        return read(cell, dayFirst)
                .orElseThrow(() -> cell.isBlank()
                        ? cell.refusal("input.missing")
                        : cell.refusal("input.notTypedDate", cell.text()));
    }

    static boolean isDate(Cell cell) {
        return read(cell, true).or(() -> read(cell, false)).isPresent();
    }

    private static Optional<LocalDate> read(Cell cell, boolean dayFirst) {
        return Dates.read(cell.text(), dayFirst);
    }
}
