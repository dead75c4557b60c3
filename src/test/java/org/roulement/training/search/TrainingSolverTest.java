package org.roulement.training.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.training.Posts.days;
import static org.roulement.training.Posts.planned;
import static org.roulement.training.Posts.post;
import static org.roulement.training.Posts.unit;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.training.Gain;
import org.roulement.training.Posts;
import org.roulement.training.Priorities;
import org.roulement.training.Training;
import org.roulement.training.TrainingBook;
import org.roulement.training.TrainingEdits;
import org.roulement.training.TrainingPlan;
import org.roulement.training.check.Postings;
import org.roulement.training.check.TrainingCheck;
import org.roulement.training.check.Trouble;

class TrainingSolverTest {
    private static TrainingCheck plan(Unit unit, DateRange dates) {
        return TrainingSolver.plan(unit, dates, 1, Units.search()).check();
    }

    @Test
    void fivePeopleHoldThreePostsWithNoBadStay() {
        TrainingCheck check = plan(Units.fixture("training-five-people"), Units.days("2027-01-04", "2027-03-04"));
        assertThat(check.troubles()).isEmpty();
        assertThat(IntStream.range(0, 5).mapToObj(person -> Posts.row(check, person)))
                .anyMatch(row -> row.contains("*"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("slow")
    void aDrawnTeamDoesBetterThanThePlainFlow(boolean restDays) {
        Unit unit = Teams.draw(20, 8, restDays, 2);
        TrainingCheck found = plan(unit, Teams.PERIOD);
        TrainingCheck plain = TrainingSolver.plain(unit, Teams.PERIOD).check();
        assertThat(TrainingPlan.of(UnitValidator.validated(found.unit())).postings())
                .containsAll(TrainingPlan.of(unit).postings());
        assertThat(found.breaksRules()).isFalse();
        assertThat(found.gaps()).isLessThanOrEqualTo(plain.gaps());
        assertThat(found.badStays()).isLessThanOrEqualTo(plain.badStays() / 2);
        assertThat(found.levels().wanting()).isLessThanOrEqualTo(plain.levels().wanting());
    }

    @Test
    void withRestDaysCompetenceComesNoLaterThanByThePlainFlow() {
        Unit unit = Teams.draw(12, 4, true, 11);
        TrainingCheck found = plan(unit, days(0, 199));
        TrainingCheck plain = TrainingSolver.plain(unit, days(0, 199)).check();
        assertThat(found.gaps()).isLessThanOrEqualTo(plain.gaps());
        assertThat(found.levels().wanting()).isLessThanOrEqualTo(plain.levels().wanting());
        assertThat(found.badStays()).isLessThan(plain.badStays());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theSearchCountsWhatTheCheckerCounts(int seed) {
        Unit drawn = Teams.draw(12, 4, seed % 2 == 0, seed);
        drawn = seed > 2 ? Teams.unsettled(drawn, seed) : drawn;
        for (Person person : drawn.people()) {
            drawn = TrainingEdits.withTraining(
                    drawn,
                    person.id(),
                    old -> new Training(old.levels(), new Training.Stay("T1", 9), Priorities.NONE, Map.of()));
        }
        Unit unit = TrainingPlan.of(drawn)
                .withPeriod(days(0, 149))
                .withGains(drawn.people().stream()
                        .map(person -> new Gain(person.id(), "T" + seed % 4, 2 + seed % 2, Units.START.plusDays(40)))
                        .toList())
                .in(drawn);
        TrainingProblem problem = new TrainingProblem(Postings.of(unit), 0);
        IncrementalPlan state = new IncrementalPlan(problem, DayByDayFlow.plan(problem, new DailyCosts()));
        SplittableRandom random = new SplittableRandom(seed);
        TrainingMoves moves = new TrainingMoves(state, random);
        for (int round = 0; round < 8; round++) {
            IntStream.range(0, 2_000).forEach(i -> moves.attempt(random.nextInt(12), random.nextInt(150), 40_000));
            TrainingCheck check = TrainingCheck.of(problem.with(state.kept));
            assertThat(state.score()).isEqualTo(new IncrementalPlan(problem, state.kept).score());
            assertThat(List.of(state.cover.gaps, state.score().badStays(), (int)
                            state.score().wanting()))
                    .containsExactly(
                            check.gaps(), check.badStays(), check.levels().wanting());
            assertThat(check.breaksRules()).isFalse();
            assertThat(check.troubles())
                    .filteredOn(trouble -> trouble.kind() == Trouble.Kind.LEAVER_TRAINS)
                    .allMatch(trouble ->
                            check.postings().isForced(trouble.people().get(0), trouble.first()));
        }
    }

    @Test
    void someoneIsTrainedInTimeForTheOnlyHoldersLeave() {
        String pace = "'daysToNextLevel': [2, 3, 50]";
        Unit unit = Units.away(
                unit("X Y -", post("Y", pace), post("X", pace)),
                new Absence(new PersonId("a"), days(5, 9), Absence.ANNUAL_LEAVE));
        assertThat(Posts.row(plan(unit, days(0, 9)), 2)).isEqualTo("X* X* X* X* X* X X X X X");
    }

    @Test
    void aPostThatCannotBeHeldIsAGapAndTheRestIsPlanned() {
        TrainingCheck check = plan(unit("X", post("X", ""), post("Y", "")), days(0, 2));
        assertThat(Posts.row(check, 0)).isEqualTo("X X X");
        assertThat(Posts.said(check.unit()))
                .containsExactly("Y · Mon 4 – Wed 6 Jan: 1 of 1 missing. Nobody is competent.");
    }

    @Test
    void aPriorityDecidesWhereSomeoneTrains() {
        Unit unit = TrainingEdits.withTraining(
                unit("X Y -", post("X", ""), post("Y", "")),
                new PersonId("c"),
                none -> new Training(Map.of(), null, new Priorities(List.of(List.of("Y"))), Map.of()));
        assertThat(Posts.row(plan(unit, days(0, 2)), 2)).isEqualTo("Y* Y* Y*");
    }

    @Test
    void replanningKeepsEarlierDaysAndPins() {
        TrainingCheck check =
                plan(planned(unit("X -", post("X", ""), post("Y", "'need': 0")), "YYYYyY", "......"), days(2, 5));
        assertThat(Posts.row(check, 0)).isEqualTo("Y* Y* X X Y* X");
    }

    @Test
    void aShortAbsenceGetsTheFewestReassignments() {
        Unit unit = planned(
                unit("X XY Y -", post("X", ""), post("Y", ""), post("Z", "'need': 0, 'trainees': 2")),
                "XX~~XX",
                "YYYYYY",
                "ZZZZZZ",
                "ZZZZZZ");
        TrainingProposal mended = TrainingSolver.mend(unit, days(0, 5));
        assertThat(mended.check().gaps()).isZero();
        assertThat(mended.changed()).containsExactly(List.of(), List.of(2, 3), List.of(2, 3), List.of());
        assertThat(TrainingSolver.mend(mended.unit(), days(0, 5)).changes()).isZero();
    }

    @Test
    void aUnitWithNobodyHasOnlyGaps() {
        assertThat(plan(unit("-", post("X", "")).edit().people(List.of()).build(), days(0, 2))
                        .gaps())
                .isEqualTo(3);
    }

    @Test
    void onlyThePostsJobsAreTrainedOnItOrNamedAsPupils() {
        Unit unit = Posts.changing(
                unit("X - -", post("X", "'trainees': 2, 'jobs': ['Nurse']")), "c", person -> person.withJob("Nurse"));
        TrainingCheck check = plan(unit, days(0, 2));
        assertThat(IntStream.range(0, 3).mapToObj(person -> Posts.row(check, person)))
                .containsExactly("X X X", "- - -", "X* X* X*");
        assertThat(check.troubles()).isEmpty();
        assertThat(Posts.risks(check)).singleElement().asString().contains("nearest to competence is C");
        assertThat(TrainingBook.of(unit).fitsFirstFormat()).isFalse();
    }
}
