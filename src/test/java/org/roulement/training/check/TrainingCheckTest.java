package org.roulement.training.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.training.Posts.planned;
import static org.roulement.training.Posts.post;
import static org.roulement.training.Posts.said;
import static org.roulement.training.Posts.unit;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.training.Gain;
import org.roulement.training.Post;
import org.roulement.training.Posts;
import org.roulement.training.Priorities;
import org.roulement.training.Training;
import org.roulement.training.TrainingBook;
import org.roulement.training.TrainingEdits;
import org.roulement.training.TrainingPlan;
import org.roulement.training.Warnings;

class TrainingCheckTest {
    private static final String QUICK = "'daysToNextLevel': [1, 2, 2]";

    @Test
    void daysAddUpAcrossStaysAndCompetenceComesTheMorningAfter() {
        Unit unit = planned(unit("X -", post("X", QUICK)), "XXXX~~~", "XX~XXXX");
        TrainingCheck check = TrainingCheck.of(unit);
        assertThat(IntStream.range(0, 7).map(day -> check.levels().level(1, 0, day)))
                .containsExactly(1, 2, 2, 2, 3, 3, 4);
        assertThat(Posts.row(check, 1)).isEqualTo("X* X* CA X* X X X");
        assertThat(check.gaps()).isZero();
        assertThat(said(planned(unit("X -", post("X", QUICK)), "XXX~~~~", "XX~XXXX")))
                .containsExactly("X · Thu 7 Jan: 1 of 1 missing. Could hold it: A (away).");
    }

    @Test
    void aPersonsOwnPaceAndTheStayUnderWayCount() {
        Unit unit = TrainingEdits.withTraining(
                unit("-", post("X", QUICK)),
                new PersonId("a"),
                none -> new Training(
                        Map.of("X", 2), new Training.Stay("X", 3), Priorities.NONE, Map.of("X", List.of(9, 5, 9))));
        assertThat(TrainingCheck.of(planned(unit, "XXXX")).levels().competentFrom(0, 0))
                .isEqualTo(2);
    }

    @Test
    void aLevelSetAtALaterDateCountsFromThenAndNeverFalls() {
        Unit unit = planned(unit("-", post("X", "")), "XXXX");
        IntFunction<Gain> on = day -> new Gain(new PersonId("a"), "X", 3, Units.START.plusDays(day));
        assertThat(Posts.row(TrainingCheck.of(TrainingEdits.setLevel(unit, on.apply(2))), 0))
                .isEqualTo("X* X* X X");
        assertThatThrownBy(() -> TrainingEdits.setLevel(
                        TrainingEdits.setLevel(unit, on.apply(0)),
                        new Gain(new PersonId("a"), "X", 2, Units.START.plusDays(2))))
                .isInstanceOf(BadInput.class);
    }

    @Test
    void staysAtTheirLimitsAndJustPastThem() {
        Unit unit = unit("-", post("X", "'need': 0, 'minDays': 2, 'maxDays': 3"));
        assertThat(said(planned(unit, "XX~XXX~X"))).isEmpty();
        assertThat(said(planned(unit, "X~XXXX")))
                .containsExactly(
                        "X · Mon 4 Jan: A stays 1 day, for 2 at least.",
                        "X · Wed 6 – Sat 9 Jan: A stays 4 days, for 3 at most.");
        assertThat(said(planned(unit, "xxxxxx"))).isEmpty();
    }

    @Test
    void aRestDayDoesNotEndAStay() {
        Unit unit = Units.with(
                Units.alone("M M - M M - -"), "'posts': [" + post("X", "'need': 0, 'minDays': 4, 'maxDays': 4") + "]");
        TrainingCheck check = TrainingCheck.of(planned(unit, "XXXXXXX~"));
        assertThat(Posts.row(check, 0)).isEqualTo("X* X* - X* X* - - CA");
        assertThat(check.stays()).singleElement().extracting(Stay::days).isEqualTo(4);
        assertThat(check.troubles()).isEmpty();
    }

    @Test
    void thePeopleInChargeTheMostTraineesAndIdleness() {
        Unit unit = unit("X X -", post("X", ""));
        Unit keyed = unit.with(TrainingBook.of(unit)
                .withPosts(List.of(Post.allOf(unit).get(0).withOneOf(List.of(new PersonId("b"))))));
        assertThat(Posts.row(TrainingCheck.of(planned(keyed, "X", "X", "~")), 1))
                .isEqualTo("X");
        assertThat(said(planned(keyed, "X", "~", "X")))
                .containsExactly("X · Mon 4 Jan: None of the people in charge is on it. Could hold it: B (away).");
        assertThat(said(planned(unit, "X", "X", "."))).isEmpty();
        assertThat(TrainingCheck.of(planned(unit, "X", "X", "X")).breaksRules()).isTrue();
        assertThat(said(planned(unit, "X", "~", ".")))
                .containsExactly("X · Mon 4 Jan: C has no post, and could train here.");
    }

    @Test
    void aRiskSaysWhomToTrainAndByWhen() {
        TrainingCheck check = TrainingCheck.of(planned(unit("X -", post("X", QUICK)), "XXXXXX~~", "....~..."));
        assertThat(new Warnings(Units.ENGLISH, check).risks(0))
                .map(Warnings.Warning::text)
                .containsExactly(
                        "It rests on A alone. It is first unheld on 10 January 2027. Train B, who needs 3 days on it, starting by 6 January 2027.");
    }

    @Test
    void competenceIsASkillOnlyOnceConfirmed() {
        Unit unit = planned(unit("-", post("X", "'skill': 'ECG', " + QUICK)), "XXXXX");
        assertThat(unit.people().get(0).skills()).isEmpty();
        Unit confirmed = TrainingEdits.confirm(unit, TrainingEdits.unconfirmed(TrainingCheck.of(unit)));
        assertThat(IntStream.of(2, 3)
                        .mapToObj(day ->
                                confirmed.qualifies(confirmed.people().get(0), "ECG", Units.START.plusDays(day))))
                .containsExactly(false, true);
        assertThat(TrainingEdits.unconfirmed(TrainingCheck.of(confirmed))).isEmpty();
        assertThat(said(planned(confirmed, "~XXXX"))).anyMatch(said -> said.contains("A has the skill from this date"));
    }

    @Test
    void aPostIsRenamedOrRemovedEverywhere() {
        Unit unit = planned(unit("X", post("X", "")), "xX");
        Unit renamed = TrainingEdits.put(
                unit,
                Post.allOf(unit).get(0),
                Post.allOf(unit("-", post("Y", ""))).get(0));
        assertThat(Posts.row(TrainingCheck.of(UnitValidator.validated(renamed)), 0))
                .isEqualTo("Y Y");
        assertThat(TrainingPlan.of(UnitValidator.validated(
                                TrainingEdits.remove(unit, Post.allOf(unit).get(0))))
                        .postings())
                .isEmpty();
    }

    @Test
    void namedRestsDaysOffAndHalfDaysHoldNoPostAndEndNoStay() {
        Unit unit = Units.with(
                        unit("X", post("X", "'minDays': 3, 'maxDays': 3")),
                        "'rests': [{'code': 'RH', 'name': 'Rest'}, {'code': 'TP', 'name': 'Part time'}], 'absences': [{'person': 'a', 'from': '2027-01-08', 'to': '2027-01-08', 'code': 'CA', 'part': 'first-half'}]")
                .withPeople(person -> person.withContract(person.contract()
                        .withTime(Dated.always(WorkingTime.FULL.withDaysOff(List.of(DayOfWeek.WEDNESDAY))))));
        unit = PlanningEdits.write(
                unit, Map.of(new PersonDay(new PersonId("a"), Units.START.plusDays(1)), new Code("RH")));
        TrainingCheck check = TrainingCheck.of(planned(unit, "XXXXXX"));
        assertThat(Posts.row(check, 0)).isEqualTo("X RH TP X CA/- X");
        assertThat(check.gaps()).isEqualTo(3);
        assertThat(check.badStays()).isZero();
    }

    @Test
    void someoneWhoHasLeftIsNeitherAReserveNorAPupil() {
        Unit unit = planned(unit("X X - -", post("X", QUICK)), "XXX", "...", "...", "...");
        assertThat(Risk.of(TrainingCheck.of(unit), 0)).isEmpty();
        for (String id : List.of("b", "c")) {
            unit = TeamEdits.leave(unit, new PersonId(id), Units.START.minusDays(1));
        }
        assertThat(Risk.of(TrainingCheck.of(unit), 0)).singleElement().satisfies(risk -> {
            assertThat(risk.people()).containsExactly(0);
            assertThat(risk.pupil().person()).isEqualTo(3);
        });
    }

    @Test
    void nobodyIsToldToTrainWhenTooFewPeopleWork() {
        TrainingCheck check =
                TrainingCheck.of(planned(unit("X Y", post("X", QUICK), post("Y", QUICK)), "XXXXX~", "YYYYYY"));
        assertThat(Posts.risks(check).get(0))
                .contains("Too few people work that day")
                .doesNotContain("Train ");
    }
}
