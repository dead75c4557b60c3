package org.roulement.training.search;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.training.check.TrainingCheck;

/**
 * Plans seeded teams over 18 months, beside a plain flow for each day. Arguments: people, posts, how many teams of each
 * kind, and optionally the first seed.
 */
final class TrainingBenchmark {
    private TrainingBenchmark() {}

    public static void main(String[] arguments) {
        int first = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 1;
        System.out.println(
                "rest days, seed, seconds, gaps, plain gaps, bad stays, plain bad stays, stays, days short of competent people, plain");
        for (boolean restDays : List.of(false, true)) {
            int[] sums = new int[7];
            double longest = 0;
            for (int seed = first; seed < first + Integer.parseInt(arguments[2]); seed++) {
                Unit unit = Teams.draw(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]), restDays, seed);
                Search search = new Search(Duration.ofMinutes(5), 1);
                TrainingCheck found =
                        TrainingSolver.plan(unit, Teams.PERIOD, 1, search).check();
                double seconds = search.elapsed().toMillis() / 1000.0;
                TrainingCheck plain = TrainingSolver.plain(unit, Teams.PERIOD).check();
                int[] figures = {
                    found.gaps(),
                    plain.gaps(),
                    found.badStays(),
                    plain.badStays(),
                    found.stays().size(),
                    found.levels().wanting(),
                    plain.levels().wanting()
                };
                print(restDays, String.valueOf(seed), seconds, figures, found.breaksRules() ? ", BROKEN" : "");
                Arrays.setAll(sums, index -> sums[index] + figures[index]);
                longest = Math.max(longest, seconds);
            }
            print(restDays, "all", longest, sums, "");
        }
    }

    private static void print(boolean restDays, String seed, double seconds, int[] figures, String remark) {
        String listed = Arrays.stream(figures).mapToObj(String::valueOf).collect(Collectors.joining(", "));
        System.out.printf(Locale.ROOT, "%s, %s, %.2f, %s%s%n", restDays, seed, seconds, listed, remark);
    }
}
