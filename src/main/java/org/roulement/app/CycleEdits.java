package org.roulement.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.roulement.model.BadInput;
import org.roulement.model.Code;
import org.roulement.model.Cycle;
import org.roulement.model.Lists;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.Rule;
import org.roulement.model.Seat;
import org.roulement.model.Unit;
import org.roulement.solver.Explanation;
import org.roulement.text.Words;

/** Changes to a unit's cycles. */
public final class CycleEdits {
    private CycleEdits() {}

    /** Sets days of a cycle, from 0. A cycle still to design becomes one of rest days first. */
    public static Unit draw(Unit unit, Cycle cycle, Map<Integer, Code> codes) {
        List<Code> days = IntStream.range(0, cycle.length())
                .mapToObj(day -> codes.getOrDefault(day, cycle.codeAt(day)))
                .toList();
        return seatEveryone(unit.edit()
                .cycles(Lists.replacing(unit.cycles(), cycle, Cycle.of(cycle.name(), days)))
                .build());
    }

    /** Adds a cycle to design, and moves these people onto it. */
    public static Unit add(Unit unit, String name, int weeks, Collection<PersonId> members) {
        return unit.edit()
                .cycles(Lists.plus(unit.cycles(), Cycle.toDesign(name, weeks)))
                .people(unit.people().stream()
                        .map(person -> members.contains(person.id()) ? person.withSeat(new Seat(name, null)) : person)
                        .toList())
                .build();
    }

    /** Renames a cycle, adds weeks of rest or drops the last ones, and says who follows it. Whoever loses their line gets another. */
    public static Unit change(Unit unit, Cycle cycle, String name, int weeks, Collection<PersonId> members) {
        Cycle changed = cycle.isDesigned()
                ? Cycle.of(
                        name,
                        IntStream.range(0, 7 * weeks)
                                .mapToObj(day -> day < cycle.length() ? cycle.codeAt(day) : Code.REST)
                                .toList())
                : Cycle.toDesign(name, weeks);
        List<Person> people = unit.people().stream()
                .map(person -> {
                    if (!members.contains(person.id())) {
                        return person.follows(cycle) ? person.withSeat(null) : person;
                    }
                    Integer line = person.line();
                    return person.withSeat(
                            new Seat(name, person.follows(cycle) && line != null && line <= weeks ? line : null));
                })
                .toList();
        List<Rule> rules = unit.rules().stream()
                .map(rule -> isAbout(rule, cycle) ? rule.withScope(rule.scope().withCycle(name)) : rule)
                .toList();
        return seatEveryone(unit.edit()
                .cycles(Lists.replacing(unit.cycles(), cycle, changed))
                .people(people)
                .rules(rules)
                .build());
    }

    private static boolean isAbout(Rule rule, Cycle cycle) {
        return cycle.name().equals(rule.scope().cycle());
    }

    /** Removes a cycle, and the rules that were about it alone. */
    public static Unit remove(Unit unit, Cycle cycle) {
        return unit.edit()
                .cycles(Lists.without(unit.cycles(), cycle::equals))
                .rules(Lists.without(unit.rules(), rule -> isAbout(rule, cycle)))
                .people(unit.people().stream()
                        .map(person -> person.follows(cycle) ? person.withSeat(null) : person)
                        .toList())
                .build();
    }

    /**
     * The unit with a cycle to be designed again. Its people keep their lines when every line is equally filled;
     * otherwise which lines are taken matters to the cover, and the generator chooses.
     */
    public static Unit cleared(Unit unit, Cycle cycle) {
        boolean even = Arrays.stream(occupancy(unit.people(), cycle)).distinct().count() == 1;
        return unit.edit()
                .cycles(Lists.replacing(unit.cycles(), cycle, Cycle.toDesign(cycle.name(), cycle.weeks())))
                .people(unit.people().stream()
                        .map(person ->
                                person.follows(cycle) && !even ? person.withSeat(new Seat(cycle.name(), null)) : person)
                        .toList())
                .build();
    }

    /**
     * The unit with a remedy applied. The remedy was found with a cycle blanked out; what was drawn there stays until a
     * new cycle is accepted. Whoever it adds gets a name to be replaced.
     */
    public static Unit remedied(Unit unit, Explanation.Remedy remedy, Words words) {
        Unit changed = remedy.unit();
        List<Person> people = new ArrayList<>(unit.people());
        changed.people().stream()
                .skip(people.size())
                .forEach(added -> people.add(added.withName(words.say(
                        "remedy.newcomer", people.size() - unit.people().size() + 1))));
        Unit result = changed.edit().people(people).cycles(unit.cycles()).build();
        for (Cycle cycle : unit.cycles()) {
            result = change(
                    result,
                    cycle,
                    cycle.name(),
                    changed.cycle(cycle.name()).orElseThrow().weeks(),
                    result.membersOf(cycle).stream().map(Person::id).toList());
        }
        return result;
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
    static Unit seatEveryone(Unit unit) {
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
                    people.set(rank, people.get(rank).withSeat(new Seat(cycle.name(), emptiest + 1)));
                }
            }
        }
        return unit.edit().people(people).build();
    }

    private static int[] occupancy(List<Person> people, Cycle cycle) {
        return IntStream.rangeClosed(1, cycle.weeks())
                .map(line -> (int) people.stream()
                        .filter(person -> person.follows(cycle) && Objects.equals(person.line(), line))
                        .count())
                .toArray();
    }
}
