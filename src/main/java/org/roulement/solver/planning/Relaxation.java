package org.roulement.solver.planning;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.roulement.model.Unit;
import org.roulement.rules.check.PlanningCheck;
import org.roulement.solver.Outcome;
import org.roulement.solver.Search;
import org.roulement.solver.sat.CpSat;
import org.roulement.solver.sat.Goal;
import org.roulement.solver.sat.Solution;

/**
 * Adapts a period to its absences, holidays and dated needs: see {@link Score} for what it seeks. It sweeps the period a week at a time, which gives a good planning at once.
 * Then it solves the whole as one model if that is small enough to be proved, and otherwise patch after patch.
 */
public final class Relaxation {
    /** Past about six weeks of thirty people, one model does far worse than patches in the same time. */
    private static final int PROVABLE_CELLS = 1_400;

    private static final Duration PATCH_TIME = Duration.ofMillis(600);
    private static final Duration TOUCH_TIME = Duration.ofSeconds(2);

    private final RelaxRequest request;
    private final Search search;
    private final Consumer<PlanningProposal> listener;
    private final Roster roster;
    private final PlanningCheck checker;
    private PlanningProposal best;

    private Relaxation(RelaxRequest request, Search search, Consumer<PlanningProposal> listener) {
        this.request = request;
        this.search = search;
        this.listener = listener;
        roster = new Roster(request);
        checker = new PlanningCheck(roster.lowered());
        best = new PlanningProposal(request.unit(), request.period(), checker.check(request.unit()));
    }

    /** Always ends with a proposal, at worst the planning as it stands. Tells the listener of better and better ones. */
    public static Outcome<PlanningProposal> relax(
            RelaxRequest request, Search search, Consumer<PlanningProposal> listener) {
        return new Relaxation(request, search, listener).run();
    }

    private Outcome<PlanningProposal> run() {
        listener.accept(best);
        Patches patches = new Patches(roster, search.seed());
        for (Patch patch : patches.sweep()) {
            if (!search.isOver() && !isFlawless()) {
                solve(patch, CpSat.Style.QUICK, PATCH_TIME, PATCH_TIME);
            }
        }
        if (isFlawless()
                || (patches.whole().cells() <= PROVABLE_CELLS
                        && !search.isOver()
                        && solve(
                                patches.whole(),
                                CpSat.Style.THOROUGH,
                                search.remaining().multipliedBy(4).dividedBy(5),
                                TOUCH_TIME))) {
            return new Outcome.Best<>(best);
        }
        while (!search.isOver()) {
            solve(patches.next(), CpSat.Style.QUICK, PATCH_TIME, PATCH_TIME);
        }
        return new Outcome.Found<>(best);
    }

    private boolean isFlawless() {
        return roster.score().isFlawless();
    }

    /** Returns whether the patch is now proved to be as good as it can be. */
    private boolean solve(Patch patch, CpSat.Style style, Duration patience, Duration forTheTouch) {
        PatchModel model = new PatchModel(roster, patch);
        Consumer<Solution> offer = solution -> offer(model.read(solution));
        Score before = roster.score();
        Outcome<Solution> outcome = CpSat.solve(
                model.formula(),
                model.ranked().stream().map(cost -> Goal.ranked(cost, patience)).toList(),
                search,
                style,
                offer);
        // Most patches gain nothing, and then have no ties to settle.
        if (outcome.proposal().isPresent()
                && (style == CpSat.Style.THOROUGH || roster.score().beats(before))) {
            CpSat.solve(model.formula(), List.of(Goal.ranked(model.disturbed(), forTheTouch)), search, style, offer);
        }
        return outcome instanceof Outcome.Best;
    }

    private void offer(byte[][] rows) {
        if (roster.offer(rows)) {
            Unit unit = roster.unit();
            best = new PlanningProposal(unit, request.period(), checker.check(unit));
            listener.accept(best);
        }
    }
}
