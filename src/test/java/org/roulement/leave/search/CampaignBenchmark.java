package org.roulement.leave.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.engine.Search;
import org.roulement.leave.Wish;
import org.roulement.planning.search.Capacity;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.Relaxation;

/** Decides seeded summers of sixty people, together and then first come, first served: see docs/performance.md. */
final class CampaignBenchmark {
    private static final Duration ONE_REQUEST = Duration.ofSeconds(1);

    private CampaignBenchmark() {}

    /** Takes the seeds; an even one has terms and priorities. A negative one leaves out first come, first served. */
    public static void main(String[] arguments) {
        for (String argument : arguments) {
            int seed = Math.abs(Integer.parseInt(argument));
            GrantRequest request = GrantRequest.of(Summers.ofSixty(seed, seed % 2 == 0), Summers.PERIOD);
            Search search = new Search(Granting.USUAL_TIME, seed);
            Decision decision =
                    Granting.decide(request, search, better -> {}).proposal().orElseThrow();
            print("together", seed, request, decision, search);
            if (!argument.startsWith("-")) {
                Search unhurried = new Search(Duration.ofMinutes(10), seed);
                print("in turn", seed, request, inTurn(request, unhurried), unhurried);
            }
        }
    }

    /**
     * In a random order, each gets their best choice that can still be covered. The planning then gets as long as a
     * campaign's last step.
     */
    private static Decision inTurn(GrantRequest request, Search search) {
        List<Wish> wishes = new ArrayList<>(Wish.waiting(request.unit(), request.period()));
        Collections.shuffle(wishes, new Random(search.seed()));
        Referee referee = new Referee(request, List.of(), search.part(Duration.ofSeconds(3)));
        referee.limits.addAll(TermLimits.of(request, wishes));
        Capacity.of(request.adapting(List.of()), search).forEach(capacity -> referee.limits.add(Limit.of(capacity)));
        Set<LeaveRequest> granted = new LinkedHashSet<>();
        PlanningProposal planning = referee.baseline;
        for (Wish wish : wishes) {
            for (LeaveRequest choice : wish.choices()) {
                List<Absence> others = Referee.absences(granted);
                if (referee.certainObstacle(choice.absence(), others).isEmpty()) {
                    PlanningProposal tried =
                            referee.tried(Lists.plus(others, choice.absence()), planning, ONE_REQUEST, search);
                    if (referee.standing.accepts(tried.report())) {
                        granted.add(choice);
                        planning = tried;
                        break;
                    }
                }
            }
        }
        PlanningProposal last = Relaxation.relax(
                        referee.adapting(Referee.absences(granted), planning.unit()),
                        search.part(Duration.ofSeconds(8)),
                        better -> {})
                .proposal()
                .orElseThrow();
        return new Decision(last.unit(), last.report(), wishes, granted);
    }

    private static void print(String way, int seed, GrantRequest request, Decision decision, Search search) {
        List<Wish> first = Lists.without(
                decision.wishes(),
                wish -> !request.terms().isParentInHolidays(wish.first().absence()));
        System.out.printf(
                "seed %d, %s: by choice %s, %d left out, %d of %d with priority get their first; %d gaps, %d broken, %d changes, %.1f s%n",
                seed,
                way,
                decision.byRank(),
                decision.unserved(),
                first.stream()
                        .filter(wish -> decision.granted().contains(wish.first()))
                        .count(),
                first.size(),
                decision.report().uncovered(),
                decision.report().broken(),
                decision.report().changed(),
                search.elapsed().toMillis() / 1000.0);
    }
}
