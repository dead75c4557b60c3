package org.roulement.core.accounts;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Message;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.work.CyclePattern;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;

/**
 * Overtime: what is worked beyond the cycle's hours in a turn of it, or beyond the hours due in a year. It is known
 * when that period ends, and is taken to be the last of its extra hours, which settles its bands.
 */
final class OvertimeKeeper {
    private final Terms terms;
    private final Book book;
    private final CodeBook codes;
    private final Bands bands;
    private final Deque<Worked> extra = new ArrayDeque<>();
    private @Nullable Turn turn;
    private double surplus;

    private record Worked(LocalDate date, Interval time) {}

    /** A turn of a cycle, or with no name a year. */
    private record Turn(String cycle, DateRange dates) {}

    OvertimeKeeper(Terms terms, Book book, CodeBook codes, Bands bands) {
        this.terms = terms;
        this.book = book;
        this.codes = codes;
        this.bands = bands;
    }

    /** Once the day's work and absences are written. */
    void write(LocalDate date, Day day) {
        Turn now = turnOn(date);
        if (turn != null && !turn.equals(now)) {
            settle(turn, date.minusDays(1));
        }
        turn = now;
        if (now.cycle().isEmpty()) {
            beyondHoursDue(date, day);
        } else if (day.changedBy() != null || day.absent() || day.hasOwnTimes()) {
            beyondCycle(date, day);
        }
        if (date.equals(now.dates().last())
                || date.equals(terms.person.contract().dates().to())) {
            settle(now, date);
        }
    }

    /** Someone with no cycle has only the year. */
    private Turn turnOn(LocalDate date) {
        Seat seat = terms.person.seats().on(date);
        if (seat == null || terms.accounting.overtimeBy() == Accounting.Span.YEAR) {
            return new Turn("", Terms.wholeYear(date.getYear()));
        }
        CyclePattern pattern =
                terms.unit.cycle(seat.cycle()).orElseThrow().patterns().on(date);
        LocalDate first = date.minusDays(Math.floorMod(pattern.daysRun(terms.unit.start(), date), pattern.length()));
        return new Turn(seat.cycle(), new DateRange(first, first.plusDays(pattern.length() - 1L)));
    }

    /**
     * The hours that stand for RTT days and holidays owed are no overtime, and recovery has drawn on its own account.
     */
    private void beyondHoursDue(LocalDate date, Day day) {
        double days = book.today(Heading.RTT_EARNED)
                - book.today(Heading.RTT_LOST)
                - book.today(Heading.RTT_TAKEN)
                + book.today(Heading.HOLIDAYS_EARNED)
                - book.today(Heading.HOLIDAYS_TAKEN);
        surplus += book.today(Heading.WORKED)
                + book.today(Heading.CREDITED)
                - book.today(Heading.DUE)
                + book.today(Heading.OVERTIME_TAKEN)
                - (days == 0 ? 0 : days * terms.fifth(date));
        atWork(day).forEach(time -> extra.push(new Worked(date, time)));
    }

    private void beyondCycle(LocalDate date, Day day) {
        Shift shift = codes.shift(day.cycleCode());
        ShiftTimes usual = shift == null ? null : shift.times().on(date);
        ZoneId zone = terms.unit.zone();
        int planned = usual == null ? 0 : usual.paidOn(date, zone);
        int more = day.absent()
                ? Math.min(0, (day.due() == null ? 0 : day.due().paidOn(date, zone)) - planned)
                : day.minutesWorked(date, zone)
                        + day.away().stream().mapToInt(PartAway::minutes).sum()
                        - planned;
        // A holiday that is not worked leaves nothing to make up.
        surplus += more < 0 && terms.holidays.contains(date) ? 0 : more;
        if (more > 0) {
            List<Interval> outside = Interval.minus(atWork(day), usual == null ? List.of() : usual.paidParts());
            Deque<Worked> own = new ArrayDeque<>();
            outside.forEach(time -> own.push(new Worked(date, time)));
            List<Worked> last = last(own, more);
            Collections.reverse(last);
            last.forEach(extra::push);
        }
    }

    private static List<Interval> atWork(Day day) {
        List<Interval> shift = day.work() == null ? List.of() : day.work().paidParts();
        return day.calls().isEmpty()
                ? shift
                : Stream.concat(shift.stream(), day.calls().stream()).toList();
    }

    /** So many minutes off the top of a pile of times, the latest first. */
    private List<Worked> last(Deque<Worked> pile, long minutes) {
        List<Worked> taken = new ArrayList<>();
        long left = minutes;
        while (left > 0 && !pile.isEmpty()) {
            Worked top = pile.pop();
            int length = top.time().elapsedOn(top.date(), terms.unit.zone());
            taken.add(
                    length <= left
                            ? top
                            : new Worked(
                                    top.date(),
                                    new Interval(
                                            Math.max(
                                                    top.time().start(),
                                                    top.time().end() - (int) left),
                                            top.time().end())));
            left -= length;
        }
        return taken;
    }

    private void settle(Turn ended, LocalDate lastDay) {
        Map<Band, Integer> minutes = new EnumMap<>(Band.class);
        last(extra, Math.round(surplus))
                .forEach(worked -> bands.of(worked.date(), worked.time())
                        .forEach((band, length) -> minutes.merge(band, length, Integer::sum)));
        Message why = Message.of(
                ended.cycle().isEmpty() ? "entry.beyondYear" : "entry.beyondCycle",
                new DateRange(ended.dates().first(), lastDay));
        minutes.forEach((band, length) -> {
            book.add(Heading.OVERTIME, length, why, band);
            if (terms.accounting.overtimePaid()) {
                book.add(Heading.OVERTIME_PAID, length, why, band);
            }
        });
        extra.clear();
        surplus = 0;
        turn = null;
    }
}
