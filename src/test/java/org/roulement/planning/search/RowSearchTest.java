package org.roulement.planning.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.Tiny;
import org.roulement.engine.rows.Multipliers;
import org.roulement.engine.rows.RowSearch;

/** For every kind of rule, a person's cheapest row at random prices is the one that trying them all finds. */
class RowSearchTest {
    private static final int DAYS = 5;

    @ParameterizedTest
    @MethodSource("org.roulement.engine.Tiny#cases")
    void theSearchFindsTheCheapestRowAndNeverMakesARuleWorse(String kind, int seed) {
        Random random = Tiny.random(kind, seed);
        LocalDate first = Tiny.EASTER_WEEK.plusDays(random.nextInt(5));
        PlanningProblem problem = new PlanningProblem(
                new RelaxRequest(Tiny.unit(kind, random, 2, 2, first), new DateRange(first, first.plusDays(DAYS - 1))));
        Cells cells = problem.cells;
        Subproblems.Subproblem subproblem =
                PricedProblem.of(problem).subproblems().of(0);
        int codes = cells.alphabet.size();
        double[] prices = Arrays.stream(subproblem.cells)
                .map(price -> price + random.nextDouble(-6, 3))
                .toArray();
        ToDoubleFunction<byte[]> cost = row -> subproblem.graph.cost(row, subproblem.graph.limits())
                + IntStream.rangeClosed(cells.first, cells.last)
                        .mapToDouble(day -> prices[day * codes + row[day]])
                        .sum();
        List<byte[]> rows = List.of(cells.original[0]);
        for (int day = cells.first; day <= cells.last; day++) {
            int on = day;
            rows = rows.stream()
                    .flatMap(row -> IntStream.range(0, codes)
                            .filter(code -> Alphabet.contains(cells.domains[0][on], code))
                            .mapToObj(code -> {
                                byte[] other = row.clone();
                                other[on] = (byte) code;
                                return other;
                            }))
                    .toList();
        }
        RowSearch search = new RowSearch();
        Multipliers multipliers = new Multipliers(subproblem.graph.limits().size());
        byte[] found = cells.original[0];
        // Of many long limits it follows a few, and learns which from one search to the next.
        for (int again = 0; again < 4; again++) {
            found = search.cheaper(
                    subproblem.graph, subproblem.graph.limits(), multipliers, prices, found, cells.first, cells.last);
        }
        double cheapest = rows.stream().mapToDouble(cost).min().orElseThrow();
        assertThat(cost.applyAsDouble(found)).isCloseTo(cheapest, within(1e-4));
        assertThat(problem.ofPerson(0, found).get(Score.WORSE)).isZero();
    }
}
