package org.roulement.core.edit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.accounts.Payroll;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.PaidMonth;
import org.roulement.core.entry.RealTime;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seats;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;

/** What holds for every edit, whichever way it comes in. */
public final class Edits {
    private Edits() {}

    /**
     * The unit to store after an edit, with what follows from it.
     *
     * @throws BadInput if it is no valid unit, or would change a closed day
     */
    public static Unit accepted(Unit before, Unit edited) {
        Unit after = UnitValidator.validated(
                before.cycles().equals(edited.cycles()) && before.people().equals(edited.people())
                        ? edited
                        : onLinesThatExist(edited));
        after = withoutStaleRealTimes(before, after);
        requireOpen(before, after);
        return withPaidFigures(before, withFormerTimes(before, withBookkeeping(before, after)));
    }

    /** A month that is reopened notes the figures that it had, which payroll may have been given. */
    private static Unit withPaidFigures(Unit before, Unit after) {
        LocalDate was = before.closedUntil();
        LocalDate first = after.closedUntil() == null
                ? before.start()
                : Collections.max(List.of(before.start(), after.closedUntil().plusDays(1)));
        if (was == null || was.isBefore(first) || !before.calendarSeed().equals(after.calendarSeed())) {
            return after;
        }
        List<YearMonth> months = new DateRange(first, was)
                .byMonth().stream().map(month -> YearMonth.from(month.first())).toList();
        Unit staying = before.edit()
                .people(Lists.without(
                        before.people(), person -> after.person(person.id()).isEmpty()))
                .build();
        Stream<PaidMonth> noted = Payroll.of(staying, months).stream();
        return after.edit()
                .paid(Stream.concat(Lists.without(after.paid(), old -> months.contains(old.month())).stream(), noted)
                        .toList())
                .build();
    }

    /**
     * Lines go round, so someone left past the last line of a shorter cycle is put on the one that gives the same days.
     */
    private static Unit onLinesThatExist(Unit unit) {
        return unit.withPeople(person -> {
            Seats seats = person.seats();
            for (Cycle cycle : unit.cycles()) {
                seats = seats.changing(
                        cycle.name(),
                        cycle.patterns().since(),
                        seat -> (seat.line() == null || seat.line() < 1
                                        ? seat
                                        : seat.withLine((seat.line() - 1) % cycle.lines() + 1))
                                .withOwnDays(Lists.without(seat.ownDays(), day -> day >= cycle.length())));
            }
            return person.withSeats(seats);
        });
    }

    private static void requireOpen(Unit before, Unit after) {
        LocalDate was = before.closedUntil();
        LocalDate is = after.closedUntil();
        if (was != null && is != null) {
            Reach.of(before, after, is.isBefore(was) ? is : was).first().ifPresent(first -> {
                throw new BadInput(Message.of("input.closed", was, first.name(), first.date()));
            });
        }
    }

    /** Real times go when their shift goes, whether a cell, a swap, a seat or a cycle took it. */
    private static Unit withoutStaleRealTimes(Unit before, Unit after) {
        Set<PersonId> touched = Reach.touched(before, after);
        Set<RealTime> old = Set.copyOf(before.realTimes());
        UnaryOperator<Code> renamed = Recoding.renaming(before, after);
        Set<RealTime> stale = new HashSet<>();
        after.realTimes().stream()
                .filter(real -> touched.contains(real.person()) && old.contains(real))
                .collect(Collectors.groupingBy(RealTime::person))
                .forEach((person, times) -> {
                    DateRange days = times.stream()
                            .map(real -> DateRange.of(real.date()))
                            .reduce(DateRange::spanning)
                            .orElseThrow();
                    Planning was = Planning.of(before, before.person(person).orElseThrow(), days);
                    Planning is = Planning.of(after, after.person(person).orElseThrow(), days);
                    for (RealTime real : times) {
                        Day then = was.day(0, days.indexOf(real.date()));
                        Day now = is.day(0, days.indexOf(real.date()));
                        if (then.employed()
                                && now.employed()
                                && (then.due() != null || now.due() != null)
                                && !renamed.apply(then.planned()).equals(now.planned())) {
                            stale.add(real);
                        }
                    }
                });
        return stale.isEmpty()
                ? after
                : after.edit()
                        .realTimes(Lists.without(after.realTimes(), stale::contains))
                        .build();
    }

    /**
     * An id is never used twice, and the UIDs of calendars outlast a new name or a new start. An undo keeps both too.
     */
    public static Unit withBookkeeping(Unit before, Unit after) {
        Set<PersonId> present = after.ranks().keySet();
        List<PersonId> erased = Stream.of(
                        before.erasedIds().stream(),
                        after.erasedIds().stream(),
                        before.people().stream().map(Person::id))
                .flatMap(ids -> ids)
                .filter(id -> !present.contains(id))
                .distinct()
                .toList();
        boolean sameSeed = after.calendarSeed().equals(before.calendarSeed())
                || (after.identity() != null && !after.identity().equals(before.identity()));
        return sameSeed && erased.equals(after.erasedIds())
                ? after
                : after.edit()
                        .erasedIds(erased)
                        .identity(sameSeed ? after.identity() : before.calendarSeed())
                        .build();
    }

    /** A publication notes a shift's times when an edit first changes them on its days. */
    private static Unit withFormerTimes(Unit before, Unit after) {
        if (before.shifts().equals(after.shifts())) {
            return after;
        }
        UnaryOperator<Code> renamed = Recoding.renaming(before, after);
        return after.edit()
                .publications(after.publications().stream()
                        .map(publication -> {
                            Map<Code, Dated<ShiftTimes>> former = new HashMap<>(publication.formerTimes());
                            for (Shift old : before.shifts()) {
                                after.shift(renamed.apply(old.code())).ifPresent(shift -> {
                                    Dated<ShiftTimes> told = former.getOrDefault(shift.code(), old.times());
                                    boolean differs = told.firstDifference(
                                                    shift.times(),
                                                    publication.period().first())
                                            .filter(publication.period()::contains)
                                            .isPresent();
                                    former.compute(shift.code(), (code, noted) -> differs ? told : null);
                                });
                            }
                            former.keySet().removeIf(code -> after.shift(code).isEmpty());
                            return publication.withFormerTimes(former);
                        })
                        .toList())
                .build();
    }

    /**
     * An earlier state of a unit, to be edited back in. If another unit has taken its place since, it gets its
     * calendars back too.
     */
    public static Unit returning(Unit present, Unit earlier) {
        return earlier.calendarSeed().equals(present.calendarSeed())
                ? earlier
                : earlier.edit().identity(earlier.calendarSeed()).build();
    }
}
