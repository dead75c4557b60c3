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
import org.roulement.app.PlanningEdits;
import org.roulement.model.Absence;
import org.roulement.model.Code;
import org.roulement.model.DateRange;
import org.roulement.model.Lists;
import org.roulement.model.Unit;
import org.roulement.rules.Cost;
import org.roulement.rules.check.PlanningCheck;
import org.roulement.rules.check.PlanningReport;
import org.roulement.rules.time.Alphabet;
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
        LocalDate first = Tiny.EASTER_WEEK.plusDays(random.nextInt(5));
        DateRange period = new DateRange(first, first.plusDays(DAYS - 1));
        Unit unit = Tiny.unit(kind, random, 2, 2, first)
                .edit()
                .absences(List.of(new Absence(
                        Units.ANN, DateRange.of(first.minusDays(1 + random.nextInt(6))), Absence.ANNUAL_LEAVE)))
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
        List<List<Code>> choices = IntStream.range(0, 2 * DAYS)
                .mapToObj(cell -> Alphabet.contains(
                                roster.domain(cell / DAYS, timeline.first() + cell % DAYS),
                                timeline.alphabet().leave())
                        ? Lists.plus(unit.workCodes(), Absence.ANNUAL_LEAVE)
                        : unit.workCodes())
                .toList();
        Cost asItStands = checker.check(unit).cost();
        List<Code> standing = Units.codes(Units.row(unit, 0, period) + " " + Units.row(unit, 1, period));
        // The model leaves out the wishes that its days cannot touch, so costs are compared from a common start.
        Cost start = byModel.get(standing).cost();
        Tiny.fillings(choices).forEach(cells -> {
            PlanningReport report = checker.check(PlanningEdits.write(
                    unit,
                    IntStream.range(0, cells.size())
                            .boxed()
                            .collect(Collectors.toMap(
                                    cell -> new PlanningEdits.Day(
                                            unit.people().get(cell / DAYS).id(), period.date(cell % DAYS)),
                                    cells::get))));
            Score score = byModel.get(cells);
            if (report.broken() == 0) {
                assertThat(score)
                        .as("%s is lawful, so the model allows it", cells)
                        .isNotNull();
            }
            if (score != null) {
                assertThat(List.of(score.uncovered(), score.changed()))
                        .as("cover and changes of %s", cells)
                        .containsExactly(report.uncovered(), report.changed());
                assertThat(score.cost().plus(asItStands))
                        .as("costs of %s", cells)
                        .isEqualTo(report.cost().plus(start));
                assertThat(report.cost().breach())
                        .as("%s is no worse than it was", cells)
                        .isLessThanOrEqualTo(asItStands.breach());
            }
        });
    }
}
