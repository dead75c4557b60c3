package org.roulement.core.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.Units.ANN;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.fixture;
import static org.roulement.Units.lawful;
import static org.roulement.Units.said;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.accounts.Counts;
import org.roulement.core.accounts.Heading;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;

/** Monday 11 January 2027 is the day that most of these are about. */
class DayTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);
    private static final Unit WARD = lawful(with(alone("M M M M M - -"), """
'shifts': [{'code': 'M', 'name': 'M', 'start': '09:00', 'end': '17:00', 'break': 60}, {'code': 'N', 'name': 'N', 'start': '21:00', 'end': '07:00'},
{'code': 'Z', 'name': 'Z', 'start': '00:00', 'end': '08:00', 'nextDay': true}, {'code': 'A/B+', 'name': 'Odd', 'start': '09:00', 'end': '16:00'}],
'rests': [{'code': 'RH', 'name': 'Weekly rest'}, {'code': 'TP', 'name': 'Part time'}],
'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '18:00', 'end': '10:00'}]"""));

    private static Day monday(Unit unit) {
        return Planning.dayOf(unit, ANN, MONDAY);
    }

    private static TimeSlot slot(String times) {
        return new TimeSlot(LocalTime.parse(times.substring(0, 5)), LocalTime.parse(times.substring(6)));
    }

    private static Unit away(Unit unit, String times) {
        return Units.away(
                unit, new Absence(ANN, DateRange.of(MONDAY), Absence.ANNUAL_LEAVE, new DayPart.Hours(slot(times))));
    }

    private static Unit called(Unit unit, LocalDate date, String times) {
        return EntryEdits.onCall(unit, ANN, date, new Code("AST"), List.of(slot(times)));
    }

    private static double total(Unit unit, Heading heading) {
        return new Ledger(unit, unit.people().get(0), 2027).total(heading, DateRange.of(MONDAY));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
M/CA     | M/CA     | 09:00–12:30 | 0.5
CA/      | CA/M     | 13:30–17:00 | 0.5
N/CA     | N/CA     | 21:00–02:00 | 0.5
CA/RTT   | CA/RTT   |             | 0.5
CA/CA    | CA       |             | 1
AST      | M+AST    | 09:00–17:00 | 0
/CA+AST  | M/CA+AST | 09:00–12:30 | 0.5
RH+AST   | RH+AST   |             | 0
A/B+     | A/B+     | 09:00–16:00 | 0
A/B+/CA  | A/B+/CA  | 09:00–12:30 | 0.5
""")
    void whatIsWrittenInACellComesBack(String text, String label, String work, double leave) {
        Unit unit = written(WARD, "2027-01-11", text);
        assertThat(monday(unit).label().value()).isEqualTo(label);
        assertThat(Objects.toString(monday(unit).work(), null)).isEqualTo(work);
        assertThat(total(unit, Heading.LEAVE_TAKEN)).isEqualTo(leave);
        assertThat(monday(written(WARD, "2027-01-11", label)).segments())
                .isEqualTo(monday(unit).segments());
    }

    @ParameterizedTest
    @ValueSource(strings = {"M/N", "RH/CA", "M/CA/M", "M+N", "/"})
    void aCellThatMeansNothingIsRefused(String text) {
        assertThatThrownBy(() -> written(WARD, "2027-01-11", text)).isInstanceOf(BadInput.class);
    }

    @Test
    void anAbsenceInHoursIsWorthThoseHoursAndLeavesTheBreak() {
        Unit unit = away(WARD, "10:00-11:30");
        assertThat(monday(unit).label().value()).isEqualTo("M/CA/M");
        assertThat(List.of(total(unit, Heading.WORKED), total(unit, Heading.CREDITED)))
                .containsExactly(330.0, 90.0);
        assertThat(written(unit, "2027-01-11", "M/CA/M")).isEqualTo(unit);
        assertThat(said(unit, "2027-01-11", "2027-01-11")).isEmpty();
        assertThat(monday(away(written(WARD, "2027-01-11", "N"), "05:00-07:00")).work())
                .hasToString("21:00–05:00");
    }

    @Test
    void aNightThatBelongsToTheDayBeforeEndsOnTheNextMorning() {
        Unit unit = written(WARD, "2027-01-11", "Z");
        assertThat(said(unit, "2027-01-12", "2027-01-12"))
                .singleElement()
                .asString()
                .contains("1 h of rest");
        // On Saturday 27 March it holds the hour that the clocks skip on the Sunday.
        LocalDate saturday = LocalDate.of(2027, 3, 27);
        assertThat(Planning.dayOf(written(WARD, "2027-03-27", "Z"), ANN, saturday)
                        .minutesWorked(saturday, WARD.zone()))
                .isEqualTo(7 * 60);
    }

    @Test
    void aCallBreaksTheRestOnlyIfNoUnbrokenTwelveHoursAreLeft() {
        assertThat(said(called(WARD, MONDAY, "19:00-20:00"), "2027-01-11", "2027-01-12"))
                .isEmpty();
        assertThat(said(called(WARD, MONDAY, "07:00-08:00"), "2027-01-11", "2027-01-12"))
                .isEmpty();
        assertThat(said(called(WARD, MONDAY, "01:00-03:00"), "2027-01-11", "2027-01-12"))
                .singleElement()
                .asString()
                .contains("to 8 h");
    }

    @Test
    void aCallOnARestDayIsWorkForTheWeeklyRestAndNoMinuteIsPaidTwice() {
        Unit unit = called(WARD, MONDAY.plusDays(5), "23:00-01:00");
        assertThat(PlanningCheck.of(unit, days("2027-01-11", "2027-01-17")).findings())
                .anyMatch(finding -> finding.breach().what().equals("noFreeDay"));
        assertThat(total(called(WARD, MONDAY, "08:00-10:00"), Heading.CALLED_OUT))
                .isEqualTo(60);
    }

    @Test
    void realTimesAreSeenByTheCoverByTimeOfDay() {
        Unit unit = fixture("moved-times");
        DateRange saturday = days("2027-01-09", "2027-01-09");
        assertThat(PlanningCheck.of(unit, saturday).uncovered()).isZero();
        assertThat(PlanningCheck.of(
                                unit.edit()
                                        .realTimes(unit.realTimes().subList(0, 1))
                                        .build(),
                                saturday)
                        .uncovered())
                .isEqualTo(1);
    }

    @Test
    void halfADayAwayLeavesThePlaceOnTheShiftEmptyAndAnHourDoesNot() {
        Unit needed = WARD.edit().demand(List.of(Units.need("M", 1))).build();
        assertThat(PlanningCheck.of(written(needed, "2027-01-11", "/CA"), DateRange.of(MONDAY))
                        .uncovered())
                .isEqualTo(1);
        assertThat(PlanningCheck.of(away(needed, "16:00-17:00"), DateRange.of(MONDAY))
                        .uncovered())
                .isZero();
    }

    @Test
    void aDayThatIsNotPlannedIsNoRestUntilItLiesBetweenPlannedOnes() {
        Unit loose = Units.ruled(
                WARD.withPeople(person -> person.withSeat(null)), "{'rule': 'run', 'of': ['off'], 'max': 3}");
        assertThat(monday(loose).unplanned()).isTrue();
        assertThat(said(loose, "2027-01-01", "2027-01-31")).isEmpty();
        assertThat(new Counts(Planning.of(loose, days("2027-01-01", "2027-01-31")), 0)
                        .of(Counter.of(Counter.Kind.WEEKENDS_OFF)))
                .isZero();
        Unit planned = written(written(loose, "2027-01-08", "M"), "2027-01-13", "M");
        assertThat(monday(planned).rests()).isTrue();
        assertThat(said(planned, "2027-01-01", "2027-01-31"))
                .singleElement()
                .asString()
                .contains("4");
        assertThat(monday(written(loose, "2027-01-09", "- - - - -")).rests()).isTrue();
    }

    @Test
    void aContractsDaysOffComeOutOfTheCycleFromTheirDate() {
        Unit unit = with(
                WARD,
                "'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'contract': {'changes': [{'from': '2027-01-11', 'daysOff': ['WED']}]}}]");
        assertThat(Units.row(unit, 0, days("2027-01-06", "2027-01-13"))).isEqualTo("M M M - - M M TP");
        assertThat(said(unit, "2027-01-04", "2027-01-17")).isEmpty();
        assertThat(said(written(unit, "2027-01-13", "M"), "2027-01-04", "2027-01-17"))
                .hasSize(1);
    }
}
