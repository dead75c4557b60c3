package org.roulement.planning.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.Units.ANN;
import static org.roulement.Units.alone;
import static org.roulement.Units.codes;
import static org.roulement.Units.days;
import static org.roulement.Units.lawful;
import static org.roulement.Units.need;
import static org.roulement.Units.person;
import static org.roulement.Units.row;
import static org.roulement.Units.ruled;
import static org.roulement.Units.search;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.demo.Examples;
import org.roulement.engine.Search;

class GoalsAndScopeTest {
    private static final DateRange WEEK = days("2027-01-11", "2027-01-17");
    private static final PersonId BOB = new PersonId("bob");

    /** Ann, Bob and Cy, each on a cycle of their own. */
    private static Unit three(String ann, String bob, String cy, String demand) {
        return with(
                alone(ann)
                        .edit()
                        .cycles(List.of(
                                Cycle.of("main", codes(ann)), Cycle.of("b", codes(bob)), Cycle.of("c", codes(cy))))
                        .people(List.of(
                                person("ann", 1),
                                person("bob", 1).withSeat(new Seat("b", 1)),
                                person("cy", 1).withSeat(new Seat("c", 1))))
                        .build(),
                "'demand': [" + demand + "]");
    }

    private static PlanningProposal relax(RelaxRequest request) {
        return Relaxation.relax(request, search(), better -> {}).proposal().orElseThrow();
    }

    private static Unit wednesdayToFill(String bob, String cy) {
        return written(
                three("- - M - - - -", bob, cy, "{'shift': 'M', 'min': [0, 0, 1, 0, 0, 0, 0]}"), "2027-01-13", "MAL");
    }

    @Test
    void anotherShiftOnAWorkingDayComesBeforeALostRestDay() {
        assertThat(row(
                        relax(new RelaxRequest(wednesdayToFill("- - - - - - -", "- - S - - - -"), WEEK))
                                .unit(),
                        2,
                        WEEK))
                .isEqualTo("- - M - - - -");
    }

    @Test
    void aFreeWeekendIsLostLast() {
        Unit unit = written(
                three(
                        "- - - - - M -",
                        "- - - - - - -",
                        "- - - - - - S",
                        "{'shift': 'M', 'min': [0, 0, 0, 0, 0, 1, 0]}"),
                "2027-01-16",
                "MAL");
        assertThat(row(relax(new RelaxRequest(unit, WEEK)).unit(), 2, WEEK)).isEqualTo("- - - - - M S");
    }

    @Test
    void publishedDaysChangeLastOfAll() {
        Unit unit = ruled(
                alone("M M M M M - -"),
                "{'rule': 'count', 'of': ['work'], 'max': 4, 'days': 5, 'from': '2027-01-11', 'to': '2027-01-17'}");
        assertThat(row(
                        relax(new RelaxRequest(unit, WEEK).seenUntil(LocalDate.parse("2027-01-14")))
                                .unit(),
                        0,
                        WEEK))
                .isEqualTo("M M M M - - -");
    }

    @Test
    void whoeverHasHadFewerChangesTakesTheNext() {
        Unit unit = PlanningEdits.write(
                wednesdayToFill("- - - - - - -", "- - - - - - -"),
                Map.of(new PersonDay(BOB, LocalDate.parse("2027-01-05")), new Code("S")));
        assertThat(row(relax(new RelaxRequest(unit, WEEK)).unit(), 2, WEEK)).isEqualTo("- - M - - - -");
    }

    @Test
    void onlyTheChosenPeopleAndDaysChangeAndNeverAPinnedCellOrThePast() {
        Unit unit = wednesdayToFill("- - - - - - -", "- - S - - - -");
        RelaxRequest request = new RelaxRequest(unit, WEEK);
        assertThat(relax(request.among(Set.of(BOB))).unit().deviations())
                .extracting(Deviation::person)
                .containsExactly(BOB);
        assertThat(relax(request.notBefore(LocalDate.parse("2027-01-14"))).unit())
                .isEqualTo(unit);
        assertThatThrownBy(() -> request.notBefore(LocalDate.parse("2027-01-18")))
                .isInstanceOf(BadInput.class);
        Unit pinned = PlanningEdits.pin(unit, Set.of(new PersonDay(new PersonId("cy"), LocalDate.parse("2027-01-13"))));
        assertThat(row(
                        relax(new RelaxRequest(pinned, WEEK).keepingHandEdits(false))
                                .unit(),
                        1,
                        WEEK))
                .isEqualTo("- - M - - - -");
    }

    @Test
    void aPinnedCellThatBreaksTheLawIsKeptAndReported() {
        Unit unit = written(
                lawful(alone("- - - - - - -"))
                        .edit()
                        .demand(List.of(need("M", 1)))
                        .build(),
                "2027-01-11",
                "S M");
        unit = PlanningEdits.pin(unit, Set.of(new PersonDay(ANN, WEEK.date(0)), new PersonDay(ANN, WEEK.date(1))));
        PlanningProposal proposal = relax(new RelaxRequest(unit, WEEK).keepingHandEdits(false));
        assertThat(row(proposal.unit(), 0, WEEK)).startsWith("S M");
        assertThat(proposal.report().broken()).isEqualTo(1);
        assertThat(proposal.report().uncovered()).isLessThan(6);
    }

    @Test
    void aRepairLeavesOtherGapsAlone() {
        Unit unit = written(
                three(
                        "- - M - - - -",
                        "- - - - - - -",
                        "- - - - - - -",
                        "{'shift': 'M', 'min': [1, 0, 1, 0, 0, 0, 0]}"),
                "2027-01-13",
                "MAL");
        assertThat(relax(new RelaxRequest(unit, WEEK).repairing(unit.absences()))
                        .unit()
                        .deviations())
                .extracting(Deviation::date)
                .containsExactly(WEEK.date(2));
    }

    @Test
    void aGapCanBeTradedForChanges() {
        Unit unit = ruled(alone("- - - - - - -"), "{'rule': 'run', 'of': ['work'], 'min': 3}");
        RelaxRequest request =
                new RelaxRequest(with(unit, "'demand': [{'shift': 'M', 'min': [0, 0, 1, 0, 0, 0, 0]}]"), WEEK);
        assertThat(relax(request.ranked(request.ranks().fillingFor(3))).report().changed())
                .isEqualTo(3);
        assertThat(relax(Leaning.FEWER_CHANGES.applied(request)).report().uncovered())
                .isEqualTo(1);
    }

    @Test
    void leaveShiftsOnlyWhereItIsAllowedTo() {
        Unit unit = written(
                with(alone("M M M M M - -"), "'demand': [{'shift': 'M', 'min': [0, 1, 0, 0, 0, 0, 0]}]"),
                "2027-01-12",
                "CA CA CA");
        RelaxRequest request = new RelaxRequest(unit, WEEK);
        assertThat(relax(request).unit()).isEqualTo(unit);
        Unit moved = relax(request.shifting(Map.of(unit.absences().get(0), 2))).unit();
        assertThat(row(moved, 0, WEEK)).isEqualTo("M M CA CA CA - -");
        assertThat(moved.rules()).isEmpty();
        assertThat(ShiftingLeave.isInSummer(new Absence(ANN, days("2027-05-30", "2027-06-01"), Absence.ANNUAL_LEAVE)))
                .isTrue();
    }

    @Test
    void aBlockStretchesByADayBeforeALoneDayIsAdded() {
        assertThat(row(
                        relax(new RelaxRequest(wednesdayToFill("- - - - M - -", "M M - - - - -"), WEEK))
                                .unit(),
                        2,
                        WEEK))
                .isEqualTo("M M M - - - -");
    }

    @Test
    void twelveShiftsForSevenPeopleGiveFiveTwoAndTwoOne() {
        Unit unit = with(
                alone("- - - - - - -")
                        .edit()
                        .cycles(List.of())
                        .people(IntStream.range(0, 7)
                                .mapToObj(i -> Person.named(new PersonId("p" + i), "P" + i))
                                .toList())
                        .build(),
                "'demand': [{'shift': 'M', 'min': [2, 2, 2, 2, 2, 1, 1]}]");
        Unit planned = relax(new RelaxRequest(unit, WEEK)).unit();
        assertThat(planned.deviations().stream()
                        .filter(deviation -> !deviation.code().isRest())
                        .collect(Collectors.groupingBy(Deviation::person, Collectors.counting()))
                        .values())
                .containsExactlyInAnyOrder(2L, 2L, 2L, 2L, 2L, 1L, 1L);
    }

    @ParameterizedTest
    @CsvSource({"paediatrics, 42", "emergency-doctors, 28"})
    void aRealWardWithNoCycleGetsALawfulPlanning(String ward, int days) {
        Search search = search();
        PlanningProposal proposal = Relaxation.relax(
                        new RelaxRequest(
                                Examples.named(Units.JSON, ward),
                                new DateRange(Units.START, Units.START.plusDays(days - 1))),
                        search,
                        better -> {
                            if (better.report().broken() == 0 && better.report().uncovered() < 10) {
                                search.stop();
                            }
                        })
                .proposal()
                .orElseThrow();
        assertThat(proposal.report().broken()).isZero();
        assertThat(proposal.report().uncovered()).isLessThan(10);
    }
}
