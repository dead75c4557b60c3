package org.roulement.training.search;

import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.unit.Unit;
import org.roulement.training.check.TrainingCheck;

/**
 * A training plan to accept or drop.
 *
 * @param check the plan, as the checker reads it
 * @param changed by person, the days worked on another post than in the plan before
 */
public record TrainingProposal(TrainingCheck check, List<List<Integer>> changed) {
    static TrainingProposal of(TrainingProblem problem, int[][] at) {
        return new TrainingProposal(
                TrainingCheck.of(problem.with(at)),
                IntStream.range(0, problem.people)
                        .mapToObj(person -> IntStream.range(0, problem.days)
                                .filter(day -> problem.works[person][day]
                                        && problem.held(at[person][day], day) != problem.postings.post(person, day))
                                .boxed()
                                .toList())
                        .toList());
    }

    public Unit unit() {
        return check.unit();
    }

    public int changes() {
        return changed.stream().mapToInt(List::size).sum();
    }
}
