package org.roulement.planning.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.engine.Search;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Lit;
import org.roulement.engine.sat.RowVariables;
import org.roulement.engine.sat.Solution;
import org.roulement.engine.sat.TeamEncoding;

/**
 * The whole problem as one CP-SAT model. It proves small cases best, and is the baseline that the search is measured
 * against.
 */
final class PlainModel {
    final Formula formula;
    private final PlanningProblem problem;
    private final Cells cells;
    private final List<RowVariables> rows = new ArrayList<>();
    private final TeamEncoding team;
    private final List<Linear> accounts =
            Stream.generate(Linear::new).limit(Score.ACCOUNTS).toList();

    /** One person's days and rules as some problem has them, and the condition on which they hold. */
    record Variant(PlanningProblem problem, Lit taken) {}

    PlainModel(PlanningProblem problem, Search search) {
        this(new Formula(), problem, person -> List.of(new Variant(problem, Lit.TRUE)), search);
    }

    /**
     * Exactly one of each person's variants is taken. The needs, the costs and the rules on several people are those of
     * the one problem.
     */
    PlainModel(Formula formula, PlanningProblem problem, IntFunction<List<Variant>> variants, Search search) {
        this.formula = formula;
        this.problem = problem;
        team = new TeamEncoding(formula, rows::get);
        cells = problem.cells;
        for (int person = 0; person < cells.people() && !search.isOver(); person++) {
            addPerson(person, variants.apply(person));
        }
        if (rows.size() == cells.people()) {
            problem.active.team.forEach(shared -> hold(
                    shared.account(),
                    shared.weight(),
                    shared.allowed(),
                    () -> team.require(shared.clause().primitive()),
                    () -> team.breach(shared.clause().primitive())));
            problem.places.forEach(this::addPlace);
        }
    }

    private Linear of(PlanningGoal goal) {
        return accounts.get(Score.account(goal));
    }

    private void addPerson(int person, List<Variant> variants) {
        long[] domains = new long[cells.timeline.size()];
        variants.forEach(
                variant -> Arrays.setAll(domains, day -> domains[day] | variant.problem.cells.domains[person][day]));
        RowVariables row = new RowVariables(formula, domains);
        rows.add(row);
        for (Variant variant : variants) {
            for (int day = 0; day < domains.length; day++) {
                formula.requireAny(
                        List.of(variant.taken.not(), row.in(day, variant.problem.cells.domains[person][day])));
            }
            variant.problem
                    .active
                    .lenient
                    .get(person)
                    .forEach(bundle -> bundle.clauses.forEach(clause -> hold(
                            bundle.account,
                            bundle.weight,
                            bundle.allowed,
                            () -> row.require(clause.primitive(), variant.taken),
                            () -> row.breach(clause.primitive(), variant.taken))));
        }
        int[] days = IntStream.rangeClosed(cells.first, cells.last).toArray();
        of(PlanningGoal.CHANGES)
                .add(row.total(sum(days, (day, code) -> problem.changeCosts.changes(person, day, code))), 1);
        of(PlanningGoal.KINDNESS)
                .add(row.total(sum(days, (day, code) -> problem.changeCosts.unkindness(person, day, code))), 1);
    }

    private Sum sum(int[] days, IntBinaryOperator weight) {
        return new Sum(
                days,
                Arrays.stream(days)
                        .mapToObj(day -> IntStream.range(0, cells.alphabet.size())
                                .map(code -> weight.applyAsInt(day, code))
                                .toArray())
                        .toArray(int[][]::new),
                Bounds.atLeast(0));
    }

    private void hold(int account, int weight, int allowed, Runnable require, Supplier<Linear> breach) {
        if (allowed == 0) {
            require.run();
        } else {
            Linear amount = breach.get();
            accounts.get(account).add(amount, weight);
            formula.requireAtMost(amount, allowed);
        }
    }

    private void addPlace(PlanningProblem.Place place) {
        Cover cover = place.cover();
        Linear own = team.own(cover);
        formula.requireAtMost(own, (long) place.most() + place.excess());
        Linear excess = place.excess() > 0 ? formula.over(own, place.most(), Lit.TRUE) : Linear.of(0);
        accounts.get(Score.BREACH).add(excess, RuleKind.ONE_TIME);
        Linear available = cover.above() == null ? own : TeamEncoding.available(formula, cover, team::own);
        of(PlanningGoal.COVER).add(formula.under(available, place.least(), Lit.TRUE), 1);
        if (place.wanted() > cover.least()) {
            of(PlanningGoal.WANTED).add(formula.under(available, place.wanted(), Lit.TRUE), 1);
        }
        if (place.hasSurplus()) {
            of(PlanningGoal.WANTED)
                    .add(formula.over(own, place.wanted(), Lit.TRUE), 1)
                    .add(excess, -1);
        }
    }

    /** It has no cost for evenness. */
    Linear account(int account) {
        return accounts.get(account);
    }

    /**
     * The binding rules and so many ranks of goals, weighted into one where they can be. Solved apart, the earlier ones
     * would change cells at will, and a search cut short would keep those changes.
     */
    List<Linear> ranked(int tiers) {
        return formula.inOrder(Stream.concat(Stream.of(accounts.get(Score.BREACH)), goals(tiers))
                .map(Linear::reduced)
                .toList());
    }

    /** The cost at each of so many ranks. */
    Stream<Linear> goals(int tiers) {
        return problem.ranks.tiers().stream().limit(tiers).map(tier -> {
            Linear cost = new Linear();
            tier.forEach((goal, weight) -> cost.add(of(goal), weight));
            return cost;
        });
    }

    void hint(byte[][] best) {
        IntStream.range(0, rows.size()).forEach(person -> rows.get(person).hint(best[person]));
    }

    byte[][] read(Solution solution) {
        return rows.stream().map(row -> row.read(solution)).toArray(byte[][]::new);
    }
}
