package org.roulement.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.fixture;
import static org.roulement.Units.need;
import static org.roulement.Units.person;
import static org.roulement.Units.ruled;
import static org.roulement.Units.said;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;

/** Each core rule at its limit, and just past it. */
class CoreRulesTest {
    private static final String OFF = "- - - - - - -";

    @Test
    void aRunIsReportedOnceWithItsWholeLength() {
        String rule = "{'rule': 'run', 'of': ['work'], 'min': 2, 'max': 3}";
        assertThat(said(ruled(alone("M S - - - - M"), rule))).isEmpty();
        assertThat(said(ruled(alone("M S S - - M M"), rule)))
                .containsExactly("Week 1, Sat – week 1, Wed: 5 days in a row; the most is 3.");
        assertThat(said(ruled(alone("- M - - - - -"), rule)))
                .containsExactly("Week 1, Tue: Only 1 day in a row; the least is 2.");
        assertThat(said(ruled(alone("M M M M M M M"), rule)))
                .containsExactly("Week 1: The run never ends; the most is 3 days in a row.");
    }

    @Test
    void aRunBesideAnAbsenceHasNoMinimum() {
        Unit unit = ruled(alone(OFF), "{'rule': 'run', 'of': ['M'], 'min': 2}");
        assertThat(said(written(unit, "2027-01-05", "M CA"), "2027-01-04", "2027-01-10"))
                .isEmpty();
        assertThat(said(written(unit, "2027-01-05", "M - CA"), "2027-01-04", "2027-01-10"))
                .hasSize(1);
    }

    @Test
    void aSequenceIsTiedToItsWeekdayAndAnAbsenceIsNotRest() {
        String rule = "{'rule': 'never', 'sequence': ['work', 'off'], 'on': 'SAT'}";
        assertThat(said(ruled(alone("M - - - - M M"), rule))).isEmpty();
        assertThat(said(ruled(alone("- - - - - M -"), rule)))
                .singleElement()
                .asString()
                .startsWith("Week 1, Sat – Sun: This gives M → rest");
        assertThat(said(written(ruled(alone(OFF), rule), "2027-01-09", "M CA"), "2027-01-04", "2027-01-10"))
                .isEmpty();
    }

    @Test
    void aCountSlidesAndKeepsToItsWeekdays() {
        String rule = "{'rule': 'count', 'of': ['work'], 'weekdays': ['SUN'], 'max': 1, 'days': 21}";
        assertThat(said(ruled(alone("M M M M M M M", "M M M M M M -", OFF), rule)))
                .isEmpty();
        assertThat(said(ruled(alone("- - - - - - M", OFF), rule)))
                .singleElement()
                .asString()
                .endsWith("2 in 21 days; the most is 1.");
    }

    @Test
    void aWindowWithAnAbsenceHasNoMinimumButKeepsItsMaximum() {
        Unit unit = ruled(alone("M M M M M - -"), "{'rule': 'hours', 'min': 37.5, 'max': 37.5, 'days': 7}");
        assertThat(said(unit)).isEmpty();
        assertThat(said(written(unit, "2027-01-06", "CA"), "2027-01-04", "2027-01-10"))
                .isEmpty();
        assertThat(said(written(unit, "2027-01-06", "-"), "2027-01-04", "2027-01-10"))
                .singleElement()
                .asString()
                .endsWith("30 h of work in 7 days; the least is 37 h 30.");
        assertThat(said(written(unit, "2027-01-09", "CA M"), "2027-01-04", "2027-01-10"))
                .singleElement()
                .asString()
                .endsWith("45 h of work in 7 days; the most is 37 h 30.");
    }

    @Test
    void driftIsFromWhatTheCycleGaveOutsideAbsences() {
        Unit unit = ruled(alone("M M M M M - -"), "{'rule': 'drift', 'hours': 7.5}");
        assertThat(said(written(unit, "2027-01-04", "CA CA CA - M"), "2027-01-04", "2027-01-10"))
                .isEmpty();
        assertThat(said(written(unit, "2027-01-04", "CA CA CA - -"), "2027-01-04", "2027-01-10"))
                .singleElement()
                .asString()
                .endsWith("15 h less than the cycle gives; the most is 7 h 30.");
    }

    @Test
    void aRuleOnSomePeopleSparesTheOthers() {
        Unit unit = ruled(
                alone("N - - - - - -")
                        .edit()
                        .people(List.of(person("ann", 1), person("bob", 1)))
                        .build(),
                "{'rule': 'never', 'sequence': ['N'], 'who': ['bob']}");
        assertThat(PlanningCheck.of(unit, days("2027-01-04", "2027-01-10")).findings())
                .extracting(Finding::people)
                .containsExactly(List.of(new PersonId("bob")));
    }

    @Test
    void aHolidayTakesSundaysNeedAndADatedNeedReplacesTheUsualOne() {
        Unit unit = with(
                alone(OFF),
                "'demand': [{'shift': 'M', 'min': [3, 3, 3, 3, 3, 2, 1]}, {'shift': 'M', 'min': [9, 9, 9, 9, 9, 9, 9], 'from': '2027-07-15', 'to': '2027-07-15'}]");
        assertThat(PlanningCheck.of(unit, days("2027-07-13", "2027-07-16")).headcounts())
                .extracting(day -> day.get(0).cover().least())
                .containsExactly(3, 1, 9, 3);
    }

    @Test
    void anEmptyPlaceIsAGapOnAPlanningAndAFaultInACycle() {
        Unit unit = alone("M M M M M M -").edit().demand(List.of(need("M", 1))).build();
        assertThat(Units.findings(unit)).extracting(Finding::severity).containsExactly(Severity.BINDING);
        assertThat(PlanningCheck.of(unit, days("2027-01-04", "2027-01-10")).findings())
                .extracting(Finding::severity)
                .containsExactly(Severity.GAP);
    }

    @Test
    void checkingAgainAfterEditsEqualsCheckingAfresh() {
        Unit unit = fixture("leave-sick-week");
        DateRange march = days("2027-03-01", "2027-03-31");
        PlanningCheck live = new PlanningCheck(new LoweredPlanning(unit, march));
        Random random = new Random(1);
        for (int edit = 0; edit < 20; edit++) {
            unit = PlanningEdits.write(
                    unit,
                    Map.of(
                            new PersonDay(
                                    unit.people().get(3 + random.nextInt(4)).id(), march.date(random.nextInt(31))),
                            unit.codes().get(random.nextInt(7))));
            assertThat(live.check(unit)).isEqualTo(PlanningCheck.of(unit, march));
        }
    }
}
