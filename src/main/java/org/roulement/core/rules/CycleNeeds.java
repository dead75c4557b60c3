package org.roulement.core.rules;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;

/**
 * Which of a unit's usual needs each cycle answers for. A cycle takes those that its people can meet, unless it is told
 * to leave them.
 */
public final class CycleNeeds {
    private final Unit unit;
    private final Map<Need, List<Code>> shifts = new LinkedHashMap<>();
    /** Those who are planned with no cycle. Someone who has left one for good is not. */
    private final List<Person> unseated;

    public CycleNeeds(Unit unit) {
        this.unit = unit;
        unit.usualNeeds().forEach(need -> shifts.put(need, Covers.shiftsOf(unit, need.subject())));
        unseated = Lists.without(
                unit.people(),
                person -> person.seat() != null
                        || (person.contract().dates().to() != null
                                && person.seats().latest().isPresent()));
    }

    /** The shifts that count for a need. */
    public List<Code> shiftsOf(Need need) {
        return requireNonNull(shifts.get(need));
    }

    private boolean canMeet(Person person, Need need) {
        return unit.qualifies(person, need.subject().skill(), null)
                && shiftsOf(need).stream().anyMatch(person::mayWork);
    }

    /** A higher grade is not made to take over the work of a lower one that has no cycle yet. */
    public List<Need> proposedFor(List<Person> team) {
        return Lists.without(List.copyOf(shifts.keySet()), need -> {
            String skill = need.subject().skill();
            boolean hasOwnPeople = skill != null
                    && unseated.stream()
                            .anyMatch(person ->
                                    !team.contains(person) && person.holds(skill, null) && canMeet(person, need));
            return team.stream()
                    .noneMatch(person ->
                            canMeet(person, need) && (skill == null || !hasOwnPeople || person.holds(skill, null)));
        });
    }

    /** A cycle that nobody follows yet may be for any of them. */
    public List<Need> of(Cycle cycle) {
        List<Person> team = unit.membersOf(cycle);
        return Lists.without(
                team.isEmpty() ? List.copyOf(shifts.keySet()) : proposedFor(team),
                need -> cycle.options().leaves().contains(need.subject()));
    }

    /** Those that a cycle leaves to other cycles, or to people who have none. */
    public List<Need> leftBy(Cycle cycle) {
        List<Need> others = Stream.concat(
                        staffed().stream().flatMap(other -> of(other).stream()), leftToPlanning().stream())
                .toList();
        List<Need> own = of(cycle);
        return Lists.without(List.copyOf(shifts.keySet()), need -> own.contains(need) || !others.contains(need));
    }

    /**
     * Those that no cycle answers for. One that nobody at all can meet is not among them, unless a cycle has been told
     * to leave it.
     */
    public List<Need> leftToPlanning() {
        List<Cycle> staffed = staffed();
        Set<Need> taken = staffed.stream().flatMap(cycle -> of(cycle).stream()).collect(Collectors.toSet());
        return Lists.without(
                List.copyOf(shifts.keySet()),
                need -> staffed.isEmpty()
                        || taken.contains(need)
                        || (unseated.stream().noneMatch(person -> canMeet(person, need))
                                && staffed.stream()
                                        .noneMatch(cycle ->
                                                cycle.options().leaves().contains(need.subject()))));
    }

    private List<Cycle> staffed() {
        return Lists.without(unit.cycles(), cycle -> unit.membersOf(cycle).isEmpty());
    }
}
