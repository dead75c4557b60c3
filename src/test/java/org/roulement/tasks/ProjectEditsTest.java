package org.roulement.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.ProjectEdits.Renamed;
import org.roulement.tasks.check.TaskCheck;

class ProjectEditsTest {
    private static final Unit UNIT = Units.with(Tasks.open(2, "1 15:00 16:00"), """
            'acts': [{'name': 'Sample', 'minutes': 5, 'skill': 'blood'}, {'name': 'ECG', 'minutes': 15, 'skills': ['ECG', 'nurse']}],
            'rooms': [{'name': 'Beds', 'places': 6}],
            'projects': [{'name': 'Fir', 'colour': '#aaccff'}],
            'protocols': [{'name': 'Trial', 'project': 'Fir', 'participants': 4, 'apart': 10,
                'acts': [{'day': 1, 'start': '08:00', 'act': 'ECG'}, {'day': 2, 'start': '23:40', 'act': 'Sample'}, {'day': 1, 'start': '08:15', 'act': 'Sample'}],
                'stays': [{'room': 'Beds', 'places': 4, 'firstDay': 1, 'lastDay': 3}]}],
            'taskContracts': [{'name': 'Students', 'terms': {'mostDays': 2, 'shortestDay': 180}, 'people': ['ann']}],
            'taskPreferences': {'ann': {'likes': ['Fir'], 'avoids': ['Sample'], 'learns': {'ECG': 2}}}
            """);
    private static final TaskBook BOOK = TaskBook.of(UNIT);
    private static final Protocol TRIAL = BOOK.protocols().get(0);

    private static List<String> steps(ActGrid grid) {
        return grid.steps(BOOK::knownAct).stream()
                .map(step -> step.day() + " " + step.time() + " " + step.kind().name() + " "
                        + step.kind().skills())
                .toList();
    }

    @Test
    void aRowIsOneTaskUnlessItsActsOverlap() {
        assertThat(steps(TRIAL.grid()))
                .containsExactly(
                        "1 08:00–08:35 ECG 1, 3 [ECG, nurse]",
                        "1 08:10–08:45 ECG 2, 4 [ECG, nurse]",
                        "1 08:15–08:50 Sample 1–4 [blood]",
                        "2 23:40–00:15 Sample 1–4 [blood]");
    }

    @Test
    void cellsAreGroupedAcrossRowsAndNeedTheSkillsOfAll() {
        List<ActGrid.Cell> first = List.of(new ActGrid.Cell(0, 0), new ActGrid.Cell(2, 0));
        ActGrid grouped = TRIAL.grid().grouping(first);

        assertThat(steps(grouped))
                .contains("1 08:00–08:20 ECG + Sample 1 [ECG, nurse, blood]", "1 08:25–08:50 Sample 2–4 [blood]");
        assertThat(grouped.ungrouping(first)).isEqualTo(TRIAL.grid());
        assertThatThrownBy(() -> steps(TRIAL.grid().grouping(List.of(new ActGrid.Cell(0, 0), new ActGrid.Cell(0, 1)))))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(Units.ENGLISH.say(bad)).contains("ECG 1–2", "08:10"));
    }

    @Test
    void bedsAreBookedMovedAndFreedWithTheirSeries() {
        Unit both = ProjectEdits.stamp(
                ProjectEdits.stamp(UNIT, TRIAL, Units.START, "A"), TRIAL, Units.START.plusDays(2), "B");
        Function<Unit, List<String>> alerts =
                unit -> Units.said(unit, TaskCheck.of(unit, Tasks.WEEK).findings());

        assertThat(alerts.apply(both)).containsExactly("Wed 6 Jan: Beds: 8 places are booked, out of 6");
        assertThat(ProjectChart.of(both, Tasks.WEEK, Units.ENGLISH).lines())
                .extracting(line -> line.head().strip() + " " + line.figure())
                .containsExactly("Beds 8 / 6", "Fir 4:40", "A 2:20", "Beds 4", "B 2:20", "Beds 4", "No project 1:00");
        assertThat(alerts.apply(ProjectEdits.moveSeries(both, "B", 1))).isEmpty();
        assertThat(TaskBook.of(ProjectEdits.removeSeries(ProjectEdits.removeSeries(both, "B"), "A")))
                .isEqualTo(BOOK);
    }

    @Test
    void newNamesFollowEverywhere() {
        Unit unit = ProjectEdits.stamp(UNIT, TRIAL, Units.START, "A");
        unit = ProjectEdits.replaceRooms(unit, List.of(new Renamed<>("Beds", new Room("Ward", 6))));
        unit = ProjectEdits.replaceProjects(unit, List.of(new Renamed<>("Fir", new Project("Pine", "#aaccff"))));
        unit = ProjectEdits.replaceActs(
                unit,
                List.of(
                        new Renamed<>("ECG", BOOK.knownAct("ECG")),
                        new Renamed<>("Sample", new Act(Task.Kind.named("Draw"), 5))));

        assertThat(Units.JSON.read(Units.JSON.write(unit))).isEqualTo(unit);
        assertThat(TaskBook.of(unit).bookings())
                .extracting(Booking::room, Booking::project)
                .containsExactly(Tuple.tuple("Ward", "Pine"));
        assertThat(TaskBook.of(unit).preferencesOf(Units.ANN))
                .isEqualTo(new Preferences(List.of("Pine"), List.of("Draw"), Map.of("ECG", 2)));
    }

    @Test
    void whatAProtocolUsesIsNotDeleted() {
        assertThatThrownBy(() -> ProjectEdits.replaceActs(UNIT, List.of()))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(Units.ENGLISH.say(bad)).contains("ECG", "Trial"));
    }

    @Test
    void aPreferenceForAnActCoversTheTasksMadeOfIt() {
        List<Task> tasks =
                TaskBook.of(ProjectEdits.stamp(UNIT, TRIAL, Units.START, "A")).tasks();

        assertThat(tasks).extracting(BOOK.preferencesOf(Units.ANN)::liking).containsExactly(0, 1, 1, -1, -1);
    }

    @Test
    void anErasedPersonLeavesNothingBehind() {
        TaskBook book = BOOK.withEachTask(task -> task.withLearner(Units.ANN)).without(Units.ANN);

        assertThat(book.toString()).doesNotContain("[ann]", "ann=", "=ann");
    }

    @Test
    void onlyWhatIsNewNeedsFormatTwo() {
        Function<Unit, String> json =
                unit -> new String(Units.JSON.write(unit), StandardCharsets.UTF_8).replaceAll("\\s", "");

        assertThat(json.apply(Tasks.open(1, "1 08:00 09:00 ECG"))).contains("\"format\":1", "\"skill\":\"ECG\"");
        assertThat(json.apply(Tasks.open(1, "1 08:00 09:00 ECG MRI")))
                .contains("\"format\":2", "\"skills\":[\"ECG\",\"MRI\"]");
        assertThat(json.apply(Units.with(Tasks.open(1, "1 08:00 09:00"), "'taskTerms': {'mostDays': 4}")))
                .contains("\"format\":2");
    }
}
