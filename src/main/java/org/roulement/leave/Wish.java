package org.roulement.leave;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.unit.Unit;

/**
 * Leave that someone asks for, as one or more alternatives.
 *
 * @param choices the best first
 */
public record Wish(List<LeaveRequest> choices) {
    /** How many the forms ask for. */
    public static final int USUAL_CHOICES = 3;

    /** Those that wait, with their choices that touch a period, in the order of the team. */
    public static List<Wish> waiting(Unit unit, DateRange period) {
        List<PersonId> team = unit.ranksByTeam().stream()
                .map(rank -> unit.people().get(rank).id())
                .toList();
        return of(unit.leaveRequests().stream()
                        .filter(request ->
                                !request.refused() && request.absence().dates().overlaps(period)))
                .sorted(Comparator.comparingInt(wish -> team.indexOf(wish.person())))
                .toList();
    }

    /** All that wait. */
    public static List<Wish> waiting(Unit unit) {
        return of(unit.leaveRequests().stream().filter(request -> !request.refused()))
                .toList();
    }

    private static Stream<Wish> of(Stream<LeaveRequest> requests) {
        Map<Object, List<LeaveRequest>> groups = requests.distinct()
                .collect(Collectors.groupingBy(
                        request -> request.wish().isEmpty() ? request : List.of(request.person(), request.wish()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return groups.values().stream()
                .map(choices -> new Wish(choices.stream()
                        .sorted(Comparator.comparingInt(LeaveRequest::rank))
                        .toList()));
    }

    /**
     * Files someone's choices of annual leave. They replace a wish of theirs that waits and has one of the same
     * choices.
     *
     * @return nothing if the unit has them already, decided or not
     */
    public static Optional<Unit> filed(Unit unit, PersonId person, List<DateRange> choices) {
        List<Wish> former = waiting(unit).stream()
                .filter(wish -> wish.person().equals(person)
                        && wish.first().absence().code().equals(unit.annualLeave())
                        && !Collections.disjoint(wish.dates(), choices))
                .toList();
        boolean known = former.isEmpty()
                ? choices.stream().allMatch(dates -> isDecided(unit, new Absence(person, dates, unit.annualLeave())))
                : former.stream().anyMatch(wish -> wish.dates().equals(choices));
        if (known) {
            return Optional.empty();
        }
        Unit others = unit;
        for (Wish wish : former) {
            others = wish.removedFrom(others);
        }
        return Optional.of(added(others, person, unit.annualLeave(), choices));
    }

    private static boolean isDecided(Unit unit, Absence asked) {
        return unit.leaveRequests().stream()
                        .anyMatch(request -> request.absence().equals(asked))
                || unit.absences().stream()
                        .anyMatch(absence -> absence.withDates(asked.dates()).equals(asked)
                                && asked.dates().minus(absence.dates()).isEmpty());
    }

    public static Unit added(Unit unit, PersonId person, Code code, List<DateRange> choices) {
        Set<String> taken = unit.leaveRequests().stream()
                .filter(request -> request.person().equals(person))
                .map(LeaveRequest::wish)
                .collect(Collectors.toSet());
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(String::valueOf)
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElseThrow();
        Stream<LeaveRequest> requests = IntStream.range(0, choices.size()).mapToObj(index -> {
            Absence absence = new Absence(person, Limits.checked(choices.get(index)), code);
            return choices.size() == 1
                    ? new LeaveRequest(absence, false)
                    : new LeaveRequest(absence, false, name, index + 1, null);
        });
        return unit.edit()
                .leaveRequests(
                        Stream.concat(unit.leaveRequests().stream(), requests).toList())
                .build();
    }

    public Unit removedFrom(Unit unit) {
        return unit.edit()
                .leaveRequests(Lists.without(unit.leaveRequests(), choices::contains))
                .build();
    }

    public LeaveRequest first() {
        return choices.get(0);
    }

    public PersonId person() {
        return first().person();
    }

    public List<DateRange> dates() {
        return choices.stream().map(choice -> choice.absence().dates()).toList();
    }

    /** The one of some granted requests that is among its choices. */
    public Optional<LeaveRequest> among(Collection<LeaveRequest> granted) {
        return choices.stream().filter(granted::contains).findFirst();
    }
}
