package org.roulement.shell.cli;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;
import picocli.CommandLine.Option;

/** The options that name a period. */
public final class Period {
    @Option(names = "--from", paramLabel = "DATE", descriptionKey = "help.from")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", descriptionKey = "help.to")
    private @Nullable LocalDate to;

    @Option(names = "--month", paramLabel = "YYYY-MM", descriptionKey = "help.month")
    private @Nullable YearMonth month;

    public boolean isGiven() {
        return from != null || to != null || month != null;
    }

    public DateRange dates() {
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
