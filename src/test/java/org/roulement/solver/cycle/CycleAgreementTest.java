package org.roulement.solver.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.roulement.model.Code;
import org.roulement.model.Cycle;
import org.roulement.model.Unit;
import org.roulement.rules.check.CycleCheck;
import org.roulement.rules.check.CycleFigures;
import org.roulement.rules.check.CycleReport;
import org.roulement.solver.Tiny;
import org.roulement.solver.sat.AllSolutions;
import org.roulement.solver.sat.Linear;

/** Over every cycle of a tiny unit, its seam included, the model allows what the checker does and costs it the same. */
class CycleAgreementTest {
    @ParameterizedTest
    @MethodSource("org.roulement.solver.Tiny#cases")
    void modelAndCheckerAgree(String kind, int seed) {
        Random random = Tiny.random(kind, seed);
        // Two weeks bring in the lines and the fortnights, and there are then 16,384 cycles of one shift.
        boolean twoWeeks = seed == 0;
        Unit drawn = Tiny.unit(kind, random, twoWeeks ? 1 : 2, twoWeeks ? 2 : 1);
        int weeks = drawn.cycles().get(0).weeks();

        Map<List<Code>, List<Long>> byChecker = new HashMap<>();
        Tiny.fillings(drawn.workCodes(), 7 * weeks).forEach(days -> {
            Unit unit = drawn.edit().cycles(List.of(Cycle.of("main", days))).build();
            CycleReport report = CycleCheck.of(unit);
            if (report.broken() == 0) {
                byChecker.put(
                        days,
                        List.of(
                                (long) report.belowTarget(),
                                (long) weeks
                                        - CycleFigures.of(unit, unit.cycles().get(0))
                                                .weekendsOff()));
            }
        });

        CycleModel model = new CycleModel(
                drawn.edit().cycles(List.of(Cycle.toDesign("main", weeks))).build());
        List<Linear> costs = List.of(model.belowTarget(), model.weekendsWorked());
        Map<List<Code>, List<Long>> byModel = AllSolutions.of(model.formula()).stream()
                .collect(Collectors.toMap(
                        solution -> model.applied(solution).cycles().get(0).days(),
                        solution -> costs.stream().map(solution::valueOf).toList()));

        assertThat(byModel).isEqualTo(byChecker);
    }
}
