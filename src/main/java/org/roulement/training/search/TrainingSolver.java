package org.roulement.training.search;

import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.training.Post;
import org.roulement.training.TrainingPlan;
import org.roulement.training.check.Postings;

/**
 * Plans who is on which post: {@link DayByDayFlow} builds a plan and {@link TrainingAnnealing} improves it. There is
 * always an answer: a post that cannot be held is left as a gap.
 */
public final class TrainingSolver {
    private static final int ATTEMPTS_PER_DAY_WORKED = 19;
    private static final int LEAST_ATTEMPTS = 200_000;

    /** Up to this many person-days, a cooling is quick, so more are run while a bad stay is left. */
    private static final int SMALL = 1_500;

    private static final int MORE_COOLINGS = 6;

    private static final double WARM = 0.33;
    private static final double HOT = 1.2;

    private TrainingSolver() {}

    /**
     * Plans some days afresh, around the pins. If they start within the unit's plan or just after it, its earlier days
     * are kept; otherwise the new plan takes its place.
     *
     * @param effort 1 for the usual search, which ends well before any usual time limit
     */
    public static TrainingProposal plan(Unit unit, DateRange dates, int effort, Search search) {
        TrainingProblem problem = problem(unit, dates);
        TrainingAnnealing annealing =
                new TrainingAnnealing(problem, DayByDayFlow.plan(problem, new LookAheadCosts(problem)), search);
        if (problem.people > 0 && !search.isOver()) {
            // The look-ahead is a heuristic: now and then the costs without it leave fewer gaps.
            if (new IncrementalPlan(problem, annealing.best()).cover.gaps > 0) {
                annealing.offer(DayByDayFlow.plan(problem, new DailyCosts()));
            }
            improve(problem, annealing, effort, search);
        }
        return TrainingProposal.of(problem, annealing.best());
    }

    private static void improve(TrainingProblem problem, TrainingAnnealing annealing, int effort, Search search) {
        long attempts = effort
                * Math.max(
                        LEAST_ATTEMPTS,
                        (long) ATTEMPTS_PER_DAY_WORKED * problem.people * (problem.days - problem.first));
        annealing.cool(attempts * 2 / 3, WARM);
        if (!search.isOver() && new IncrementalPlan(problem, annealing.best()).cover.gaps > 0) {
            // People who are now competent sooner may close gaps.
            annealing.offer(DayByDayFlow.mend(problem, annealing.best()));
        }
        // Rest days can leave bad stays all over a plan. Most attempts then fail at once, so more of them cost little.
        if (annealing.score().badStays() > problem.people) {
            annealing.cool(attempts * 3 / 2, HOT);
        }
        boolean small = problem.people * (problem.days - problem.first) <= SMALL;
        for (int again = 0; small && again < MORE_COOLINGS && annealing.score().badStays() > 0; again++) {
            annealing.cool(attempts, again % 2 == 0 ? WARM : HOT);
        }
        annealing.cool(attempts * 2 / 3, 0);
    }

    /** One flow a day with no look ahead and no search, as a yardstick. */
    static TrainingProposal plain(Unit unit, DateRange dates) {
        TrainingProblem problem = problem(unit, dates);
        return TrainingProposal.of(problem, DayByDayFlow.plan(problem, new DailyCosts()));
    }

    /**
     * Holds the posts again after an absence or a pin, with the fewest reassignments on each of these days, and on the
     * rest of the plan.
     */
    public static TrainingProposal mend(Unit unit, DateRange dates) {
        DateRange old = TrainingPlan.of(unit).period();
        TrainingProblem problem = problem(
                unit, old != null && old.contains(dates.last()) ? new DateRange(dates.first(), old.last()) : dates);
        return TrainingProposal.of(problem, DayByDayFlow.mend(problem, problem.stored()));
    }

    public static Unit requirePosts(Unit unit) {
        if (Post.allOf(unit).isEmpty()) {
            throw new BadInput(Message.of("training.noPosts"));
        }
        return unit;
    }

    /** What the unit's plan will span once these days are planned. */
    public static DateRange periodOf(Unit unit, DateRange dates) {
        DateRange old = TrainingPlan.of(unit).period();
        boolean goesOn = old != null
                && (old.contains(dates.first()) || old.contains(dates.first().minusDays(1)));
        return Limits.checked(old != null && goesOn ? new DateRange(old.first(), dates.last()) : dates);
    }

    private static TrainingProblem problem(Unit unit, DateRange dates) {
        DateRange period = periodOf(requirePosts(unit), dates);
        return new TrainingProblem(
                Postings.of(TrainingPlan.of(unit).withPeriod(period).in(unit)), period.indexOf(dates.first()));
    }
}
