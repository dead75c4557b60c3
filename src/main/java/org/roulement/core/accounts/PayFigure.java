package org.roulement.core.accounts;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Account;

/** A figure of someone's month that payroll is given, in hours or in days. */
public enum PayFigure {
    DUE(Heading.DUE),
    WORKED(Heading.WORKED),
    CREDITED(Heading.CREDITED),
    BALANCE(null),
    NIGHT_HOURS(null),
    SUNDAY_HOURS(null),
    NIGHTS(Heading.NIGHTS),
    SUNDAYS(Heading.SUNDAYS),
    HOLIDAYS_WORKED(Heading.HOLIDAYS_WORKED),
    LEAVE_TAKEN(null),
    ON_CALL(Heading.ON_CALL),
    CALLED_OUT(Heading.CALLED_OUT),
    LEAVE_LEFT(null),
    OVERTIME(Heading.OVERTIME),
    OVERTIME_DAY(Heading.OVERTIME, Band.DAY),
    OVERTIME_NIGHT(Heading.OVERTIME, Band.NIGHT),
    OVERTIME_SUNDAY(Heading.OVERTIME, Band.SUNDAY),
    OVERTIME_PAID(Heading.OVERTIME_PAID),
    OVERTIME_TAKEN(Heading.OVERTIME_TAKEN),
    OVERTIME_LEFT(null),
    ON_CALL_DAY(Heading.ON_CALL, Band.DAY),
    ON_CALL_NIGHT(Heading.ON_CALL, Band.NIGHT),
    ON_CALL_SUNDAY(Heading.ON_CALL, Band.SUNDAY),
    ON_CALL_EARNED(Heading.ON_CALL_EARNED),
    CALLED_OUT_DAY(Heading.CALLED_OUT, Band.DAY),
    CALLED_OUT_NIGHT(Heading.CALLED_OUT, Band.NIGHT),
    CALLED_OUT_SUNDAY(Heading.CALLED_OUT, Band.SUNDAY),
    /** What changes the balance of hours besides those due, worked and counted for absences. */
    OTHER_HOURS(null),
    RTT_LEFT(null),
    HOLIDAYS_LEFT(null),
    SAVINGS_LEFT(null),
    SAVINGS_PAID(Heading.SAVINGS_PAID);

    private final @Nullable Heading heading;
    private final @Nullable Band band;

    PayFigure(@Nullable Heading heading) {
        this(heading, null);
    }

    PayFigure(@Nullable Heading heading, @Nullable Band band) {
        this.heading = heading;
        this.band = band;
    }

    /** The heading that it is a total of, if it is one. */
    public Optional<Heading> heading() {
        return Optional.ofNullable(heading);
    }

    public Optional<Band> band() {
        return Optional.ofNullable(band);
    }

    /** Leave is in days here, even in a unit that counts it in hours, since other programs read these figures. */
    double of(Terms terms, Counts counts, Ledger ledger, DateRange month) {
        if (heading != null) {
            double total = band == null ? ledger.total(heading, month) : ledger.total(heading, band, month);
            return heading.isHours(terms.accounting) ? total / 60 : total;
        }
        LocalDate last = month.last();
        double day = Math.max(Terms.NOTHING, terms.dayOfLeave(last));
        return switch (this) {
            case BALANCE -> ledger.figure(Account.HOURS, last);
            case NIGHT_HOURS -> counts.atNight().toMinutes() / 60.0;
            case SUNDAY_HOURS -> counts.onSundaysAndHolidays().toMinutes() / 60.0;
            case LEAVE_TAKEN -> ledger.total(Heading.LEAVE_TAKEN, month) / day;
            case LEAVE_LEFT -> ledger.balance(Account.LEAVE, last) / day;
            case OVERTIME_LEFT -> ledger.figure(Account.OVERTIME, last);
            case OTHER_HOURS ->
                (ledger.change(Account.HOURS, month)
                                + ledger.total(Heading.DUE, month)
                                - ledger.total(Heading.WORKED, month)
                                - ledger.total(Heading.CREDITED, month))
                        / 60;
            case RTT_LEFT -> ledger.figure(Account.RTT, last);
            case HOLIDAYS_LEFT -> ledger.figure(Account.HOLIDAYS, last);
            case SAVINGS_LEFT -> ledger.figure(Account.SAVINGS, last);
            default -> throw new IllegalStateException(name());
        };
    }
}
