package org.roulement.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.training.Posts.id;
import static org.roulement.training.Posts.planned;
import static org.roulement.training.Posts.post;
import static org.roulement.training.Posts.row;
import static org.roulement.training.Posts.solved;
import static org.roulement.training.Posts.unit;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.training.check.TrainingCheck;

class TrainingSettingsTest {
    private static final Unit UNIT = TrainingEdits.withTraining(
            unit("X -", post("X", "'daysToNextLevel': [2, 4, 50]"), post("Y", "")),
            id("b"),
            training -> training.withLevel("X", 2));

    private static Unit rescaled(int competent, Integer... origins) {
        List<String> names = IntStream.range(0, origins.length)
                .mapToObj(level -> "L" + level)
                .toList();
        return UnitValidator.validated(new Rescaling(new Scale(names, competent), List.of(origins)).applied(UNIT));
    }

    private static List<Integer> levels(Unit unit) {
        return unit.people().stream()
                .map(person ->
                        Training.of(unit, person).levelOn(Post.allOf(unit).get(0)))
                .toList();
    }

    @Test
    void anAddedLevelMovesNobodyAndSharesTheDaysOfItsStep() {
        Unit unit = rescaled(4, 1, 2, 0, 3, 4, 0);
        assertThat(levels(unit)).containsExactly(4, 2);
        assertThat(Post.allOf(unit).get(0).daysToNextLevel()).containsExactly(2, 2, 2, 50, 50);
        assertThat(row(TrainingCheck.of(planned(unit, "XXXX~", "XXXXX")), 1)).isEqualTo("X* X* X* X* X");
    }

    @Test
    void whoeverIsOnARemovedLevelFallsToTheOneBelow() {
        Unit unit = rescaled(2, 1, 3);
        assertThat(levels(unit)).containsExactly(2, 1);
        assertThat(Post.allOf(unit).get(0).daysToNextLevel()).containsExactly(6);
    }

    @Test
    void whatFormatTwoAddsComesBackAndOnlyThenNeedsIt() {
        assertThat(TrainingBook.of(UNIT).fitsFirstFormat()).isTrue();
        Priorities equal = Priorities.NONE.with("X", 1, false).with("Y", 1, true);
        for (Unit unit : List.of(
                rescaled(2, 1, 3, 4),
                TrainingSettings.USUAL.withWeights(new Weights(0, 10, 5)).in(UNIT),
                WorkingWeek.mondayToFriday(UNIT),
                TrainingEdits.withTraining(UNIT, id("a"), training -> training.withPriorities(equal)))) {
            assertThat(TrainingBook.of(unit).fitsFirstFormat()).isFalse();
            assertThat(Posts.reread(unit)).isEqualTo(unit);
        }
        assertThat(List.of(equal.rankOf("X"), equal.rankOf("Y"))).containsExactly(1, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'levels': ['Only']|trainingSettings.levels",
                "'levels': ['A', 'B', 'A', 'C']|trainingSettings.levels[2]",
                "'levels': ['A', 'B']|trainingSettings.competentFrom",
                "'levels': ['A', 'B', 'C']|posts[0].daysToNextLevel",
                "'weights': {'stays': 11}|trainingSettings.weights.stays"
            })
    void badSettingsAreRefusedWithTheirPlace(String keys, String place) {
        assertThatThrownBy(() -> Units.with(UNIT, "'trainingSettings': {" + keys + "}"))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(Units.ENGLISH.say(bad)).contains(place));
    }

    @Test
    void theWeightsDecideBetweenCompetenceAndAPriority() {
        String pace = "'daysToNextLevel': [2, 3, 50]";
        Unit unit = TrainingEdits.withTraining(
                unit("-", post("X", "'need': 0, " + pace), post("Y", "'need': 0")),
                id("a"),
                training -> training.withPriorities(Priorities.NONE.with("Y", 1, false)));
        assertThat(row(solved(unit, 7), 0)).startsWith("X* X* X* X* X*");
        assertThat(row(
                        solved(
                                TrainingSettings.USUAL
                                        .withWeights(new Weights(5, 0, 10))
                                        .in(unit),
                                7),
                        0))
                .doesNotContain("X");
    }
}
