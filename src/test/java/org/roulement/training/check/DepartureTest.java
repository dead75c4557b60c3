package org.roulement.training.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.training.Posts.changing;
import static org.roulement.training.Posts.days;
import static org.roulement.training.Posts.id;
import static org.roulement.training.Posts.leaving;
import static org.roulement.training.Posts.planned;
import static org.roulement.training.Posts.post;
import static org.roulement.training.Posts.risks;
import static org.roulement.training.Posts.row;
import static org.roulement.training.Posts.said;
import static org.roulement.training.Posts.solved;
import static org.roulement.training.Posts.unit;
import static org.roulement.training.Posts.withLastWeeks;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Validity;
import org.roulement.core.unit.Unit;
import org.roulement.training.Post;
import org.roulement.training.Priorities;
import org.roulement.training.TrainingEdits;
import org.roulement.training.search.TrainingSolver;

class DepartureTest {
    private static final String PACE = "'daysToNextLevel': [2, 3, 50]";

    @Test
    void someoneWhoseContractHasEndedIsNotCounted() {
        Unit unit = leaving(unit("X X X", post("X", "'wanted': 3")), "c", 9);
        TrainingCheck later = TrainingCheck.of(unit, Units.START.plusDays(30));
        assertThat(later.levels().competent(0, 0)).containsExactly(0, 1);
        assertThat(later.postings().present(0, Levels.NEVER)).containsExactly(0, 1);

        Levels levels = TrainingCheck.of(planned(unit, "X".repeat(14))).levels();
        assertThat(levels.headcounts(0)).startsWith(3).endsWith(3, 2, 2, 2, 2);
        assertThat(levels.wanting()).isEqualTo(4);
        assertThat(levels.wantedReached(0)).isEmpty();
    }

    @Test
    void aRecruitCountsFromTheirFirstDayAndIsNoGain() {
        Unit unit = changing(
                unit("X X", post("X", "")),
                "b",
                person ->
                        person.withContract(person.contract().withDates(new Validity(Units.START.plusDays(2), null))));
        Levels levels = TrainingCheck.of(planned(unit, "XXXX")).levels();
        assertThat(levels.headcounts(0)).containsExactly(1, 1, 2, 2);
        assertThat(levels.wantedReached(0)).contains(Units.START.plusDays(2));
        assertThat(levels.gains()).isEmpty();
    }

    @Test
    void aRiskNamesTheDepartureThePostAndWhomToTrainByWhen() {
        Unit unit = leaving(leaving(unit("X X - -", post("X", PACE)), "a", 9), "c", 20);
        assertThat(risks(TrainingCheck.of(unit)))
                .containsExactly(
                        "X — A leaves on 13 January 2027. Of those who can hold it now, that leaves 1, for 2 wanted. Train D, who needs 5 days on it, starting by 9 January 2027.");
    }

    @Test
    void aDepartureThatLeavesEnoughPeopleIsNoRiskUnlessTheyAreTheLastInCharge() {
        Unit unit = leaving(unit("X X X", post("X", PACE)), "a", 9);
        assertThat(risks(TrainingCheck.of(unit))).isEmpty();
        Post post = Post.allOf(unit).get(0);
        assertThat(risks(TrainingCheck.of(TrainingEdits.put(unit, post, post.withOneOf(List.of(id("a")))))))
                .first()
                .asString()
                .contains("A leaves on 13 January 2027. Nobody else in charge");
    }

    @Test
    void thePlanTrainsASuccessorInTimeThoughThePostHasItsNumbersToday() {
        Unit unit = unit("X X Y Y -", post("X", PACE), post("Y", "'wanted': 2, 'trainees': 3, " + PACE));
        unit = TrainingEdits.withTraining(
                unit, id("e"), training -> training.withPriorities(Priorities.NONE.with("Y", 1, false)));
        TrainingCheck check = solved(leaving(leaving(unit, "a", 5), "b", 5), 11);
        assertThat(check.gaps()).isZero();
        assertThat(risks(check))
                .anyMatch(risk -> risk.matches("X — A leaves on 9 January 2027.* can take over from 9 January 2027."));
    }

    @Test
    void nobodyIsTrainedInTheirLastWeeks() {
        Unit unit =
                leaving(unit("X X -", post("X", "'trainees': 2, " + PACE), post("Y", "'need': 0, " + PACE)), "b", 9);
        TrainingCheck check = solved(withLastWeeks(leaving(unit, "c", 9), 1), 10);
        assertThat(row(check, 1)).endsWith("X X X X X X X -");
        assertThat(row(check, 2)).matches("([XY]\\* ){3}(- ){7}-");
        assertThat(check.troubles()).isEmpty();
    }

    @Test
    void aStoredPlanThatTrainsALeaverSaysSoOnceAndIsPutRight() {
        Unit unit = leaving(planned(unit("X -", post("X", "")), "XXXX", "XX~X"), "b", 20);
        assertThat(said(unit)).containsExactly("X · Mon 4 – Thu 7 Jan: B trains here in their last weeks in the unit.");
        assertThat(row(TrainingSolver.mend(unit, days(0, 3)).check(), 1)).isEqualTo("- - CA -");
    }

    @Test
    void twoPostsThatOnePersonLeavesAreGivenTwoPupils() {
        List<String> risks = risks(TrainingCheck.of(leaving(unit("XY - -", post("X", PACE), post("Y", PACE)), "a", 9)));
        assertThat(risks).hasSize(2);
        assertThat(risks.get(0)).contains("It rests on A alone.", "Train B");
        assertThat(risks.get(1)).contains("Train C");
    }
}
