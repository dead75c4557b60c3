package org.roulement.cycles.search;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/** What the generator is asked: to design every cycle of a unit that has no days. */
public final class CycleRequest {
    private final Unit unit;
    final List<Objective> objectives;
    final Taste taste;
    /** Cycles to stay close to, each for the one of its name. */
    final List<Cycle> near;
    /** Cycles to differ from, however they are turned round. */
    final List<Cycle> unlike;

    private CycleRequest(Unit unit, List<Objective> objectives, Taste taste, List<Cycle> near, List<Cycle> unlike) {
        this.unit = unit;
        this.objectives = objectives;
        this.taste = taste;
        this.near = near;
        this.unlike = unlike;
    }

    /** On the unit's own goals. */
    public static CycleRequest design(Unit unit) {
        return new CycleRequest(
                unit, unit.cycleGoals().stream().map(Objective::of).toList(), Taste.BALANCED, List.of(), List.of());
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
        List<Objective> usual = design(unit).objectives;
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
                List.of());
    }

    CycleRequest unlike(List<Cycle> others, Taste leaning) {
        return new CycleRequest(unit, objectives, leaning, near, others);
    }

    public Unit unit() {
        return unit;
    }

    public boolean mends() {
        return !near.isEmpty();
    }
}
