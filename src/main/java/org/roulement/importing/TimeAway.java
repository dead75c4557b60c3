package org.roulement.importing;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Limits;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Absences;
import org.roulement.core.entry.DayPart;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;

/** Turns an absence that starts or ends within a day into whole days and parts of days. */
record TimeAway(Unit unit, Absence whole) {
    /** What times are set against on a day that has no shift yet. */
    private static final Interval USUAL_DAY = new Interval(9 * 60, 16 * 60);

    private static final LocalTime LAST_MINUTE = LocalTime.of(23, 59);
    private static final int FAR = 3 * TimeSlot.DAY;

    /** The same part of each day. */
    List<Absence> each(@Nullable DayPart part) {
        return List.of(new Absence(whole.person(), whole.dates(), whole.code(), part));
    }

    /**
     * From a moment of its first day to a moment of its last. A day whose whole shift lies between them is a whole day
     * away.
     */
    List<Absence> between(Moment start, Moment end) {
        DateRange dates = whole.dates();
        LocalTime from = LocalTime.MIDNIGHT.equals(start.time()) ? null : start.time();
        // Programs write a date with no time as its midnight, or its last minute.
        LocalTime to = LAST_MINUTE.equals(end.time())
                        || (LocalTime.MIDNIGHT.equals(end.time()) && (from == null || dates.length() == 1))
                ? null
                : end.time();
        if (from == null && to == null) {
            return byHalves(start.part(), end.part());
        }
        if (dates.length() == 1 && Objects.equals(from, to)) {
            return List.of(whole);
        }
        boolean overnight = dates.length() == 1 && from != null && to != null && to.isBefore(from);
        Interval away = new Interval(
                from == null ? -FAR : minute(from),
                (dates.length() - (overnight ? 0 : 1)) * TimeSlot.DAY + (to == null ? FAR : minute(to)));
        // The small hours of the first day may be those of the night before.
        DateRange days = Limits.checked(new DateRange(dates.first().minusDays(from == null ? 0 : 1), dates.last()));
        Planning planning = Planning.of(unit, unit.person(whole.person()).orElseThrow(), days);
        List<Absence> absences = new ArrayList<>();
        for (LocalDate date : days.dates()) {
            Interval window = away.plus(-dates.indexOf(date) * TimeSlot.DAY);
            ShiftTimes due = planning.day(0, days.indexOf(date)).due();
            Interval work = due == null ? USUAL_DAY : due.span();
            boolean covered = window.overlap(work) == work.length();
            if (window.overlap(work) > 0 && (due != null || covered || !planning.isSeated(0, days.indexOf(date)))) {
                Interval taken = window.length() < TimeSlot.DAY && dates.length() == 1
                        ? window
                        : window.clip(List.of(work)).get(0);
                absences = Absences.plus(absences, on(date, covered ? null : new DayPart.Hours(taken.clock())));
            }
        }
        // Hours that miss the day's work are kept as given, since the planning may yet change.
        return absences.isEmpty() && away.length() < TimeSlot.DAY
                ? List.of(on(dates.first(), new DayPart.Hours(away.clock())))
                : absences;
    }

    private List<Absence> byHalves(@Nullable DayPart start, @Nullable DayPart end) {
        DateRange dates = whole.dates();
        if (dates.length() == 1) {
            return each(start == null ? end : end == null || end.equals(start) ? start : null);
        }
        List<Absence> absences = List.of(whole);
        if (start != null && start != DayPart.Half.FIRST_HALF) {
            absences = Absences.plus(absences, on(dates.first(), start));
        }
        return end == null || end == DayPart.Half.SECOND_HALF
                ? absences
                : Absences.plus(absences, on(dates.last(), end));
    }

    private Absence on(LocalDate date, @Nullable DayPart part) {
        return new Absence(whole.person(), DateRange.of(date), whole.code(), part);
    }

    private static int minute(LocalTime time) {
        return time.toSecondOfDay() / 60;
    }
}
