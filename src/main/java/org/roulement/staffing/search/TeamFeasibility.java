package org.roulement.staffing.search;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/**
 * Decides whether a team of some size has a cycle of some length. Two relaxations, which are quicker to refute, come
 * before the full problem: one person with no needs to meet, then one person on each line with scaled needs.
 */
final class TeamFeasibility {
    private static final Duration ALONE_TIME = Duration.ofMillis(300);

    private final AnonymousUnit anonymous;
    /** The relaxations already decided, since several sizes and lengths often share one. */
    private final Map<Unit, Boolean> infeasible = new HashMap<>();

    TeamFeasibility(AnonymousUnit anonymous) {
        this.anonymous = anonymous;
    }

    Outcome<CycleProposal> decide(int people, int weeks, Search search, Duration slice) {
        Unit team = anonymous.team(people, weeks);
        if (isInfeasibleAlone(weeks, search)
                || averaged(team)
                        .filter(easier -> isProvedInfeasible(easier, search, slice.dividedBy(2)))
                        .isPresent()) {
            return new Outcome.Impossible<>(Explanation.NONE);
        }
        return first(team, search, slice);
    }

    /** Whether even one person with no need to meet cannot keep the rules. */
    boolean isInfeasibleAlone(int weeks, Search search) {
        return isProvedInfeasible(alone(weeks), search, ALONE_TIME);
    }

    Unit alone(int weeks) {
        return anonymous.team(1, weeks).edit().demand(List.of()).build();
    }

    private boolean isProvedInfeasible(Unit unit, Search search, Duration slice) {
        if (!infeasible.containsKey(unit)) {
            Outcome<CycleProposal> outcome = unit.demand().stream().anyMatch(TeamFeasibility::contradicts)
                    ? new Outcome.Impossible<>(Explanation.NONE)
                    : first(unit, search, slice);
            if (outcome instanceof Outcome.NoAnswer) {
                return false;
            }
            infeasible.put(unit, outcome instanceof Outcome.Impossible);
        }
        return infeasible.getOrDefault(unit, false);
    }

    private static boolean contradicts(Need need) {
        return Arrays.stream(DayOfWeek.values()).anyMatch(day -> need.least(day) > need.most(day));
    }

    /**
     * Seeks any cycle: with the CP-SAT model, which is quicker to prove that there is none, then with the generator,
     * which is quicker to find one.
     */
    private static Outcome<CycleProposal> first(Unit unit, Search search, Duration slice) {
        Outcome<CycleProposal> plain = CycleGenerator.plain(unit, search.part(slice));
        Search generating = search.part(slice);
        return plain instanceof Outcome.NoAnswer
                ? CycleGenerator.solve(CycleRequest.design(unit), generating, found -> generating.stop())
                : plain;
    }

    /**
     * Wherever n people sit on a cycle of L weeks, a weekday's mean cover is n/L of the shifts in its column. So the
     * cycle would also suit one person on each line, with needs scaled by L/n: a question with no seats to choose. That
     * holds unless a rule binds only lines which the team could leave empty.
     */
    private Optional<Unit> averaged(Unit team) {
        int people = team.people().size();
        int weeks = team.cycles().get(0).weeks();
        if (people % weeks == 0) {
            return Optional.empty();
        }
        Unit even = anonymous.team(weeks, weeks);
        boolean everyLineBinds = LoweredCycle.of(even, even.cycles().get(0)).rules().stream()
                .flatMap(rule -> rule.clauses().stream())
                .allMatch(clause -> people > weeks - weeks / clause.phase().modulus());
        return Optional.of((everyLineBinds
                        ? even.edit()
                        : even.edit().law(null).lawValues(List.of()).rules(List.of()))
                .demand(even.demand().stream()
                        .map(need -> new Need(
                                need.subject(),
                                week(day -> -Math.floorDiv(-need.least(day) * weeks, people)),
                                List.of(),
                                week(day -> need.most(day) == Need.NO_LIMIT
                                        ? Need.NO_LIMIT
                                        : Math.min(Need.NO_LIMIT, need.most(day) * weeks / people)),
                                null))
                        .toList())
                .build());
    }

    private static List<Integer> week(ToIntFunction<DayOfWeek> number) {
        return Arrays.stream(DayOfWeek.values()).map(number::applyAsInt).toList();
    }
}
