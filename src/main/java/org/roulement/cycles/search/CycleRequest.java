package org.roulement.cycles.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;

/** What the generator is asked: to design every cycle of a unit that has no days. */
public final class CycleRequest {
    private final Unit unit;
    final List<Objective> objectives;
    final Taste taste;
    /** Cycles to stay close to, each for the one of its name. */
    final List<Cycle> near;
    /** Cycles to differ from, however they are turned round, and on what share of their days. */
    final List<Cycle> unlike;

    final double difference;
    /** If there are any, only these people's own days may change, and only the cycle that is near is looked at. */
    final Set<PersonId> refitted;

    private CycleRequest(
            Unit unit,
            List<Objective> objectives,
            Taste taste,
            List<Cycle> near,
            List<Cycle> unlike,
            double difference,
            Set<PersonId> refitted) {
        this.unit = unit;
        this.objectives = objectives;
        this.taste = taste;
        this.near = near;
        this.unlike = unlike;
        this.difference = difference;
        this.refitted = refitted;
    }

    /** On the unit's own goals. */
    public static CycleRequest design(Unit unit) {
        return new CycleRequest(unit, objectives(unit), Taste.BALANCED, List.of(), List.of(), 0, Set.of());
    }

    /**
     * The unit's goals, and two that are not hers to rank. Part-timers' contracts come before everything. Spare hours
     * that no maximum holds back are given and placed right after the wanted cover: left to the end, they go wherever
     * they cost no weekend.
     */
    private static List<Objective> objectives(Unit unit) {
        List<Objective> order = new ArrayList<>(
                CycleGoal.sought(unit.cycleGoals()).stream().map(Objective::of).toList());
        List<Cycle> blank = Lists.without(unit.liveCycles(), Cycle::isDesigned);
        CycleNeeds needs = new CycleNeeds(unit);
        List<Cycle> placing = Lists.without(blank, cycle -> cycle.options().spareAnywhere());
        int afterCover = order.get(0) == Objective.COVER ? 1 : 0;
        if (placing.stream()
                .anyMatch(cycle -> cycle.options().reserve() != null
                        || !cycle.options().spareDays().isEmpty())) {
            order.addAll(afterCover, List.of(Objective.CONTRACTS, Objective.SPARE));
        } else if (placing.stream()
                .anyMatch(cycle -> needs.of(cycle).stream()
                        .anyMatch(need -> SpareCharges.daysOf(cycle).stream()
                                .anyMatch(day -> need.most(day) == Need.NO_LIMIT)))) {
            order.addAll(afterCover, List.of(Objective.SPARE, Objective.CONTRACTS));
        } else if (!placing.isEmpty()) {
            order.add(order.indexOf(Objective.HOURS) + 1, Objective.SPARE);
        }
        if (blank.stream().anyMatch(cycle -> !OwnDays.takers(unit, cycle).isEmpty())) {
            order.add(0, Objective.CONTRACTS);
        }
        return order.stream().distinct().toList();
    }

    /**
     * Some designed cycles again, with the fewest changes that make them keep the rules and the least cover. Everyone
     * keeps their line.
     *
     * @param wishesToo whether the wanted cover and the wishes are also worth changes
     */
    public static CycleRequest mend(Unit unit, List<Cycle> cycles, boolean wishesToo) {
        Unit undesigned = unit;
        for (Cycle cycle : cycles) {
            undesigned = undesigned.with(cycle.withDays(List.of()));
        }
        List<Objective> usual = objectives(undesigned);
        Stream<Objective> before = usual.stream()
                .filter(objective -> wishesToo
                        && EnumSet.of(Objective.COVER, Objective.PRESSING, Objective.WISHES)
                                .contains(objective));
        return new CycleRequest(
                undesigned,
                Stream.of(before, Stream.of(Objective.CHANGES), usual.stream())
                        .flatMap(objectives -> objectives)
                        .distinct()
                        .toList(),
                Taste.BALANCED,
                cycles,
                List.of(),
                0,
                Set.of());
    }

    static CycleRequest refit(Unit unit, Cycle cycle, Set<PersonId> people) {
        return new CycleRequest(
                unit.with(cycle.withDays(List.of())),
                List.of(Objective.CONTRACTS),
                Taste.BALANCED,
                List.of(cycle),
                List.of(),
                0,
                people);
    }

    CycleRequest unlike(List<Cycle> others, double share, Taste leaning) {
        return new CycleRequest(unit, objectives, leaning, near, others, share, refitted);
    }

    /** The same of a part of the unit. */
    CycleRequest on(Unit part) {
        return new CycleRequest(part, objectives, taste, near, unlike, difference, refitted);
    }

    /** The cycles to design. */
    List<Cycle> cycles() {
        return Lists.without(
                unit.liveCycles(),
                cycle -> cycle.isDesigned()
                        || (!refitted.isEmpty()
                                && !cycle.name().equals(near.get(0).name())));
    }

    public Unit unit() {
        return unit;
    }

    public boolean mends() {
        return !near.isEmpty();
    }
}
