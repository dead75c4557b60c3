package org.roulement.solver.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.roulement.Units;
import org.roulement.model.Absence;
import org.roulement.model.Code;
import org.roulement.model.DateRange;
import org.roulement.model.Deviation;
import org.roulement.model.Unit;
import org.roulement.rules.check.PlanningCheck;
import org.roulement.rules.check.PlanningReport;
import org.roulement.rules.time.Stretch;
import org.roulement.solver.Tiny;
import org.roulement.solver.sat.AllSolutions;

/** Over every planning of two people for three days, between fixed days, the model and the checker agree. */
class PlanningAgreementTest {
    private static final int DAYS = 3;

    @ParameterizedTest
    @MethodSource("org.roulement.solver.Tiny#cases")
    void modelAndCheckerAgree(String kind, int seed) {
        Random random = Tiny.random(kind, seed);
        // Around Easter Monday and the night when the clocks go forward, just after Ann's leave.
        LocalDate first = LocalDate.of(2027, 3, 25).plusDays(random.nextInt(5));
        DateRange period = new DateRange(first, first.plusDays(DAYS - 1));
        Unit unit = Tiny.unit(kind, random, 2, 2)
                .edit()
                .absences(List.of(new Absence(
                        Units.ANN, DateRange.of(first.minusDays(1 + random.nextInt(3))), Absence.ANNUAL_LEAVE)))
                .build();
        Roster roster = new Roster(new RelaxRequest(unit, period, false));
        PatchModel model = new PatchModel(roster, new Patches(roster, 0).whole());
        Stretch timeline = roster.lowered().timeline();
        Map<List<Code>, Score> byModel = AllSolutions.of(model.formula()).stream()
                .collect(Collectors.toMap(
                        solution -> Arrays.stream(model.read(solution))
                                .flatMap(row -> IntStream.rangeClosed(timeline.first(), timeline.last())
                                        .mapToObj(day -> timeline.alphabet().code(row[day])))
                                .toList(),
                        model::score));

        PlanningCheck checker = new PlanningCheck(roster.lowered());
        Tiny.fillings(unit.workCodes(), 2 * DAYS).forEach(cells -> {
            PlanningReport report = checker.check(IntStream.range(0, cells.size())
                    .mapToObj(cell -> new Deviation(
                            unit.people().get(cell / DAYS).id(),
                            period.date(cell % DAYS),
                            cells.get(cell),
                            Deviation.Author.SOLVER))
                    .toList());
            Score score = byModel.get(cells);
            assertThat(score != null && score.breach() == 0)
                    .as("%s is lawful", cells)
                    .isEqualTo(report.broken() == 0);
            if (score != null) {
                assertThat(List.of(score.uncovered(), score.changed()))
                        .as("costs of %s", cells)
                        .containsExactly(report.uncovered(), report.changed());
                assertThat(score.breach())
                        .as("never worse than it was")
                        .isLessThanOrEqualTo(roster.score().breach());
            }
        });
        assertThat(byModel).as("the planning as it stands is always allowed").isNotEmpty();
    }
}
