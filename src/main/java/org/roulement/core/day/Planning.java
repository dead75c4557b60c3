package org.roulement.core.day;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Deviation;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;

/**
 * Who does what over a period. It is derived, never stored: see {@link Unrolling}. People and days are numbered from 0.
 */
public final class Planning {
    private final Unit unit;
    private final DateRange period;
    private final List<OtherWork> otherWork;
    private final Day[][] days;

    private Planning(Unit unit, DateRange period, List<OtherWork> otherWork, Day[][] days) {
        this.unit = unit;
        this.period = period;
        this.otherWork = otherWork;
        this.days = days;
    }

    public static Planning of(Unit unit, DateRange period) {
        List<OtherWork> otherWork = unit.otherWork();
        return new Planning(unit, period, otherWork, Unrolling.rows(unit, otherWork, unit.people(), period));
    }

    /** The planning of one person, whose rank in it is 0. */
    public static Planning of(Unit unit, Person person, DateRange period) {
        return of(
                unit.edit()
                        .people(List.of(person))
                        .deviations(Lists.without(
                                unit.deviations(), each -> !each.person().equals(person.id())))
                        .build(),
                period);
    }

    /** One day of one person. */
    public static Day dayOf(Unit unit, PersonId person, LocalDate date) {
        return of(unit, unit.person(person).orElseThrow(), DateRange.of(date)).day(0, 0);
    }

    /**
     * The same period of another state of the unit. Only the rows of those whom the difference touches are unrolled
     * again.
     */
    public Planning after(Unit next) {
        return Touched.people(unit, next).map(touched -> after(next, touched)).orElseGet(() -> of(next, period));
    }

    /** The same, for a caller that knows whom it touches. */
    public Planning after(Unit next, Set<PersonId> touched) {
        List<Integer> ranks = IntStream.range(0, days.length)
                .filter(rank -> touched.contains(next.people().get(rank).id()))
                .boxed()
                .toList();
        Day[][] fresh = Unrolling.rows(
                next, otherWork, ranks.stream().map(next.people()::get).toList(), period);
        Day[][] rows = days.clone();
        IntStream.range(0, fresh.length).forEach(index -> rows[ranks.get(index)] = fresh[index]);
        return new Planning(next, period, otherWork, rows);
    }

    /** What a person's cycle gives them on a date, if it gives anything. */
    public static Optional<CellCode> ofCycle(Unit unit, CodeBook codes, Person person, LocalDate date) {
        return Optional.ofNullable(
                Unrolling.ofCycle(unit, codes, name -> unit.cycle(name).orElse(null), person, date));
    }

    /** The shift or the rest of that, and plain rest for nothing. */
    public static Code cycleCode(Unit unit, Person person, LocalDate date) {
        return ofCycle(unit, new CodeBook(unit), person, date)
                .filter(given -> person.contract().dates().contains(date))
                .map(CellCode::main)
                .orElse(Code.REST);
    }

    public Unit unit() {
        return unit;
    }

    public DateRange period() {
        return period;
    }

    public Day day(int person, int day) {
        return days[person][day];
    }

    /** How many cells read otherwise in a planning of the same people and period. */
    public int differences(Planning other) {
        return IntStream.range(0, days.length)
                .map(person -> (int) IntStream.range(0, days[person].length)
                        .filter(day -> !day(person, day)
                                .label()
                                .equals(other.day(person, day).label()))
                        .count())
                .sum();
    }

    /** The times that were entered for a day, unless the person is away on it. */
    public Optional<ShiftTimes> realTime(int person, int day) {
        return workFrom(Day.Source.REAL_TIMES, person, day);
    }

    /** The hours that tasks and meetings make, on a day when someone follows no cycle and has no shift. */
    public Optional<Shift> taskShift(int person, int day) {
        return workFrom(Day.Source.OTHER_WORK, person, day).flatMap(times -> shift(person, day));
    }

    private Optional<ShiftTimes> workFrom(Day.Source source, int person, int day) {
        return Optional.ofNullable(day(person, day).work())
                .filter(times -> day(person, day).source() == source);
    }

    /** What is worked on a day, as a shift with that day's times. Work on a day of rest makes a shift of its own. */
    public Optional<Shift> shift(int person, int day) {
        Code code = day(person, day).code();
        return Optional.ofNullable(day(person, day).work())
                .map(Dated::always)
                .map(times -> unit.shift(code)
                        .map(shift -> shift.withTimes(times))
                        .orElseGet(() -> new Shift(code, "", times, false)));
    }

    /** A line for each task or meeting of a day. */
    public List<Message> agenda(int person, int day) {
        return otherWork.stream()
                .flatMap(work -> work.agenda(unit.people().get(person).id(), period.date(day)).stream())
                .toList();
    }

    /** Whether tasks would make someone's hours on a day. */
    public boolean followsTasks(int person, int day) {
        return !otherWork.isEmpty() && isFree(person, day);
    }

    /** Whether someone is there on a day, with neither a cycle nor a shift. */
    public boolean isFree(int person, int day) {
        Day held = day(person, day);
        return held.employed() && !held.absent() && held.due() == null && !isSeated(person, day);
    }

    public boolean isSeated(int person, int day) {
        return unit.people().get(person).seats().on(period.date(day)) != null;
    }

    /** What a person works on the days of the period, calls included and unpaid breaks aside. */
    public Duration worked(int person) {
        return Duration.ofMinutes(IntStream.range(0, days[person].length)
                .map(day -> days[person][day].minutesWorked(period.date(day), unit.zone()))
                .sum());
    }

    /** Whether a day is a change to someone's cycle. Those who have no cycle have none. */
    public boolean departs(int person, int day) {
        return day(person, day).changed() && isSeated(person, day);
    }

    /** Whether it is one that they did not ask for, as they do for a swap. */
    public boolean isImposed(int person, int day) {
        return departs(person, day) && day(person, day).changedBy() != Deviation.Author.SWAP;
    }

    /** How many such changes there are. */
    public int departures() {
        Map<PersonId, Integer> ranks = unit.ranks();
        return (int) unit.deviations().stream()
                .filter(deviation -> period.contains(deviation.date())
                        && isImposed(requireNonNull(ranks.get(deviation.person())), period.indexOf(deviation.date())))
                .count();
    }
}
