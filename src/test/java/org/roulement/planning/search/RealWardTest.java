package org.roulement.planning.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ANN;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.lawful;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.OnCall;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.engine.Search;

/** Adapting a ward whose days are not all plain codes. */
class RealWardTest {
    private static final DateRange WEEKS = days("2027-01-11", "2027-02-07");
    private static final LocalDate MONDAY = WEEKS.first();
    private static final Unit WARD = lawful(with(alone("M M M M M - -"), """
'rests': [{'code': 'RH', 'name': 'Weekly rest'}], 'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '19:00', 'end': '06:00'}],
'cycles': [{'name': 'main', 'weeks': ['M M M M RH RH RH']}, {'name': 'nights', 'weeks': ['N N N RH RH RH RH']}],
'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1}, {'id': 'bob', 'name': 'Bob', 'cycle': 'main', 'line': 1},
{'id': 'cy', 'name': 'Cy', 'cycle': 'main', 'line': 1, 'contract': {'fraction': 0.5}}, {'id': 'di', 'name': 'Di', 'cycle': 'nights', 'line': 1}]"""));

    private static PlanningProposal relax(Unit unit, DateRange period) {
        return Relaxation.relax(new RelaxRequest(unit, period), Units.search(), proposal -> {})
                .proposal()
                .orElseThrow();
    }

    private static Map<String, Long> turns(Unit unit) {
        return unit.onCall().stream()
                .collect(Collectors.groupingBy(each -> each.person().value(), Collectors.counting()));
    }

    @Test
    void onCallIsSharedByFractionAmongThoseWhoAreNotAtWorkThen() {
        Unit needed = with(
                WARD,
                "'demand': [{'shift': 'AST', 'min': [1, 1, 1, 0, 0, 0, 0], 'from': '2027-01-11', 'to': '2027-02-01'}]");
        assertThat(PlanningCheck.of(needed, WEEKS).uncovered()).isEqualTo(10);
        PlanningProposal shared = relax(needed, WEEKS);
        assertThat(List.of(shared.report().uncovered(), shared.report().changed()))
                .containsOnly(0);
        assertThat(turns(shared.unit())).isEqualTo(Map.of("ann", 4L, "bob", 4L, "cy", 2L));
        assertThat(relax(shared.unit(), WEEKS).unit()).isEqualTo(shared.unit());

        OnCall first = shared.unit().onCall().get(0);
        Unit sick =
                Units.away(shared.unit(), new Absence(first.person(), DateRange.of(first.date()), Absence.SICKNESS));
        Unit mended = relax(sick, WEEKS).unit();
        assertThat(Lists.differing(sick.onCall(), mended.onCall()))
                .singleElement()
                .matches(given -> given.date().equals(first.date()));
    }

    @Test
    void aDayWithItsOwnTimesStaysAndTheNextIsMovedToKeepTheLaw() {
        Unit late =
                EntryEdits.realTime(WARD, ANN, MONDAY, List.of(new TimeSlot(LocalTime.of(12, 0), LocalTime.of(20, 0))));
        PlanningProposal mended = relax(late, days("2027-01-11", "2027-01-17"));
        assertThat(PlanningCheck.of(late, WEEKS).broken()).isEqualTo(1);
        assertThat(mended.report().broken()).isZero();
        assertThat(mended.unit().deviations())
                .containsExactly(new Deviation(ANN, MONDAY.plusDays(1), new Code("RH"), Deviation.Author.SOLVER));
    }

    @Test
    void aHalfDayAwayIsCoveredAndKindsOfRestStayAsTheyAre() {
        Unit unit = written(
                with(
                        WARD,
                        "'cycles': [{'name': 'main', 'weeks': ['M M M M RH RH RH']}, {'name': 'nights', 'weeks': ['RH RH N N RH RH RH']}], 'demand': [{'shift': 'M', 'min': [3, 0, 0, 0, 0, 0, 0]}]"),
                "2027-01-11",
                "/CA");
        PlanningProposal mended = relax(unit, days("2027-01-11", "2027-01-17"));
        assertThat(mended.report().uncovered()).isZero();
        assertThat(Units.row(mended.unit(), 3, days("2027-01-11", "2027-01-17")))
                .isEqualTo("M RH N N RH RH RH");
    }

    @Test
    @Tag("slow")
    void theGeneratorDrawsOnCallIntoACycleAndMendingKeepsIt() {
        Unit unit = with(WARD, """
'cycles': [{'name': 'main', 'length': 2, 'pins': {'7': 'RH'}}], 'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1}, {'id': 'bob', 'name': 'Bob', 'cycle': 'main', 'line': 2}],
'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 0, 0]}, {'shift': 'AST', 'min': [1, 1, 1, 1, 1, 1, 1]}]""");
        Search search = Units.search();
        Unit designed = CycleGenerator.solve(CycleRequest.design(unit), search, first -> search.stop())
                .proposal()
                .orElseThrow()
                .unit();
        assertThat(designed.cycles().get(0).days())
                .filteredOn(code -> code.value().endsWith("+AST"))
                .hasSize(7);
        assertThat(designed.cycles().get(0).codeAt(6)).hasToString("RH");
        assertThat(PlanningCheck.of(UnitValidator.validated(designed), WEEKS).uncovered())
                .isZero();
        assertThat(CycleGenerator.solve(
                                CycleRequest.mend(designed, designed.cycles(), false), Units.search(), better -> {})
                        .proposal()
                        .orElseThrow()
                        .unit())
                .isEqualTo(designed);
    }
}
