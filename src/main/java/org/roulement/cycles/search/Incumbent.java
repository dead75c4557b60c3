package org.roulement.cycles.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.roulement.core.rules.LivedCycles;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.check.Absorption;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.primitive.Shares;
import org.roulement.core.unit.Unit;

/** The best cycles found so far, by whatever method. Each has been through the checker. */
final class Incumbent {
    private final CycleProblem problem;
    private final Consumer<CycleProposal> listener;
    private @Nullable CycleProposal best;
    private long[] score = {};
    /** Proved lower bounds, in the order of the objectives. */
    private long[] floors = {};

    Incumbent(CycleProblem problem, Consumer<CycleProposal> listener) {
        this.problem = problem;
        this.listener = listener;
    }

    Optional<CycleProposal> best() {
        return Optional.ofNullable(best);
    }

    /**
     * Takes a unit that keeps the binding rules, and tells the listener if it is the best yet. Fair shares are checked
     * here, since a {@link Layout} leaves them out.
     */
    void offer(Unit designed) {
        CycleProposal proposal = CycleProposal.checked(problem.unit, designed);
        if (problem.lived.teamRules().stream()
                .filter(Lowered::isBinding)
                .flatMap(rule -> rule.teamClauses().stream())
                .anyMatch(clause -> clause.primitive() instanceof Shares shares
                        && shares.breach(new LivedCycles(designed).rows()) > 0)) {
            return;
        }
        if (best == null || Arrays.compare(score(proposal), score()) < 0) {
            best = proposal;
            score = new long[0];
            listener.accept(proposal);
        }
    }

    /** Worked out only when asked, so that the first cycle does not wait for it. */
    private long[] score() {
        if (score.length == 0 && best != null) {
            score = score(best);
        }
        return score;
    }

    private long[] score(CycleProposal proposal) {
        return problem.request.objectives.stream()
                .mapToLong(objective -> cost(proposal, objective))
                .toArray();
    }

    private long cost(CycleProposal proposal, Objective objective) {
        List<Long> each = problem.specs.stream()
                .map(spec -> {
                    if (objective == Objective.FATIGUE) {
                        return Math.round(1e5
                                * CycleFigures.of(
                                                proposal.unit(),
                                                proposal.unit()
                                                        .cycle(spec.cycle.name())
                                                        .orElseThrow())
                                        .sleepiness()
                                        .share());
                    }
                    if (objective == Objective.ABSENCES) {
                        Absorption absorption = Absorption.of(proposal.unit(), spec.cycle);
                        return (long) absorption.shifts() - absorption.absorbed();
                    }
                    byte[] row = spec.row(proposal.unit());
                    long cost = spec.goals().stream()
                            .flatMap(List::stream)
                            .filter(charge -> charge.account() == objective.account())
                            .mapToLong(charge -> charge.cost(row))
                            .sum();
                    return objective == Objective.WEEKENDS && problem.specs.size() > 1
                            ? cost * (problem.lived.timeline().weeks() / spec.cycle.weeks())
                            : cost;
                })
                .toList();
        long all = each.stream().mapToLong(cost -> cost).sum();
        return switch (objective) {
            case COVER -> proposal.report().belowTarget();
            case PRESSING -> proposal.report().cost().pressing();
            case WISHES -> proposal.report().cost().wishes();
            // The worst-served cycle first.
            case WEEKENDS -> each.size() > 1 ? (Collections.max(each) << 24) + all : all;
            case SPARE -> {
                byte[] row = problem.row(proposal.unit());
                yield problem.spare().stream()
                        .mapToLong(charge -> charge.cost(row))
                        .sum();
            }
            case BINDING, CHANGES, HOURS, QUALITY, ABSENCES, FATIGUE, CONTRACTS -> all;
        };
    }

    /** What the best costs for each week, in the order of the objectives: a measure that holds between lengths. */
    List<Double> weeklyScore() {
        double lived = problem.lived.timeline().weeks();
        double own = problem.specs.stream().mapToInt(spec -> spec.cycle.weeks()).sum();
        return problem.request.objectives.stream()
                .map(objective -> cost(objective)
                        / (objective == Objective.FATIGUE
                                ? 1
                                : objective == Objective.COVER
                                                || objective == Objective.SPARE
                                                || objective == Objective.ABSENCES
                                                || (objective == Objective.WEEKENDS && problem.specs.size() > 1)
                                        ? lived
                                        : own))
                .toList();
    }

    void bound(List<Long> proved) {
        floors = proved.stream().limit(exact().size()).mapToLong(floor -> floor).toArray();
    }

    /**
     * Whether the bounds show that nothing does better on an objective and all those before it. With no bound, no cost
     * is below 0.
     */
    boolean hasSettled(Objective objective) {
        int through = problem.request.objectives.indexOf(objective) + 1;
        return best != null
                && Arrays.equals(
                        score(), 0, through, Arrays.copyOf(floors, Math.max(floors.length, through)), 0, through);
    }

    /** The first objectives, as far as a proof about their charges is one about their figures. */
    List<Objective> exact() {
        return problem.request.objectives.stream().takeWhile(Objective::isExact).toList();
    }

    long cost(Objective objective) {
        return score()[problem.request.objectives.indexOf(objective)];
    }
}
