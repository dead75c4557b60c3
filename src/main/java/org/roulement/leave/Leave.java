package org.roulement.leave;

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
import org.roulement.core.unit.Unit;
import org.roulement.planning.search.ShiftingLeave;

/** An absence, or a request for one, as the manager files it. */
public record Leave(Absence absence, Status status) {
    /** Only what is granted is in the planning. */
    public enum Status {
        REQUESTED,
        GRANTED,
        REFUSED
    }

    /** In order of date. */
    public static List<Leave> of(Unit unit) {
        return Stream.concat(
                        unit.absences().stream().map(absence -> new Leave(absence, Status.GRANTED)),
                        unit.leaveRequests().stream()
                                .map(request -> new Leave(
                                        request.absence(), request.refused() ? Status.REFUSED : Status.REQUESTED)))
                .sorted(Comparator.comparing(leave -> leave.absence.dates().first()))
                .toList();
    }

    /** The unit as it would be if every request that waits were granted. */
    public static Unit allGranted(Unit unit) {
        Unit granted = unit;
        for (LeaveRequest request : Lists.without(unit.leaveRequests(), LeaveRequest::refused)) {
            granted = new Leave(request.absence(), Status.GRANTED).addedTo(granted);
        }
        return granted;
    }

    /** Adds annual leave that adapting is to place: so many calendar days, in one block, between two dates. */
    public static Unit toPlace(Unit unit, PersonId person, int days, DateRange window) {
        return unit.edit()
                .rules(Lists.plus(unit.rules(), ShiftingLeave.rule(person, days, window)))
                .build();
    }

    public Leave as(Status other) {
        return new Leave(absence, other);
    }

    /** One that is granted takes the place of any other absence in the same part of its days. */
    public Unit addedTo(Unit unit) {
        return status == Status.GRANTED
                ? unit.edit().absences(Absences.plus(unit.absences(), absence)).build()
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

    /** The unit with this in place of an old one, if there is one. */
    public Unit replacing(@Nullable Leave old, Unit unit) {
        return addedTo(old == null ? unit : old.removedFrom(unit));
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

    private LeaveRequest request() {
        return new LeaveRequest(absence, status == Status.REFUSED);
    }
}
