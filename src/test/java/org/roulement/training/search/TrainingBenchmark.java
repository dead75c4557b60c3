package org.roulement.training.search;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.training.check.TrainingCheck;

/**
 * Plans seeded teams over 18 months, beside a plain flow for each day. Arguments: people, posts, and how many teams of
 * each kind.
 */
final class TrainingBenchmark {
    private TrainingBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println(
                "rest days, seed, seconds, gaps, plain gaps, bad stays, plain bad stays, stays, days short of competent people, plain");
        for (boolean restDays : List.of(false, true)) {
            for (int seed = 1; seed <= Integer.parseInt(arguments[2]); seed++) {
                Unit unit = Teams.draw(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]), restDays, seed);
                Search search = new Search(Duration.ofMinutes(5), 1);
                TrainingCheck found =
                        TrainingSolver.plan(unit, Teams.PERIOD, 1, search).check();
                double seconds = search.elapsed().toMillis() / 1000.0;
                TrainingCheck plain = TrainingSolver.plain(unit, Teams.PERIOD).check();
                System.out.printf(
                        Locale.ROOT,
                        "%s, %d, %.2f, %d, %d, %d, %d, %d, %d, %d%s%n",
                        restDays,
                        seed,
                        seconds,
                        found.gaps(),
                        plain.gaps(),
                        found.badStays(),
                        plain.badStays(),
                        found.stays().size(),
                        found.wanting(),
                        plain.wanting(),
                        found.breaksRules() ? ", BROKEN" : "");
            }
        }
    }
}
