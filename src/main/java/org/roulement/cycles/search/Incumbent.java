package org.roulement.cycles.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.roulement.core.rules.LivedCycles;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.primitive.Shares;
import org.roulement.core.unit.Unit;

/** The best cycles found so far, by whatever method. Each has been through the checker. */
final class Incumbent {
    private final Brief brief;
    private final Consumer<CycleProposal> listener;
    private @Nullable CycleProposal best;
    private long[] score = {};
    /** Costs, in the order of the aims, that no cycle gets under. */
    private long[] floors = {};

    Incumbent(Brief brief, Consumer<CycleProposal> listener) {
        this.brief = brief;
        this.listener = listener;
    }

    Optional<CycleProposal> best() {
        return Optional.ofNullable(best);
    }

    /** Takes a unit that keeps the binding rules, but perhaps for fair shares, and tells the listener if it is the best yet. */
    void offer(Unit designed) {
        CycleProposal proposal = CycleProposal.checked(brief.unit, designed);
        if (brief.lived.teamRules().stream()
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
        return brief.request.aims.stream().mapToLong(aim -> cost(proposal, aim)).toArray();
    }

    private long cost(CycleProposal proposal, Aim aim) {
        List<Long> each = brief.blanks.stream()
                .map(blank -> {
                    byte[] row = blank.alphabet.row(proposal.unit()
                            .cycle(blank.cycle.name())
                            .orElseThrow()
                            .days());
                    long cost = blank.goals().stream()
                            .flatMap(List::stream)
                            .filter(charge -> charge.account() == aim.account())
                            .mapToLong(charge -> charge.cost(row))
                            .sum();
                    return aim == Aim.WEEKENDS && brief.blanks.size() > 1
                            ? cost * (brief.lived.timeline().weeks() / blank.cycle.weeks())
                            : cost;
                })
                .toList();
        long all = each.stream().mapToLong(cost -> cost).sum();
        return switch (aim) {
            case COVER -> proposal.report().belowTarget();
            case PRESSING -> proposal.report().cost().pressing();
            case WISHES -> proposal.report().cost().wishes();
            // The worst-served cycle first.
            case WEEKENDS -> each.size() > 1 ? (Collections.max(each) << 24) + all : all;
            case BINDING, CHANGES, HOURS, QUALITY -> all;
        };
    }

    /** What the best costs for each week, in the order of the aims: a measure that holds between lengths. */
    List<Double> weeklyScore() {
        double lived = brief.lived.timeline().weeks();
        double own =
                brief.blanks.stream().mapToInt(blank -> blank.cycle.weeks()).sum();
        return brief.request.aims.stream()
                .map(aim -> cost(aim)
                        / (aim == Aim.COVER || (aim == Aim.WEEKENDS && brief.blanks.size() > 1) ? lived : own))
                .toList();
    }

    void bound(List<Long> proved) {
        floors = proved.stream().mapToLong(floor -> floor).toArray();
    }

    /** Whether the bounds show that nothing does better on an aim and all those before it. */
    boolean hasSettled(Aim aim) {
        int through = brief.request.aims.indexOf(aim) + 1;
        return best != null && floors.length >= through && Arrays.equals(score(), 0, through, floors, 0, through);
    }

    long cost(Aim aim) {
        return score()[brief.request.aims.indexOf(aim)];
    }
}
