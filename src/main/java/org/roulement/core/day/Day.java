package org.roulement.core.day;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;
import org.roulement.core.entry.Deviation;
import org.roulement.core.unit.CellCode;
import org.roulement.core.work.ShiftTimes;

/**
 * What one person does on one date. Its times count in minutes from that date's midnight.
 *
 * @param code the shift or the rest; the absence on a whole day away; plain rest where nothing is planned
 * @param cycleCode what the cycle gives, on-call aside
 * @param planned what they would do but for an absence
 * @param changedBy who made the deviation that shows here, if one does
 * @param due the times of the planned shift; null for a rest
 * @param work what is worked, calls aside; null for nothing
 * @param away the absences that take a part of it, in the order of time
 */
public record Day(
        Status status,
        Code code,
        Code cycleCode,
        Code planned,
        Deviation.@Nullable Author changedBy,
        boolean pinned,
        @Nullable ShiftTimes due,
        @Nullable ShiftTimes work,
        Source source,
        List<PartAway> away,
        @Nullable Wait onCall) {
    static final Day NOT_EMPLOYED = new Day(
            Status.NOT_EMPLOYED,
            Code.REST,
            Code.REST,
            Code.REST,
            null,
            false,
            null,
            null,
            Source.PLAN,
            List.of(),
            null);

    /** How much is known of a day. */
    public enum Status {
        /** A shift or a rest. */
        PLANNED,
        /** No cycle gives it, and nobody has planned it yet. It is not a rest. */
        UNPLANNED,
        /** Away for the whole of it. */
        ABSENT,
        /** Before the contract's first day, or after its last. */
        NOT_EMPLOYED
    }

    /** Where the hours worked come from. */
    public enum Source {
        PLAN,
        REAL_TIMES,
        /** Tasks, on a day with no cycle and no shift. */
        OTHER_WORK
    }

    /**
     * On-call beside the day.
     *
     * @param calls what is worked within it, less any overlap with a shift
     */
    public record Wait(Code code, Interval time, List<Interval> calls) {}

    /** For showing only: the same day, with a code of rest in place of its absence. */
    public Day asRest(Code rest) {
        return new Day(Status.PLANNED, rest, cycleCode, planned, null, false, null, null, Source.PLAN, List.of(), null);
    }

    public boolean employed() {
        return status != Status.NOT_EMPLOYED;
    }

    public boolean absent() {
        return status == Status.ABSENT;
    }

    public boolean unplanned() {
        return status == Status.UNPLANNED;
    }

    /** Whether it is a rest of any kind, with no work on it but perhaps a call. */
    public boolean rests() {
        return status == Status.PLANNED && due == null && work == null;
    }

    /** Whether it departs from the cycle. An absence is no change. */
    public boolean changed() {
        return changedBy != null && !code.equals(cycleCode);
    }

    public List<Interval> calls() {
        return onCall == null ? List.of() : onCall.calls();
    }

    /** Whether its hours are not simply those of its code. No solver changes such a day. */
    public boolean hasOwnTimes() {
        return !absent() && (source != Source.PLAN || !away.isEmpty() || !calls().isEmpty());
    }

    /** The minutes that count as worked, calls included. The accounts and the law both read them here. */
    public int minutesWorked(LocalDate date, ZoneId zone) {
        return (work == null ? 0 : work.paidOn(date, zone)) + minutesCalled(date, zone);
    }

    public int minutesCalled(LocalDate date, ZoneId zone) {
        return onCall == null
                ? 0
                : onCall.calls().stream()
                        .mapToInt(call -> call.elapsedOn(date, zone))
                        .sum();
    }

    /** In the order of their starts. A whole day away has none. */
    public List<Segment> segments() {
        List<Segment> segments = new ArrayList<>();
        if (work != null) {
            work.parts().forEach(part -> segments.add(new Segment(Segment.Kind.WORK, planned, part)));
        }
        away.forEach(part ->
                part.times().forEach(time -> segments.add(new Segment(Segment.Kind.ABSENCE, part.code(), time))));
        if (onCall != null) {
            segments.add(new Segment(Segment.Kind.WAIT, onCall.code(), onCall.time()));
            onCall.calls().forEach(call -> segments.add(new Segment(Segment.Kind.CALL, onCall.code(), call)));
        }
        segments.sort(Comparator.comparingInt(segment -> segment.time().start()));
        return segments;
    }

    /** Its codes, in the order of time. */
    public CellCode codes() {
        Code waits = onCall == null ? null : onCall.code();
        if (away.isEmpty()) {
            return CellCode.of(code, waits);
        }
        List<Code> parts = new ArrayList<>();
        for (Segment segment : segments()) {
            boolean isPart = segment.kind() == Segment.Kind.WORK || segment.kind() == Segment.Kind.ABSENCE;
            if (isPart && (parts.isEmpty() || !parts.get(parts.size() - 1).equals(segment.code()))) {
                parts.add(segment.code());
            }
        }
        if (work == null && !absent()) {
            parts.add(
                    away.get(0).times().get(0).start()
                                    <= Unrolling.OFFICE_DAY.span().start()
                            ? parts.size()
                            : 0,
                    code);
        }
        return new CellCode(parts, waits);
    }

    /** What its cell says: {@code D}, {@code D/CA}, {@code D+AST}. */
    public Code label() {
        return away.isEmpty() && onCall == null ? code : codes().joined();
    }
}
