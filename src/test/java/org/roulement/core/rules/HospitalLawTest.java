package org.roulement.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.lawful;
import static org.roulement.Units.person;
import static org.roulement.Units.said;
import static org.roulement.Units.written;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;

/** Each article at its limit, and just past it. */
class HospitalLawTest {
    private static final String OFF = "- - - - - - -";

    private static List<String> broken(Unit unit) {
        return said(unit, Lists.without(CycleCheck.of(lawful(unit)).findings(), finding -> !finding.isBinding()));
    }

    @Test
    void twelveHoursOfDailyRest() {
        assertThat(broken(alone(List.of("S 13:00 21:00", "J 09:00 16:00"), "S J - - - - -")))
                .isEmpty();
        assertThat(broken(alone(List.of("S 13:00 21:00", "J 08:59 16:00"), "S J - - - - -")))
                .containsExactly("Week 1, Mon – Tue: 11 h 59 of rest between two shifts; the least is 12 h.");
    }

    @Test
    void dailyRestHoldsAcrossTheEndOfTheCycle() {
        assertThat(broken(alone(List.of("M 06:45 14:15", "S 13:30 21:00"), "M - - - - - -", "- - - - - - S")))
                .containsExactly("Week 2, Sun – week 1, Mon: 9 h 45 of rest between two shifts; the least is 12 h.");
    }

    @Test
    void shiftsThatOverlapAreSaidTo() {
        assertThat(broken(alone("N M - - - - -"))).singleElement().asString().contains("overlap by 0 h 15");
    }

    @Test
    void fortyEightHoursInAny168() {
        assertThat(broken(alone("- - - - - L L", "L L - - - - -", OFF, OFF))).isEmpty();
        // The window that opens on Saturday at 07:00 closes a quarter of an hour into the next Saturday's morning.
        assertThat(broken(alone("- - - - - L L", "L L - - - M -", OFF, OFF)))
                .contains("Week 1, Sat – week 2, Sat: 48 h 15 of work within 7 days; the most is 48 h.");
    }

    @Test
    void sixtyHoursAreSeenFromBothMonths() {
        Unit unit = written(lawful(alone(OFF)), "2027-01-29", "L L L L L");
        String finding = "Ann · Fri 29 Jan – Tue 2 Feb: 60 h of work within 7 days; the most is 48 h.";
        assertThat(said(unit, "2027-01-01", "2027-01-31")).contains(finding);
        assertThat(said(unit, "2027-02-01", "2027-02-28")).contains(finding);
    }

    @Test
    void thirtySixHoursOfWeeklyRest() {
        assertThat(broken(alone(List.of("A 15:00 20:00", "B 08:00 13:00"), "A A - B B B B", OFF)))
                .isEmpty();
        assertThat(broken(alone(List.of("A 15:00 20:00", "B 07:59 13:00"), "A A - B B B B", OFF)))
                .containsExactly("Week 1: The week’s rest lasts 35 h 59; the least is 36 h.");
    }

    @Test
    void aNightSpoilsTheNextDayUnlessItEndsAtMidnight() {
        assertThat(broken(alone(List.of("E 19:00 00:00"), "E E E - E E E", OFF)))
                .isEmpty();
        assertThat(broken(alone(List.of("E 19:00 00:01"), "E E E - E E E", OFF)))
                .singleElement()
                .asString()
                .startsWith("Week 1: No whole free day");
    }

    @Test
    void fourFreeDaysAFortnight() {
        List<String> shifts = List.of("J 09:00 15:00");
        assertThat(broken(alone(shifts, "J J - J - J J", "J J J J J - -"))).isEmpty();
        assertThat(broken(alone(shifts, "J J - J J J J", "J J J J J - -")))
                .containsExactly("The whole cycle: 3 free days in the fortnight; the least is 4.");
    }

    @Test
    void aSundayAndMondayCountOnlyWithinOneFortnight() {
        Unit unit = alone(List.of("J 09:00 15:00"), "J J - J J J -", "- J J - J J J");
        assertThat(broken(unit)).isEmpty();
        assertThat(broken(unit.edit().people(List.of(person("ann", 2))).build()))
                .singleElement()
                .asString()
                .contains("two free days in a row that include a Sunday");
    }

    @Test
    void twelveWeeksAtMost() {
        assertThat(broken(alone(Collections.nCopies(12, OFF).toArray(String[]::new))))
                .isEmpty();
        assertThat(broken(alone(Collections.nCopies(13, OFF).toArray(String[]::new))))
                .containsExactly("The whole cycle: The cycle has 13 weeks; the most is 12.");
    }

    @Test
    void fortyFourHoursInAWeekBindACycleAndAreOvertimeOnAPlanning() {
        assertThat(broken(alone(List.of("J 08:00 16:48"), "J J J J J - -", OFF)))
                .isEmpty();
        Unit unit = lawful(alone(List.of("J 08:00 16:49"), "J J J J J - -", OFF));
        assertThat(broken(unit)).containsExactly("Week 1: 44 h 05 of work in the week, which is past 44 h.");
        assertThat(PlanningCheck.of(unit, days("2027-01-04", "2027-01-10")).findings())
                .extracting(Finding::severity)
                .containsExactly(Severity.NOTICE);
    }

    @Test
    void thirtyNineHoursOnAverage() {
        assertThat(broken(alone(List.of("J 08:00 15:48"), "J J J J J - -"))).isEmpty();
        assertThat(broken(alone(List.of("J 08:00 15:49"), "J J J J J - -")))
                .containsExactly("Week 1: 39 h 05 a week on average; the most is 39 h.");
    }

    @ParameterizedTest
    @CsvSource({
        "X 08:00 17:00,",
        "X 08:00 17:01, NOTICE",
        "X 21:00 07:00,",
        "X 21:00 07:01, NOTICE",
        "X 07:00 19:00, NOTICE",
        "X 07:00 19:01, BINDING",
        "X 19:00 09:00, BINDING"
    })
    void aLongShiftIsADerogationAndThenAnError(String shift, Severity severity) {
        assertThat(Units.findings(lawful(alone(List.of(shift), "X - - - - - -"))))
                .extracting(Finding::severity)
                .isEqualTo(Stream.ofNullable(severity).toList());
    }

    @Test
    void theRestAfterAnnualLeaveIsKept() {
        Unit unit = lawful(alone("M M - M M - -"));
        assertThat(said(written(unit, "2027-01-04", "CA CA M"), "2027-01-04", "2027-01-10"))
                .singleElement()
                .asString()
                .startsWith("Ann · Wed 6 Jan: The cycle gives rest");
        assertThat(said(written(unit, "2027-01-04", "MAL MAL M"), "2027-01-04", "2027-01-10"))
                .isEmpty();
    }
}
