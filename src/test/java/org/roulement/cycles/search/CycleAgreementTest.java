package org.roulement.cycles.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.search;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.rules.Cost;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.CycleReport;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.team.Contract;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.engine.Charge;
import org.roulement.engine.Tiny;
import org.roulement.engine.local.CostIndex;
import org.roulement.engine.local.IncrementalCost;
import org.roulement.engine.sat.AllSolutions;
import org.roulement.engine.sat.Linear;

/** Over every cycle of a tiny unit, its seam included, the model allows what the checker does and costs it the same. */
class CycleAgreementTest {
    /** What makes two weeks worth their 16,384 cycles: lines and fortnights that matter. */
    private static final List<String> OF_TWO_WEEKS =
            List.of(LawPack.HOSPITAL, "quota", "weekend-rhythm", "pair", "pair-count", "cover", "grades");

    @ParameterizedTest
    @MethodSource("org.roulement.engine.Tiny#cases")
    void modelAndCheckerAgree(String kind, int seed) {
        boolean twoWeeks = seed % 6 == 0 && OF_TWO_WEEKS.contains(kind);
        int weeks = twoWeeks ? 2 : 1;
        Unit drawn = Tiny.unit(kind, Tiny.random(kind, seed), twoWeeks ? 1 : 2, weeks, Tiny.EASTER_WEEK)
                .withPeople(person -> person.withContract(Contract.FULL_TIME));

        Map<List<Code>, List<Object>> byChecker = new HashMap<>();
        Tiny.fillings(Collections.nCopies(7 * weeks, drawn.workCodes())).forEach(days -> {
            Unit unit = drawn.edit().cycles(List.of(Cycle.of("main", days))).build();
            CycleReport report = CycleCheck.of(unit);
            if (report.broken() == 0) {
                Ring ring = new Ring(new Alphabet(unit), weeks);
                byChecker.put(
                        days,
                        List.of(
                                (long) report.belowTarget(),
                                ring.weekendsOff().stream()
                                        .filter(off ->
                                                !off.matches(ring.alphabet().row(days)))
                                        .count(),
                                report.cost()));
            }
        });

        Unit blank = drawn.edit().cycles(List.of(Cycle.toDesign("main", weeks))).build();
        CycleProblem problem = new CycleProblem(CycleRequest.design(blank));
        CycleModel model = new CycleModel(problem, provision -> true);
        Linear weekends = model.cost(Objective.WEEKENDS);
        Map<List<Code>, List<Object>> byModel = AllSolutions.of(model.formula()).stream()
                .collect(Collectors.toMap(
                        solution -> model.applied(solution).cycles().get(0).days(),
                        solution -> List.of(
                                solution.valueOf(model.cost(Objective.COVER)),
                                solution.valueOf(weekends),
                                model.costs().in(solution))));

        assertThat(byModel).isEqualTo(byChecker);
        assertThat(byChecker.isEmpty() || CapacityChecks.objections(blank).isEmpty())
                .as("the sums never deny a cycle that exists")
                .isTrue();
        if (!kind.equals("fairness")) {
            assertTheMeterAgrees(Layout.dealt(problem, null), drawn.workCodes(), byChecker);
            assertTheFlowsDenyNothing(problem, byChecker.isEmpty());
        }
    }

    /** The same over one shift and every choice of days for the second person, who works half time. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                LawPack.HOSPITAL,
                "run",
                "never",
                "whole-weekends",
                "count",
                "weekend-rhythm",
                "cover",
                "pair",
                "availability"
            })
    void theyAgreeOnOwnDaysToo(String kind) {
        Unit tiny = Tiny.unit(kind, Tiny.random(kind, 1), 1, 1, Tiny.EASTER_WEEK);
        PersonId second = tiny.people().get(1).id();
        Unit blank = tiny.withPeople(person -> person.withContract(
                        person.id().equals(second)
                                ? new Contract(new BigDecimal("0.5"), null, null, Validity.ALWAYS)
                                : Contract.FULL_TIME))
                .edit()
                .cycles(List.of(Cycle.toDesign("main", 1)))
                .build();
        CycleProblem problem = new CycleProblem(CycleRequest.design(blank));
        Code shift = blank.shifts().get(0).code();
        Code own = new Code("own");
        Map<Unit, List<Object>> byChecker = new HashMap<>();
        Tiny.fillings(Collections.nCopies(7, List.of(Code.REST, shift, own))).forEach(days -> {
            Unit unit = CycleEdits.ownDays(
                    blank.with(Cycle.of("main", Lists.replacing(days, own, shift))),
                    second,
                    IntStream.range(0, 7)
                            .boxed()
                            .collect(Collectors.toMap(
                                    day -> day, day -> days.get(day).equals(own))));
            CycleReport report = CycleCheck.of(unit);
            if (report.broken() == 0
                    && Collections.frequency(days, shift)
                                    * blank.shifts().get(0).paid().toMinutes()
                            <= 1_050 + Course.leeway(blank, blank.cycles().get(0))) {
                byChecker.put(unit, List.of((long) report.belowTarget(), report.cost()));
            }
        });
        CycleModel model = new CycleModel(problem, provision -> true);
        assertThat(AllSolutions.of(model.formula()).stream()
                        .collect(Collectors.toMap(
                                model::applied,
                                solution -> List.<Object>of(
                                        solution.valueOf(model.cost(Objective.COVER)),
                                        model.costs().in(solution)))))
                .isEqualTo(byChecker);
        Layout layout = Layout.dealt(problem, null);
        List<Charge> binding = layout.charges(List.of(Objective.BINDING)).stream()
                .flatMap(List::stream)
                .toList();
        assertThat(byChecker.keySet().stream().map(problem::row))
                .allMatch(row -> binding.stream().allMatch(charge -> charge.cost(row) == 0));
    }

    /** One {@link IncrementalCost} walks through every cycle, so that each of its updates is put to the test. */
    private static void assertTheMeterAgrees(Layout layout, List<Code> codes, Map<List<Code>, List<Object>> byChecker) {
        Alphabet alphabet = layout.problem.lived.timeline().alphabet();
        List<Charge> charges =
                layout.charges(Objective.ALL).stream().flatMap(List::stream).toList();
        IncrementalCost costs = new IncrementalCost(
                new CostIndex(charges, layout.domains.length, alphabet.shifts() + 1),
                layout.startingRow(),
                Objective.ALL.size());
        Map<List<Code>, List<Object>> byMeter = new HashMap<>();
        Tiny.fillings(Collections.nCopies(layout.domains.length, codes)).forEach(days -> {
            IntStream.range(0, days.size()).forEach(day -> costs.set(day, alphabet.number(days.get(day))));
            if (costs.broken() == 0) {
                byMeter.put(
                        days,
                        List.of(
                                costs.cost(Objective.COVER.account()),
                                costs.cost(Objective.WEEKENDS.account()),
                                new Cost(
                                        0,
                                        costs.cost(Objective.PRESSING.account()),
                                        costs.cost(Objective.WISHES.account()))));
            }
        });
        assertThat(byMeter).isEqualTo(byChecker);
    }

    private static void assertTheFlowsDenyNothing(CycleProblem problem, boolean noneExists) {
        FlowSearch flows = new FlowSearch(
                Layout.dealt(problem, null),
                new Incumbent(
                        problem,
                        proposal -> assertThat(proposal.report().broken()).isZero()));
        assertThat(noneExists || !flows.disproves(search()))
                .as("the flows never deny a cycle that exists")
                .isTrue();
    }
}
