package org.roulement.training.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.training.Posts.id;
import static org.roulement.training.Posts.planned;
import static org.roulement.training.Posts.post;
import static org.roulement.training.Posts.row;
import static org.roulement.training.Posts.unit;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;
import org.roulement.training.Post;
import org.roulement.training.Posts;
import org.roulement.training.TrainingBook;
import org.roulement.training.TrainingEdits;
import org.roulement.training.TrainingSettings;
import org.roulement.training.Weights;
import org.roulement.training.check.TrainingCheck;

class ScenarioTest {
    private static final String EVENTS = """
            {'event': 'leaves', 'person': 'a', 'lastDay': '2027-01-10'},
            {'event': 'away', 'person': 'b', 'from': '2027-01-05', 'to': '2027-01-06'},
            {'event': 'part-time', 'person': 'b', 'from': '2027-01-11', 'percent': 80, 'daysOff': ['WED']},
            {'event': 'moves', 'person': 'b', 'from': '2027-01-11', 'like': 'a'},
            {'event': 'qualifies', 'person': 'b', 'post': 'X', 'from': '2027-01-11'},
            {'event': 'arrive', 'count': 2, 'from': '2027-01-14', 'like': 'a', 'competentOn': ['X']},
            {'event': 'post', 'post': 'X', 'trainees': 3, 'minDays': 2, 'weekdays': ['MON', 'TUE', 'WED', 'THU']},
            {'event': 'weights', 'stays': 7}""";

    private static final Unit UNIT = Units.with(
            CycleEdits.add(
                    unit("X -", post("X", ""))
                            .edit()
                            .shifts(List.of(new Shift(new Code("M"), "M", LocalTime.of(7, 0), LocalTime.NOON)))
                            .build(),
                    Cycle.of("Days", Units.codes("M M M M M - -")),
                    List.of(id("a"))),
            "'trainingScenarios': [{'name': 'All', 'events': [" + EVENTS + "]}]");

    private static Unit adopted(Unit unit) {
        return Scenario.named(unit, "All").adopted(unit, Units.ENGLISH);
    }

    @Test
    void aScenarioOutlastsClosingTheUnit(@TempDir Path folder) {
        Units.FILES.write(folder.resolve("a.roulement"), UNIT);
        assertThat(Scenario.allOf(Units.FILES.read(folder.resolve("a.roulement"))))
                .isEqualTo(Scenario.allOf(UNIT))
                .hasSize(1);
        assertThat(TrainingBook.of(UNIT).fitsFirstFormat()).isFalse();
    }

    @Test
    void adoptingMakesEachEventTrueAndLeavesNoScenario() {
        Unit unit = Edits.accepted(UNIT, adopted(UNIT));
        String always = "X".repeat(14);
        TrainingCheck check = TrainingCheck.of(planned(unit, always, always, always, always));
        assertThat(IntStream.range(0, 3).mapToObj(person -> row(check, person)))
                .containsExactly(
                        "X X X X - - - - - - - - - -",
                        "X* MAL MAL X* - - - X X - X - - -",
                        "- - - - - - - - - - X* - - -");
        assertThat(check.levels().competent(0, 13)).containsExactly(1, 2, 3);
        assertThat(unit.people()).allMatch(person -> person.seats().latest().isPresent());
        assertThat(TrainingSettings.of(unit).weights()).isEqualTo(new Weights(7, 5, 5));
        assertThat(Scenario.allOf(unit)).isEmpty();
    }

    @Test
    void noRenamingOrRemovalIsBlockedAndWhatIsLeftCanBeAdopted() {
        List<UnaryOperator<Unit>> edits = List.of(
                unit -> Post.allOf(unit).stream()
                        .findFirst()
                        .map(post -> TrainingEdits.put(
                                unit, post, post.withCode(post.code() + "2").withMaxDays(1)))
                        .orElse(unit),
                unit -> unit.cycles().stream()
                        .findFirst()
                        .map(cycle -> CycleEdits.change(unit, cycle, cycle.withName("Other"), List.of(id("a"))))
                        .orElse(unit),
                unit -> unit.cycles().stream()
                        .findFirst()
                        .map(cycle -> CycleEdits.remove(unit, cycle))
                        .orElse(unit),
                unit -> Post.allOf(unit).stream()
                        .findFirst()
                        .map(post -> TrainingEdits.remove(unit, post))
                        .orElse(unit),
                unit -> TeamEdits.erase(unit, id("a")),
                unit -> TeamEdits.erase(unit, id("b")));
        for (int seed = 0; seed < 8; seed++) {
            List<UnaryOperator<Unit>> order = new ArrayList<>(edits);
            Collections.shuffle(order, new Random(seed));
            Unit unit = UNIT;
            for (UnaryOperator<Unit> edit : order) {
                unit = Posts.reread(Edits.accepted(unit, edit.apply(unit)));
                assertThat(adopted(unit).people()).hasSize(unit.people().size() + 2);
            }
            assertThat(Scenario.named(unit, "All").described(Units.ENGLISH, unit))
                    .containsExactly(
                            "2 beginners arrive on 14 January 2027", "Stays count 7, competence 5, priorities 5");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'event': 'retires'|events[0].event",
                "'event': 'leaves', 'person': 'z', 'lastDay': '2027-01-10'|events[0].person",
                "'event': 'post', 'post': 'X', 'nede': 2|events[0].nede",
                "'event': 'post', 'post': 'X', 'need': -1|events[0].need"
            })
    void aBadEventIsRefusedWithItsPlace(String keys, String place) {
        assertThatThrownBy(() -> Units.with(
                        unit("X", post("X", "")), "'trainingScenarios': [{'name': 'S', 'events': [{" + keys + "}]}]"))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(Units.ENGLISH.say(bad)).contains(place));
    }
}
