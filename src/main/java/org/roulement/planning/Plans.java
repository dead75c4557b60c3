package org.roulement.planning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Absences;
import org.roulement.core.entry.DayPart;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.OnCall;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.entry.Publication;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;

/** A unit as another of its plans has it. These are to look at, and are never stored. */
public final class Plans {
    private Plans() {}

    /** The cycles alone. */
    public static Unit reference(Unit unit) {
        return unit.edit()
                .absences(List.of())
                .deviations(List.of())
                .realTimes(List.of())
                .onCall(List.of())
                .holdings(List.of())
                .build();
    }

    public static boolean hasCrews(Unit unit) {
        return unit.people().stream()
                .anyMatch(person -> unit.crewOf(person.seat()).isPresent());
    }

    /**
     * The ranks of those who are in no crew, and for each crew that of someone who works its line as it is drawn, if
     * anyone does.
     */
    public static List<Integer> standingForCrews(Unit unit, DateRange period) {
        Map<Object, Integer> standing = new HashMap<>();
        Comparator<Person> plainest = Comparator.<Person, Boolean>comparing(
                        person -> !person.contract().dates().within(period).equals(Optional.of(period)))
                .thenComparing(person -> person.seats().dated().changes().size()
                        + person.ownDays().size()
                        + person.contract().latest().daysOff().size());
        for (int rank = 0; rank < unit.people().size(); rank++) {
            Seat seat = unit.people().get(rank).seats().on(period.last());
            standing.merge(
                    unit.crewOf(seat).isPresent() ? requireNonNull(seat).withOwnDays(List.of()) : rank,
                    rank,
                    BinaryOperator.minBy(Comparator.comparing(unit.people()::get, plainest)));
        }
        return List.copyOf(standing.values());
    }

    /** The cycles alone, with everyone in a crew under its name. */
    public static Unit byCrew(Unit unit, DateRange period, UnaryOperator<String> name) {
        return reference(unit)
                .withPeople(person -> unit.crewOf(person.seats().on(period.last()))
                        .map(name)
                        .map(person::withName)
                        .orElse(person));
    }

    /** As the team had it when a version came out. A day that was not published by then has the cycle's code. */
    public static Unit published(Unit unit, DateRange period, int version) {
        Published published = new Published(unit, period, version);
        Planning cycles = Planning.of(reference(unit), period);
        Planning worked = Planning.of(unit, period);
        CodeBook codes = new CodeBook(unit);
        List<Absence> absences = new ArrayList<>();
        List<Deviation> deviations = new ArrayList<>();
        List<OnCall> onCall = new ArrayList<>();
        for (int person = 0; person < unit.people().size(); person++) {
            PersonId id = unit.people().get(person).id();
            List<Absence> own = List.of();
            for (int day = 0; day < period.length(); day++) {
                LocalDate date = period.date(day);
                Day usual = cycles.day(person, day);
                CellCode told = codes.split(published.code(id, day).orElse(usual.label()));
                Code work = told.parts().stream()
                        .filter(part -> unit.absenceKind(part).isEmpty())
                        .findFirst()
                        .orElse(usual.code());
                if (!work.equals(usual.code())) {
                    deviations.add(new Deviation(id, date, work, Deviation.Author.HAND));
                }
                if (!Objects.equals(told.onCall(), usual.codes().onCall())) {
                    onCall.add(new OnCall(
                            id, date, requireNonNullElse(told.onCall(), Code.REST), List.of(), Deviation.Author.HAND));
                }
                for (Absence absence : absences(unit, new PersonDay(id, date), told.parts(), worked.day(person, day))) {
                    own = Absences.plus(own, absence);
                }
            }
            absences.addAll(own);
        }
        return reference(unit)
                .edit()
                .shifts(unit.shifts().stream()
                        .map(shift -> asTold(shift, unit.publications().subList(0, version), period))
                        .toList())
                .absences(absences)
                .deviations(deviations)
                .onCall(onCall)
                .build();
    }

    /** A version keeps codes and not hours, so a day in parts that has changed since is shown in halves. */
    private static List<Absence> absences(Unit unit, PersonDay cell, List<Code> parts, Day now) {
        DateRange date = DateRange.of(cell.date());
        if (parts.size() > 1 && parts.equals(now.codes().parts())) {
            return unit.absences().stream()
                    .filter(absence -> absence.person().equals(cell.person())
                            && absence.dates().overlaps(date))
                    .map(absence -> absence.withDates(date))
                    .toList();
        }
        return IntStream.range(0, parts.size())
                .filter(index -> unit.absenceKind(parts.get(index)).isPresent())
                .mapToObj(index -> new Absence(
                        cell.person(),
                        date,
                        parts.get(index),
                        parts.size() == 1 ? null : index == 0 ? DayPart.Half.FIRST_HALF : DayPart.Half.SECOND_HALF))
                .toList();
    }

    /** With the times that each day of the period was last published with. */
    private static Shift asTold(Shift shift, List<Publication> versions, DateRange period) {
        Map<LocalDate, ShiftTimes> told = new HashMap<>();
        for (Publication version : versions) {
            Dated<ShiftTimes> times = version.formerTimes().getOrDefault(shift.code(), shift.times());
            version.period().datesIn(period).forEach(date -> told.put(date, times.on(date)));
        }
        Dated<ShiftTimes> times = shift.times();
        for (LocalDate date : period.widened(1).dates()) {
            ShiftTimes then = told.getOrDefault(date, shift.times().on(date));
            times = then.equals(times.on(date)) ? times : times.from(date, then);
        }
        return shift.withTimes(times);
    }
}
