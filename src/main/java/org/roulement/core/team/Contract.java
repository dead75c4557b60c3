package org.roulement.core.team;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Validity;

/**
 * The terms on which someone works.
 *
 * @param dates their first and last day
 */
public record Contract(Dated<WorkingTime> time, Validity dates) {
    public static final Contract FULL_TIME = new Contract(Dated.always(WorkingTime.FULL), Validity.ALWAYS);

    /** One that never changes. */
    public Contract(
            BigDecimal fraction, @Nullable BigDecimal weeklyHours, @Nullable BigDecimal yearHours, Validity dates) {
        this(Dated.always(new WorkingTime(fraction, weeklyHours, yearHours, List.of())), dates);
    }

    public WorkingTime on(LocalDate date) {
        return time.on(date);
    }

    /** What it comes to in the end, which is what cycles are designed for. */
    public WorkingTime latest() {
        return time.last();
    }

    /** The mean working fraction over some days. */
    public double fraction(DateRange days) {
        return time.changes().isEmpty()
                ? latest().fraction().doubleValue()
                : days.dates().stream()
                        .mapToDouble(date -> on(date).fraction().doubleValue())
                        .average()
                        .orElseThrow();
    }

    public Contract withTime(Dated<WorkingTime> value) {
        return new Contract(value, dates);
    }

    public Contract withDates(Validity value) {
        return new Contract(time, value);
    }
}
