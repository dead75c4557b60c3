package org.roulement.engine.sat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Map;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/** The relaxation of a {@link LinearProgram}, kept open so that each solution starts from the basis of the last. */
public final class Simplex implements AutoCloseable {
    private final MPSolver solver;

    public Simplex(LinearProgram program) {
        MPModelProto model = program.model(false);
        solver = MPSolver.createSolver("GLOP");
        solver.loadModelFromProto(model);
        solver.setSolverSpecificParametersAsString(LinearProgram.SIMPLEX);
    }

    public void bound(int variable, double least, double most) {
        solver.variable(variable).setBounds(least, most);
    }

    /** Adds a row, with its coefficients by variable. */
    public void require(Map<Integer, Double> terms, double least) {
        MPConstraint row = solver.makeConstraint(least, LinearProgram.UNLIMITED);
        terms.forEach((variable, coefficient) -> row.setCoefficient(solver.variable(variable), coefficient));
    }

    public Outcome<LinearProgram.Values> solve(Search search) {
        if (search.isOver()) {
            return new Outcome.NoAnswer<>();
        }
        solver.setTimeLimit(1 + search.remaining().toMillis());
        return switch (solver.solve()) {
            case OPTIMAL -> new Outcome.Best<>(LinearProgram.values(solver.createSolutionResponseProto()));
            case INFEASIBLE -> new Outcome.Impossible<>(Explanation.NONE);
            default -> new Outcome.NoAnswer<>();
        };
    }

    @Override
    public void close() {
        solver.delete();
    }
}
