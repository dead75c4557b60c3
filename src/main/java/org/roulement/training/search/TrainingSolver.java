package org.roulement.training.search;

import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.training.TrainingEdits;
import org.roulement.training.TrainingPlan;
import org.roulement.training.Weights;
import org.roulement.training.check.Postings;

/**
 * Plans who is on which post: {@link DayByDayFlow} builds a plan and {@link TrainingAnnealing} improves it. There is
 * always an answer: a post that cannot be held is left as a gap. The plain flow's plan is among those compared, so the
 * answer never has more gaps; and with as many, it has no more days short of competent people.
 */
public final class TrainingSolver {
    private static final int ATTEMPTS_PER_DAY_WORKED = 19;
    private static final int LEAST_ATTEMPTS = 200_000;

    /** Up to this many person-days, a cooling is quick, so more are run while a bad stay is left. */
    private static final int SMALL = 1_500;

    private static final int MORE_COOLINGS = 6;

    private static final double WARM = 0.33;
    private static final double HOT = 1.8;

    private TrainingSolver() {}

    /**
     * Plans some days afresh, around the pins. If they start within the unit's plan or just after it, its earlier days
     * are kept; otherwise the new plan takes its place.
     *
     * @param effort 1 for the usual search, which ends well before any usual time limit
     */
    public static TrainingProposal plan(Unit unit, DateRange dates, int effort, Search search) {
        TrainingProblem problem = problem(unit, dates);
        IncrementalPlan plain = new IncrementalPlan(problem, DayByDayFlow.plan(problem, new DailyCosts()));
        Weights weights = problem.weights;
        // A unit that puts something else above competence has asked for it to come later.
        boolean capped = weights.competence() >= Math.max(1, Math.max(weights.stays(), weights.priorities()));
        TrainingAnnealing annealing =
                new TrainingAnnealing(plain, capped ? plain.score().wanting() : Long.MAX_VALUE, search);
        if (problem.people > 0 && !search.isOver()) {
            annealing.restartFrom(DayByDayFlow.plan(problem, new LookAheadCosts(problem)));
            improve(problem, annealing, effort, search);
        }
        return TrainingProposal.of(problem, annealing.best());
    }

    private static void improve(TrainingProblem problem, TrainingAnnealing annealing, int effort, Search search) {
        long size = (long) problem.people * (problem.days - problem.first);
        long attempts = effort * Math.max(LEAST_ATTEMPTS, ATTEMPTS_PER_DAY_WORKED * size);
        annealing.cool(attempts * 5 / 4, WARM);
        if (!search.isOver() && annealing.score().gaps() > 0) {
            // People who are now competent sooner may close gaps.
            int[][] mended = DayByDayFlow.mend(problem, annealing.current());
            if (new IncrementalPlan(problem, mended).score().binding()
                    < annealing.score().binding()) {
                annealing.restartFrom(mended);
            }
        }
        // Rest days can leave bad stays all over a plan. Most attempts then fail at once, so more of them cost little.
        boolean rough = annealing.score().badStays() > problem.people;
        if (rough) {
            annealing.cool(attempts * 5 / 2, HOT);
        }
        for (int again = 0;
                size <= SMALL && again < MORE_COOLINGS && annealing.score().badStays() > 0;
                again++) {
            annealing.cool(attempts, again % 2 == 0 ? WARM : HOT);
        }
        for (int again = 0; again < 2 && annealing.isAboveCeiling(); again++) {
            annealing.cool(attempts / 3, WARM);
        }
        annealing.restartFrom(annealing.best());
        annealing.cool(rough ? attempts / 5 : attempts * 2 / 5, 0);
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

    /** Refuses a unit with no posts, or in which someone follows a cycle that is still to be designed. */
    public static Unit requirePlannable(Unit unit) {
        return TrainingEdits.requirePosts(CycleEdits.requireDesigned(unit));
    }

    /** What the unit's plan will span once these days are planned. */
    public static DateRange periodOf(Unit unit, DateRange dates) {
        DateRange old = TrainingPlan.of(unit).period();
        boolean goesOn = old != null
                && (old.contains(dates.first()) || old.contains(dates.first().minusDays(1)));
        return Limits.checked(old != null && goesOn ? new DateRange(old.first(), dates.last()) : dates);
    }

    private static TrainingProblem problem(Unit unit, DateRange dates) {
        DateRange period = periodOf(requirePlannable(unit), dates);
        return new TrainingProblem(
                Postings.of(TrainingPlan.of(unit).withPeriod(period).in(unit)), period.indexOf(dates.first()));
    }
}
