package org.roulement;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.demo.Examples;
import org.roulement.engine.Search;
import org.roulement.planning.advice.Replacements;
import org.roulement.planning.advice.Vacancy;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;

/** Times what the command line cannot show of adapting: see docs/performance.md. */
final class RelaxBenchmark {
    private RelaxBenchmark() {}

    public static void main(String[] arguments) {
        for (String ward : List.of("paediatrics", "emergency-doctors")) {
            Search search = new Search(Duration.ofSeconds(2), 1);
            DateRange period = new DateRange(Units.START, Units.START.plusDays(ward.equals("paediatrics") ? 41 : 27));
            List<Long> lawful = new ArrayList<>();
            PlanningReport report = Relaxation.relax(
                            new RelaxRequest(Examples.named(Units.JSON, ward), period), search, better -> {
                                if (better.report().broken() == 0
                                        && better.report().changed() > 0) {
                                    lawful.add(search.elapsed().toMillis());
                                }
                            })
                    .proposal()
                    .orElseThrow()
                    .report();
            System.out.printf(
                    "%s: first lawful after %s ms; at 2 s, %d broken and %d uncovered%n",
                    ward, lawful.stream().findFirst().orElse(null), report.broken(), report.uncovered());
        }
        for (String name : List.of("leave-summer", "leave-year-150")) {
            Unit unit = Units.fixture(name);
            LongSummaryStatistics lists = unit.absences().stream()
                    .flatMap(absence -> Vacancy.of(unit, absence).stream().limit(1))
                    .limit(30)
                    .mapToLong(vacancy -> millis(() -> Replacements.of(unit, vacancy, Units.START)))
                    .summaryStatistics();
            System.out.printf(
                    "%s: a replacement list takes %.0f ms, at most %d%n", name, lists.getAverage(), lists.getMax());
            DateRange period = name.equals("leave-summer")
                    ? Units.days("2027-06-21", "2027-09-12")
                    : Units.days("2027-01-04", "2028-01-02");
            System.out.printf(
                    "%s: a stop takes %s ms%n",
                    name,
                    IntStream.of(50, 500, 1_500, 3_000, 6_000)
                            .mapToObj(after -> stop(new RelaxRequest(unit, period), after))
                            .toList());
        }
    }

    private static long stop(RelaxRequest request, int after) {
        Search search = Units.search();
        CompletableFuture<Duration> stopped = CompletableFuture.supplyAsync(
                () -> {
                    search.stop();
                    return search.elapsed();
                },
                CompletableFuture.delayedExecutor(after, TimeUnit.MILLISECONDS));
        Relaxation.relax(request, search, better -> {});
        return search.elapsed().minus(stopped.join()).toMillis();
    }

    private static long millis(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (System.nanoTime() - started) / 1_000_000;
    }
}
