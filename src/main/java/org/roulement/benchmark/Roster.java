package org.roulement.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;
import org.roulement.planning.search.GoalRanks;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;

/**
 * One of T. Curtois and R. Qu's shift scheduling instances, as a unit with no cycle. A request of weight n is n wishes
 * of low priority, and each day's cover is a dated need.
 */
public record Roster(Unit unit, DateRange period, List<Demand> demand) implements Instance {
    /** One line of the cover, with its weights for each person under and over it. */
    public record Demand(int day, Code shift, int people, int under, int over) {}

    /** The goals have one weight each, so they take those that most lines of the cover have. */
    public RelaxRequest request() {
        return new RelaxRequest(unit, period)
                .ranked(GoalRanks.of(unit.planningGoals())
                        .ignoring(PlanningGoal.EVENNESS)
                        .trading(Map.of(
                                PlanningGoal.COVER,
                                RuleKind.ONE_TIME * usual(Demand::under),
                                PlanningGoal.WANTED,
                                RuleKind.ONE_TIME * usual(Demand::over),
                                PlanningGoal.WISHES,
                                1)));
    }

    private int usual(ToIntFunction<Demand> weight) {
        return demand.stream()
                .mapToInt(weight)
                .sorted()
                .skip(demand.size() / 2)
                .findFirst()
                .orElse(1);
    }

    public long value(PlanningProposal proposal) {
        List<List<Headcount>> counts = proposal.report().headcounts();
        return proposal.report().cost().wishes() / RuleKind.ONE_TIME
                + demand.stream()
                        .mapToLong(line -> {
                            int spare = counts.get(line.day()).stream()
                                            .filter(count ->
                                                    count.cover().need().isFor(line.shift()))
                                            .mapToInt(Headcount::present)
                                            .sum()
                                    - line.people();
                            return spare > 0 ? (long) spare * line.over() : (long) -spare * line.under();
                        })
                        .sum();
    }

    public String answer(Unit planned) {
        Planning planning = Planning.of(planned, period);
        return IntStream.range(0, planned.people().size())
                .mapToObj(person -> planned.people().get(person).id().value() + ","
                        + IntStream.range(0, period.length())
                                .mapToObj(
                                        day -> planning.day(person, day).code().value())
                                .collect(joining(",")))
                .collect(joining("\n", "", "\n"));
    }
}
