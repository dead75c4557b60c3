package org.roulement.core.entry;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;

/**
 * Something other than leave that a member of the team has asked for or offered. It changes no planning by itself.
 *
 * @param dates one day, except for extra work
 * @param code of a wish: the shift, or rest
 * @param with of a swap: the colleague
 * @param inReturn of a swap: a second day that the two exchange
 * @param agreed whether that colleague has asked for it too
 */
public record StaffRequest(
        PersonId person,
        Kind kind,
        DateRange dates,
        @Nullable Code code,
        @Nullable PersonId with,
        @Nullable LocalDate inReturn,
        boolean agreed,
        Status status) {
    /** What is asked. An offer of extra work needs no answer. */
    public enum Kind {
        WISH,
        SWAP,
        EXTRA
    }

    /** One that is answered is kept, so that it is known if it comes again. */
    public enum Status {
        WAITING,
        ACCEPTED,
        DECLINED
    }

    public static StaffRequest wish(PersonId person, LocalDate date, Code code) {
        return new StaffRequest(person, Kind.WISH, DateRange.of(date), code, null, null, false, Status.WAITING);
    }

    public static StaffRequest swap(PersonId person, LocalDate date, PersonId with, @Nullable LocalDate inReturn) {
        return new StaffRequest(person, Kind.SWAP, DateRange.of(date), null, with, inReturn, false, Status.WAITING);
    }

    public static StaffRequest extra(PersonId person, DateRange dates) {
        return new StaffRequest(person, Kind.EXTRA, dates, null, null, null, false, Status.WAITING);
    }

    /** The one or two days of a wish or a swap, in order. */
    public List<LocalDate> days() {
        return Stream.concat(Stream.of(dates.first()), Stream.ofNullable(inReturn))
                .distinct()
                .sorted()
                .toList();
    }

    public boolean concerns(PersonId someone) {
        return someone.equals(person) || someone.equals(with);
    }

    public StaffRequest withStatus(Status value) {
        return new StaffRequest(person, kind, dates, code, with, inReturn, agreed, value);
    }

    public StaffRequest withCode(Code value) {
        return new StaffRequest(person, kind, dates, value, with, inReturn, agreed, status);
    }

    public StaffRequest agreedByBoth() {
        return new StaffRequest(person, kind, dates, code, with, inReturn, true, status);
    }
}
