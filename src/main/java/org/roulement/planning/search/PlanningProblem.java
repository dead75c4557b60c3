package org.roulement.planning.search;

import java.util.IdentityHashMap;
import java.util.List;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Roles;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.engine.sat.RowVariables;

/**
 * A {@link RelaxRequest} lowered to primitives, once for all the methods that work on it. It gives the exact
 * {@link Score} of any rows.
 */
final class PlanningProblem {
    /**
     * A cover as the request takes it.
     *
     * @param least in a repair, no more than it had before the absence; and its most, no less
     * @param excess how many are above its most now
     */
    record Place(Cover cover, int least, int wanted, int most, int excess) {
        /** A need at a time of day has covers that are only there for its maximum. */
        boolean hasSurplus() {
            return cover.role() == null
                    && (cover.wanted() > 0 || cover.need().subject().shift() != null);
        }
    }

    final Cells cells;
    final ActiveClauses active;
    final ChangeCosts changeCosts;
    final EvennessCost evenness;
    final GoalRanks ranks;
    final List<Place> places;

    PlanningProblem(RelaxRequest request) {
        cells = new Cells(request);
        active = new ActiveClauses(cells);
        changeCosts = new ChangeCosts(cells);
        evenness = new EvennessCost(cells, changeCosts);
        ranks = request.repairs() ? request.ranks().with(PlanningGoal.CHANGES, PlanningGoal.COVER) : request.ranks();
        // A need at a time of day can count the shifts of the day before or after.
        places = cells.lowered.covers().stream()
                .filter(cover -> cover.day() >= cells.first - 1 && cover.day() <= cells.last + 1)
                .map(cover -> place(cover.onRowsAlone()))
                .toList();
        for (int person = 0; person < cells.people(); person++) {
            long[] domains = cells.domains[person];
            active.lenient.get(person).stream()
                    .filter(bundle -> bundle.allowed == 0)
                    .forEach(bundle ->
                            bundle.clauses.forEach(clause -> RowVariables.narrow(domains, clause.primitive())));
        }
    }

    private Place place(Cover cover) {
        int before = cells.request.repairs() ? cover.present(cells.unharmed) : cover.least();
        int most = Math.max(cover.most(), cells.request.repairs() ? before : 0);
        return new Place(
                cover,
                Math.min(cover.least(), before),
                Math.min(most, Math.max(cover.least(), cover.wanted())),
                most,
                Math.max(0, cover.own(cells.original) - most));
    }

    Score ofPerson(int person, byte[] row) {
        Score score = new Score();
        for (ActiveClauses.Bundle bundle : active.lenient.get(person)) {
            for (Clause clause : bundle.clauses) {
                charge(score, clause.primitive().breach(row), bundle.account, bundle.weight, bundle.allowed);
            }
        }
        long changes = 0;
        long unkindness = 0;
        for (int day = cells.first; day <= cells.last; day++) {
            changes += changeCosts.changes(person, day, row[day]);
            unkindness += changeCosts.unkindness(person, day, row[day]);
        }
        score.add(Score.account(PlanningGoal.CHANGES), changes);
        double[] amounts = evenness.of(person, row);
        score.add(Score.account(PlanningGoal.KINDNESS), unkindness + Math.round(evenness.imbalance(person, amounts)));
        score.add(Score.account(PlanningGoal.EVENNESS), Math.round(evenness.unevenness(person, amounts)));
        return score;
    }

    private static void charge(Score score, int breach, int account, int weight, int allowed) {
        if (breach > 0) {
            score.add(account, (long) breach * weight);
            score.add(Score.WORSE, Math.max(0, breach - allowed));
        }
    }

    /** The cover and the rules on several people. */
    Score ofTeam(byte[][] rows) {
        Score score = new Score();
        long missing = 0;
        long unwanted = 0;
        // A shift's roles are matched once for them all.
        IdentityHashMap<Roles, int[]> filled = new IdentityHashMap<>();
        for (Place place : places) {
            Roles.Place role = place.cover().role();
            int present = role == null
                    ? place.cover().present(rows)
                    : filled.computeIfAbsent(role.roles(), roles -> roles.filled(rows))[role.index()];
            charge(score, present - place.most(), Score.BREACH, RuleKind.ONE_TIME, place.excess());
            missing += Math.max(0, place.least() - present);
            unwanted += (place.wanted() > place.cover().least() ? Math.max(0, place.wanted() - present) : 0)
                    + (place.hasSurplus() ? Math.max(0, Math.min(present, place.most()) - place.wanted()) : 0);
        }
        score.add(Score.account(PlanningGoal.COVER), missing);
        score.add(Score.account(PlanningGoal.WANTED), unwanted);
        active.team.forEach(shared -> charge(
                score, shared.clause().primitive().breach(rows), shared.account(), shared.weight(), shared.allowed()));
        return score;
    }
}
