package org.roulement.staffing.search;

import java.util.List;
import java.util.Random;
import org.roulement.core.base.IntSettings;
import org.roulement.engine.Search;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.workload.Workload;

/** Designs shifts for seeded weeks by quarter-hours, with breaks, in the time that the window allows. */
public final class ShiftBenchmark {
    private ShiftBenchmark() {}

    /** Two peaks a day over a night's floor, with noise, and quieter weekends. */
    static Workload week(int seed) {
        Random random = new Random(seed);
        double peak = 8 + random.nextInt(25);
        double morning = 9 + 2 * random.nextDouble();
        double evening = 15 + 4 * random.nextDouble();
        return Workload.of(15, (day, minute) -> (int) Math.round(2
                + (day < 5 ? 1 : 0.6)
                        * peak
                        * (0.9 + 0.2 * random.nextDouble())
                        * (bell(minute, morning) + 0.7 * bell(minute, evening))));
    }

    private static double bell(int minute, double hour) {
        return Math.exp(-Math.pow((minute / 60.0 - hour) / 3, 2));
    }

    public static void main(String[] arguments) {
        for (int cap : arguments.length == 0 ? List.of(0, 6) : List.of(Integer.parseInt(arguments[0]))) {
            for (int seed = 1; seed <= 5; seed++) {
                IntSettings<ShiftOption> options = IntSettings.<ShiftOption>usual()
                        .with(ShiftOption.BREAK, 30)
                        .with(ShiftOption.MOST_SHIFTS, cap);
                Search search = new Search(ShiftDesigner.USUAL_TIME, seed);
                Designs designs = ShiftDesigner.design(
                                new ShiftRequest(Curve.of(week(seed)), options, List.of()), search)
                        .proposal()
                        .orElseThrow();
                System.out.printf(
                        "cap %d, seed %d: %.2f s, %d shifts, %d h, %s %% above the bound, %d h short%n",
                        cap,
                        seed,
                        search.elapsed().toMillis() / 1000.0,
                        designs.chosen().lines().size(),
                        designs.chosen().paid().toHours(),
                        designs.gap(),
                        designs.chosen().shortfall().toHours());
            }
        }
    }
}
