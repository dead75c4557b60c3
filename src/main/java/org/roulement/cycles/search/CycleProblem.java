package org.roulement.cycles.search;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.LivedCycles;
import org.roulement.core.rules.primitive.Joint;
import org.roulement.core.rules.primitive.TeamPrimitive;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.engine.Charge;

/**
 * A {@link CycleRequest} lowered to primitives, once for all the methods that work on it: the cycles to design with
 * their cells laid end to end, and the covers that they must meet. Cycles that exist stay as they are.
 */
final class CycleProblem {
    final CycleRequest request;
    final Unit unit;
    final CycleNeeds needs;
    final List<CycleSpec> specs;
    final LivedCycles lived;
    /** What each person works on the cycles that exist. */
    final byte[][] existing;
    /** The needs that the new cycles answer for. */
    final List<Need> answered;
    /** Their covers, and those of the others as far as they have a maximum. */
    final List<Cover> covers;

    private final int[] starts;
    /** For each person, the cycle to design that they follow, or -1. */
    private final int[] specOf;

    private @Nullable List<Charge> spare;

    CycleProblem(CycleRequest request) {
        this.request = request;
        unit = request.unit();
        needs = new CycleNeeds(unit);
        specs = request.cycles().stream()
                .map(cycle -> new CycleSpec(request, cycle, needs))
                .toList();
        starts = new int[specs.size() + 1];
        IntStream.range(0, specs.size())
                .forEach(i -> starts[i + 1] = starts[i] + specs.get(i).size());
        List<String> names = specs.stream().map(spec -> spec.cycle.name()).toList();
        specOf = unit.people().stream()
                .mapToInt(person -> names.indexOf(requireNonNullElse(person.cycle(), "")))
                .toArray();
        lived = new LivedCycles(unit);
        existing = lived.rows();
        answered = Lists.without(Lists.minus(unit.usualNeeds(), needs.leftToPlanning()), this::isLeftToExistingCycles);
        covers = lived.covers().stream()
                .flatMap(cover -> answered.contains(cover.need())
                        ? Stream.of(cover)
                        : Stream.of(cover.onlyItsMost())
                                .filter(bound -> bound.most() < Need.NO_LIMIT
                                        && bound.people().stream().anyMatch(this::followsNewCycle)))
                .toList();
    }

    /** So a night team's half-drawn cycle does not make the day team's impossible. The checker still reports it. */
    private boolean isLeftToExistingCycles(Need need) {
        long shifts = lived.timeline()
                .alphabet()
                .named(needs.shiftsOf(need).stream().map(Code::value).toList());
        return unit.cycles().stream()
                        .anyMatch(cycle -> specs.stream().noneMatch(spec -> spec.cycle.equals(cycle))
                                && !unit.membersOf(cycle).isEmpty()
                                && needs.of(cycle).contains(need))
                && specs.stream()
                        .noneMatch(spec -> !spec.lowered.members().isEmpty()
                                && needs.of(spec.cycle).contains(need)
                                && (!request.refitted.isEmpty()
                                        || Arrays.stream(spec.domains()).anyMatch(domain -> (domain & shifts) != 0)));
    }

    boolean followsNewCycle(int rank) {
        return specOf[rank] >= 0;
    }

    /** Where the n-th cycle's cells start; after the last, where they all end. */
    int start(int spec) {
        return starts[spec];
    }

    /** The cell that someone who follows a new cycle works on a line, so many days after the unit's start. */
    int cell(int rank, int line, int day) {
        return starts[specOf[rank]] + specs.get(specOf[rank]).cell(unit.people().get(rank), line, day);
    }

    byte[] row(Unit designed) {
        byte[] row = new byte[starts[specs.size()]];
        IntStream.range(0, specs.size())
                .forEach(i -> System.arraycopy(
                        specs.get(i).row(designed),
                        0,
                        row,
                        starts[i],
                        specs.get(i).size()));
        return row;
    }

    List<Charge> spare() {
        if (spare == null) {
            spare = SpareCharges.of(this);
        }
        return spare;
    }

    /**
     * A cover that an absence leaves whole: one more is there, on its shifts or in reserve. None if nobody is needed.
     */
    Optional<Cover> withOneMore(Cover cover) {
        Alphabet alphabet = lived.timeline().alphabet();
        long reserve = alphabet.shiftsWhere(shift -> unit.isReserve(alphabet.code(shift)));
        return Optional.of(cover)
                .filter(needed -> needed.least() > 0)
                .map(needed -> new Cover(
                        cover.need(),
                        cover.day(),
                        cover.shifts().stream()
                                .map(starts -> new Cover.Starts(
                                        starts.cell(), starts.codes() | (starts.cell() == cover.day() ? reserve : 0)))
                                .toList(),
                        cover.people(),
                        cover.least() + 1,
                        0,
                        Need.NO_LIMIT,
                        null,
                        0));
    }

    /** Where the existing cycles already exceed the most, the new ones at least add nobody. */
    int most(Cover cover) {
        return Math.max(cover.most(), cover.own(existing));
    }

    /** A rule that is wholly about the cycles that exist is for the checker to report. */
    boolean isBeyondReach(TeamPrimitive primitive) {
        return primitive instanceof Joint joint
                && !joint.events().isEmpty()
                && joint.events().stream().flatMap(List::stream).noneMatch(part -> followsNewCycle(part.person()));
    }

    int days() {
        return specs.stream().mapToInt(spec -> spec.cycle.length()).sum();
    }

    boolean hasOwnDays() {
        return specs.stream().anyMatch(CycleSpec::hasOwnDays);
    }

    /** Past about twenty weeks, the plain model is no longer the best at the ranked goals. */
    boolean isLong() {
        return specs.stream().anyMatch(spec -> spec.cycle.length() > 7 * 20);
    }
}
