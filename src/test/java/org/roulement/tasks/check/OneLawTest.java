package org.roulement.tasks.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskEdits;
import org.roulement.tasks.TaskWords;
import org.roulement.tasks.Tasks;

/** The same hours break the same articles, whether they are shifts, tasks or calls. */
class OneLawTest {
    private enum Way {
        SHIFTS,
        TASKS,
        CALLS
    }

    /** Each spell of work reads "1 08:00 16:00". With calls, the last spell is a call on a day of rest. */
    private static Unit worked(Way way, String law, String spells) {
        if (way == Way.TASKS) {
            return Units.with(
                    Tasks.anns(spells),
                    "'law': '" + law + "', 'taskTerms': {'lunch': 0, 'present': 1440, 'worked': 1440}");
        }
        List<String[]> all = Arrays.stream(spells.split(", ", -1))
                .map(spell -> spell.split(" ", -1))
                .toList();
        List<String> shifts = new ArrayList<>();
        List<String> days = new ArrayList<>();
        List<String> calls = new ArrayList<>();
        for (String[] spell : all) {
            String day = "'person': 'ann', 'date': '" + Tasks.WEEK.date(Integer.parseInt(spell[0]) - 1) + "', 'code': ";
            String times = "'start': '" + spell[1] + "', 'end': '" + spell[2] + "'";
            if (way == Way.CALLS && days.size() == all.size() - 1) {
                calls.add("{" + day + "'AST', 'calls': [{" + times + "}]}");
            } else {
                shifts.add("{'code': 'S" + spell[0] + "', 'name': 'S', " + times + "}");
                days.add("{" + day + "'S" + spell[0] + "'}");
            }
        }
        return Units.with(
                Tasks.open(1, "1 08:00 09:00").with(TaskBook.EMPTY),
                "'law': '%s', 'shifts': %s, 'deviations': %s, 'onCall': %s, 'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '06:00', 'end': '06:00'}]"
                        .formatted(law, shifts, days, calls));
    }

    private static List<String> articles(Unit unit) {
        return PlanningCheck.whole(unit, Tasks.WEEK).findings().stream()
                .filter(Finding::isBinding)
                .map(finding -> finding.source() instanceof Source.Law law
                        ? law.article().id()
                        : finding.breach().what())
                .distinct()
                .toList();
    }

    /** The spells have a blank, which takes the time at the limit and then the time just past it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fr-public-hospital | daily-rest  | 20:00 | 20:01 | 1 12:00 %s, 2 08:00 12:00, 4 08:00 09:00
            fr-public-hospital | 48-hours    | 16:00 | 16:01 | 1 08:00 18:00, 2 08:00 18:00, 3 08:00 18:00, 4 08:00 18:00, 5 08:00 %s
            fr-public-hospital | weekly-rest | 08:00 | 07:59 | 1 08:00 09:00, 2 08:00 09:00, 3 08:00 09:00, 4 08:00 09:00, 5 19:00 20:00, 7 %s 09:00
            fr-labour-code     | daily-rest  | 21:00 | 21:01 | 1 12:00 %s, 2 08:00 12:00, 4 08:00 09:00
            fr-labour-code     | week-hours  | 16:00 | 16:01 | 1 08:00 18:00, 2 08:00 18:00, 3 08:00 18:00, 4 08:00 18:00, 5 08:00 %s
            eu-working-time    | daily-rest  | 21:00 | 21:01 | 1 12:00 %s, 2 08:00 12:00, 4 08:00 09:00
            """)
    void anArticleHoldsAtItsLimitAndBreaksJustPastIt(
            String law, String article, String limit, String past, String spells) {
        for (Way way : Way.values()) {
            assertThat(articles(worked(way, law, spells.formatted(limit))))
                    .as(way.name())
                    .isEmpty();
            assertThat(articles(worked(way, law, spells.formatted(past))))
                    .as(way.name())
                    .containsExactly(article);
        }
    }

    @Test
    void theHospitalsTwelveHoursReplaceTheUsualEleven() {
        Unit given = Tasks.anns("1 19:00 20:00, 2 07:30 08:30");
        assertThat(TaskCheck.of(given, Tasks.WEEK).findings()).isEmpty();

        Unit unit = Units.lawful(given);
        assertThat(TaskCheck.of(unit, Tasks.WEEK).findings())
                .extracting(finding -> finding.breach().what())
                .containsExactly("shortRest");
        TaskReport freed =
                TaskCheck.of(TaskEdits.give(unit, TaskBook.of(unit).tasks().get(1), null), Tasks.WEEK);
        assertThat(new TaskWords(Units.ENGLISH, unit).why(freed.open().get(0)))
                .contains(Units.ENGLISH.say("law.daily-rest"));
    }

    @Test
    void aLimitThatWasSetStillHoldsUnderALaw() {
        Unit unit =
                Units.with(Units.lawful(Tasks.anns("1 19:00 20:00, 2 08:30 09:30")), "'taskTerms': {'dailyRest': 780}");

        assertThat(articles(unit)).containsExactly("taskRest");
    }

    /** The clocks go forward on Sunday 28 March 2027, and back on Sunday 31 October. */
    @ParameterizedTest
    @CsvSource({
        "2027-03-27, 08:00, true, 240",
        "2027-03-27, 09:00, false, 240",
        "2027-10-30, 07:00, false, 360",
        "2027-10-30, 06:59, true, 360"
    })
    void restsAndLoadsAreAsTheyElapse(LocalDate saturday, String start, boolean tooShort, int night) {
        int day = Tasks.WEEK.indexOf(saturday) + 1;
        DateRange weekend = new DateRange(saturday, saturday.plusDays(1));

        assertThat(TaskCheck.of(Tasks.anns(day + " 20:00 21:00, " + (day + 1) + " " + start + " 10:00"), weekend)
                        .findings())
                .hasSize(tooShort ? 1 : 0);
        assertThat(TaskCheck.of(Tasks.anns(day + " 23:00 04:00"), weekend)
                        .loads()
                        .get(0)
                        .time())
                .isEqualTo(night);
    }

    @Test
    void thePlanningHasTheAlertsOfTasks() {
        Unit unit = Tasks.anns("1 08:00 10:00, 1 09:00 11:00, 2 08:00 09:00");
        Unit oneOpen = TaskEdits.give(unit, TaskBook.of(unit).tasks().get(2), null);

        assertThat(Units.said(oneOpen, PlanningCheck.whole(oneOpen, Tasks.WEEK).findings()))
                .containsExactly("Ann · Mon 4 Jan: Has two things to do at 09:00", "Tue 5 Jan: 1 task has nobody");
    }

    @Test
    void aDayOfTasksIsWorkForTheRulesAndNoChangeToACycle() {
        Unit unit = Units.fixture("tasks-four-days");
        PlanningReport report = PlanningCheck.whole(
                unit.with(TaskBook.of(unit).withEachTask(task -> task.givenTo(new PersonId("a"), false))), Tasks.WEEK);

        assertThat(report.findings())
                .extracting(finding -> finding.breach().what())
                .containsExactlyInAnyOrder("tooMany", "runTooLong");
        assertThat(report.changed()).isZero();
    }
}
