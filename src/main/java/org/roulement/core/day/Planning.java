package org.roulement.core.day;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.base.Validity;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;

/** Who does what over a period: the cycles unrolled, then the deviations, then the absences, which win. */
public final class Planning {
    private final Unit unit;
    private final DateRange period;
    private final Cell[][] cells;
    private final Map<List<Object>, TimeSlot> realTimes = new HashMap<>();

    private @Nullable List<OtherWork> otherWork;

    private Planning(Unit unit, DateRange period, Cell[][] cells) {
        this.unit = unit;
        this.period = period;
        this.cells = cells;
        unit.realTimes().forEach(real -> realTimes.put(List.of(real.person(), real.date()), real.time()));
    }

    public static Planning of(Unit unit, DateRange period) {
        Map<PersonId, Cell[]> rows = new LinkedHashMap<>();
        unit.people().forEach(person -> rows.put(person.id(), unrolled(unit, person, period)));
        for (Deviation deviation : unit.deviations()) {
            if (period.contains(deviation.date())) {
                Cell[] row = requireNonNull(rows.get(deviation.person()));
                int day = period.indexOf(deviation.date());
                row[day] = row[day].employed()
                        ? new Cell(
                                deviation.code(),
                                row[day].cycleCode(),
                                deviation.author(),
                                false,
                                deviation.code(),
                                true,
                                deviation.pinned())
                        : row[day];
            }
        }
        for (Absence absence : unit.absences()) {
            Cell[] row = requireNonNull(rows.get(absence.person()));
            for (LocalDate date : absence.dates().datesIn(period)) {
                int day = period.indexOf(date);
                row[day] = row[day].employed()
                        ? new Cell(absence.code(), row[day].cycleCode(), null, true, row[day].planned(), true, false)
                        : row[day];
            }
        }
        return new Planning(unit, period, rows.values().toArray(Cell[][]::new));
    }

    /** The planning of one person, whose rank in it is 0. */
    public static Planning of(Unit unit, Person person, DateRange period) {
        return of(
                unit.edit()
                        .people(List.of(person))
                        .absences(Lists.without(
                                unit.absences(), absence -> !absence.person().equals(person.id())))
                        .deviations(Lists.without(
                                unit.deviations(),
                                deviation -> !deviation.person().equals(person.id())))
                        .build(),
                period);
    }

    /** The same period of another state of the unit. Only the rows of those whom the difference touches are unrolled again. */
    public Planning after(Unit next) {
        return Touched.people(unit, next)
                .filter(people -> people.size() < cells.length / 4)
                .map(people -> {
                    Cell[][] rows = cells.clone();
                    for (int person = 0; person < rows.length; person++) {
                        Person each = next.people().get(person);
                        rows[person] = people.contains(each.id()) ? of(next, each, period).cells[0] : rows[person];
                    }
                    return new Planning(next, period, rows);
                })
                .orElseGet(() -> of(next, period));
    }

    /** What a person's cycle gives them on a date: rest when they have no cycle, no line, or a cycle still to design. */
    public static Code cycleCode(Unit unit, Person person, LocalDate date) {
        return unrolled(unit, person, DateRange.of(date))[0].cycleCode();
    }

    private static Cell[] unrolled(Unit unit, Person person, DateRange period) {
        Map<String, Cycle> cycles = unit.cycles().stream().collect(Collectors.toMap(Cycle::name, cycle -> cycle));
        Validity contract = person.contract().dates();
        long offset = ChronoUnit.DAYS.between(unit.start(), period.first());
        Cell[] row = new Cell[period.length()];
        for (int day = 0; day < row.length; day++) {
            Seat seat = person.seats().moves().isEmpty()
                    ? person.seat()
                    : person.seats().on(period.date(day));
            Code code = seat == null || seat.line() == null
                    ? Code.REST
                    : requireNonNull(cycles.get(seat.cycle())).codeFor(seat.line(), offset + day);
            boolean employed = !contract.isDated() || contract.contains(period.date(day));
            row[day] = employed ? new Cell(code, code, null, false, code, true, false) : Cell.NOT_EMPLOYED;
        }
        return row;
    }

    public Unit unit() {
        return unit;
    }

    public DateRange period() {
        return period;
    }

    /** The cell of the unit's n-th person on the period's n-th day, both from 0. */
    public Cell cell(int person, int day) {
        return cells[person][day];
    }

    /** How many cells hold another code in a planning of the same people and period. */
    public int differences(Planning other) {
        return IntStream.range(0, cells.length)
                .map(person -> (int) IntStream.range(0, cells[person].length)
                        .filter(day -> !cell(person, day)
                                .code()
                                .equals(other.cell(person, day).code()))
                        .count())
                .sum();
    }

    /** The times that were entered for a day, unless the person is away on it. */
    public Optional<TimeSlot> realTime(int person, int day) {
        return realTimes.isEmpty()
                        || cell(person, day).absent()
                        || !cell(person, day).employed()
                ? Optional.empty()
                : Optional.ofNullable(
                        realTimes.get(List.of(unit.people().get(person).id(), period.date(day))));
    }

    /** What is worked on a day: its shift, with the real times if there are any. On a day of rest those make a shift of their own. */
    public Optional<Shift> shift(int person, int day) {
        Code code = cell(person, day).code();
        Optional<Shift> planned = unit.shift(code);
        return realTime(person, day)
                .map(time -> new Shift(
                        code,
                        planned.map(Shift::name).orElse(""),
                        time.start(),
                        time.end(),
                        planned.map(Shift::unpaidBreak).orElse(Duration.ZERO),
                        planned.filter(Shift::covers).isPresent()))
                .or(() -> planned)
                .or(() -> taskShift(person, day));
    }

    /** The hours that other work makes, on a day when someone follows no cycle and has no shift. */
    public Optional<Shift> taskShift(int person, int day) {
        return followsTasks(person, day)
                ? otherWork().stream()
                        .flatMap(work -> work.hours(unit.people().get(person).id(), period.date(day)).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** A line for each task or meeting of a day. */
    public List<Message> agenda(int person, int day) {
        return otherWork().stream()
                .flatMap(work -> work.agenda(unit.people().get(person).id(), period.date(day)).stream())
                .toList();
    }

    private List<OtherWork> otherWork() {
        if (otherWork == null) {
            otherWork = unit.featureData().values().stream()
                    .flatMap(data -> data.work().stream())
                    .toList();
        }
        return otherWork;
    }

    /** Whether someone's hours on a day follow from their tasks. */
    public boolean followsTasks(int person, int day) {
        Cell cell = cell(person, day);
        return !otherWork().isEmpty()
                && cell.employed()
                && cell.code().isRest()
                && unit.people().get(person).seats().on(period.date(day)) == null;
    }

    /** The real length, less unpaid breaks, of the shifts that a person starts in the period. */
    public Duration worked(int person) {
        Duration total = Duration.ZERO;
        for (int day = 0; day < cells[person].length; day++) {
            LocalDate date = period.date(day);
            total = total.plus(shift(person, day)
                    .map(shift -> shift.paidOn(date, unit.zone()))
                    .orElse(Duration.ZERO));
        }
        return total;
    }

    /**
     * One person's day.
     *
     * @param changedBy who made the deviation that shows here, if one does
     * @param planned what they would do but for an absence
     * @param employed false before their contract's first day and after its last, when the cell is rest
     */
    public record Cell(
            Code code,
            Code cycleCode,
            Deviation.@Nullable Author changedBy,
            boolean absent,
            Code planned,
            boolean employed,
            boolean pinned) {
        static final Cell NOT_EMPLOYED = new Cell(Code.REST, Code.REST, null, false, Code.REST, false, false);
        /** Whether it departs from the cycle. An absence is no change. */
        public boolean changed() {
            return changedBy != null && !code.equals(cycleCode);
        }
    }

    /** Whether a cell is a change to someone's cycle. Those who have no cycle have none. */
    public boolean departs(int person, int day) {
        return cell(person, day).changed() && unit.people().get(person).seats().on(period.date(day)) != null;
    }

    /** How many cells do. */
    public int departures() {
        Map<PersonId, Integer> ranks = unit.ranks();
        return (int) unit.deviations().stream()
                .filter(deviation -> period.contains(deviation.date())
                        && departs(requireNonNull(ranks.get(deviation.person())), period.indexOf(deviation.date())))
                .count();
    }
}
