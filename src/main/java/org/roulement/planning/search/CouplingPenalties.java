package org.roulement.planning.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.primitive.Joint;
import org.roulement.core.rules.primitive.Shares;
import org.roulement.core.rules.primitive.TeamPrimitive;
import org.roulement.engine.rows.ResourceLimit;

/**
 * The penalty method for the coupling constraints, which are the rules on several people. It turns them into prices and
 * limits on one person's row, with the other rows fixed. The prices start low, so that two people whom a rule links can
 * move one after the other, and rise for as long as the rule is missed.
 */
final class CouplingPenalties {
    /** A joint clause, and the days of one person that it reads. */
    private record Part(int clause, List<Integer> days) {}

    private final PlanningProblem problem;
    private final Weights weights;
    private final List<ActiveClauses.Shared> clauses;
    private final List<List<Part>> parts;
    private final double[] prices;
    private final long[] totals;
    private final int[] shared;

    CouplingPenalties(PlanningProblem problem, Weights weights) {
        this.problem = problem;
        this.weights = weights;
        clauses = problem.active.team;
        prices = new double[clauses.size()];
        totals = new long[clauses.size()];
        shared = IntStream.range(0, clauses.size())
                .filter(index -> clauses.get(index).clause().primitive() instanceof Shares)
                .toArray();
        parts = Stream.<List<Part>>generate(ArrayList::new)
                .limit(problem.cells.people())
                .toList();
        for (int index = 0; index < clauses.size(); index++) {
            if (clauses.get(index).clause().primitive() instanceof Joint joint) {
                Map<Integer, Set<Integer>> days = new TreeMap<>();
                joint.events().stream()
                        .flatMap(List::stream)
                        .forEach(part -> part.pattern()
                                .forEachDay(days.computeIfAbsent(part.person(), none -> new TreeSet<>())::add));
                for (Map.Entry<Integer, Set<Integer>> entry : days.entrySet()) {
                    parts.get(entry.getKey()).add(new Part(index, List.copyOf(entry.getValue())));
                }
            }
        }
    }

    private double fullPrice(int index) {
        ActiveClauses.Shared clause = clauses.get(index);
        return weights.shared(clause.account())
                * (clause.account() == Score.BREACH ? Math.max(1, clause.weight()) : clause.weight());
    }

    void reset() {
        Arrays.fill(prices, 0);
    }

    /** Brings the prices up to date for a round at some penalty. */
    void updatePrices(byte[][] rows, double penalty) {
        for (int index = 0; index < prices.length; index++) {
            TeamPrimitive primitive = clauses.get(index).clause().primitive();
            double step = penalty * Math.min(1, Math.max(1.0, clauses.get(index).weight()) / RuleKind.ONE_TIME);
            prices[index] =
                    Math.min(fullPrice(index), Math.max(step, prices[index] + (primitive.breach(rows) > 0 ? step : 0)));
            totals[index] = primitive instanceof Shares shares ? shares.total(rows) : 0;
        }
    }

    double cost(byte[][] rows) {
        double cost = 0;
        for (int index = 0; index < prices.length; index++) {
            cost += fullPrice(index) * clauses.get(index).clause().primitive().breach(rows);
        }
        return cost;
    }

    /** What the joint clauses that a person is in cost. */
    double ofJoints(int person, byte[][] rows) {
        double cost = 0;
        for (Part part : parts.get(person)) {
            cost += fullPrice(part.clause())
                    * clauses.get(part.clause()).clause().primitive().breach(rows);
        }
        return cost;
    }

    /** Adds to each of a person's days and codes what the joint clauses would cost if that day alone changed. */
    void addTo(double[] cells, int person, byte[][] rows, int from, int to) {
        if (parts.get(person).isEmpty()) {
            return;
        }
        byte[][] trial = rows.clone();
        byte[] row = rows[person].clone();
        trial[person] = row;
        for (Part part : parts.get(person)) {
            TeamPrimitive primitive = clauses.get(part.clause()).clause().primitive();
            for (int day : part.days()) {
                for (long codes = day < from || day > to ? 0 : problem.cells.domains[person][day];
                        codes != 0;
                        codes &= codes - 1) {
                    row[day] = (byte) Long.numberOfTrailingZeros(codes);
                    cells[day * problem.cells.alphabet.size() + row[day]] +=
                            prices[part.clause()] * primitive.breach(trial);
                }
                row[day] = rows[person][day];
            }
        }
    }

    /** A person's own limits, then their fair shares as bounds. */
    List<ResourceLimit> limits(int person, Subproblems.Subproblem subproblem) {
        if (subproblem.shares.isEmpty()) {
            return subproblem.graph.limits();
        }
        List<ResourceLimit> limits = new ArrayList<>(subproblem.graph.limits());
        Iterator<ResourceLimit> amounts = subproblem.shares.iterator();
        for (int index = 0; index < prices.length; index++) {
            if (clauses.get(index).clause().primitive() instanceof Shares shares) {
                for (Shares.Member member : Lists.without(shares.members(), each -> each.person() != person)) {
                    double share = (double) totals[index] * member.weight() / shares.weight();
                    limits.add(amounts.next()
                            .between(
                                    Math.max(0, (int) Math.floor(share - shares.leeway()) + 1),
                                    (int) Math.ceil(share + shares.leeway()) - 1,
                                    prices[index]));
                }
            }
        }
        return limits;
    }

    /** Whether a rule may tie this person to others. */
    boolean binds(int person) {
        return !parts.get(person).isEmpty() || shared.length > 0;
    }

    /** What the rules on fair shares cost. */
    double ofShares(byte[][] rows) {
        double cost = 0;
        for (int index : shared) {
            cost += fullPrice(index) * clauses.get(index).clause().primitive().breach(rows);
        }
        return cost;
    }
}
