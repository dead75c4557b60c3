package org.roulement.training.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.training.Posts.changing;
import static org.roulement.training.Posts.days;
import static org.roulement.training.Posts.id;
import static org.roulement.training.Posts.planned;
import static org.roulement.training.Posts.post;
import static org.roulement.training.Posts.row;
import static org.roulement.training.Posts.unit;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.Severity;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.training.Warnings;
import org.roulement.training.WorkingWeek;

class WorkingWeekTest {
    private static final String WEEKDAYS = "'weekdays': ['MON', 'TUE', 'WED', 'THU', 'FRI']";
    private static final Unit NO_CYCLE = planned(Units.lawful(unit("X", post("X", ""))), "X".repeat(14));

    /** A letter a day: h for hours in the planning, r for a rest, and a dot for a day that is not planned. */
    private static String planning(Unit unit) {
        Planning planning = Planning.of(unit, days(0, 13));
        return IntStream.range(0, 14)
                .mapToObj(day -> planning.day(0, day))
                .map(day -> day.work() != null ? "h" : day.rests() ? "r" : ".")
                .collect(Collectors.joining());
    }

    private static Unit entered(Unit unit, int day, String code) {
        return PlanningEdits.write(unit, Map.of(new PersonDay(id("a"), Units.START.plusDays(day)), new Code(code)));
    }

    @Test
    void sevenDaysAWeekAreSaidToBePresumedAndToBreakTheLaw() {
        TrainingCheck check = TrainingCheck.of(NO_CYCLE);
        Presumption presumption = Presumption.of(check);
        Warnings warnings = new Warnings(Units.ENGLISH, check);
        assertThat(warnings.presumed(presumption).orElseThrow())
                .contains("A has days with no cycle", "seven days a week", "blank", "binding");
        assertThat(warnings.alerts(presumption, 0))
                .isNotEmpty()
                .allMatch(alert -> alert.severity() == Severity.BINDING);
    }

    @Test
    void oneEditMakesTheWeekLawfulAndThePlanningTellsTheSame() {
        Unit unit = WorkingWeek.mondayToFriday(NO_CYCLE);
        TrainingCheck check = TrainingCheck.of(unit);
        assertThat(row(check, 0)).isEqualTo("X X X X X - - X X X X X - -");
        assertThat(planning(unit)).isEqualTo("hhhhh..hhhhh..");
        assertThat(Presumption.of(check).isAmiss()).isFalse();
        assertThat(check.troubles()).isEmpty();
    }

    @Test
    void restsEnteredByHandAndDaysOffAreNoWorkInEitherAndLeaveTheOtherDaysAlone() {
        Unit unit = Units.with(WorkingWeek.withPostHours(NO_CYCLE), "'rests': [{'code': 'RH', 'name': 'Rest'}]");
        unit = changing(
                entered(entered(unit, 1, "RH"), 8, "RH"),
                "a",
                person -> person.withContract(person.contract()
                        .withTime(person.contract()
                                .time()
                                .from(
                                        Units.START.plusDays(7),
                                        WorkingTime.FULL.withDaysOff(List.of(DayOfWeek.FRIDAY))))));
        assertThat(row(TrainingCheck.of(unit), 0)).isEqualTo("X RH X X X X X X RH X X - X X");
        assertThat(planning(unit)).isEqualTo("hrhhhhhhrhhrhh");
    }

    @Test
    void betweenShiftsEnteredByHandABlankIsARestAndACourseHoldsNoPost() {
        Unit unit = Units.with(
                WorkingWeek.withPostHours(NO_CYCLE),
                "'shifts': [{'code': 'M', 'name': 'M', 'start': '07:00', 'end': '14:00'}, {'code': 'F', 'name': 'F', 'start': '09:00', 'end': '16:00', 'covers': false}]");
        unit = entered(entered(entered(unit, 0, "M"), 3, "F"), 4, "M");
        assertThat(row(TrainingCheck.of(unit), 0)).startsWith("X - - F X X");
        assertThat(planning(unit)).startsWith("hrrhhh");
    }

    @Test
    void aHolidayClosesAPostThatIsClosedOnSundays() {
        Unit unit = planned(
                        unit("X", post("X", WEEKDAYS + ", 'hours': {'start': '08:00', 'end': '15:00'}")),
                        "X".repeat(85))
                .edit()
                .holidays("FR")
                .build();
        // Easter Monday is 29 March.
        assertThat(row(TrainingCheck.of(unit), 0)).endsWith("X - - -");
        assertThat(Planning.dayOf(unit, id("a"), LocalDate.of(2027, 3, 29)).work())
                .isNull();
    }

    @Test
    void standingInWhileOnesPostIsClosedEndsNoStay() {
        Unit unit = unit("XY Y", post("X", "'minDays': 7, " + WEEKDAYS), post("Y", "'minDays': 3"));
        TrainingCheck check = TrainingCheck.of(planned(unit, "XXXXXYXXXXXX", "YYYYY~YYYYYY"));
        assertThat(row(check, 0)).isEqualTo("X X X X X Y - X X X X X");
        assertThat(check.troubles()).isEmpty();
    }

    @Test
    void aNewcomerIsPutOnTheTeamsCycle() {
        Unit unit = TeamEdits.add(
                Units.with(Units.alone("M M M M M - -"), "'posts': [" + post("X", "") + "]"),
                List.of("New"),
                person -> person);
        Presumption presumption = Presumption.of(TrainingCheck.of(unit));
        assertThat(presumption.people()).containsExactly(unit.people().get(1).id());
        assertThat(Presumption.of(TrainingCheck.of(WorkingWeek.seated(unit, presumption.people())))
                        .people())
                .isEmpty();
    }

    @Test
    void plainRestsTypedOverAPostsHoursAreKept() {
        Unit unit = PlanningEdits.write(
                entered(WorkingWeek.withPostHours(NO_CYCLE), 1, "-"),
                days(6, 9).dates().stream()
                        .collect(Collectors.toMap(date -> new PersonDay(id("a"), date), date -> Code.REST)));
        assertThat(planning(unit)).isEqualTo("hrhhhhrrrrhhhh");
        assertThat(row(TrainingCheck.of(unit), 0)).isEqualTo("X - X X X X - - - - X X X X");
    }

    @Test
    void aGapOverClosedDaysIsOneAlertAndCountsOnlyTheOpenOnes() {
        TrainingCheck check = TrainingCheck.of(planned(unit("-", post("X", WEEKDAYS)), "X".repeat(14)));
        assertThat(check.troubles()).hasSize(1);
        assertThat(List.of(check.gaps(), check.missingOn(4), check.missingOn(5)))
                .containsExactly(10, 1, 0);
    }
}
