package org.roulement.staffing.workload;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.core.base.TimeSlot.DAY;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.staffing.Wards;
import org.roulement.staffing.paper.DesignPages;

class WorkloadsTest {
    private static Activity activity(String name, int people, int hours, int from, int until, String... after) {
        return new Activity(
                name,
                "",
                people,
                60 * hours,
                new TimeSlot(LocalTime.of(from, 0), LocalTime.of(until, 0)),
                List.of(after),
                List.of());
    }

    private static CountsTable table(String text) {
        return CountsTable.of(Spreadsheet.of("", text));
    }

    /** Ten Mondays on which 6, 12, … 60 patients were there from 08:00 to 16:00. */
    private static PastCounts mondays(int chance) {
        return new PastCounts(
                "",
                chance,
                BigDecimal.valueOf(6),
                table("Date\t08:00\t12:00\n"
                                + IntStream.rangeClosed(1, 10)
                                        .mapToObj(
                                                week -> Units.START.plusWeeks(week) + "\t" + 6 * week + "\t" + 6 * week)
                                        .collect(joining("\n")))
                        .days());
    }

    @ParameterizedTest
    @CsvSource({"50, 5", "90, 9", "91, 10", "100, 10"})
    void theNeedIsEnoughOnTheChosenShareOfPastDays(int chance, int people) {
        Workload workload = mondays(chance).workload();

        assertThat(List.of(
                        workload.at(0, 7 * 60),
                        workload.at(0, 8 * 60),
                        workload.at(0, 15 * 60),
                        workload.at(0, 16 * 60)))
                .containsExactly(0, people, people, 0);
        int[] cover = new int[7 * DAY];
        Arrays.fill(cover, people);
        assertThat(mondays(chance).met(cover)).isEqualTo(10 * people);
    }

    @Test
    void countsMayComeARowForEachTimeAndHoldThroughTheNight() {
        CountsTable table = table(
                "date;time;patients\n04/01/2027;07:00;4\n04/01/2027;19:00;2\n05/01/2027;07:00;5\n05/01/2027;19:00;3\n06/01/2027;07:00;9");
        List<Integer> tuesday = table.days().get(Units.START.plusDays(1));

        assertThat(List.of(tuesday.get(3), tuesday.get(7), tuesday.get(23))).containsExactly(2, 5, 3);
        assertThat(table.incomplete()).isOne();
        assertThat(table("2027-01-04 07:00,4\n2027-01-04 19:00,2").days().get(Units.START))
                .isEqualTo(table.days().get(Units.START));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            04/01/2027;07:00;4/n04/01/2027;07:00;5 | row 2: this date already has a count at 07:00
            04/01/2027;07:00;4/nsoon;08:00;5       | row 2: “soon” is not a date
            04/01/2027;07:00;-4                    | row 1: a need cannot be negative
            04/01/2027;4                           | row 1: the time is missing
            07:00;4                                | there is no row with a date
            """)
    void badCountsAreRefusedWithTheirRow(String text, String refusal) {
        assertThatThrownBy(() -> table(text.replace("/n", "\n")))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(Units.ENGLISH.say(bad)).startsWith(refusal));
    }

    @Test
    void activitiesKeepTheirOrderAndAreSpreadOut() {
        Workloads workloads = new Workloads(
                Map.of(),
                List.of(),
                List.of(
                        activity("Beds", 2, 1, 7, 12, "Wash"),
                        activity("Wash", 3, 2, 7, 12),
                        activity("Drugs", 2, 1, 7, 8),
                        activity("Notes", 1, 1, 7, 12)));

        assertThat(workloads.needed().get("").peak()).isEqualTo(3);
        assertThat(workloads.needed().get("").total()).isEqualTo(Duration.ofHours(7 * 11));
        assertThat(Timetable.of(workloads.activities()).placed())
                .extracting(placed -> placed.activity().name())
                .containsSubsequence("Drugs", "Wash", "Beds");
        assertThat(Wards.printed(Wards.twoJobs(), new DesignPages(workloads, null, List.of()))
                        .pages())
                .isOne();
    }

    @Test
    void everyTimetableKeepsItsWindowsAndPrecedences() {
        Random random = new Random(1);
        for (int run = 0; run < 20; run++) {
            List<Activity> activities = IntStream.range(0, 6)
                    .mapToObj(index -> activity(
                            "a" + index,
                            1 + random.nextInt(3),
                            1 + random.nextInt(2),
                            5 + random.nextInt(3),
                            20 + random.nextInt(3),
                            IntStream.range(0, index)
                                    .filter(other -> random.nextInt(3) == 0)
                                    .mapToObj(other -> "a" + other)
                                    .toArray(String[]::new)))
                    .toList();
            Map<String, Interval> times = Timetable.of(activities).placed().stream()
                    .collect(Collectors.toMap(placed -> placed.activity().name(), Timetable.Placed::time));

            assertThat(activities).allSatisfy(activity -> {
                Interval time = times.get(activity.name());
                assertThat(Interval.of(activity.window(), 0).overlap(time)).isEqualTo(activity.minutes());
                assertThat(activity.after()).allMatch(name -> times.get(name).end() <= time.start());
            });
        }
    }

    @Test
    void activitiesThatCannotBeDoneSayWhy() {
        assertThatThrownBy(() ->
                        Timetable.check(List.of(activity("Wash", 1, 3, 7, 12), activity("Beds", 1, 2, 7, 11, "Wash"))))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(Units.ENGLISH.say(bad))
                                .isEqualTo("“Beds” cannot be over before 12:00, and must be by 11:00"));
        assertThatThrownBy(() -> Timetable.check(
                        List.of(activity("Wash", 1, 1, 7, 12, "Beds"), activity("Beds", 1, 1, 7, 12, "Wash"))))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(Units.ENGLISH.say(bad)).endsWith("wait for each other: Wash, Beds"));
    }

    @Test
    void precedencesFollowARenamingAndBridgeARemoval() {
        Activity wash = activity("Wash", 1, 1, 7, 12);
        Activity beds = activity("Beds", 1, 1, 7, 12, "Wash");
        Workloads chain =
                new Workloads(Map.of(), List.of(), List.of(wash, beds, activity("Lunch", 1, 1, 7, 13, "Beds")));

        assertThat(chain.without(beds).put(wash, activity("Bath", 1, 1, 7, 12)).activities())
                .extracting(Activity::after)
                .containsExactly(List.of(), List.of("Bath"));
        assertThat(chain.without("")).isEqualTo(Workloads.NONE);
    }

    @Test
    void countsAndActivitiesAddUpAboveWhatIsDrawn() {
        Workload needed = new Workloads(
                        Map.of("", Workload.of(60, (day, minute) -> 2)),
                        List.of(mondays(50)),
                        List.of(activity("Round", 1, 1, 8, 9)))
                .needed()
                .get("");

        assertThat(List.of(needed.at(0, 0), needed.at(0, 8 * 60), needed.at(0, 9 * 60)))
                .containsExactly(2, 6, 5);
    }
}
