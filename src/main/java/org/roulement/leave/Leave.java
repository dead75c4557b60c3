package org.roulement.leave;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Absences;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.Refusal;
import org.roulement.core.unit.Unit;
import org.roulement.planning.search.ShiftingLeave;

/**
 * An absence, or a request for one, as the manager files it.
 *
 * @param asked the unit's request that it stands for or comes from, if any
 */
public record Leave(
        Absence absence, Status status, @Nullable LeaveRequest asked) {
    /** Only what is granted is in the planning. */
    public enum Status {
        REQUESTED,
        GRANTED,
        REFUSED
    }

    public Leave(Absence absence, Status status) {
        this(absence, status, null);
    }

    public static Leave of(LeaveRequest request) {
        return new Leave(request.absence(), request.refused() ? Status.REFUSED : Status.REQUESTED, request);
    }

    /** In order of date, without the choices that a better one made needless. */
    public static List<Leave> of(Unit unit) {
        return Stream.concat(
                        unit.absences().stream().map(absence -> new Leave(absence, Status.GRANTED)),
                        Lists.without(unit.leaveRequests(), LeaveRequest::isNeedless).stream()
                                .map(Leave::of))
                .sorted(Comparator.comparing(leave -> leave.absence.dates().first()))
                .toList();
    }

    /** The unit as it would be if every first choice that waits were granted. */
    public static Unit allGranted(Unit unit) {
        return plus(
                unit,
                Wish.waiting(unit).stream().map(wish -> wish.first().absence()).toList());
    }

    public static Unit plus(Unit unit, Collection<Absence> granted) {
        List<Absence> absences = unit.absences();
        for (Absence absence : granted) {
            absences = Absences.plus(absences, absence);
        }
        return unit.edit().absences(absences).build();
    }

    /** Adds annual leave that adapting is to place: so many calendar days, in one block, between two dates. */
    public static Unit toPlace(Unit unit, PersonId person, int days, DateRange window) {
        return unit.edit()
                .rules(Lists.plus(unit.rules(), ShiftingLeave.rule(person, days, window)))
                .build();
    }

    public Leave as(Status other) {
        return new Leave(absence, other, asked);
    }

    /** One that is granted takes the place of any other absence in the same part of its days. */
    public Unit addedTo(Unit unit) {
        return status == Status.GRANTED
                ? plus(unit, List.of(absence))
                : unit.edit()
                        .leaveRequests(Lists.plus(removedFrom(unit).leaveRequests(), request()))
                        .build();
    }

    public Unit removedFrom(Unit unit) {
        return status == Status.GRANTED
                ? unit.edit()
                        .absences(Lists.without(unit.absences(), absence::equals))
                        .build()
                : unit.edit()
                        .leaveRequests(Lists.without(unit.leaveRequests(), request()::equals))
                        .build();
    }

    /**
     * The unit with this in place of an old one, if there is one. It stays a choice of the same wish, and granting it
     * refuses the others.
     */
    public Unit replacing(@Nullable Leave old, Unit unit) {
        LeaveRequest was = old == null || !old.absence.person().equals(absence.person()) ? null : old.asked;
        Unit next = new Leave(absence, status, was).addedTo(old == null ? unit : old.removedFrom(unit));
        return was == null || status != Status.GRANTED
                ? next
                : next.edit()
                        .leaveRequests(next.leaveRequests().stream()
                                .map(other -> other.refused() || !other.sharesWishWith(was)
                                        ? other
                                        : other.refusedFor(Refusal.of(
                                                other.rank() < was.rank()
                                                        ? Refusal.Cause.MANAGER
                                                        : Refusal.Cause.OTHER_CHOICE)))
                                .toList())
                        .build();
    }

    /** The same, but it refuses to grant a part of days on which there is no work to take it from. */
    public Unit filed(@Nullable Leave old, Unit unit) {
        Unit next = replacing(old, unit);
        if (status == Status.GRANTED && !absence.isWhole()) {
            Planning days = Planning.of(
                    unit.edit().absences(List.of(absence)).build(),
                    unit.person(absence.person()).orElseThrow(),
                    absence.dates());
            if (IntStream.range(0, absence.dates().length())
                    .mapToObj(day -> days.day(0, day))
                    .allMatch(day -> day.away().isEmpty())) {
                throw new BadInput(Message.of("days.takesNothing", unit.nameOf(absence.person())));
            }
        }
        return next;
    }

    /** A reason for refusing holds only for the same absence. */
    private LeaveRequest request() {
        boolean refused = status == Status.REFUSED;
        return asked == null
                ? new LeaveRequest(absence, refused)
                : new LeaveRequest(
                        absence,
                        refused,
                        asked.wish(),
                        asked.choice(),
                        refused && absence.equals(asked.absence()) ? asked.why() : null);
    }
}
