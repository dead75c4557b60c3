package org.roulement.core.day;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.OnCall;
import org.roulement.core.entry.RealTime;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.CyclePattern;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;

/** Works out one person's days: their cycle, then what was entered for each day, then their absences, which win. */
final class Unrolling {
    /** What a half day is a half of, for someone who has no cycle and no shift that day. */
    static final ShiftTimes OFFICE_DAY = ShiftTimes.of(LocalTime.of(9, 0), LocalTime.of(16, 0), 0);

    /** With no cycle, blank days between two planned ones are rest, unless there are this many of them. */
    static final int BLANK_DAYS = 28;

    private final Unit unit;
    private final CodeBook codes;
    private final List<OtherWork> otherWork;
    private final Person person;
    private final Map<String, Cycle> cycles = new HashMap<>();
    private final NavigableMap<LocalDate, Deviation> deviations = new TreeMap<>();
    private final List<Absence> absences = new ArrayList<>();
    private final Map<LocalDate, RealTime> realTimes = new HashMap<>();
    private final Map<LocalDate, OnCall> onCall = new HashMap<>();

    private Unrolling(Unit unit, CodeBook codes, List<OtherWork> otherWork, Person person) {
        this.unit = unit;
        this.codes = codes;
        this.otherWork = otherWork;
        this.person = person;
        unit.cycles().forEach(cycle -> cycles.put(cycle.name(), cycle));
    }

    /** A row of days for each of these people, in their order. */
    static Day[][] rows(Unit unit, List<OtherWork> otherWork, List<Person> people, DateRange period) {
        CodeBook codes = new CodeBook(unit);
        Map<PersonId, Unrolling> all = new LinkedHashMap<>();
        people.forEach(person -> all.put(person.id(), new Unrolling(unit, codes, otherWork, person)));
        DateRange near = period.widened(BLANK_DAYS + 1);
        deal(unit.deviations(), Deviation::person, all, (own, entry) -> {
            if (near.contains(entry.date())) {
                own.deviations.put(entry.date(), entry);
            }
        });
        deal(unit.absences(), Absence::person, all, (own, entry) -> {
            if (near.overlaps(entry.dates())) {
                own.absences.add(entry);
            }
        });
        deal(unit.realTimes(), RealTime::person, all, (own, entry) -> own.realTimes.put(entry.date(), entry));
        deal(unit.onCall(), OnCall::person, all, (own, entry) -> own.onCall.put(entry.date(), entry));
        List<LocalDate> dates = period.dates();
        return all.values().stream()
                .map(own -> dates.stream().map(date -> own.day(date, true)).toArray(Day[]::new))
                .toArray(Day[][]::new);
    }

    private static <T> void deal(
            List<T> entries, Function<T, PersonId> whose, Map<PersonId, Unrolling> all, BiConsumer<Unrolling, T> take) {
        for (T entry : entries) {
            Unrolling own = all.get(whose.apply(entry));
            if (own != null) {
                take.accept(own, entry);
            }
        }
    }

    /**
     * What the cycle gives, less their own days and the contract's days off; null with no cycle, no line, or a cycle
     * still to design.
     */
    static @Nullable CellCode ofCycle(
            Unit unit, CodeBook codes, Function<String, @Nullable Cycle> cycles, Person person, LocalDate date) {
        Seat seat = person.seats().on(date);
        CyclePattern pattern = seat == null
                ? null
                : requireNonNull(cycles.apply(seat.cycle())).patterns().on(date);
        CellCode given = null;
        boolean own = false;
        if (seat != null && seat.line() != null && pattern != null && pattern.isDesigned()) {
            int day = pattern.dayFor(seat.line(), pattern.daysRun(unit.start(), date));
            given = codes.split(pattern.codeAt(day));
            own = seat.ownDays().contains(day);
        }
        if (given != null && codes.shift(given.main()) == null) {
            return given;
        }
        WorkingTime time = person.contract().on(date);
        Code onCall = given == null ? null : given.onCall();
        if (time.daysOff().contains(date.getDayOfWeek())) {
            return CellCode.of(unit.isRest(RestKind.PART_TIME) ? RestKind.PART_TIME : Code.REST, onCall);
        }
        return own ? CellCode.of(unit.ownRest(time), onCall) : given;
    }

    private Day day(LocalDate date, boolean withOnCall) {
        if (!person.contract().dates().contains(date)) {
            return Day.NOT_EMPLOYED;
        }
        CellCode cycle = ofCycle(unit, codes, cycles::get, person, date);
        Code cycleCode = cycle == null ? Code.REST : cycle.main();
        Deviation deviation = deviations.get(date);
        Code planned = deviation == null ? cycleCode : deviation.code();
        Shift shift = codes.shift(planned);
        ShiftTimes due = shift == null ? null : shift.times().on(date);
        boolean seated = person.seats().on(date) != null;

        Absent absent = Absent.of(absences, date, due != null ? due : seated ? null : OFFICE_DAY, due == null);
        if (absent.whole() != null) {
            return new Day(
                    Day.Status.ABSENT,
                    absent.whole(),
                    cycleCode,
                    planned,
                    null,
                    false,
                    due,
                    null,
                    Day.Source.PLAN,
                    absent.parts(),
                    null);
        }
        ShiftTimes work = due == null || absent.parts().isEmpty() ? due : due.reducedTo(absent.left());
        Day.Source source = Day.Source.PLAN;
        RealTime real = realTimes.isEmpty() ? null : realTimes.get(date);
        if (real != null) {
            work = real.times(work);
            source = Day.Source.REAL_TIMES;
        } else if (due == null && !seated && !otherWork.isEmpty()) {
            work = otherWork.stream()
                    .flatMap(other -> other.hours(person.id(), date).stream())
                    .findFirst()
                    .or(() -> cycle == null && deviation == null ? hoursIfUnplanned(date) : Optional.empty())
                    .orElse(null);
            if (work != null && !absent.parts().isEmpty()) {
                List<Interval> left = Interval.minus(
                        work.paidParts(),
                        absent.parts().stream()
                                .flatMap(part -> part.times().stream())
                                .toList());
                work = left.isEmpty() ? null : work.reducedTo(left);
            }
            source = work == null ? source : Day.Source.OTHER_WORK;
        }
        Day.Wait wait = withOnCall ? onCall(date, cycle == null ? null : cycle.onCall(), work) : null;
        boolean known = cycle != null
                || deviation != null
                || work != null
                || (wait != null && !wait.calls().isEmpty())
                || liesBetweenPlannedDays(date)
                || (!seated && otherWork.stream().anyMatch(other -> other.isGivenOut(date)));
        return new Day(
                known ? Day.Status.PLANNED : Day.Status.UNPLANNED,
                planned,
                cycleCode,
                planned,
                deviation == null ? null : deviation.author(),
                deviation != null && deviation.pinned(),
                due,
                work,
                source,
                absent.parts(),
                wait);
    }

    private Optional<ShiftTimes> hoursIfUnplanned(LocalDate date) {
        return liesBetweenPlannedDays(date)
                ? Optional.empty()
                : otherWork.stream()
                        .flatMap(other -> other.hoursIfUnplanned(unit, person.id(), date).stream())
                        .findFirst();
    }

    private boolean liesBetweenPlannedDays(LocalDate date) {
        LocalDate before = deviations.lowerKey(date);
        LocalDate after = deviations.higherKey(date);
        return before != null
                && after != null
                && after.toEpochDay() - before.toEpochDay() <= BLANK_DAYS
                && (otherWork.stream().noneMatch(OtherWork::fillsUnplannedDays) || hasShiftNear(date));
    }

    /** Where blank days are worked, two rests say nothing of the days between them, unless shifts are entered too. */
    private boolean hasShiftNear(LocalDate date) {
        return deviations.subMap(date.minusDays(BLANK_DAYS), true, date.plusDays(BLANK_DAYS), true).values().stream()
                .anyMatch(deviation -> codes.shift(deviation.code()) != null);
    }

    private Day.@Nullable Wait onCall(LocalDate date, @Nullable Code ofCycle, @Nullable ShiftTimes work) {
        OnCall entered = onCall.isEmpty() ? null : onCall.get(date);
        OnCallKind kind = codes.onCallKind(entered == null ? ofCycle : entered.code());
        if (kind == null) {
            return null;
        }
        List<Interval> calls = entered == null
                ? List.of()
                : entered.calls().stream()
                        .map(kind::place)
                        .sorted(Comparator.comparingInt(Interval::start))
                        .toList();
        // No minute is paid twice, not even one that a neighbouring day's shift holds.
        for (int offset = -1; offset <= 1 && !calls.isEmpty(); offset++) {
            ShiftTimes beside =
                    offset == 0 ? work : day(date.plusDays(offset), false).work();
            int minutes = offset * TimeSlot.DAY;
            calls = beside == null
                    ? calls
                    : Interval.minus(
                            calls,
                            beside.parts().stream()
                                    .map(part -> part.plus(minutes))
                                    .toList());
        }
        return new Day.Wait(kind.code(), kind.hours(), calls);
    }
}
