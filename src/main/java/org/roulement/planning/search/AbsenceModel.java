package org.roulement.planning.search;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Lit;
import org.roulement.engine.sat.Solution;

/** A small planning as part of a CP-SAT model in which the absences are still to be chosen. */
public final class AbsenceModel {
    /** Some whole-day absences of one person, and the condition on which they have exactly those. */
    public record Option(List<Absence> absences, Lit taken) {}

    private final PlanningProblem problem;
    private final PlainModel model;

    /**
     * A person's rules are lowered once for each of their options, since what a rule asks depends on when they are
     * away.
     *
     * @param request the same request, with some more absences
     * @param options by the rank of their person, of which the caller has exactly one taken
     */
    public AbsenceModel(
            Formula formula, Function<List<Absence>, RelaxRequest> request, List<List<Option>> options, Search search) {
        problem = new PlanningProblem(request.apply(List.of()));
        List<PlanningProblem> nth = IntStream.range(
                        0, options.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(index -> new PlanningProblem(request.apply(options.stream()
                        .flatMap(own -> own.stream().skip(index).limit(1))
                        .flatMap(option -> option.absences().stream())
                        .toList())))
                .toList();
        model = new PlainModel(
                formula,
                problem,
                person -> IntStream.range(0, options.get(person).size())
                        .mapToObj(index -> new PlainModel.Variant(
                                nth.get(index), options.get(person).get(index).taken()))
                        .toList(),
                search);
    }

    public Linear breach() {
        return model.account(Score.BREACH);
    }

    public Linear uncovered() {
        return model.account(Score.account(PlanningGoal.COVER));
    }

    /** The planning's goals, down to the cover and the changes. */
    public List<Linear> goals() {
        return model.goals(problem.ranks.main()).toList();
    }

    /** The unit with a solution's shifts, and without the absences that it chose. */
    public Unit shifts(Solution solution) {
        Cells cells = problem.cells;
        byte[][] rows = model.read(solution);
        for (int person = 0; person < rows.length; person++) {
            for (int day = 0; day < rows[person].length; day++) {
                if (!Alphabet.contains(cells.domains[person][day], rows[person][day])) {
                    rows[person][day] = cells.original[person][day];
                }
            }
        }
        return cells.unit(rows);
    }
}
