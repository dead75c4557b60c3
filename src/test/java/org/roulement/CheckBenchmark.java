package org.roulement;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Tiny;

/**
 * Times the checker on a unit: {@code CheckBenchmark UNIT FROM TO}. See docs/performance.md. The last result is
 * compared with a check from scratch, so that speed cannot come from a stale answer.
 */
public final class CheckBenchmark {
    private static final int WHOLE_RUNS = 20;
    private static final int EDITS = 500;

    private CheckBenchmark() {}

    public static void main(String[] arguments) {
        Unit unit = Units.FILES.read(Path.of(arguments[0]));
        DateRange period = Units.days(arguments[1], arguments[2]);
        List<Double> whole = new ArrayList<>();
        for (int run = 0; run < WHOLE_RUNS; run++) {
            long started = System.nanoTime();
            PlanningCheck.of(unit, period);
            whole.add(millisSince(started));
        }
        report("whole period", whole);

        PlanningCheck live = new PlanningCheck(new LoweredPlanning(unit, period));
        PlanningReport last = live.check(unit);
        Random random = new Random(1);
        for (List<Code> codes : List.of(unit.workCodes(), Absence.CODES)) {
            List<Double> edits = new ArrayList<>();
            for (int edit = 0; edit < EDITS; edit++) {
                PersonDay day = new PersonDay(
                        Tiny.pick(random, unit.people()).id(), period.date(random.nextInt(period.length())));
                unit = PlanningEdits.write(unit, Map.of(day, Tiny.pick(random, codes)));
                long started = System.nanoTime();
                last = live.check(unit);
                edits.add(millisSince(started));
            }
            report(codes.equals(Absence.CODES) ? "after an absence" : "after a shift", edits);
        }
        if (!last.equals(PlanningCheck.of(unit, period))) {
            throw new IllegalStateException("the live check and a fresh one differ");
        }
    }

    private static double millisSince(long started) {
        return (System.nanoTime() - started) / 1e6;
    }

    private static void report(String what, List<Double> millis) {
        List<Double> sorted = millis.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%-17s first %6.1f ms   median %6.1f ms   95th centile %6.1f ms%n",
                what,
                millis.get(0),
                sorted.get(sorted.size() / 2),
                sorted.get((int) (0.95 * (sorted.size() - 1))));
    }
}
