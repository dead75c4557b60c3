package org.roulement.today;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.io.text.OutsideWords;
import org.roulement.planning.advice.Gap;
import org.roulement.planning.advice.Gaps;

/**
 * What a manager needs to know of a day as it starts.
 *
 * @param present the night that is ending, the day's shifts in the order of their starts, then on-call
 * @param gaps of this day and the next six
 */
public record Morning(List<Presence> present, List<Missing> missing, List<Gap> gaps) {
    private static final int DAYS = 7;

    /** Someone, and their day. */
    public record Member(Person person, Day day) {}

    /** Those who are on one shift or on-call, which began on this date. */
    public record Presence(LocalDate date, Code code, List<Member> members, List<OutsideHelp> helpers) {}

    /** Someone who is away from a day that they would have worked. */
    public record Missing(Person person, Day day, Absence absence) {}

    public static Morning of(Unit unit, LocalDate date) {
        Planning planning = Planning.of(unit, new DateRange(date.minusDays(1), date));
        List<Shift> shifts = unit.shifts().stream()
                .sorted(Comparator.comparingInt(
                        shift -> shift.times().on(date).span().start()))
                .toList();
        List<Presence> present = Stream.of(
                        shifts.stream()
                                .filter(shift -> shift.times()
                                                .on(date.minusDays(1))
                                                .span()
                                                .end()
                                        > TimeSlot.DAY)
                                .map(shift -> presence(planning, 0, shift.code())),
                        shifts.stream().map(shift -> presence(planning, 1, shift.code())),
                        Stream.of(new Presence(
                                date,
                                Code.REST,
                                members(planning, 1, day -> day.work() != null && day.due() == null),
                                List.of())),
                        unit.onCallKinds().stream().map(kind -> presence(planning, 1, kind.code())))
                .flatMap(each -> each)
                .filter(presence -> !presence.members.isEmpty() || !presence.helpers.isEmpty())
                .toList();
        List<Missing> missing =
                members(
                                planning,
                                1,
                                day -> day.due() != null
                                        && (day.absent() || !day.away().isEmpty()))
                        .stream()
                        .map(member -> new Missing(
                                member.person,
                                member.day,
                                unit.absences().stream()
                                        .filter(absence -> absence.person().equals(member.person.id())
                                                && absence.dates().contains(date))
                                        .reduce((earlier, later) -> later)
                                        .orElseThrow()))
                        .toList();
        return new Morning(present, missing, Gaps.of(unit, new DateRange(date, date.plusDays(DAYS - 1L))));
    }

    private static Presence presence(Planning planning, int index, Code code) {
        LocalDate date = planning.period().date(index);
        return new Presence(
                date,
                code,
                members(
                        planning,
                        index,
                        day -> (day.work() != null && day.code().equals(code))
                                || code.equals(day.codes().onCall())),
                OutsideWords.confirmed(planning.unit(), date, code));
    }

    private static List<Member> members(Planning planning, int index, Predicate<Day> which) {
        return planning.unit().ranksByTeam().stream()
                .map(rank -> new Member(planning.unit().people().get(rank), planning.day(rank, index)))
                .filter(member -> which.test(member.day))
                .toList();
    }
}
