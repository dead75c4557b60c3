package org.roulement.engine.sat;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lists every solution of a tiny formula. */
public final class AllSolutions {
    private AllSolutions() {}

    public static List<Solution> of(Formula formula) {
        CpSat.prepare();
        CpModel model = formula.minimising(Linear.of(0));
        model.clearHints();
        int variables = model.getBuilder().getVariablesCount();
        CpSolver solver = new CpSolver();
        solver.getParameters().setEnumerateAllSolutions(true).setNumWorkers(1).setLinearizationLevel(0);
        List<Solution> solutions = new ArrayList<>();
        CpSolverStatus status = solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                solutions.add(new Solution(IntStream.range(0, variables)
                        .mapToObj(this::solutionIntegerValue)
                        .toList()));
            }
        });
        assertThat(status).isIn(CpSolverStatus.OPTIMAL, CpSolverStatus.INFEASIBLE);
        return solutions;
    }
}
