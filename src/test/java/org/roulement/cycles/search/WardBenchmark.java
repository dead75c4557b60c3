package org.roulement.cycles.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.roulement.core.rules.check.ContractFit;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/** Designs all the cycles of ten made-up wards, each in 30 s or as long as asked: see docs/performance.md. */
final class WardBenchmark {
    private WardBenchmark() {}

    public static void main(String[] arguments) {
        Duration limit = Duration.ofSeconds(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30);
        int first = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1;
        for (int seed = first; seed <= (arguments.length > 2 ? Integer.parseInt(arguments[2]) : first + 9); seed++) {
            Unit ward = MixedWards.of(seed);
            Search search = new Search(limit, 1);
            List<Duration> lawful = new ArrayList<>();
            List<Duration> fitted = new ArrayList<>();
            Outcome<CycleProposal> outcome = CycleGenerator.solve(CycleRequest.design(ward), search, proposal -> {
                lawful.add(search.elapsed());
                if (off(proposal.unit()) == 0) {
                    fitted.add(search.elapsed());
                }
            });
            System.out.printf(
                    Locale.ROOT,
                    "ward %d %s: %s%n",
                    seed,
                    ward.cycles().stream()
                            .map(cycle -> ward.membersOf(cycle).size() + " on " + cycle.weeks())
                            .toList(),
                    outcome.proposal()
                            .map(best -> String.format(
                                    Locale.ROOT,
                                    "lawful at %s, contracts at %s, ended at %s; %d breaches, %d people more than a shift from their contract; weekends off %s; proved %s",
                                    seconds(lawful),
                                    seconds(fitted),
                                    seconds(List.of(search.elapsed())),
                                    best.report().broken(),
                                    off(best.unit()),
                                    best.unit().cycles().stream()
                                            .map(cycle -> CycleFigures.of(best.unit(), cycle)
                                                    .weekendsOff())
                                            .toList(),
                                    best.proved()))
                            .orElse(outcome.getClass().getSimpleName()));
        }
    }

    private static String seconds(List<Duration> times) {
        return times.isEmpty()
                ? "never"
                : String.format(Locale.ROOT, "%.1f s", times.get(0).toMillis() / 1000.0);
    }

    private static long off(Unit unit) {
        return unit.cycles().stream()
                .flatMap(cycle -> ContractFit.of(unit, cycle).stream())
                .filter(fit -> Math.abs(fit.worked() - fit.due()) > fit.longestShift())
                .count();
    }
}
