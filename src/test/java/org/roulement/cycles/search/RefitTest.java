package org.roulement.cycles.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.JoinCheck;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Seat;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.CycleOptions;
import org.roulement.cycles.OwnRests;
import org.roulement.cycles.WeekEdits;

/** A year of changes on a cycle drawn by hand. */
class RefitTest {
    private static final LocalDate MARCH = LocalDate.of(2027, 3, 1);
    private static final LocalDate SEPTEMBER = LocalDate.of(2027, 9, 6);
    private static final Unit TEAM = Units.with(
            Units.lawful(Units.alone("M M M M M - -", "S S S S S - -", "M M M M - - -")),
            "'people': [{'id': 'ann', 'name': 'ann', 'cycle': 'main', 'line': 1}, {'id': 'bob', 'name': 'bob', 'cycle': 'main', 'line': 2}, {'id': 'cy', 'name': 'cy', 'cycle': 'main', 'line': 3}],"
                    + "'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 0, 0]}, {'shift': 'S', 'min': [1, 1, 1, 1, 1, 0, 0]}]");

    private static Unit fraction(Unit unit, String id, LocalDate from, String fraction) {
        return unit.withPeople(person -> !person.id().value().equals(id)
                ? person
                : person.withContract(person.contract()
                        .withTime(person.contract()
                                .time()
                                .from(from, WorkingTime.FULL.withFraction(new BigDecimal(fraction))))));
    }

    private static Unit refitted(Unit unit) {
        Unit result = Edits.accepted(
                unit,
                OwnRests.added(
                        Refit.of(unit, due -> true, unit.start(), Units.search())
                                .unit(),
                        Units.ENGLISH));
        assertThat(Refit.due(result, unit.start())).isEmpty();
        assertThat(Units.JSON.read(Units.JSON.write(result)).withoutBookkeeping())
                .isEqualTo(result.withoutBookkeeping());
        return result;
    }

    private static List<String> said(Unit unit) {
        return Units.said(unit, CycleCheck.of(unit).findings());
    }

    private static long hoursInThreeWeeks(Unit unit, int rank, LocalDate from) {
        return Planning.of(unit, new DateRange(from, from.plusDays(20)))
                .worked(rank)
                .toHours();
    }

    @Test
    void aShorterContractIsAnAlertWithTheHoursAYearUntilItIsFitted() {
        Unit unit = fraction(TEAM, "ann", MARCH, "0.8");
        assertThat(said(TEAM)).isEmpty();
        assertThat(said(unit))
                .containsExactly("Ann · the whole cycle: 35 h a week, which is 365 h a year more than the contract.");
        assertThat(said(refitted(unit))).isEmpty();
    }

    @Test
    void eachChangeRefitsThatPersonFromThatDateAndNobodyElse() {
        Unit unit = refitted(fraction(fraction(TEAM, "ann", MARCH, "0.8"), "ann", SEPTEMBER, "1"));
        assertThat(Stream.of(Units.START, MARCH, SEPTEMBER).map(from -> hoursInThreeWeeks(unit, 0, from)))
                .containsExactly(105L, 82L, 105L);
        assertThat(unit.people().subList(1, 3)).isEqualTo(TEAM.people().subList(1, 3));
        assertThat(unit.cycles()).isEqualTo(TEAM.cycles());
        assertThat(unit.appliedFrom(unit.cycles().get(0))).isEmpty();
        assertThat(PlanningCheck.of(unit.edit().holidays(null).build(), Units.days("2027-02-01", "2027-10-31"))
                        .uncovered())
                .isZero();

        Unit replaced = refitted(TeamEdits.add(
                TeamEdits.leave(unit, new PersonId("bob"), SEPTEMBER.minusDays(1)),
                List.of("Di"),
                person -> person.withSeat(new Seat("main", 2))
                        .withContract(new Contract(new BigDecimal("0.8"), null, null, new Validity(SEPTEMBER, null)))));
        assertThat(hoursInThreeWeeks(replaced, 3, SEPTEMBER)).isEqualTo(82);
        assertThat(replaced.people().get(0)).isEqualTo(unit.people().get(0));
    }

    @Test
    void aContractIsKeptEvenWhereTheCoverSuffersWhichIsThenReported() {
        Unit unit = Refit.of(fraction(TEAM, "ann", MARCH, "0.3"), due -> true, TEAM.start(), Units.search())
                .unit();
        assertThat(hoursInThreeWeeks(unit, 0, MARCH)).isBetween(24L, 39L);
        assertThat(CycleCheck.of(unit).uncovered()).isPositive();
    }

    @Test
    void aLongCycleGivesRttDaysOnlyIfAsked() {
        Unit longer = Units.alone("M M M M M - -", "M M M M M - -", "M M M M M - -");
        assertThat(Refit.due(longer, longer.start())).isEmpty();
        Unit unit = refitted(longer.with(longer.cycles().get(0).withOptions(CycleOptions.USUAL.withGivesRtt(true))));
        assertThat(Units.row(unit, 0, Units.days("2027-01-04", "2027-01-24"))).containsOnlyOnce("RT");
    }

    @Test
    void ownDaysAndCrewsGoWithTheirWeekAndSurviveANewNameOrLine() {
        Cycle named = TEAM.cycles().get(0).withOptions(CycleOptions.USUAL.withCrews(Map.of(1, "A")));
        Unit unit = CycleEdits.ownDays(TEAM.with(named), Units.ANN, Map.of(2, true, 5, true));
        Unit moved = WeekEdits.move(unit, named, 0, 2);
        assertThat(moved.people().get(0).seat()).isEqualTo(new Seat("main", 3, List.of(16)));
        assertThat(moved.crewOf(moved.people().get(0).seat())).contains("A");
        Unit renamed = CycleEdits.change(
                moved,
                moved.cycles().get(0),
                Cycle.toDesign("day", 3),
                moved.ranks().keySet());
        assertThat(CycleEdits.seat(renamed, renamed.cycles().get(0), Map.of(Units.ANN, 2))
                        .people()
                        .get(0)
                        .seat())
                .isEqualTo(new Seat("day", 2, List.of(16)));
        assertThat(Edits.accepted(moved, WeekEdits.delete(moved, moved.cycles().get(0), List.of(2)))
                        .people()
                        .get(0)
                        .ownDays())
                .isEmpty();
    }

    @Test
    void anAnnualCycleStartsAgainEachYearAndItsJoinIsChecked() {
        Unit unit = Units.lawful(Units.alone("M M M - - S S", "S - - M M - -", "M M M M - - -"));
        Unit yearly = unit.with(unit.cycles().get(0).withRestartWeek(1));
        for (String monday : List.of("2027-01-04", "2028-01-03", "2032-12-27", "2033-01-03")) {
            assertThat(Units.row(
                            yearly,
                            0,
                            new DateRange(
                                    LocalDate.parse(monday),
                                    LocalDate.parse(monday).plusDays(6))))
                    .isEqualTo(monday.startsWith("2032") ? "S - - M M - -" : "M M M - - S S");
        }
        assertThat(Units.said(
                        yearly, JoinCheck.atRestarts(yearly, yearly.cycles().get(0))))
                .anyMatch(said -> said.contains("3 Jan") && said.contains("9 h 30 of rest"));
    }

    @Test
    void everyOptionIsStoredAndNoneMakesAPlainUnitFormatTwo() {
        Unit unit = Units.with(
                TEAM,
                "'format': 2, 'cycleGoals': ['fatigue', 'absences'], 'cycles': [{'name': 'main', 'length': 3, 'restartWeek': 36, 'leaves': [{'shift': 'S'}], 'proRata': true, 'rttDays': true,"
                        + "'spareDays': ['TUE'], 'reserve': 'L', 'crews': {'2': 'B'}}, {'name': 'idea', 'length': 1, 'spareAnywhere': true, 'draft': true, 'draftSeats': {'ann': {'cycle': 'main', 'line': 1, 'ownDays': [3]}}}]");
        assertThat(Units.JSON.read(Units.JSON.write(unit))).isEqualTo(unit);
        Unit recoded = ShiftEdits.replace(unit, unit.shift(new Code("L")).orElseThrow(), Units.shift("R 07:00 19:00"));
        assertThat(recoded.isReserve(new Code("R"))).isTrue();
        assertThat(new String(
                        Units.JSON.write(
                                TEAM.edit().cycleGoals(List.of(CycleGoal.HOURS)).build()),
                        UTF_8))
                .contains("\"format\": 1", "quality")
                .doesNotContain("fatigue");
    }
}
