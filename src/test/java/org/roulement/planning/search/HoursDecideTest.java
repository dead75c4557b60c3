package org.roulement.planning.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.RealTime;
import org.roulement.core.unit.Unit;

/**
 * Who is given an extra shift, and what leave does to a quota. Ann's shift on Monday 11 January is to be covered by Bob
 * or Cy.
 */
class HoursDecideTest {
    private static final DateRange WEEK = Units.days("2027-01-11", "2027-01-17");

    private static Unit ward(String shift, String others, String bob, String cy) {
        return Units.away(
                Units.with(
                        Units.alone("- - - - - - -"),
                        "'cycles': [{'name': 'main', 'weeks': ['" + shift
                                + " - - - - - -']}, {'name': 'other', 'weeks': ['" + others
                                + "']}], 'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1}, {'id': 'bob', 'name': 'Bob', 'cycle': 'other', 'line': 1"
                                + bob + "}, {'id': 'cy', 'name': 'Cy', 'cycle': 'other', 'line': 1" + cy
                                + "}], 'demand': [{'shift': '" + shift + "', 'min': [1, 0, 0, 0, 0, 0, 0]}]"),
                new Absence(Units.ANN, DateRange.of(WEEK.first()), Absence.ANNUAL_LEAVE));
    }

    private static PlanningProposal adapted(Unit unit, DateRange period) {
        return Relaxation.relax(new RelaxRequest(unit, period), Units.search(), better -> {})
                .proposal()
                .orElseThrow();
    }

    private static String taker(Unit unit) {
        return adapted(unit, WEEK).unit().deviations().stream()
                .map(each -> each.person().value())
                .collect(joining());
    }

    @Test
    void anExtraShiftGoesToWhoeverIsBehind() {
        String ahead = ", 'opening': {'hours': 20}";
        assertThat(taker(ward("M", "- - M M M - -", ahead, ""))).isEqualTo("cy");
        assertThat(taker(ward("M", "- - M M M - -", "", ahead))).isEqualTo("bob");
    }

    @Test
    void aHalfTimerWhoIsBehindIsStillSparedAFullWeek() {
        assertThat(taker(ward("M", "- - M M M - -", ", 'contract': {'fraction': 0.5}, 'opening': {'hours': -50}", "")))
                .isEqualTo("cy");
    }

    @Test
    void nobodyEndsANightOnAFirstDayOfLeaveWhileAnotherCan() {
        Unit unit = ward("N", "- - - - - - -", ", 'opening': {'hours': -20}", "");
        assertThat(taker(Units.away(
                        unit, new Absence(Units.BOB, Units.days("2027-01-12", "2027-01-22"), Absence.ANNUAL_LEAVE))))
                .isEqualTo("cy");
    }

    @Test
    void aDayOfLeaveCountsTowardsAQuota() {
        Unit unit = Units.with(
                Units.alone(List.of("D 08:00 16:00"), "- - - - - - -"),
                "'cycles': [], 'people': [{'id': 'ann', 'name': 'Ann'}], 'accounts': {'weeklyHours': 40}, 'rules': [{'rule': 'quota-hours', 'min': 80, 'max': 80, 'weeks': 2}]");
        DateRange fortnight = Units.days("2027-01-04", "2027-01-17");
        assertThat(Planning.of(
                                adapted(
                                                Units.away(
                                                        unit,
                                                        new Absence(
                                                                Units.ANN,
                                                                DateRange.of(Units.START),
                                                                Absence.ANNUAL_LEAVE)),
                                                fortnight)
                                        .unit(),
                                fortnight)
                        .worked(0)
                        .toHours())
                .isEqualTo(72);
    }

    @Test
    void aShiftIsMovedToCoverAPeakOnlyWhereItIsAllowed() {
        Unit unit = Units.with(
                Units.alone(List.of("D 08:00 16:00"), "D - - - - - -"),
                "'demand': [{'start': '15:00', 'end': '17:00', 'min': [1, 0, 0, 0, 0, 0, 0]}]");
        assertThat(adapted(unit, WEEK).report().uncovered()).isPositive();
        PlanningProposal moved = adapted(Units.ruled(unit, "{'rule': 'movable-times', 'of': ['D'], 'hours': 2}"), WEEK);
        assertThat(moved.report().uncovered()).isZero();
        assertThat(moved.unit().realTimes())
                .containsExactly(
                        new RealTime(Units.ANN, WEEK.first(), new TimeSlot(LocalTime.of(9, 0), LocalTime.of(17, 0))));
    }

    @Test
    void theFirstGroupGetsItsWishedHoursFirst() {
        Unit unit = Units.with(
                Units.alone(List.of("D 08:00 16:00"), "- - - - - - -"),
                "'cycles': [], 'people': [{'id': 'ann', 'name': 'Ann'}, {'id': 'bob', 'name': 'Bob'}], 'demand': [{'shift': 'D', 'min': [1, 1, 1, 1, 1, 1, 1], 'max': [1, 1, 1, 1, 1, 1, 1]}], 'rules': [{'rule': 'wished-hours', 'who': ['ann'], 'hours': 40, 'group': 2}, {'rule': 'wished-hours', 'who': ['bob'], 'hours': 40, 'group': 1}]");
        assertThat(Planning.of(adapted(unit, WEEK).unit(), WEEK).worked(1)).isEqualTo(Duration.ofHours(40));
    }
}
