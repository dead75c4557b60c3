package org.roulement.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.Holders;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.team.Person;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;
import org.roulement.planning.search.GoalRanks;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;

/**
 * An instance of the second international nurse rostering competition (Ceschia et al., 2015), as a unit with no cycle.
 * Each skill is a role, the history is the days before the period, and a cost of n times {@link #STEP} is n wishes of
 * low priority.
 *
 * @param settled the cost that no planning can change and the unit's rules leave out: shifts and weekends of the
 *     history past a contract's most
 */
public record Ward(Unit unit, DateRange period, long settled) implements Instance {
    static final int STEP = 5;
    static final int UNDER_WANTED = 30;

    public RelaxRequest request() {
        return new RelaxRequest(unit, period)
                .ranked(GoalRanks.of(unit.planningGoals())
                        .ignoring(PlanningGoal.EVENNESS)
                        .trading(Map.of(
                                PlanningGoal.CHANGES,
                                1,
                                PlanningGoal.WANTED,
                                RuleKind.ONE_TIME * UNDER_WANTED / STEP,
                                PlanningGoal.WISHES,
                                1)));
    }

    public long value(PlanningProposal proposal) {
        return settled
                + STEP * proposal.report().cost().wishes() / RuleKind.ONE_TIME
                + UNDER_WANTED
                        * proposal.report().headcounts().stream()
                                .flatMap(List::stream)
                                .mapToLong(Headcount::belowTarget)
                                .sum();
    }

    /** Someone who is on a shift beyond its roles is given their first skill. */
    public String answer(Unit planned) {
        Planning planning = Planning.of(planned, period);
        Holders holders = Holders.of(planned, period);
        return IntStream.range(0, planned.people().size())
                .mapToObj(rank -> {
                    Person person = planned.people().get(rank);
                    return person.id() + ","
                            + IntStream.range(0, period.length())
                                    .mapToObj(day -> {
                                        Code code = planning.day(rank, day).code();
                                        return code.isRest()
                                                ? code.value()
                                                : code + "/"
                                                        + holders.role(person.id(), period.date(day))
                                                                .orElse(person.skills()
                                                                        .get(0));
                                    })
                                    .collect(joining(","));
                })
                .collect(joining("\n", "", "\n"));
    }
}
