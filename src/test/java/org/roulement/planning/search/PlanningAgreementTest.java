package org.roulement.planning.search;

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
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.Cost;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Tiny;
import org.roulement.engine.sat.AllSolutions;

/**
 * Over every planning of two people for three days, between fixed days, the model, the row graphs and the checker
 * agree.
 */
class PlanningAgreementTest {
    private static final int DAYS = 3;

    private static Cost cost(Score score) {
        return new Cost(
                score.get(Score.BREACH),
                score.get(Score.account(PlanningGoal.PRESSING)),
                score.get(Score.account(PlanningGoal.WISHES)));
    }

    @ParameterizedTest
    @MethodSource("org.roulement.engine.Tiny#cases")
    void modelAndCheckerAgree(String kind, int seed) {
        Random random = Tiny.random(kind, seed);
        LocalDate first = Tiny.EASTER_WEEK.plusDays(random.nextInt(5));
        DateRange period = new DateRange(first, first.plusDays(DAYS - 1));
        Unit unit = Tiny.unit(kind, random, 2, 2, first)
                .edit()
                .absences(List.of(new Absence(
                        Units.ANN, DateRange.of(first.minusDays(1 + random.nextInt(6))), Absence.ANNUAL_LEAVE)))
                .build();
        PlanningProblem problem = new PlanningProblem(new RelaxRequest(unit, period).keepingHandEdits(false));
        PlainModel model = new PlainModel(problem, Units.search());
        Stretch timeline = problem.cells.timeline;
        Subproblems subproblems = PricedProblem.of(problem).subproblems();
        Map<List<Code>, Score> byModel = AllSolutions.of(model.formula).stream()
                .collect(Collectors.toMap(
                        solution -> Arrays.stream(model.read(solution))
                                .flatMap(row -> IntStream.rangeClosed(timeline.first(), timeline.last())
                                        .mapToObj(day -> timeline.alphabet().code(row[day])))
                                .toList(),
                        solution -> {
                            Score score = new Score();
                            IntStream.range(0, Score.ACCOUNTS)
                                    .forEach(account -> score.add(account, solution.valueOf(model.account(account))));
                            return score;
                        }));
        PlanningCheck checker = new PlanningCheck(problem.cells.lowered);
        List<List<Code>> choices = IntStream.range(0, 2 * DAYS)
                .mapToObj(cell -> Alphabet.contains(
                                problem.cells.domains[cell / DAYS][timeline.first() + cell % DAYS],
                                timeline.alphabet().leave())
                        ? Lists.plus(unit.workCodes(), Absence.ANNUAL_LEAVE)
                        : unit.workCodes())
                .toList();
        Cost asItStands = checker.check(unit).cost();
        List<Code> standing = Units.codes(Units.row(unit, 0, period) + " " + Units.row(unit, 1, period));
        // The model leaves out the wishes that its days cannot touch, so costs are compared from a common start.
        Cost start = cost(byModel.get(standing));
        Tiny.fillings(choices).forEach(cells -> {
            Unit written = PlanningEdits.write(
                    unit,
                    IntStream.range(0, cells.size())
                            .boxed()
                            .collect(Collectors.toMap(
                                    cell -> new PersonDay(
                                            unit.people().get(cell / DAYS).id(), period.date(cell % DAYS)),
                                    cells::get)));
            PlanningReport report = checker.check(written);
            byte[][] rows = problem.cells.rowsOf(written);
            double byPaths = IntStream.range(0, 2)
                    .mapToDouble(person -> subproblems.of(person).graph.cost(rows[person]))
                    .sum();
            Score score = byModel.get(cells);
            if (report.broken() == 0) {
                assertThat(score)
                        .as("%s is lawful, so the model allows it", cells)
                        .isNotNull();
                assertThat(byPaths)
                        .as("%s is lawful, so the paths hold it", cells)
                        .isFinite();
            }
            if (score != null) {
                Score exact = problem.ofTeam(rows);
                IntStream.range(0, 2).forEach(person -> {
                    exact.add(problem.ofPerson(person, rows[person]));
                    // The model has no squares.
                    exact.add(
                            Score.account(PlanningGoal.KINDNESS),
                            -Math.round(problem.evenness.imbalance(person, problem.evenness.of(person, rows[person]))));
                });
                assertThat(IntStream.range(0, Score.account(PlanningGoal.EVENNESS))
                                .mapToObj(exact::get))
                        .as("accounts of %s", cells)
                        .isEqualTo(IntStream.range(0, Score.account(PlanningGoal.EVENNESS))
                                .mapToObj(score::get)
                                .toList());
                assertThat(List.of((int) score.get(Score.account(PlanningGoal.COVER)), (int)
                                score.get(Score.account(PlanningGoal.CHANGES))))
                        .as("cover and changes of %s", cells)
                        .containsExactly(report.uncovered(), report.changed());
                assertThat(cost(score).plus(asItStands))
                        .as("costs of %s", cells)
                        .isEqualTo(report.cost().plus(start));
                assertThat(report.cost().breach())
                        .as("%s is no worse than it was", cells)
                        .isLessThanOrEqualTo(asItStands.breach());
            }
        });
    }
}
