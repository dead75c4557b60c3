package org.roulement.cycles.search;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.rules.check.ContractFit;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.Seats;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.engine.Charge;
import org.roulement.engine.Search;
import org.roulement.engine.sat.CpSat;
import org.roulement.engine.sat.Goal;
import org.roulement.engine.sat.Linear;

/**
 * Chooses anew the own days of those whom their cycle takes away from their contract. The cycle and everyone else stay
 * as they are.
 */
public final class Refit {
    /** After the rules, the contract and the least cover. */
    private static final List<Objective> LESSER = List.of(
            Objective.COVER,
            Objective.PRESSING,
            Objective.WISHES,
            Objective.HOURS,
            Objective.CHANGES,
            Objective.SPARE,
            Objective.QUALITY);

    private static final Duration EACH_DATE = Duration.ofSeconds(4);

    private Refit() {}

    /** Someone whose days do not fit from a date, until their contract, their seat or their cycle next changes. */
    public record Due(PersonId person, String cycle, LocalDate from) {}

    /** In order of date, from a first day that may change. */
    public static List<Due> due(Unit unit, LocalDate notBefore) {
        return dates(unit, notBefore).stream()
                .flatMap(date -> due(unit, date, notBefore).stream())
                .toList();
    }

    private static List<LocalDate> dates(Unit unit, LocalDate notBefore) {
        return unit.people().stream()
                .flatMap(person -> turns(unit, person, notBefore))
                .distinct()
                .sorted()
                .toList();
    }

    /** The days from which someone's days may have to differ. */
    private static Stream<LocalDate> turns(Unit unit, Person person, LocalDate notBefore) {
        LocalDate first = Collections.max(List.of(beginning(unit, person), notBefore));
        Stream<Dated<?>> facts = Stream.concat(
                Stream.of(person.contract().time(), person.seats().dated()),
                person.seats()
                        .all()
                        .flatMap(seat -> unit.cycle(seat.cycle()).stream())
                        .map(Cycle::patterns));
        return Stream.concat(
                        Stream.of(first),
                        facts.flatMap(fact -> fact.changes().stream())
                                .map(Dated.Change::from)
                                .filter(first::isBefore))
                .filter(person.contract().dates()::contains);
    }

    private static LocalDate beginning(Unit unit, Person person) {
        return Collections.max(List.of(
                unit.start(), requireNonNullElse(person.contract().dates().from(), unit.start())));
    }

    private static List<Due> due(Unit unit, LocalDate date, LocalDate notBefore) {
        Unit then = on(unit, date);
        return Lists.without(then.liveCycles(), cycle -> !cycle.isDesigned()).stream()
                .flatMap(cycle -> ContractFit.of(then, cycle).stream()
                        .filter(fit -> fit.isOff()
                                && 2 * Math.abs(fit.worked() - fit.due()) > fit.longestShift()
                                && fit.person().line() != null
                                && (fit.worked() > fit.due()
                                        ? OwnDays.areOwed(then, cycle, fit.person())
                                        : !fit.person().ownDays().isEmpty()))
                        .map(fit -> new Due(fit.person().id(), cycle.name(), date)))
                .filter(due -> turns(unit, unit.person(due.person()).orElseThrow(), notBefore)
                        .anyMatch(date::equals))
                .toList();
    }

    /** The unit as if what holds on a date held for good. */
    private static Unit on(Unit unit, LocalDate date) {
        return unit.withPeople(person -> person.withSeats(Seats.always(
                                person.contract().dates().contains(date)
                                        ? person.seats().on(date)
                                        : null))
                        .withContract(person.contract()
                                .withTime(Dated.always(person.contract().on(date)))))
                .edit()
                .cycles(unit.cycles().stream()
                        .map(cycle -> cycle.patterns().on(date).equals(cycle.pattern())
                                ? cycle
                                : Cycle.bare(
                                                cycle.name(),
                                                Dated.always(cycle.patterns().on(date)))
                                        .withOptions(cycle.options()))
                        .toList())
                .build();
    }

    /** Date by date, since days that are given for one contract may be too many for the next. */
    public static CycleProposal of(Unit unit, Predicate<Due> wanted, LocalDate notBefore, Search search) {
        Unit result = unit;
        for (LocalDate date : dates(unit, notBefore)) {
            Map<String, Set<PersonId>> byCycle = due(result, date, notBefore).stream()
                    .filter(wanted)
                    .collect(Collectors.groupingBy(
                            Due::cycle, TreeMap::new, Collectors.mapping(Due::person, Collectors.toSet())));
            for (Map.Entry<String, Set<PersonId>> team : byCycle.entrySet()) {
                Unit then = on(result, date);
                Unit fitted = fitted(
                        then,
                        then.cycle(team.getKey()).orElseThrow(),
                        team.getValue(),
                        search.part(EACH_DATE.plusMillis(300L * team.getValue().size())));
                result = result.withPeople(person -> team.getValue().contains(person.id())
                        ? withOwnDays(
                                person,
                                date,
                                !date.isAfter(beginning(unit, person)),
                                fitted.person(person.id()).orElseThrow().ownDays())
                        : person);
            }
        }
        return new CycleProposal(result, List.of(), CycleCheck.of(result), List.of());
    }

    /** Their later seats stay. */
    private static Person withOwnDays(Person person, LocalDate from, boolean sinceAlways, List<Integer> days) {
        Dated<Optional<Seat>> seats = person.seats().dated();
        Optional<Seat> seat = seats.on(from).map(held -> held.withOwnDays(days));
        Dated<Optional<Seat>> until =
                sinceAlways ? seats.before(from.plusDays(1)).withLast(seat) : seats.from(from, seat);
        return person.withSeats(new Seats(new Dated<>(
                until.first(),
                Stream.concat(
                                until.changes().stream(),
                                seats.changes().stream()
                                        .filter(move -> move.from().isAfter(from)))
                        .toList())));
    }

    /**
     * Nothing is required, so there is always an answer: a contract comes before the cover, whose gaps are then
     * reported.
     */
    private static Unit fitted(Unit unit, Cycle cycle, Set<PersonId> people, Search search) {
        Layout layout = Layout.dealt(new CycleProblem(CycleRequest.refit(unit, cycle, people)), null);
        List<List<Charge>> rules = layout.apartFromCover(Objective.ALL);
        List<List<Charge>> covers = layout.covers(List.of(Objective.COVER));
        LayoutModel model = new LayoutModel(layout);
        List<Linear> costs = new ArrayList<>(List.of(
                model.cost(rules, Objective.BINDING),
                model.cost(rules, Objective.CONTRACTS),
                model.cost(covers, Objective.BINDING)));
        LESSER.forEach(objective -> costs.add(model.cost(objective == Objective.COVER ? covers : rules, objective)));
        return CpSat.solve(
                        model.formula,
                        costs.stream()
                                .map(cost ->
                                        Goal.ranked(cost, search.remaining().dividedBy(5)))
                                .toList(),
                        search,
                        CpSat.Style.QUICK,
                        solution -> {})
                .proposal()
                .map(solution -> layout.applied(model.row.read(solution)))
                .orElse(unit);
    }
}
