package org.roulement.leave.search;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.Refusal;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.leave.Wish;

/** The limits that hold whatever the planning: a campaign's terms, and each person's own days. */
final class TermLimits {
    private static final int WEEKDAYS = 5;

    private final Unit unit;
    private final Campaign terms;
    private final Map<PersonId, List<Absence>> held;

    private TermLimits(GrantRequest request) {
        unit = request.unit();
        terms = request.terms();
        held = unit.absences().stream().collect(Collectors.groupingBy(Absence::person));
    }

    /** The plainest to explain come first. */
    static List<Limit> of(GrantRequest request, List<Wish> wishes) {
        TermLimits limits = new TermLimits(request);
        Map<PersonId, Long> counts =
                wishes.stream().collect(Collectors.groupingBy(Wish::person, LinkedHashMap::new, Collectors.counting()));
        return Stream.of(
                        Stream.of(new Limit(
                                Refusal.of(Refusal.Cause.OWN_DAYS),
                                0,
                                absence -> isUnavailable(request.unit(), absence) ? 1 : 0)),
                        counts.entrySet().stream()
                                .filter(count -> count.getValue() > 1)
                                .flatMap(count -> limits.oneAtATime(count.getKey())),
                        counts.keySet().stream().flatMap(limits::weeks),
                        request.terms().mostAway().entrySet().stream()
                                .flatMap(most -> limits.away(most.getKey(), most.getValue())))
                .flatMap(each -> each)
                .toList();
    }

    /**
     * Whether it falls outside their contract, on a closed day, or on an absence of another kind, which granting it
     * would replace.
     */
    static boolean isUnavailable(Unit unit, Absence asked) {
        Validity contract = unit.person(asked.person()).orElseThrow().contract().dates();
        return !contract.within(asked.dates()).equals(Optional.of(asked.dates()))
                || unit.isClosed(asked.dates().first())
                || unit.absences().stream()
                        .anyMatch(other -> other.person().equals(asked.person())
                                && other.dates().overlaps(asked.dates())
                                && !other.code().equals(asked.code())
                                && (other.isWhole() || asked.isWhole() || Objects.equals(other.part(), asked.part())));
    }

    private Stream<Limit> oneAtATime(PersonId person) {
        return terms.period().dates().stream()
                .map(date -> new Limit(
                        Refusal.of(Refusal.Cause.OWN_DAYS),
                        2,
                        absence -> absence.person().equals(person)
                                        && absence.dates().contains(date)
                                ? (absence.isWhole() ? 2 : 1)
                                : 0));
    }

    /** Weeks are counted by their weekdays, so the weekends at both ends of a block are free. */
    private Stream<Limit> weeks(PersonId person) {
        Predicate<Absence> counts = absence -> absence.person().equals(person)
                && absence.isWhole()
                && absence.code().equals(unit.annualLeave());
        Set<LocalDate> taken = held.getOrDefault(person, List.of()).stream()
                .filter(counts)
                .flatMap(this::weekdays)
                .collect(Collectors.toSet());
        return Stream.ofNullable(terms.weeks())
                .map(weeks -> new Limit(
                        Refusal.of(Refusal.Cause.WEEKS, null, weeks),
                        WEEKDAYS * weeks - taken.size(),
                        absence -> counts.test(absence)
                                ? (int) weekdays(absence)
                                        .filter(date -> !taken.contains(date))
                                        .count()
                                : 0));
    }

    private Stream<LocalDate> weekdays(Absence absence) {
        return absence.dates().datesIn(terms.period()).stream()
                .filter(date -> date.getDayOfWeek().getValue() <= WEEKDAYS);
    }

    private Stream<Limit> away(String job, int most) {
        List<Person> people =
                Lists.without(unit.people(), person -> !person.job().equals(job));
        return terms.period().dates().stream().map(date -> {
            Predicate<Absence> takesTheDay =
                    absence -> absence.isWhole() && absence.dates().contains(date);
            List<PersonId> employed = people.stream()
                    .filter(person -> person.contract().dates().contains(date))
                    .map(Person::id)
                    .toList();
            Set<PersonId> there = employed.stream()
                    .filter(person ->
                            held.getOrDefault(person, List.of()).stream().noneMatch(takesTheDay))
                    .collect(Collectors.toSet());
            return new Limit(
                    Refusal.of(Refusal.Cause.TOO_MANY_AWAY, DateRange.of(date), most),
                    most - (employed.size() - there.size()),
                    absence -> takesTheDay.test(absence) && there.contains(absence.person()) ? 1 : 0);
        });
    }
}
