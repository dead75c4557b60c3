package org.roulement.cycles.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.rules.Provision;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/** Chooses a cycle's length by designing it at each length that suits its people, and comparing them week for week. */
public final class LengthSearch {
    private static final int USUAL_MOST = 12;
    private static final int MOST_TRIED = 6;
    private static final int MOST_SHOWN = 5;

    private record Tried(Choice choice, List<Double> score, int weeks) {}

    private LengthSearch() {}

    /** The named cycle is one of the unit's blank ones. The choices come best first, and of two equals the shorter. */
    public static Outcome<List<Choice>> of(Unit unit, String name, Search search, Consumer<List<Choice>> listener) {
        Cycle cycle = unit.cycle(name).orElseThrow();
        List<Integer> lengths = candidates(unit, cycle);
        List<Tried> tried = new ArrayList<>();
        boolean proved = true;
        for (int turn = 0; turn < lengths.size(); turn++) {
            int weeks = lengths.get(turn);
            CycleProblem problem = new CycleProblem(CycleRequest.design(Remedies.resized(unit, cycle, weeks)));
            Incumbent incumbent = new Incumbent(problem, proposal -> {});
            Outcome<CycleProposal> outcome = CycleGenerator.solve(
                    problem, search.part(search.remaining().dividedBy(lengths.size() - turn)), incumbent);
            proved &= outcome instanceof Outcome.Best || outcome instanceof Outcome.Impossible;
            outcome.proposal().ifPresent(proposal -> {
                tried.add(new Tried(
                        new Choice(Message.of("shape.weeks", weeks), proposal), incumbent.weeklyScore(), weeks));
                listener.accept(ranked(tried));
            });
        }
        if (tried.isEmpty()) {
            return proved && lengths.contains(cycle.weeks())
                    ? CycleGenerator.explained(
                            new Outcome.Impossible<>(Explanation.NONE),
                            Remedies.resized(unit, cycle, cycle.weeks()),
                            search)
                    : new Outcome.NoAnswer<>();
        }
        return proved ? new Outcome.Best<>(ranked(tried)) : new Outcome.Found<>(ranked(tried));
    }

    private static List<Choice> ranked(List<Tried> tried) {
        return tried.stream()
                .sorted(Comparator.comparing((Tried each) -> each.score().toArray(Double[]::new), Arrays::compare)
                        .thenComparingInt(Tried::weeks))
                .limit(MOST_SHOWN)
                .map(Tried::choice)
                .toList();
    }

    /**
     * Its own length; then those that fill every line equally, or leave the people evenly spaced; then the longest
     * others.
     */
    static List<Integer> candidates(Unit unit, Cycle cycle) {
        int people = Math.max(1, unit.membersOf(cycle).size());
        int most = Provision.onCycles(unit).stream()
                .filter(provision ->
                        provision.isBinding() && provision.rule().kind().equals("cycle-length"))
                .mapToInt(provision -> provision.kind().slot("max").value(provision.rule()))
                .min()
                .orElse(Math.min(Limits.CYCLE_WEEKS, Math.max(USUAL_MOST, people)));
        List<Integer> longestFirst = IntStream.iterate(most, weeks -> weeks >= 2, weeks -> weeks - 1)
                .boxed()
                .toList();
        List<Integer> even = Lists.without(longestFirst, weeks -> people % weeks != 0 && weeks % people != 0);
        return Stream.of(
                        Stream.of(cycle.weeks()).filter(weeks -> weeks <= most),
                        even.stream(),
                        longestFirst.stream().filter(weeks -> weeks % 2 == 0).limit(Math.max(0, 4 - even.size())))
                .flatMap(lengths -> lengths)
                .distinct()
                .limit(MOST_TRIED)
                .sorted()
                .toList();
    }
}
