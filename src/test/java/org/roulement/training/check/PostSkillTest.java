package org.roulement.training.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.training.Posts.changing;
import static org.roulement.training.Posts.id;
import static org.roulement.training.Posts.planned;
import static org.roulement.training.Posts.post;
import static org.roulement.training.Posts.row;
import static org.roulement.training.Posts.said;
import static org.roulement.training.Posts.unit;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Validity;
import org.roulement.core.team.FormerSkill;
import org.roulement.core.unit.Unit;
import org.roulement.training.Gain;
import org.roulement.training.Post;
import org.roulement.training.TrainingEdits;

class PostSkillTest {
    private static final Unit BEGINNER = planned(unit("-", post("X", "'skill': 'ECG'")), "XXXX");

    private static Unit skilled(String skill, Map<String, LocalDate> from) {
        return changing(BEGINNER, "a", person -> person.withSkills(List.of(skill), from));
    }

    private static String plan(Unit unit) {
        return row(TrainingCheck.of(unit), 0);
    }

    private static Unit atLevel(Unit unit, int level, int day) {
        return TrainingEdits.setLevel(unit, new Gain(id("a"), "X", level, Units.START.plusDays(day)));
    }

    @Test
    void whoeverHasThePostsSkillIsCompetentFromItsDate() {
        assertThat(plan(skilled("ECG", Map.of()))).isEqualTo("X X X X");
        assertThat(plan(skilled("ECG", Map.of("ECG", Units.START.plusDays(2))))).isEqualTo("X* X* X X");
        assertThat(TrainingEdits.unconfirmed(TrainingCheck.of(skilled("ECG", Map.of()))))
                .isEmpty();
    }

    @Test
    void aHigherGradeStandsInAndALowerDoesNot() {
        List<String> grades = List.of("Senior", "ECG", "Junior");
        assertThat(plan(skilled("Senior", Map.of()).edit().grades(grades).build()))
                .isEqualTo("X X X X");
        assertThat(plan(skilled("Junior", Map.of()).edit().grades(grades).build()))
                .isEqualTo("X* X* X* X*");
    }

    @Test
    void aSkillThatEndsTakesTheCompetenceWithIt() {
        Unit unit = changing(
                BEGINNER,
                "a",
                person -> person.withFormerSkills(
                        List.of(new FormerSkill("ECG", new Validity(null, Units.START.plusDays(1))))));
        assertThat(plan(unit)).isEqualTo("X X X* X*");
        assertThat(TrainingCheck.of(unit).levels().level(0, 0, 2)).isEqualTo(2);
        assertThatThrownBy(() -> atLevel(unit, 3, 3)).isInstanceOf(BadInput.class);
    }

    @Test
    void aLowerLevelOverrulesAnOldSkillAndSaysSoUntilItIsTakenBack() {
        Unit skilled = skilled("ECG", Map.of());
        Unit lowered = atLevel(skilled, 2, 0);
        assertThat(plan(lowered)).isEqualTo("X* X* X* X*");
        assertThat(said(lowered)).last().asString().contains("A has the skill under Team, but level 2");
        assertThat(atLevel(lowered, 3, 0)).isEqualTo(skilled);
    }

    @Test
    void aSkillGainedSinceTheStartIsNeverOverruled() {
        Unit unit = changing(
                atLevel(BEGINNER, 2, 0), "a", person -> person.withSkills(List.of("ECG"), Map.of("ECG", Units.START)));
        assertThat(plan(unit)).isEqualTo("X X X X");
        assertThatThrownBy(() -> atLevel(unit, 1, 0)).isInstanceOf(BadInput.class);
    }

    @Test
    void aPostThatChangesCodeKeepsItsSkill() {
        Unit unit = changing(planned(unit("-", post("X", "")), "XX"), "a", person -> person.withSkills(List.of("X")));
        Post post = Post.allOf(unit).get(0);
        assertThat(plan(TrainingEdits.put(unit, post, post.withCode("Z")))).isEqualTo("Z Z");
    }
}
