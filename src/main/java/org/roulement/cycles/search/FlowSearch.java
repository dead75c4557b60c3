package org.roulement.cycles.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.Charge;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.flow.FlowSolver;

/**
 * Runs a {@link FlowSolver} on a {@link Layout}, and gives the lawful rows and the lower bounds that it finds to the
 * {@link Incumbent}.
 */
final class FlowSearch {
    /** A larger automaton takes longer to solve than the plain model of a short cycle does. */
    private static final int NODES_FOR_SHORT = 600;

    private static final int NODES_FOR_LONG = 2_500;

    private final Layout layout;
    private final Incumbent incumbent;
    private final List<List<Charge>> binding;
    private byte @Nullable [] last;

    FlowSearch(Layout layout, Incumbent incumbent) {
        this.layout = layout;
        this.incumbent = incumbent;
        binding = layout.charges(List.of(Objective.BINDING));
    }

    /** Whether every binding rule on a cycle bans sequences. Then the automaton is small, and holds them all. */
    boolean hasOnlySequences() {
        return !layout.problem.hasOwnDays()
                && layout.problem.specs.stream()
                        .flatMap(spec -> spec.lowered.rules().stream())
                        .filter(Lowered::isBinding)
                        .flatMap(rule -> rule.clauses().stream())
                        .allMatch(clause -> clause.primitive() instanceof Ban);
    }

    /**
     * The last row that it found, lawful or not. It meets the cover, so it is a good place for another method to start.
     */
    Optional<byte[]> last() {
        return Optional.ofNullable(last);
    }

    /** Looks for any cycle. Returns whether it has proved that there is none. */
    boolean disproves(Search search) {
        return solve(binding, List.of(), search) instanceof Outcome.Impossible && layout.isGeneral();
    }

    /** Looks for the best cycle on some objectives, the first of the request, and bounds what any cycle can reach. */
    void optimise(List<Objective> objectives, Search search) {
        solve(layout.charges(Lists.plus(objectives, Objective.BINDING)), objectives, search)
                .proposal()
                .filter(floors -> layout.isGeneral())
                .ifPresent(incumbent::bound);
    }

    private Outcome<List<Long>> solve(List<List<Charge>> rules, List<Objective> objectives, Search search) {
        List<CycleSpec> specs = layout.problem.specs;
        if (search.isOver() || layout.problem.hasOwnDays() || !specs.stream().allMatch(spec -> spec.cycle.isWeekly())) {
            return new Outcome.NoAnswer<>();
        }
        List<FlowSolver.Segment> segments = IntStream.range(0, specs.size())
                .mapToObj(index -> new FlowSolver.Segment(
                        layout.problem.start(index), specs.get(index).cycle.weeks()))
                .toList();
        return new FlowSolver(
                        segments,
                        rules,
                        layout.domains,
                        objectives.stream().map(Objective::account).toList(),
                        layout.problem.isLong() ? NODES_FOR_LONG : NODES_FOR_SHORT)
                .solve(
                        search,
                        row -> take(row)
                                && !objectives.isEmpty()
                                && !incumbent.hasSettled(objectives.get(objectives.size() - 1)));
    }

    private boolean take(byte[] row) {
        last = row;
        boolean lawful =
                IntStream.range(0, row.length).allMatch(cell -> Alphabet.contains(layout.domains[cell], row[cell]))
                        && binding.stream().flatMap(List::stream).allMatch(charge -> charge.cost(row) == 0);
        if (lawful) {
            incumbent.offer(layout.applied(row));
        }
        return lawful;
    }
}
