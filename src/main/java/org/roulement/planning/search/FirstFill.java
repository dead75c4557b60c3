package org.roulement.planning.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.rows.RowConstraint;

/**
 * Fills an empty planning greedily, day by day, so that there is one to show while the graphs are compiled. Each place
 * goes to whoever has worked least among those whose short rules it harms least. It may break rules.
 */
final class FirstFill {
    private final PricedProblem priced;
    private final Cells cells;
    private final WorkingRows working;
    private final CoverPrices coverPrices;
    private final int codes;
    private final double[] gains;
    private final double[] loads;
    private final Map<ActiveClauses.Bundle, List<List<Clause>>> byDay = new HashMap<>();

    private FirstFill(PricedProblem priced) {
        this.priced = priced;
        cells = priced.cells();
        working = new WorkingRows(cells, priced.coverCosts());
        coverPrices = new CoverPrices(priced, working);
        codes = cells.alphabet.size();
        gains = new double[cells.timeline.size() * codes];
        loads = new double[cells.people()];
    }

    static byte[][] of(PricedProblem priced) {
        FirstFill fill = new FirstFill(priced);
        IntStream.rangeClosed(fill.cells.first, fill.cells.last).forEach(fill::fill);
        return fill.working.rows;
    }

    private void fill(int day) {
        List<Integer> free = IntStream.range(0, cells.people())
                .filter(person -> cells.baseline(person, day) < 0 && working.rows[person][day] == cells.alphabet.rest())
                .boxed()
                .sorted(Comparator.comparingDouble(person -> loads[person]))
                .toList();
        for (long allowed : new long[] {-1, 0, 2L * RuleKind.ONE_TIME, Long.MAX_VALUE}) {
            for (int person : free) {
                if (working.rows[person][day] == cells.alphabet.rest()) {
                    offer(person, day, allowed);
                }
            }
        }
    }

    private void offer(int person, int day, long allowed) {
        Arrays.fill(gains, day * codes, (day + 1) * codes, 0);
        coverPrices.addTo(
                gains,
                person,
                day,
                day,
                (cover, present) ->
                        present < cover.breakpoints[0] ? -1 : present > cover.breakpoints[2] ? cells.people() : 0);
        byte[] row = null;
        long before = 0;
        for (int code = 0; code < cells.alphabet.shifts(); code++) {
            if (gains[day * codes + code] < 0 && Alphabet.contains(cells.domains[person][day], code)) {
                if (row == null) {
                    row = working.rows[person].clone();
                    before = harm(person, row, day);
                }
                row[day] = (byte) code;
                if (harm(person, row, day) - before <= allowed) {
                    working.set(person, row);
                    coverPrices.takeRoles(person, day, day);
                    loads[person] += cells.timeline.minutes(day)[code]
                            / cells.person(person).contract().fraction(cells.timeline.period());
                    return;
                }
            }
        }
    }

    private long harm(int person, byte[] row, int day) {
        long harm = 0;
        for (ActiveClauses.Bundle bundle : priced.problem().active.strict.get(person)) {
            if (bundle.account == Score.BREACH) {
                for (Clause clause : byDay.computeIfAbsent(bundle, this::index).get(day)) {
                    harm += (long) bundle.weight * clause.primitive().breach(row);
                }
            }
        }
        return harm;
    }

    private List<List<Clause>> index(ActiveClauses.Bundle bundle) {
        List<List<Clause>> days = Stream.<List<Clause>>generate(ArrayList::new)
                .limit(cells.timeline.size())
                .toList();
        for (Clause clause : bundle.clauses) {
            for (int day = clause.firstCell();
                    day <= clause.lastCell() && clause.lastCell() - clause.firstCell() < RowConstraint.SHORT;
                    day++) {
                days.get(day).add(clause);
            }
        }
        return days;
    }
}
