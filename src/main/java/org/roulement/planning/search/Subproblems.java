package org.roulement.planning.search;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Shares;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.engine.rows.CompiledConstraints;
import org.roulement.engine.rows.ResourceLimit;
import org.roulement.engine.rows.RowConstraint;
import org.roulement.engine.rows.RowGraph;

/**
 * Each person's shortest-path subproblem, compiled when first asked for. People who are under the same rules share most
 * of that work.
 */
final class Subproblems {
    /**
     * With up to so many different sets of shifts, compiling for each apart is quicker than for all at once: a diagram
     * that mixes days and nights can be fifty times as wide.
     */
    private static final int FEW_SETS = 8;

    /**
     * One person's graph of lawful rows, the price of each of their days and codes, and their parts in the rules on
     * fair shares.
     */
    static final class Subproblem {
        final RowGraph graph;
        final double[] cells;
        final List<ResourceLimit> shares;

        Subproblem(RowGraph graph, double[] cells, List<ResourceLimit> shares) {
            this.graph = graph;
            this.cells = cells;
            this.shares = shares;
        }

        /** What a row costs its own person; infinite if their short rules do not allow it. */
        double cost(byte[] row) {
            double cost = graph.cost(row, graph.limits());
            for (int day = 0, codes = cells.length / row.length; day < row.length; day++) {
                cost += cells[day * codes + row[day]];
            }
            return cost;
        }
    }

    private record Key(long shifts, List<ActiveClauses.Bundle> bundles) {}

    private final PlanningProblem problem;
    private final Cells cells;
    private final Weights weights;
    private final boolean wishes;
    private final int from;
    private final int to;
    private final long[] shifts;
    private final Map<Key, CompiledConstraints> compiledByRules = new ConcurrentHashMap<>();
    private final Map<Long, CompiledConstraints> commons = new ConcurrentHashMap<>();
    private final Map<List<Object>, RowGraph> graphs = new ConcurrentHashMap<>();
    private final Map<Integer, Subproblem> subproblems = new ConcurrentHashMap<>();

    /** Without {@code wishes}, those that read several days are left out, which keeps the graphs narrow. */
    Subproblems(PlanningProblem problem, Weights weights, boolean wishes) {
        this.wishes = wishes;
        this.problem = problem;
        this.weights = weights;
        cells = problem.cells;
        from = cells.first - RowConstraint.SHORT + 1;
        to = cells.last + RowConstraint.SHORT - 1;
        shifts = Arrays.stream(cells.domains)
                .mapToLong(domains ->
                        Arrays.stream(domains, cells.first, cells.last + 1).reduce(0, (a, b) -> a | b)
                                & cells.alphabet.work())
                .toArray();
        if (Arrays.stream(shifts).distinct().count() > FEW_SETS) {
            Arrays.fill(shifts, 0);
        }
    }

    Subproblem of(int person) {
        return subproblems.computeIfAbsent(person, this::compile);
    }

    private Subproblem compile(int person) {
        long[] domains = cells.domains[person];
        double[] prices = new double[domains.length * cells.alphabet.size()];
        List<Total> shares = problem.active.team.stream()
                .flatMap(shared ->
                        shared.clause().primitive() instanceof Shares all ? all.members().stream() : Stream.empty())
                .filter(member -> member.person() == person)
                .map(Shares.Member::amount)
                .toList();
        List<ActiveClauses.Bundle> bundles = problem.active.strict.get(person);
        Supplier<RowGraph> compiling = () -> shared(person)
                .with(personal(person, bundles))
                .marking(shares)
                .graph(domains, cells.original[person])
                .orElseGet(() -> unconstrained(each -> each == person)
                        .with(constraints(
                                problem.active.lenient.get(person).stream().filter(bundle -> !bundle.personal)))
                        .with(personal(person, problem.active.lenient.get(person)))
                        .marking(shares)
                        .graph(domains, cells.original[person])
                        .orElseThrow());
        RowGraph graph = graphs.computeIfAbsent(
                List.of(
                        bundles,
                        problem.active.lenient.get(person).size(),
                        shares,
                        LongBuffer.wrap(domains),
                        ByteBuffer.wrap(cells.original[person])),
                same -> compiling.get());
        for (int day = cells.first; day <= cells.last; day++) {
            for (long codes = domains[day]; codes != 0; codes &= codes - 1) {
                int code = Long.numberOfTrailingZeros(codes);
                prices[day * cells.alphabet.size() + code] =
                        weights.of(PlanningGoal.CHANGES) * problem.changeCosts.changes(person, day, code)
                                + weights.of(PlanningGoal.KINDNESS) * problem.changeCosts.unkindness(person, day, code)
                                // The least that a shift adds to the load of someone with no cycle, so that none is
                                // given for nothing.
                                + (cells.baseline(person, day) < 0 && cells.alphabet.isShift(code)
                                        ? weights.of(PlanningGoal.EVENNESS) * EvennessCost.SCALE
                                        : 0);
            }
        }
        problem.active.lenient.get(person).forEach(bundle -> addSingleDays(prices, person, bundle));
        return new Subproblem(
                graph,
                prices,
                shares.stream()
                        .map(amount -> graph.limit(new RowConstraint(amount, from, to, ActiveClauses.ANY, 0)))
                        .toList());
    }

    private CompiledConstraints shared(int person) {
        IntPredicate alike = other -> shifts[other] == shifts[person];
        List<Set<ActiveClauses.Bundle>> group = IntStream.range(0, cells.people())
                .filter(alike)
                .mapToObj(other -> Set.copyOf(compiled(other)))
                .toList();
        Predicate<ActiveClauses.Bundle> isCommon = bundle -> group.stream().allMatch(own -> own.contains(bundle));
        CompiledConstraints common = commons.computeIfAbsent(
                shifts[person],
                same -> unconstrained(alike)
                        .with(constraints(compiled(person).stream().filter(isCommon))));
        List<ActiveClauses.Bundle> others = Lists.without(compiled(person), isCommon);
        Predicate<ActiveClauses.Bundle> isLong = bundle -> bundle.clauses.stream()
                .noneMatch(clause -> constraint(clause, bundle).isShort());
        return compiledByRules
                .computeIfAbsent(
                        new Key(shifts[person], Lists.without(others, isLong)),
                        key -> common.with(constraints(key.bundles().stream())))
                .with(constraints(others.stream().filter(isLong)));
    }

    /** The rules that read several days, and the same for everyone who is under them. */
    private List<ActiveClauses.Bundle> compiled(int person) {
        return Lists.without(
                problem.active.strict.get(person),
                bundle -> bundle.personal || bundle.clauses.stream().allMatch(Subproblems::isOneDay));
    }

    private CompiledConstraints unconstrained(IntPredicate people) {
        List<long[]> domains = IntStream.range(0, cells.people())
                .filter(people)
                .mapToObj(person -> cells.domains[person])
                .toList();
        return new CompiledConstraints(
                from,
                IntStream.rangeClosed(from, to)
                        .mapToLong(day ->
                                domains.stream().mapToLong(own -> own[day]).reduce(0, (a, b) -> a | b))
                        .toArray(),
                cells.alphabet.size());
    }

    private static boolean isOneDay(Clause clause) {
        return clause.firstCell() == clause.lastCell();
    }

    private List<RowConstraint> constraints(Stream<ActiveClauses.Bundle> bundles) {
        // A wish that is made several times is compiled once, at the sum of its prices.
        Map<List<Object>, RowConstraint> distinct = new LinkedHashMap<>();
        bundles.filter(bundle -> wishes || bundle.account == Score.BREACH)
                .forEach(bundle -> Lists.without(bundle.clauses, Subproblems::isOneDay)
                        .forEach(clause -> distinct.merge(
                                List.of(clause.primitive(), bundle.allowed),
                                constraint(clause, bundle),
                                (one, other) -> new RowConstraint(
                                        one.primitive(),
                                        one.first(),
                                        one.last(),
                                        one.allowed(),
                                        one.price() + other.price()))));
        return List.copyOf(distinct.values());
    }

    private RowConstraint constraint(Clause clause, ActiveClauses.Bundle bundle) {
        return new RowConstraint(
                clause.primitive(),
                clause.firstCell(),
                clause.lastCell(),
                bundle.allowed,
                weights.own(bundle.account) * bundle.weight);
    }

    /** Those of a person's own rules that their days can break. */
    private List<RowConstraint> personal(int person, List<ActiveClauses.Bundle> bundles) {
        return Lists.without(
                constraints(bundles.stream().filter(bundle -> bundle.personal)),
                constraint -> constraint.primitive() instanceof Ban ban
                        && IntStream.range(0, ban.pattern().size())
                                .anyMatch(i -> (ban.pattern().codes(i)
                                                & cells.domains[person][
                                                        ban.pattern().day(i)])
                                        == 0));
    }

    private void addSingleDays(double[] prices, int person, ActiveClauses.Bundle bundle) {
        byte[] row = cells.original[person].clone();
        for (Clause clause : Lists.without(bundle.clauses, each -> !isOneDay(each))) {
            int day = clause.firstCell();
            for (long codes = cells.domains[person][day]; codes != 0; codes &= codes - 1) {
                row[day] = (byte) Long.numberOfTrailingZeros(codes);
                prices[day * cells.alphabet.size() + row[day]] += weights.own(bundle.account)
                        * bundle.weight
                        * clause.primitive().breach(row);
            }
        }
    }

    static boolean hasWishesOfSeveralDays(PlanningProblem problem) {
        return problem.active.strict.stream()
                .flatMap(List::stream)
                .anyMatch(bundle -> bundle.account != Score.BREACH
                        && !bundle.clauses.stream().allMatch(Subproblems::isOneDay));
    }
}
