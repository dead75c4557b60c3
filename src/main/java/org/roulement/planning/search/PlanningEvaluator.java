package org.roulement.planning.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.unit.Unit;

/**
 * A request as rows, with their domains and exact costs. It lets the advice try edits on a planning without running a
 * search.
 */
public final class PlanningEvaluator {
    private final PlanningProblem problem;
    private final Cells cells;
    private final Planning planning;
    private final Map<Integer, long[]> before = new HashMap<>();

    public PlanningEvaluator(RelaxRequest request) {
        problem = new PlanningProblem(request);
        cells = problem.cells;
        planning = Planning.of(request.unit(), cells.timeline.dates());
    }

    public LoweredPlanning lowered() {
        return cells.lowered;
    }

    /** The rows as they stand. Replace a row; never change it. */
    public byte[][] rows() {
        return cells.original.clone();
    }

    public byte[][] rowsOf(Unit proposed) {
        return cells.rowsOf(proposed);
    }

    public Unit unit(byte[][] rows) {
        return cells.unit(rows);
    }

    public Day cell(int person, int day) {
        return planning.day(person, day);
    }

    /** The codes that a day may be given. */
    public long domain(int person, int day) {
        return cells.domains[person][day];
    }

    /** What another row would add to a person's costs, rank by rank. */
    public long[] rise(int person, byte[] row) {
        long[] was = before.computeIfAbsent(
                person, none -> problem.ofPerson(person, cells.original[person]).ranked(problem.ranks));
        long[] costs = problem.ofPerson(person, row).ranked(problem.ranks);
        Arrays.setAll(costs, rank -> costs[rank] - was[rank]);
        return costs;
    }

    /** From the start of the year to the end of the period. */
    public int changesSoFar(int person) {
        return (int) Math.round(problem.evenness.of(person, cells.original[person])[EvennessCost.CHANGES]);
    }
}
