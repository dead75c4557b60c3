package org.roulement.cli;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.roulement.model.BadInput;
import org.roulement.model.DateRange;
import org.roulement.model.Limits;
import org.roulement.model.Message;
import picocli.CommandLine.Option;

/** The options that name a period. */
final class Period {
    @Option(names = "--from", paramLabel = "DATE", descriptionKey = "help.from")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", descriptionKey = "help.to")
    private @Nullable LocalDate to;

    @Option(names = "--month", paramLabel = "YYYY-MM", descriptionKey = "help.month")
    private @Nullable YearMonth month;

    boolean isGiven() {
        return from != null || to != null || month != null;
    }

    DateRange dates() {
        if (month != null && from == null && to == null) {
            return DateRange.of(month);
        }
        if (month != null || from == null || to == null) {
            throw new BadInput(Message.of("input.periodOptions"));
        }
        try {
            return Limits.checked(new DateRange(from, to));
        } catch (BadInput bad) {
            throw bad.within("--from, --to");
        }
    }
}
