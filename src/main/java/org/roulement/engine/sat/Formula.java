package org.roulement.engine.sat;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearArgumentProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;

/**
 * A CP-SAT model under construction. Whatever is already settled is folded away as it is added, so that a few free days
 * in a long planning make a small model.
 */
public final class Formula {
    private final CpModel model = new CpModel();
    private final CpModelProto.Builder proto = model.getBuilder();
    private final Map<Set<Lit>, Lit> conjunctions = new HashMap<>();

    public Formula() {
        newVariable(1, 1);
    }

    private int newVariable(long least, long most) {
        proto.addVariables(IntegerVariableProto.newBuilder().addDomain(least).addDomain(most));
        return proto.getVariablesCount() - 1;
    }

    public Lit newLit() {
        return new Lit(newVariable(0, 1));
    }

    public Linear newInteger(long least, long most) {
        return least == most ? Linear.of(least) : Linear.ofVariable(newVariable(least, most));
    }

    public long lowest(Linear linear) {
        return extreme(linear, false);
    }

    public long highest(Linear linear) {
        return extreme(linear, true);
    }

    private long extreme(Linear linear, boolean high) {
        long total = linear.constant();
        for (Map.Entry<Integer, Long> term : linear.weights().entrySet()) {
            total += term.getValue()
                    * proto.getVariables(term.getKey()).getDomain((term.getValue() > 0) == high ? 1 : 0);
        }
        return total;
    }

    public void requireAny(List<Lit> lits) {
        if (!lits.contains(Lit.TRUE)) {
            proto.addConstraints(
                    ConstraintProto.newBuilder().setBoolOr(arguments(Lists.without(lits, Lit.FALSE::equals))));
        }
    }

    public void requireExactlyOne(List<Lit> lits) {
        proto.addConstraints(ConstraintProto.newBuilder().setExactlyOne(arguments(lits)));
    }

    private static BoolArgumentProto arguments(List<Lit> lits) {
        return BoolArgumentProto.newBuilder()
                .addAllLiterals(lits.stream().map(Lit::ref).toList())
                .build();
    }

    /** A literal that is true exactly when all of these are. */
    public Lit all(List<Lit> lits) {
        List<Lit> open =
                lits.stream().filter(lit -> !lit.equals(Lit.TRUE)).distinct().toList();
        if (open.contains(Lit.FALSE) || open.isEmpty()) {
            return Lit.of(open.isEmpty());
        }
        return open.size() == 1
                ? open.get(0)
                : conjunctions.computeIfAbsent(Set.copyOf(open), key -> {
                    Lit all = newLit();
                    open.forEach(lit -> requireAny(List.of(all.not(), lit)));
                    requireAny(Lists.plus(negated(open), all));
                    return all;
                });
    }

    public Lit any(List<Lit> lits) {
        return all(negated(lits)).not();
    }

    public static List<Lit> negated(List<Lit> lits) {
        return lits.stream().map(Lit::not).toList();
    }

    public void requireBetween(Linear linear, long min, long max, Lit onlyIf) {
        long lowest = lowest(linear);
        long highest = highest(linear);
        if (onlyIf.equals(Lit.FALSE) || (min <= lowest && highest <= max)) {
            return;
        }
        if (Math.max(min, lowest) > Math.min(max, highest)) {
            requireAny(List.of(onlyIf.not()));
            return;
        }
        ConstraintProto.Builder constraint = ConstraintProto.newBuilder()
                .setLinear(LinearConstraintProto.newBuilder()
                        .addAllVars(linear.weights().keySet())
                        .addAllCoeffs(linear.weights().values())
                        .addDomain(Math.max(min, lowest) - linear.constant())
                        .addDomain(Math.min(max, highest) - linear.constant()));
        proto.addConstraints(onlyIf.equals(Lit.TRUE) ? constraint : constraint.addEnforcementLiteral(onlyIf.ref()));
    }

    public void requireAtMost(Linear linear, long max) {
        requireBetween(linear, Long.MIN_VALUE, max, Lit.TRUE);
    }

    /** Bounds a total whenever a condition holds, its minimum only if another does too. */
    void requireWithin(Linear total, long min, long max, Lit onlyIf, Lit minOnlyIf) {
        if (minOnlyIf.equals(Lit.TRUE)) {
            requireBetween(total, min, max, onlyIf);
        } else {
            requireBetween(total, Long.MIN_VALUE, max, onlyIf);
            requireBetween(total, min, Long.MAX_VALUE, all(List.of(onlyIf, minOnlyIf)));
        }
    }

    /** How far a total is outside such bounds. */
    Linear outside(Linear total, long min, long max, Lit onlyIf, Lit minOnlyIf) {
        return new Linear().add(over(total, max, onlyIf), 1).add(under(total, min, all(List.of(onlyIf, minOnlyIf))), 1);
    }

    /** One variable for a long sum that is used many times. */
    Linear named(Linear sum) {
        Linear variable = newInteger(lowest(sum), highest(sum));
        requireBetween(new Linear().add(variable, 1).add(sum, -1), 0, 0, Lit.TRUE);
        return variable;
    }

    /** A sum that is never negative, divided and rounded down. */
    Linear quotient(Linear sum, long divisor) {
        Linear quotient = newInteger(lowest(sum) / divisor, highest(sum) / divisor);
        requireBetween(new Linear().add(sum, 1).add(quotient, -divisor), 0, divisor - 1, Lit.TRUE);
        return quotient;
    }

    /** How far a sum is above a limit when a condition holds, and otherwise 0. */
    public Linear over(Linear linear, long limit, Lit onlyIf) {
        long most = highest(linear) - limit;
        if (most <= 0 || onlyIf.equals(Lit.FALSE)) {
            return Linear.of(0);
        }
        if (lowest(linear) >= limit && onlyIf.equals(Lit.TRUE)) {
            return Linear.of(-limit).add(linear, 1);
        }
        return greatest(List.of(Linear.of(0), Linear.of(-limit).add(linear, 1).add(onlyIf.not(), -most)));
    }

    /** The greatest of some sums. */
    public Linear greatest(List<Linear> sums) {
        Linear greatest = newInteger(
                sums.stream().mapToLong(this::lowest).max().orElseThrow(),
                sums.stream().mapToLong(this::highest).max().orElseThrow());
        if (!greatest.isConstant()) {
            proto.addConstraints(ConstraintProto.newBuilder()
                    .setLinMax(LinearArgumentProto.newBuilder()
                            .setTarget(expression(greatest))
                            .addAllExprs(sums.stream().map(Formula::expression).toList())));
        }
        return greatest;
    }

    private static LinearExpressionProto expression(Linear linear) {
        return LinearExpressionProto.newBuilder()
                .addAllVars(linear.weights().keySet())
                .addAllCoeffs(linear.weights().values())
                .setOffset(linear.constant())
                .build();
    }

    /** How far a sum is below a limit, in the manner of {@link #over}. */
    public Linear under(Linear linear, long limit, Lit onlyIf) {
        return over(new Linear().add(linear, -1), -limit, onlyIf);
    }

    /** One cost in which a unit of the first outweighs any change in the second. */
    public Linear inOrder(Linear first, Linear second) {
        return new Linear().add(first, highest(second) - lowest(second) + 1).add(second, 1);
    }

    /** Ranked costs, with neighbours weighted into one for as long as the weights stay small enough to be exact. */
    public List<Linear> inOrder(List<Linear> costs) {
        List<Linear> merged = new ArrayList<>();
        for (Linear cost : costs) {
            int last = merged.size() - 1;
            if (last >= 0
                    && (highest(merged.get(last)) - lowest(merged.get(last)) + 1.0)
                                    * (highest(cost) - lowest(cost) + 1.0)
                            < 1e13) {
                merged.set(last, inOrder(merged.get(last), cost));
            } else {
                merged.add(cost);
            }
        }
        return merged;
    }

    /** Says where the search should start from. */
    public void hint(Lit lit, boolean value) {
        proto.getSolutionHintBuilder().addVars(lit.variable()).addValues(value != lit.isNegated() ? 1 : 0);
    }

    void hint(Solution solution) {
        proto.clearSolutionHint()
                .getSolutionHintBuilder()
                .addAllVars(IntStream.range(0, solution.values().size()).boxed().toList())
                .addAllValues(solution.values());
    }

    CpModel minimising(Linear goal) {
        proto.clearObjective();
        if (!goal.isConstant()) {
            proto.getObjectiveBuilder()
                    .addAllVars(goal.weights().keySet())
                    .addAllCoeffs(goal.weights().values());
        }
        return model;
    }
}
