package org.roulement.shell;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.AccountEdits;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.FromDate;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Correction;
import org.roulement.core.entry.DayPart;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;
import org.roulement.cycles.WeekEdits;

/** Draws the edits that a manager makes, on the first half of 2027. */
final class RandomEdits {
    static final DateRange DAYS = Units.days("2027-01-04", "2027-06-30");

    /**
     * An edit, and the first day that it may change. One that has no date of its own is given it by {@link FromDate}.
     */
    record Drawn(String name, LocalDate from, UnaryOperator<Unit> change) {}

    private final Random random;
    private int serial;

    RandomEdits(Random random) {
        this.random = random;
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private TimeSlot hours(int earliest, int spread, int longest) {
        LocalTime start = LocalTime.MIDNIGHT.plusHours(earliest).plusMinutes(15L * random.nextInt(4 * spread));
        return new TimeSlot(start, start.plusMinutes(60 + 15L * random.nextInt(4 * longest - 3)));
    }

    Drawn next(Unit unit) {
        LocalDate date = DAYS.date(random.nextInt(DAYS.length()));
        Person person = any(unit.people());
        return random.nextBoolean() ? ofADay(unit, person, date) : ofAFact(unit, person, date);
    }

    private Drawn ofADay(Unit unit, Person person, LocalDate date) {
        PersonDay cell = new PersonDay(person.id(), date);
        Code absence = any(unit.allAbsenceKinds()).code();
        Code onCall = unit.onCallKinds().get(0).code();
        DateRange week = new DateRange(date, date.plusDays(random.nextInt(7)));
        Code code = any(List.of(
                any(unit.codes()),
                any(unit.workCodes()),
                new Code("/" + absence),
                new Code(absence + "/" + any(unit.shifts()).code()),
                new Code(any(unit.workCodes()) + "+" + onCall)));
        TimeSlot time = hours(6, 12, 11);
        TimeSlot call = hours(19, 8, 3);
        PersonId other = any(unit.people()).id();
        Account account = any(List.of(Account.values()));
        return any(List.of(
                new Drawn("write " + code, date, now -> PlanningEdits.write(now, Map.of(cell, code))),
                new Drawn(
                        "paint " + code,
                        date,
                        now -> PlanningEdits.write(
                                now,
                                week.dates().stream()
                                        .collect(Collectors.toMap(
                                                day -> new PersonDay(person.id(), day), day -> code)))),
                new Drawn(
                        "correct",
                        date,
                        now -> AccountEdits.put(
                                now,
                                null,
                                new Correction(
                                        person.id(),
                                        date,
                                        account,
                                        Correction.Kind.CORRECTION,
                                        BigDecimal.ONE,
                                        "Agreed"))),
                new Drawn(
                        "swap",
                        date,
                        now -> PlanningEdits.write(
                                PlanningEdits.write(
                                        now,
                                        Map.of(
                                                cell,
                                                Planning.dayOf(now, other, date).code())),
                                Map.of(
                                        new PersonDay(other, date),
                                        Planning.dayOf(now, person.id(), date).code()))),
                new Drawn("erase cell", date, now -> PlanningEdits.erase(now, Set.of(cell))),
                new Drawn("pin", date, now -> PlanningEdits.pin(now, Set.of(cell))),
                new Drawn("leave", date, now -> Units.away(now, new Absence(person.id(), week, absence))),
                new Drawn(
                        "hours away",
                        date,
                        now -> Units.away(now, new Absence(person.id(), week, absence, new DayPart.Hours(time)))),
                new Drawn("real times", date, now -> EntryEdits.realTime(now, person.id(), date, List.of(time))),
                new Drawn("call", date, now -> EntryEdits.onCall(now, person.id(), date, onCall, List.of(call))),
                new Drawn("no on-call", date, now -> EntryEdits.onCall(now, person.id(), date, null, List.of())),
                new Drawn("note", DAYS.last(), now -> EntryEdits.note(now, person.id(), date, "note")),
                new Drawn("publish", DAYS.last(), now -> EntryEdits.publish(now, week, date)),
                // Someone who had left sooner now stays on.
                new Drawn(
                        "leaves",
                        Collections.min(List.of(
                                date,
                                requireNonNullElse(person.contract().dates().to(), date))),
                        now -> TeamEdits.leave(now, person.id(), date))));
    }

    private Drawn ofAFact(Unit unit, Person person, LocalDate date) {
        Shift shift = any(unit.shifts());
        Cycle cycle = any(unit.cycles());
        ShiftTimes times = any(List.of(
                ShiftTimes.of(List.of(hours(5, 16, 11)), false, 30 * random.nextInt(2)),
                ShiftTimes.of(List.of(hours(6, 2, 3), hours(14, 3, 4)), false, 0),
                ShiftTimes.of(List.of(hours(0, 1, 8)), true, 0)));
        WorkingTime time = WorkingTime.FULL
                .withFraction(BigDecimal.valueOf(5L + random.nextInt(6), 1))
                .withDaysOff(random.nextBoolean() ? List.of() : List.of(DayOfWeek.of(1 + random.nextInt(7))));
        Map<Integer, Code> days = Map.of(
                random.nextInt(cycle.length()),
                CellCode.of(
                                any(unit.workCodes()),
                                random.nextInt(4) == 0
                                        ? unit.onCallKinds().get(0).code()
                                        : null)
                        .joined());
        Seat seat = random.nextInt(4) == 0 ? null : new Seat(cycle.name(), 1 + random.nextInt(cycle.lines()));
        String skill = any(List.of("IDE", "Tutor"));
        String name = "X" + serial++;
        List<PersonId> members = unit.membersOf(cycle).stream().map(Person::id).toList();
        Cycle like = Cycle.toDesign(random.nextBoolean() ? name : cycle.name(), 1 + random.nextInt(4));
        Map<String, UnaryOperator<Unit>> edits = new TreeMap<>();
        edits.put(
                "contract",
                now -> TeamEdits.replace(
                        now,
                        person.withContract(person.contract()
                                .withTime(person.contract().time().withLast(time)))));
        edits.put("seat", now -> TeamEdits.replace(now, person.withSeat(seat)));
        edits.put(
                "skill",
                now -> TeamEdits.replace(
                        now,
                        person.withSkills(person.skills().contains(skill) ? List.of() : List.of(skill), Map.of())));
        edits.put("newcomer", now -> TeamEdits.add(now, List.of(name), added -> added.withSeat(seat)));
        edits.put(
                "times",
                now -> ShiftEdits.replace(
                        now, shift, shift.withTimes(shift.times().withLast(times))));
        edits.put(
                "code and times",
                now -> ShiftEdits.replace(
                        now,
                        shift,
                        new Shift(new Code(name), name, shift.times().withLast(times), true)));
        edits.put("rest renamed", now -> ShiftEdits.put(now, now.rests().get(0), new RestKind(new Code(name), name)));
        edits.put("draw", now -> CycleEdits.draw(now, cycle, days));
        edits.put("resize", now -> CycleEdits.change(now, cycle, like, members));
        edits.put("insert week", now -> WeekEdits.insert(now, cycle, 0));
        edits.put("delete week", now -> WeekEdits.delete(now, cycle, List.of(0)));
        edits.put(
                "new cycle",
                now -> CycleEdits.add(
                        now, cycle.withName(name).withPatterns(Dated.always(cycle.pattern())), List.of(person.id())));
        edits.put("remove cycle", now -> now.cycles().size() == 1 ? now : CycleEdits.remove(now, cycle));
        String chosen = any(List.copyOf(edits.keySet()));
        UnaryOperator<Unit> edit = edits.get(chosen);
        return random.nextInt(4) == 0
                ? new Drawn(chosen + " corrected", LocalDate.MIN, edit)
                : new Drawn(chosen, date, now -> FromDate.applied(now, edit.apply(now), date));
    }
}
