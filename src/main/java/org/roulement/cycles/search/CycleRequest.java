package org.roulement.cycles.search;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/** What the generator is asked: to design every cycle of a unit that has no days. */
public final class CycleRequest {
    private final Unit unit;
    final List<Aim> aims;
    final Taste taste;
    /** Cycles to stay close to, each for the one of its name. */
    final List<Cycle> near;
    /** Cycles to differ from, however they are turned round. */
    final List<Cycle> unlike;

    private CycleRequest(Unit unit, List<Aim> aims, Taste taste, List<Cycle> near, List<Cycle> unlike) {
        this.unit = unit;
        this.aims = aims;
        this.taste = taste;
        this.near = near;
        this.unlike = unlike;
    }

    /** On the unit's own goals. */
    public static CycleRequest design(Unit unit) {
        return new CycleRequest(
                unit, unit.cycleGoals().stream().map(Aim::of).toList(), Taste.BALANCED, List.of(), List.of());
    }

    /**
     * Some designed cycles again, with the fewest changes that make them keep the rules and the least cover. Everyone
     * keeps their line.
     *
     * @param wishesToo whether the wanted cover and the wishes are also worth changes
     */
    public static CycleRequest mend(Unit unit, List<Cycle> cycles, boolean wishesToo) {
        Unit blank = unit;
        for (Cycle cycle : cycles) {
            blank = blank.with(cycle.withDays(List.of()));
        }
        List<Aim> usual = design(unit).aims;
        Stream<Aim> before = usual.stream()
                .filter(aim -> wishesToo
                        && EnumSet.of(Aim.COVER, Aim.PRESSING, Aim.WISHES).contains(aim));
        return new CycleRequest(
                blank,
                Stream.of(before, Stream.of(Aim.CHANGES), usual.stream())
                        .flatMap(aims -> aims)
                        .distinct()
                        .toList(),
                Taste.BALANCED,
                cycles,
                List.of());
    }

    CycleRequest unlike(List<Cycle> others, Taste leaning) {
        return new CycleRequest(unit, aims, leaning, near, others);
    }

    public Unit unit() {
        return unit;
    }

    public boolean mends() {
        return !near.isEmpty();
    }
}
