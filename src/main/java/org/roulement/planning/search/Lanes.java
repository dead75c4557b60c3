package org.roulement.planning.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Shares;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.engine.rows.Duty;
import org.roulement.engine.rows.Lattice;
import org.roulement.engine.rows.Limit;
import org.roulement.engine.rows.Paths;

/** Each person's lawful rows, compiled when first asked for. People who are under the same rules share most of that work. */
final class Lanes {
    /** With up to so many different sets of shifts, compiling for each apart is quicker than for all at once. */
    private static final int FEW_SETS = 4;

    /** One person's paths, the price of each of their days and codes, and their parts in the rules on fair shares. */
    static final class Lane {
        final Paths paths;
        final double[] cells;
        final List<Limit> shares;

        Lane(Paths paths, double[] cells, List<Limit> shares) {
            this.paths = paths;
            this.cells = cells;
            this.shares = shares;
        }

        /** What a row costs its own person; infinite if their short rules do not allow it. */
        double cost(byte[] row) {
            double cost = paths.cost(row, paths.limits());
            for (int day = 0, codes = cells.length / row.length; day < row.length; day++) {
                cost += cells[day * codes + row[day]];
            }
            return cost;
        }
    }

    private record Key(long shifts, List<Terms.Bundle> bundles) {}

    private final Problem problem;
    private final Cells cells;
    private final Weights weights;
    private final int from;
    private final int to;
    private final long[] shifts;
    private final Map<Key, Lattice> lattices = new ConcurrentHashMap<>();
    private final Map<Long, Lattice> commons = new ConcurrentHashMap<>();
    private final Map<Integer, Lane> lanes = new ConcurrentHashMap<>();

    Lanes(Problem problem, Weights weights) {
        this.problem = problem;
        this.weights = weights;
        cells = problem.cells;
        from = cells.first - Duty.SHORT + 1;
        to = cells.last + Duty.SHORT - 1;
        shifts = Arrays.stream(cells.domains)
                .mapToLong(domains ->
                        Arrays.stream(domains, cells.first, cells.last + 1).reduce(0, (a, b) -> a | b)
                                & cells.alphabet.work())
                .toArray();
        if (Arrays.stream(shifts).distinct().count() > FEW_SETS) {
            Arrays.fill(shifts, 0);
        }
    }

    Lane of(int person) {
        return lanes.computeIfAbsent(person, this::compile);
    }

    private Lane compile(int person) {
        long[] domains = cells.domains[person];
        double[] prices = new double[domains.length * cells.alphabet.size()];
        List<Total> shares = problem.terms.team.stream()
                .flatMap(shared ->
                        shared.clause().primitive() instanceof Shares all ? all.members().stream() : Stream.empty())
                .filter(member -> member.person() == person)
                .map(Shares.Member::amount)
                .toList();
        List<Terms.Bundle> bundles = problem.terms.strict.get(person);
        Paths paths = shared(person)
                .with(personal(person, bundles))
                .marking(shares)
                .paths(domains, cells.original[person])
                .orElseGet(() -> lattice(each -> each == person)
                        .with(duties(problem.terms.lenient.get(person).stream().filter(bundle -> !bundle.personal)))
                        .with(personal(person, problem.terms.lenient.get(person)))
                        .marking(shares)
                        .paths(domains, cells.original[person])
                        .orElseThrow());
        for (int day = cells.first; day <= cells.last; day++) {
            for (long codes = domains[day]; codes != 0; codes &= codes - 1) {
                int code = Long.numberOfTrailingZeros(codes);
                prices[day * cells.alphabet.size() + code] =
                        weights.of(PlanningGoal.CHANGES) * problem.harm.changes(person, day, code)
                                + weights.of(PlanningGoal.KINDNESS) * problem.harm.unkindness(person, day, code)
                                // The least that a shift adds to the load of someone with no cycle, so that none is
                                // given for nothing.
                                + (cells.baseline(person, day) < 0 && cells.alphabet.isShift(code)
                                        ? weights.of(PlanningGoal.EVENNESS) * Burdens.SCALE
                                        : 0);
            }
        }
        problem.terms.lenient.get(person).forEach(bundle -> addSingleDays(prices, person, bundle));
        return new Lane(
                paths,
                prices,
                shares.stream()
                        .map(amount -> paths.limit(new Duty(amount, from, to, Terms.ANY, 0)))
                        .toList());
    }

    private Lattice shared(int person) {
        IntPredicate alike = other -> shifts[other] == shifts[person];
        List<Set<Terms.Bundle>> group = IntStream.range(0, cells.people())
                .filter(alike)
                .mapToObj(other -> Set.copyOf(compiled(other)))
                .toList();
        Predicate<Terms.Bundle> isCommon = bundle -> group.stream().allMatch(own -> own.contains(bundle));
        Lattice common = commons.computeIfAbsent(
                shifts[person],
                same -> lattice(alike).with(duties(compiled(person).stream().filter(isCommon))));
        List<Terms.Bundle> others = Lists.without(compiled(person), isCommon);
        Predicate<Terms.Bundle> isLong = bundle ->
                bundle.clauses.stream().noneMatch(clause -> duty(clause, bundle).isShort());
        return lattices.computeIfAbsent(
                        new Key(shifts[person], Lists.without(others, isLong)),
                        key -> common.with(duties(key.bundles().stream())))
                .with(duties(others.stream().filter(isLong)));
    }

    /** The rules that read several days, and the same for everyone who is under them. */
    private List<Terms.Bundle> compiled(int person) {
        return Lists.without(
                problem.terms.strict.get(person),
                bundle -> bundle.personal || bundle.clauses.stream().allMatch(Lanes::isOneDay));
    }

    private Lattice lattice(IntPredicate people) {
        List<long[]> domains = IntStream.range(0, cells.people())
                .filter(people)
                .mapToObj(person -> cells.domains[person])
                .toList();
        return new Lattice(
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

    private List<Duty> duties(Stream<Terms.Bundle> bundles) {
        return bundles.flatMap(bundle -> bundle.clauses.stream()
                        .filter(clause -> !isOneDay(clause))
                        .map(clause -> duty(clause, bundle)))
                .toList();
    }

    private Duty duty(Clause clause, Terms.Bundle bundle) {
        return new Duty(
                clause.primitive(),
                clause.firstCell(),
                clause.lastCell(),
                bundle.allowed,
                weights.own(bundle.account) * bundle.weight);
    }

    /** Those of a person's own rules that their days can break. */
    private List<Duty> personal(int person, List<Terms.Bundle> bundles) {
        return Lists.without(
                duties(bundles.stream().filter(bundle -> bundle.personal)),
                duty -> duty.primitive() instanceof Ban ban
                        && IntStream.range(0, ban.pattern().size())
                                .anyMatch(i -> (ban.pattern().codes(i)
                                                & cells.domains[person][
                                                        ban.pattern().day(i)])
                                        == 0));
    }

    private void addSingleDays(double[] prices, int person, Terms.Bundle bundle) {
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
}
