package org.roulement.planning.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;
import org.roulement.demo.Examples;
import org.roulement.engine.Search;
import org.roulement.planning.advice.ProofWords;

/** What a search says beside its planning: the bound, and the rules that conflict. */
class ProofsTest {
    private static final DateRange WEEK = Units.days("2027-01-11", "2027-01-17");

    /** CP-SAT gives the true optimum of each small ward. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theBoundNeverPassesTheOptimum(int seed) {
        Random random = new Random(seed);
        Unit unit = Units.ruled(
                        Units.lawful(Units.alone("M M S S - - -", "S S - - M M M", "- - M M S S S")),
                        "{'rule': 'drift', 'hours': " + (5 + random.nextInt(12))
                                + "}, {'rule': 'run', 'of': ['work'], 'max': 5}, {'rule': 'one-shift', 'force': 'if-possible'}")
                .edit()
                .people(List.of(
                        Units.person("ann", 1),
                        Units.person("bob", 2),
                        Units.person("cy", 3),
                        Units.person("di", 1 + random.nextInt(3))))
                .demand(List.of(Units.need("M", 1), Units.need("S", 1)))
                .build();
        for (PersonId person : List.of(Units.ANN, Units.BOB)) {
            LocalDate first = WEEK.date(random.nextInt(5));
            unit = Units.away(
                    unit,
                    new Absence(
                            person, new DateRange(first, first.plusDays(2 + random.nextInt(8))), Absence.ANNUAL_LEAVE));
        }
        PlanningProblem problem = new PlanningProblem(new RelaxRequest(unit, Units.days("2027-01-04", "2027-01-24")));
        PlanningIncumbent best = new PlanningIncumbent(problem);
        DualBound bound = new DualBound(PricedProblem.of(problem));
        // Raised from the unmended planning first, so that it cannot simply stop at the optimum.
        bound.raise(best, Units.search());
        assertThat(new ExactSearch(problem, best).solve(Units.search(), false)).isTrue();
        bound.raise(best, Units.search());
        Floor floor = bound.floor(best.score().of(PlanningGoal.COVER));
        assertThat((long) floor.uncovered()).isLessThanOrEqualTo(best.score().of(PlanningGoal.COVER));
        assertThat((long) floor.changes()).isLessThanOrEqualTo(best.score().of(PlanningGoal.CHANGES));
        assertThat(floor).isNotEqualTo(Floor.NONE);
    }

    @Test
    void rulesThatCannotHoldTogetherAreNamedAndNoOthers() {
        Unit unit = Units.ruled(
                Units.alone("M M M - - - -"),
                "{'rule': 'quota', 'of': ['work'], 'min': 5, 'weeks': 1}, {'rule': 'never', 'sequence': ['N', 'M']}, {'rule': 'run', 'of': ['work'], 'max': 1, 'from': '2027-01-11', 'to': '2027-01-17'}");
        PlanningProposal proposal = Relaxation.relax(new RelaxRequest(unit, WEEK), Units.search(), better -> {})
                .proposal()
                .orElseThrow();
        assertThat(proposal.conflicts())
                .singleElement()
                .satisfies(conflict -> assertThat(conflict.rules())
                        .extracting(each -> each.rule().kind())
                        .containsExactly("quota", "run"));
        assertThat(ProofWords.conflicts(Units.ENGLISH, proposal).get(0))
                .startsWith("For ann")
                .contains("cannot all hold");
    }

    @Test
    void anEmptyPlanningIsFilledEvenWithNoTime() {
        Unit unit = Examples.named(Units.JSON, "paediatrics");
        RelaxRequest request = new RelaxRequest(unit, Units.days("2027-01-04", "2027-02-14"));
        int empty = PlanningCheck.of(unit, request.period()).uncovered();
        assertThat(Relaxation.relax(request, new Search(Duration.ZERO, 1), better -> {})
                        .proposal()
                        .orElseThrow()
                        .report()
                        .uncovered())
                .isLessThan(empty / 20);
    }

    @Test
    void aFirstFillThatBreaksARuleGivesWayToALawfulPlanningWithGaps() {
        Unit unit = Units.with(
                Units.alone(List.of("D 08:00 16:00"), "- - - - - - -"),
                "'cycles': [], 'people': [{'id': 'ann', 'name': 'Ann'}], 'demand': [{'shift': 'D', 'min': [0, 0, 1, 0, 0, 0, 0], 'max': [0, 0, 1, 0, 0, 0, 0]}], 'rules': [{'rule': 'run', 'of': ['work'], 'min': 2}]");
        PlanningReport report = Relaxation.relax(new RelaxRequest(unit, WEEK), Units.search(), better -> {})
                .proposal()
                .orElseThrow()
                .report();
        assertThat(List.of(report.broken(), report.uncovered())).containsExactly(0, 1);
    }
}
