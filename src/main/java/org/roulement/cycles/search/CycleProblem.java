package org.roulement.cycles.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Covers;
import org.roulement.core.rules.LivedCycles;
import org.roulement.core.rules.primitive.Joint;
import org.roulement.core.rules.primitive.TeamPrimitive;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;

/**
 * A {@link CycleRequest} lowered to primitives, once for all the methods that work on it: the cycles to design, and the
 * covers that they must meet. Cycles that exist stay as they are.
 */
final class CycleProblem {
    final CycleRequest request;
    final Unit unit;
    final List<CycleSpec> specs;
    final LivedCycles lived;
    /** What each person works on the cycles that exist. */
    final byte[][] existing;
    /** The covers that the new cycles answer for. */
    final List<Cover> covers;

    CycleProblem(CycleRequest request) {
        this.request = request;
        unit = request.unit();
        specs = unit.liveCycles().stream()
                .filter(cycle -> !cycle.isDesigned())
                .map(cycle -> new CycleSpec(request, cycle))
                .toList();
        lived = new LivedCycles(unit);
        existing = lived.rows();
        Map<Need, Boolean> leftToOthers = new HashMap<>();
        covers = Lists.without(
                lived.covers(), cover -> leftToOthers.computeIfAbsent(cover.need(), this::isLeftToOthers));
    }

    /**
     * Whether only people on existing cycles can meet a need. It is then left out, so that a night team's half-drawn
     * cycle does not make the day team's impossible. The checker still reports it.
     */
    private boolean isLeftToOthers(Need need) {
        long shifts = lived.timeline()
                .alphabet()
                .named(Covers.shiftsOf(unit, need.subject()).stream()
                        .map(Code::value)
                        .toList());
        return unit.people().stream()
                        .anyMatch(person ->
                                person.seat() != null && !followsNewCycle(person) && Covers.canMeet(unit, person, need))
                && specs.stream()
                        .noneMatch(spec -> Arrays.stream(spec.domains()).anyMatch(domain -> (domain & shifts) != 0)
                                && spec.lowered.members().stream()
                                        .anyMatch(person -> unit.qualifies(
                                                person, need.subject().skill(), null)));
    }

    boolean followsNewCycle(Person person) {
        return specs.stream().anyMatch(spec -> person.follows(spec.cycle));
    }

    /** Where the existing cycles already exceed the most, the new ones at least add nobody. */
    int most(Cover cover) {
        return Math.max(cover.most(), cover.own(existing));
    }

    /** A rule that is wholly about the cycles that exist is for the checker to report. */
    boolean isBeyondReach(TeamPrimitive primitive) {
        return primitive instanceof Joint joint
                && !joint.events().isEmpty()
                && joint.events().stream()
                        .flatMap(List::stream)
                        .noneMatch(part -> followsNewCycle(unit.people().get(part.person())));
    }

    int cells() {
        return specs.stream().mapToInt(spec -> spec.cycle.length()).sum();
    }

    /** Past about twenty weeks, the plain model is no longer the best at the ranked goals. */
    boolean isLong() {
        return specs.stream().anyMatch(spec -> spec.cycle.length() > 7 * 20);
    }
}
