package org.roulement.core.edit;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/** Changes to a unit's cycles. */
public final class CycleEdits {
    private CycleEdits() {}

    /** Sets days of a cycle, from 0. A cycle still to design becomes one of its pins and rest days first. */
    public static Unit draw(Unit unit, Cycle cycle, Map<Integer, Code> codes) {
        return seatEveryone(unit.with(cycle.withDays(IntStream.range(0, cycle.length())
                .mapToObj(day -> codes.getOrDefault(day, shown(cycle, day)))
                .toList())));
    }

    /** Pins days as they are, or frees them if all of them are pinned. */
    public static Unit pin(Unit unit, Cycle cycle, Set<Integer> days) {
        Map<Integer, Code> pins = new HashMap<>(cycle.pins());
        if (pins.keySet().containsAll(days)) {
            pins.keySet().removeAll(days);
        } else {
            days.forEach(day -> pins.putIfAbsent(day, cycle.codeAt(day)));
        }
        return unit.with(cycle.withPins(pins));
    }

    /** Puts some of a cycle's people on other lines. */
    public static Unit seat(Unit unit, Cycle cycle, Map<PersonId, Integer> lines) {
        return unit.withPeople(person -> lines.containsKey(person.id())
                ? person.withSeat(new Seat(cycle.name(), lines.get(person.id()), person.ownDays()))
                : person);
    }

    /** Adds a cycle, and moves these people onto it from a date, or for all time with null. */
    public static Unit add(Unit unit, Cycle cycle, Collection<PersonId> members, @Nullable LocalDate from) {
        return from == null
                ? add(unit, cycle, members)
                : CycleDates.applied(add(unit, cycle, List.of()), cycle, members, from, from);
    }

    /** Adds a cycle, and moves these people onto it. */
    public static Unit add(Unit unit, Cycle cycle, Collection<PersonId> members) {
        return seatEveryone(unit.edit()
                .cycles(Lists.plus(unit.cycles(), cycle))
                .build()
                .withPeople(person ->
                        members.contains(person.id()) ? person.withSeat(new Seat(cycle.name(), null)) : person));
    }

    /**
     * Gives a cycle the name and the shape of another, and says who follows it. Whoever loses their line gets another.
     */
    public static Unit change(Unit unit, Cycle cycle, Cycle like, Collection<PersonId> members) {
        String name = like.name();
        return seatEveryone(rescoped(unit, cycle.name(), name)
                .edit()
                .cycles(Lists.replacing(
                        unit.cycles(),
                        cycle,
                        cycle.resized(like.length(), like.apart())
                                .withRestartWeek(like.pattern().restartWeek())
                                .withName(name)))
                .build()
                .withPeople(person -> {
                    Person renamed = person.withSeats(person.seats()
                            .changing(
                                    cycle.name(),
                                    cycle.patterns().since(),
                                    seat -> new Seat(
                                            seat.cycle(),
                                            seat.line() != null && seat.line() > like.lines() ? null : seat.line(),
                                            Lists.without(seat.ownDays(), day -> day >= like.length())))
                            .changing(cycle.name(), seat -> seat.withCycle(name)));
                    return members.contains(person.id()) == person.follows(cycle)
                            ? renamed
                            : renamed.withSeat(person.follows(cycle) ? null : new Seat(name, null));
                }));
    }

    /** Puts another cycle in the place of one, with its people, its rules and its options. */
    public static Unit replace(Unit unit, Cycle old, Cycle cycle, Collection<PersonId> members) {
        Unit changed = change(unit, old, cycle, members);
        return seatEveryone(changed.with(cycle.withPatterns(old.patterns().withLast(cycle.pattern()))
                        .withOptions(changed.cycle(cycle.name()).orElseThrow().options()))
                .withPeople(person -> withoutOwnDays(person, cycle)));
    }

    /** The unit with the rules that were about one cycle now about another. */
    static Unit rescoped(Unit unit, String from, String to) {
        UnaryOperator<Rule> moved = rule ->
                from.equals(rule.scope().cycle()) ? rule.withScope(rule.scope().withCycle(to)) : rule;
        return FeatureData.mapped(unit, data -> data.withRules(moved))
                .edit()
                .rules(unit.rules().stream().map(moved).toList())
                .build();
    }

    /**
     * Removes a cycle. Those who had moved onto it stay on the cycle that they had before, which gets its rules back;
     * otherwise the rules that were about it alone go with it.
     */
    public static Unit remove(Unit unit, Cycle cycle) {
        Unit left = unit.edit()
                .cycles(Lists.without(unit.cycles(), cycle::equals))
                .build()
                .withPeople(person -> person.withSeats(person.seats().without(cycle.name())));
        return unit.cycles().stream()
                .filter(old -> !old.equals(cycle) && unit.isRetired(old) && !left.isRetired(old))
                .findFirst()
                .map(revived -> rescoped(left, cycle.name(), revived.name()))
                .orElseGet(() -> left.edit()
                        .rules(Lists.without(
                                unit.rules(),
                                rule -> cycle.name().equals(rule.scope().cycle())))
                        .build());
    }

    /** This name, or the first like it that no cycle has. */
    public static String freeName(Unit unit, String name) {
        return Stream.concat(Stream.of(name), IntStream.iterate(2, n -> n + 1).mapToObj(n -> name + " (" + n + ")"))
                .filter(each -> unit.cycle(each).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /**
     * The unit with a cycle to be designed again around its pins. Its people keep their lines when every line is
     * equally filled, or when days are pinned or crews named; otherwise which lines are taken matters to the cover, and
     * the generator chooses.
     */
    public static Unit cleared(Unit unit, Cycle cycle) {
        boolean keep = !cycle.pins().isEmpty()
                || !cycle.options().crews().isEmpty()
                || Arrays.stream(occupancy(unit.people(), cycle)).distinct().count() == 1;
        return unit.with(cycle.withDays(List.of()))
                .withPeople(person -> person.follows(cycle)
                        ? person.withSeat(new Seat(cycle.name(), keep ? person.line() : null))
                        : person);
    }

    /** Refuses a unit whose planning would be blank only because a cycle that people follow is not designed. */
    public static Unit requireDesigned(Unit unit) {
        for (int index = 0; index < unit.cycles().size(); index++) {
            Cycle cycle = unit.cycles().get(index);
            if (!cycle.isDesigned() && !unit.membersOf(cycle).isEmpty()) {
                throw BadInput.at("cycles[" + index + "]", "input.cycleNotDesigned", cycle.name());
            }
        }
        return unit;
    }

    /** Puts whoever follows a designed cycle and has no line on the emptiest one. */
    public static Unit seatEveryone(Unit unit) {
        List<Person> people = new ArrayList<>(unit.people());
        for (Cycle cycle : Lists.without(unit.cycles(), each -> !each.isDesigned())) {
            int[] seated = occupancy(people, cycle);
            for (int rank = 0; rank < people.size(); rank++) {
                if (people.get(rank).follows(cycle) && people.get(rank).line() == null) {
                    int emptiest = IntStream.range(0, seated.length)
                            .boxed()
                            .min(Comparator.comparingInt(line -> seated[line]))
                            .orElseThrow();
                    seated[emptiest]++;
                    people.set(
                            rank,
                            people.get(rank)
                                    .withSeat(new Seat(
                                            cycle.name(),
                                            emptiest + 1,
                                            people.get(rank).ownDays())));
                }
            }
        }
        return unit.edit().people(people).build();
    }

    private static int[] occupancy(List<Person> people, Cycle cycle) {
        return IntStream.rangeClosed(1, cycle.lines())
                .map(line -> (int) people.stream()
                        .filter(person -> person.follows(cycle) && Objects.equals(person.line(), line))
                        .count())
                .toArray();
    }

    /**
     * The longest cycle of up to twelve weeks that has as many people on every line, if that is not too short to cover
     * finely.
     */
    public static int suggestedWeeks(long people) {
        return people == 0
                ? 4
                : IntStream.rangeClosed(2, 12).filter(weeks -> people % weeks == 0).max().stream()
                        .filter(weeks -> (weeks >= 4 && (people <= 2L * weeks || weeks >= 10)) || weeks == people)
                        .findFirst()
                        .orElse(people == 1 ? 2 : 12);
    }

    /**
     * Sets days as cells are typed or painted. A shift or a rest keeps the day's on-call. An on-call alone goes beside
     * what the day has, or comes off if all of these days have it already.
     */
    public static Unit write(Unit unit, Cycle cycle, Map<Integer, Code> cells) {
        CodeBook book = new CodeBook(unit);
        boolean takesOff = cells.entrySet().stream()
                .allMatch(cell -> cell.getValue()
                        .equals(book.split(shown(cycle, cell.getKey())).onCall()));
        Map<Integer, Code> codes = new HashMap<>(cells);
        codes.replaceAll((day, code) -> {
            CellCode was = book.split(shown(cycle, day));
            CellCode typed = book.split(code);
            Code onCall = takesOff ? null : typed.onCall() == null ? was.onCall() : typed.onCall();
            return new CellCode(
                            typed.parts().equals(List.of(CellCode.AS_PLANNED)) ? was.parts() : typed.parts(), onCall)
                    .joined();
        });
        return draw(unit, cycle, codes);
    }

    /** What a day holds. A cycle still to design has only its pins. */
    public static Code shown(Cycle cycle, int day) {
        return cycle.pins().getOrDefault(day, cycle.codeAt(day));
    }

    private static Person withoutOwnDays(Person person, Cycle cycle) {
        return person.follows(cycle) ? person.withSeat(new Seat(cycle.name(), person.line())) : person;
    }

    /**
     * Gives some days of their cycle to one person, or has them work those days again. A day on which the cycle rests
     * is nobody's own.
     */
    public static Unit ownDays(Unit unit, PersonId id, Map<Integer, Boolean> taken) {
        Person person = unit.person(id).orElseThrow();
        Seat seat = requireNonNull(person.seat());
        Cycle cycle = unit.cycle(seat.cycle()).orElseThrow();
        CodeBook codes = new CodeBook(unit);
        List<Integer> days = IntStream.range(0, cycle.length())
                .filter(day -> taken.getOrDefault(day, seat.ownDays().contains(day))
                        && codes.shift(codes.split(cycle.codeAt(day)).main()) != null)
                .boxed()
                .toList();
        return unit.withPeople(each -> each.equals(person) ? person.withSeat(seat.withOwnDays(days)) : each);
    }
}
