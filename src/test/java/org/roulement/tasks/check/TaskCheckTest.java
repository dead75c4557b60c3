package org.roulement.tasks.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Validity;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.team.FormerSkill;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskTerm;
import org.roulement.tasks.Tasks;

class TaskCheckTest {
    private static List<String> broken(Unit unit) {
        return TaskCheck.of(unit, Tasks.WEEK).findings().stream()
                .map(finding -> finding.breach().what())
                .distinct()
                .toList();
    }

    /** The tasks have a blank, which takes the time at the limit and then the time just past it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            taskGap        | 09:10 | 09:09 | 1 08:00 09:00, 1 %s 10:00
            taskPresent    | 18:00 | 18:01 | 1 07:00 08:00, 1 17:00 %s
            taskWorked     | 22:00 | 22:01 | 1 12:00 13:00, 1 21:00 %s
            taskRest       | 08:00 | 07:59 | 1 20:00 21:00, 2 %s 09:00
            taskLunch      | 13:00 | 12:59 | 1 09:00 12:00, 1 %s 15:00
            taskLunch      | 15:00 | 15:01 | 1 10:00 12:00, 1 12:10 %s
            taskLunch      | 12:00 | 11:59 | 1 %s 15:00, 1 15:10 18:00
            taskLunch      | 14:30 | 14:31 | 1 08:00 11:00, 1 11:10 %s
            taskWeek       | 20:00 | 20:01 | 1 12:00 22:00, 2 12:00 22:00, 3 12:00 22:00, 4 12:00 22:00, 5 12:00 %s
            taskWeeklyRest | 08:00 | 07:59 | 0 12:00 13:00, 1 12:00 13:00, 2 12:00 13:00, 3 20:00 21:00, 5 %s 09:00, 6 12:00 13:00, 7 12:00 13:00
            """)
    void eachRuleHoldsAtItsLimitAndBreaksJustPastIt(String rule, String limit, String past, String tasks) {
        assertThat(broken(Tasks.anns(tasks.formatted(limit)))).isEmpty();
        Unit unit = Tasks.anns(tasks.formatted(past));
        assertThat(broken(unit)).contains(rule);
        assertThat(Units.said(unit, TaskCheck.of(unit, Tasks.WEEK).findings())).allMatch(said -> said.contains("Ann"));
    }

    @Test
    void tasksMayTouchWithNoGapButNeverOverlap() {
        UnaryOperator<Unit> gapless = unit ->
                unit.with(TaskBook.of(unit).withOwnTerms(Units.ANN, new IntSettings<>(Map.of(TaskTerm.GAP, 0))));
        assertThat(broken(gapless.apply(Tasks.anns("1 08:00 09:00, 1 09:00 10:00"))))
                .isEmpty();
        assertThat(broken(gapless.apply(Tasks.anns("1 08:00 09:00, 1 08:59 10:00"))))
                .containsExactly("taskOverlap");
    }

    @Test
    void theWeekBeforeCountsTowardsADayOff() {
        String six = IntStream.rangeClosed(-2, 3)
                .mapToObj(day -> day + " 08:00 09:00")
                .collect(Collectors.joining(", "));
        assertThat(broken(Tasks.anns(six))).isEmpty();
        assertThat(broken(Tasks.anns(six + ", 4 08:00 09:00"))).containsExactly("taskDayOff");
    }

    @Test
    void theWorkingDayStartsAtSix() {
        assertThat(broken(Tasks.anns("1 22:00 23:00, 2 05:59 06:30"))).isEmpty();
        assertThat(broken(Tasks.anns("1 22:00 23:00, 2 06:00 06:30"))).containsExactly("taskRest");
    }

    @Test
    void lunchIsUnbrokenUnlessTheTermsSayOtherwise() {
        Unit unit = Tasks.anns("1 09:00 11:00, 1 11:30 13:00, 1 13:30 16:00");
        assertThat(broken(unit)).containsExactly("taskLunch");
        assertThat(broken(Units.with(unit, "'taskTerms': {'lunchInPieces': true}")))
                .isEmpty();
    }

    @Test
    void aSkillCountsFromItsDate() {
        IntFunction<Unit> from = day -> Tasks.anns("3 08:00 09:00 ECG")
                .withPeople(ann -> ann.withSkills(List.of("ECG"), Map.of("ECG", Tasks.WEEK.date(day - 1))));
        assertThat(broken(from.apply(3))).isEmpty();
        assertThat(broken(from.apply(4))).containsExactly("taskSkill");
    }

    @Test
    void anAbsenceTakesItsWholeWorkingDay() {
        Absence tuesday = new Absence(Units.ANN, DateRange.of(Tasks.WEEK.date(1)), Absence.SICKNESS);
        assertThat(broken(Units.away(Tasks.anns("2 05:00 06:00, 3 06:00 07:00"), tuesday)))
                .isEmpty();
        assertThat(broken(Units.away(Tasks.anns("2 05:00 06:01"), tuesday))).containsExactly("taskAway");
    }

    @Test
    void aMeetingIsWork() {
        Function<String, Unit> until = end -> Units.with(
                Tasks.anns("1 07:00 08:00"),
                "'meetings': [{'name': 'Staff', 'person': '" + Units.ANN
                        + "', 'start': '2027-01-04T17:00', 'end': '2027-01-04T" + end + "'}]");
        assertThat(broken(until.apply("18:00"))).isEmpty();
        assertThat(broken(until.apply("18:01"))).contains("taskPresent");
    }

    @Test
    void someoneOnACycleTakesTasksWithinTheirShifts() {
        Unit cycled = Units.alone(List.of("M 06:00 14:00"), "M M M M M - -");
        assertThat(broken(cycled.with(TaskBook.of(Tasks.anns("1 13:00 14:00")))))
                .isEmpty();
        assertThat(broken(cycled.with(TaskBook.of(Tasks.anns("1 13:00 14:01")))))
                .containsExactly("taskOffShift");
        assertThat(broken(cycled.with(TaskBook.of(Tasks.anns("6 08:00 09:00")))))
                .containsExactly("taskOffShift");
    }

    @Test
    void theShiftFollowsFromTheTasksAndCountsLessItsLunch() {
        Unit unit = Tasks.anns("1 08:00 10:00, 1 15:00 16:00, 2 13:00 15:00");
        Planning planning = Planning.of(unit, Tasks.WEEK);
        assertThat(planning.shift(0, 0))
                .hasValueSatisfying(
                        shift -> assertThat(shift.start() + " " + shift.end()).isEqualTo("08:00 16:00"));
        assertThat(planning.worked(0)).isEqualTo(Duration.ofHours(9));
    }

    /** Ann on a cycle of one shift, with tasks and with some keys of the unit replaced. */
    private static Unit onShift(String times, String tasks, String keys) {
        return Units.with(Units.alone("M M M M M - -"), "'shifts': [{'code': 'M', 'name': 'M', " + times + "}]" + keys)
                .with(TaskBook.of(Tasks.anns(tasks)));
    }

    private static String away(String part) {
        return "'absences': [{'person': 'ann', 'from': '2027-01-04', 'to': '2027-01-04', 'code': 'CA', " + part + "}]";
    }

    @Test
    void aTaskLiesWithinThePartsThatAreWorkedOnItsDate() {
        String split = "'parts': [{'start': '08:00', 'end': '12:00'}, {'start': '15:00', 'end': '18:00'}]";
        assertThat(broken(onShift(split, "1 11:00 12:00, 1 17:00 18:00", ""))).isEmpty();
        assertThat(broken(onShift(split, "1 12:00 13:00", ""))).containsExactly("taskOffShift");
        String night = "'start': '00:00', 'end': '08:00', 'nextDay': true";
        assertThat(broken(onShift(night, "6 07:00 08:00", ""))).isEmpty();
        assertThat(broken(onShift(night, "1 07:00 08:00", ""))).containsExactly("taskOffShift");
        String moved =
                "'start': '07:00', 'end': '12:00', 'changes': [{'from': '2027-01-05', 'start': '13:00', 'end': '18:00'}]";
        assertThat(broken(onShift(moved, "1 07:00 08:00, 2 17:00 18:00", ""))).isEmpty();
        assertThat(broken(onShift(moved, "1 17:00 18:00", ""))).containsExactly("taskOffShift");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'part': 'first-half'             | 1 14:00 15:00 | 1 08:00 09:00
        'part': 'second-half'            | 1 08:00 09:00 | 1 16:00 17:00
        'start': '10:00', 'end': '11:00' | 1 11:00 12:00 | 1 09:30 10:30
        """)
    void noTaskFallsInAPartOfADayAwayWithOrWithoutACycle(String part, String beside, String during) {
        String times = "'start': '08:00', 'end': '17:00'";
        assertThat(broken(onShift(times, beside, ", " + away(part)))).isEmpty();
        assertThat(broken(onShift(times, during, ", " + away(part)))).containsExactly("taskAway");
        assertThat(broken(Units.with(Tasks.anns(beside), away(part)))).isEmpty();
        assertThat(broken(Units.with(Tasks.anns(during), away(part)))).containsExactly("taskAway");
    }

    @Test
    void aDayOffOrANamedRestTakesNoTask() {
        String people = "'people': [{'id': 'ann', 'name': 'Ann', 'contract': {'daysOff': ['WED']}}]";
        assertThat(broken(Units.with(Tasks.anns("2 08:00 09:00"), people))).isEmpty();
        assertThat(broken(Units.with(Tasks.anns("3 08:00 09:00"), people))).containsExactly("unwanted");
        Unit named = Units.with(Tasks.anns("1 08:00 09:00"), "'rests': [{'code': 'RH', 'name': 'Weekly rest'}]");
        assertThat(broken(Units.written(named, "2027-01-04", "RH"))).containsExactly("taskOffShift");
    }

    @Test
    void skillsAndContractsAreThoseOfTheWeek() {
        Unit unit = Tasks.open(2, "1 08:00 11:00 ECG, 2 08:00 11:00 ECG")
                .withPeople(person -> person.id().equals(Units.ANN)
                        ? person.withFormerSkills(List.of(new FormerSkill("ECG", new Validity(null, Units.START))))
                                .withContract(person.contract()
                                        .withTime(person.contract()
                                                .time()
                                                .from(
                                                        Units.START.plusMonths(6),
                                                        WorkingTime.FULL.withFraction(new BigDecimal("0.5")))))
                        : person);
        TaskReport report = TaskCheck.of(unit, Tasks.WEEK);
        assertThat(report.open())
                .extracting(open -> open.obstacles().get(0).fault())
                .containsExactly(Fault.NONE, Fault.SKILL);
        assertThat(report.loads()).extracting(TaskReport.Load::target).containsExactly(180, 180);
    }
}
