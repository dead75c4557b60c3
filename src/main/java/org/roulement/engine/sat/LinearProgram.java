package org.roulement.engine.sat;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/**
 * A linear programme to minimise, in quantities that are never negative. Variables and rows are known by their numbers.
 */
public final class LinearProgram {
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** Presolving costs more than it saves here, and would lose the last basis. */
    static final String SIMPLEX = "use_dual_simplex:true use_preprocessing:false";

    private final List<MPVariableProto.Builder> variables = new ArrayList<>();
    private final List<MPConstraintProto.Builder> rows = new ArrayList<>();
    private final Map<Integer, Double> hints = new TreeMap<>();

    /**
     * A solution.
     *
     * @param reducedCosts what one more of each variable would add to the cost; only when fractions were allowed
     */
    public record Values(double cost, List<Double> values, List<Double> reducedCosts) {
        public double of(int variable) {
            return values.get(variable);
        }

        public int whole(int variable) {
            return (int) Math.round(of(variable));
        }
    }

    public int variable(double most, double cost) {
        variables.add(MPVariableProto.newBuilder()
                .setLowerBound(0)
                .setUpperBound(most)
                .setObjectiveCoefficient(cost));
        return variables.size() - 1;
    }

    public void cost(int variable, double cost) {
        variables.get(variable).setObjectiveCoefficient(cost);
    }

    public void hint(int variable, double value) {
        hints.put(variable, value);
    }

    public int row(double least, double most) {
        rows.add(MPConstraintProto.newBuilder().setLowerBound(least).setUpperBound(most));
        return rows.size() - 1;
    }

    /** Adds to a variable's coefficient in a row. All that concerns one variable must be added together. */
    public void add(int row, int variable, double coefficient) {
        MPConstraintProto.Builder terms = rows.get(row);
        int last = terms.getVarIndexCount() - 1;
        if (last >= 0 && terms.getVarIndex(last) == variable) {
            terms.setCoefficient(last, terms.getCoefficient(last) + coefficient);
        } else {
            terms.addVarIndex(variable).addCoefficient(coefficient);
        }
    }

    /** With fractions allowed. */
    public Outcome<Values> relaxed(Search search) {
        return solve(false, MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING, SIMPLEX, search);
    }

    /** In whole numbers. */
    public Outcome<Values> whole(Search search) {
        return solve(true, MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING, "", search);
    }

    /**
     * Solves the relaxation again and again, each time from the last basis, with the variables that {@code next} picks
     * rounded up, until it picks none.
     */
    public Optional<Values> dive(Function<Values, List<Integer>> next, Search search) {
        try (Simplex simplex = new Simplex(this)) {
            while (true) {
                Optional<Values> values = simplex.solve(search).proposal();
                List<Integer> picked = values.map(next).orElse(List.of());
                if (picked.isEmpty()) {
                    return values;
                }
                picked.forEach(variable -> simplex.bound(
                        variable,
                        Math.ceil(values.orElseThrow().of(variable)),
                        variables.get(variable).getUpperBound()));
            }
        }
    }

    static Values values(MPSolutionResponse response) {
        return new Values(response.getObjectiveValue(), response.getVariableValueList(), response.getReducedCostList());
    }

    MPModelProto model(boolean whole) {
        CpSat.prepare();
        MPModelProto.Builder model = MPModelProto.newBuilder();
        variables.forEach(variable -> model.addVariable(variable.setIsInteger(whole)));
        rows.forEach(model::addConstraint);
        hints.forEach((variable, value) ->
                model.getSolutionHintBuilder().addVarIndex(variable).addVarValue(value));
        return model.build();
    }

    private Outcome<Values> solve(boolean whole, MPModelRequest.SolverType type, String parameters, Search search) {
        MPModelProto model = model(whole);
        long millis = search.remaining().toMillis();
        if (millis == 0) {
            return new Outcome.NoAnswer<>();
        }
        MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(type)
                .setSolverSpecificParameters(parameters)
                .setSolverTimeLimitSeconds(millis / 1000.0)
                .build());
        Values values = values(response);
        return switch (response.getStatus()) {
            case MPSOLVER_OPTIMAL -> new Outcome.Best<>(values);
            case MPSOLVER_FEASIBLE -> whole ? new Outcome.Found<>(values) : new Outcome.NoAnswer<>();
            case MPSOLVER_INFEASIBLE -> new Outcome.Impossible<>(Explanation.NONE);
            case MPSOLVER_MODEL_INVALID -> throw new IllegalStateException("invalid model: " + response.getStatusStr());
            default -> new Outcome.NoAnswer<>();
        };
    }
}
