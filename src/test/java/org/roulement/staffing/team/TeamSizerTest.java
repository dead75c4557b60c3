package org.roulement.staffing.team;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.unit.Unit;
import org.roulement.demo.Demo;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.staffing.Wards;

class TeamSizerTest {
    private static Outcome<Sizing> size(Unit unit) {
        return TeamSizer.size(unit, new Search(Duration.ofMinutes(3), 1), sizing -> {});
    }

    @Test
    void twoOnEverySundayTakeFour() {
        Unit unit = Units.fixture("cycle-impossible-sundays");
        assertThat(size(unit).proposal().orElseThrow().people()).isEqualTo(4);
        assertThat(new TeamWords(Units.ENGLISH).bounds(unit, TeamBounds.of(unit)))
                .anyMatch(sentence -> sentence.contains("2 × 2 ÷ (2 − 1) = 4"));
    }

    /** Twelve would pass every sum: it takes the rests after nights and the 48 hours together to rule them out. */
    @Test
    void theFlowsRuleOutWhatTheSumsLeaveOpenOnTheDemoWard() {
        TeamFeasibility feasibility = new TeamFeasibility(new AnonymousUnit(demo()));

        assertThat(IntStream.rangeClosed(1, 12).filter(weeks -> feasibility.load(new Size(12, weeks)) <= 1))
                .containsExactly(12);
        assertThat(feasibility.decide(new Size(12, 12), Units.search(), Duration.ofSeconds(30)))
                .isInstanceOf(Outcome.Impossible.class);
    }

    @Test
    @Tag("slow")
    void theDemoWardIsDecidedWithAndWithoutGrades() {
        Unit graded = demo().edit().grades(demo().skills()).build();

        assertThat(size(demo())).isInstanceOf(Outcome.Best.class);
        assertThat(size(graded)).isInstanceOf(Outcome.Best.class);
    }

    private static Unit demo() {
        return Demo.ward(Units.JSON, Units.ENGLISH, Units.START);
    }

    @Test
    void gradesAddUpDownTheHierarchy() {
        TeamBounds bounds = TeamBounds.of(
                Wards.mornings(
                        "'grades':['nurse','aide'],'rules':[{'rule':'weekend-rhythm','max':2,'weeks':3}],'demand':["
                                + "{'shift':'M','skill':'nurse','min':[1,1,1,1,1,1,1]},{'shift':'M','skill':'aide','min':[2,2,2,2,2,2,2]}]"));
        assertThat(bounds.bySkill().get("nurse").people()).isEqualTo(2);
        assertThat(bounds.bySkill().get("aide").people()).isEqualTo(5);
        assertThat(bounds.least()).isEqualTo(5);
    }

    @Test
    void rulesThatNobodyCanKeepAreTheReason() {
        Unit unit = Wards.mornings(
                "'demand':[{'shift':'M','min':[1,1,1,1,1,0,0]}],'rules':[{'rule':'run','of':['work'],'max':1},{'rule':'hours','min':35,'days':7}]");
        assertThat(new TeamWords(Units.ENGLISH).remarks(unit, size(unit)))
                .anyMatch(remark -> remark.startsWith("Nobody can keep these rules"));
    }

    @Test
    void theBudgetAllowsForTimeAway() {
        Budget budget = Budget.of(Wards.mornings("'holidays':'FR','demand':[{'shift':'M','min':[2,2,2,2,2,2,2]}]"));
        assertThat(budget.year()).isEqualTo(Duration.ofHours(52 * 98));
        assertThat(budget.days()).isEqualTo(260 - 25 - 7 - 3);
        assertThat(budget.equivalents()).isEqualByComparingTo("3.6");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void itEqualsBruteForce(int seed) {
        Random random = new Random(seed);
        int[] needs = random.ints(7, 0, 3).toArray();
        int least = 1 + random.nextInt(3);
        int most = least + random.nextInt(2);
        int rest = 1 + random.nextInt(2);
        Unit unit = Wards.mornings("'demand':[{'shift':'M','min':" + Arrays.toString(needs) + "}],'rules':["
                + "{'rule':'run','of':['work'],'min':" + least + ",'max':" + most
                + "},{'rule':'run','of':['off'],'min':" + rest + "}]");
        // One week twice over is a cycle of two weeks too. People share its two lines as evenly as they can.
        OptionalInt smallest = IntStream.rangeClosed(1, 8)
                .filter(people -> IntStream.range(1, (1 << 14) - 1)
                        .anyMatch(days -> IntStream.range(0, 14)
                                        .allMatch(day -> bit(days, day) * (people / 2)
                                                        + bit(days, day + 7) * (people - people / 2)
                                                >= needs[day % 7])
                                && runs(days, 1).allMatch(run -> run >= least && run <= most)
                                && runs(days, 0).allMatch(run -> run >= rest)))
                .findFirst();
        assertThat(TeamSizer.size(unit, OptionalInt.of(2), new Search(Duration.ofSeconds(25), 1), sizing -> {})
                        .proposal()
                        .map(Sizing::people)
                        .orElse(-1))
                .isEqualTo(smallest.orElse(-1));
    }

    private static int bit(int days, int day) {
        return (days >> Math.floorMod(day, 14)) & 1;
    }

    private static IntStream runs(int days, int of) {
        return IntStream.range(0, 14)
                .filter(day -> bit(days, day) == of && bit(days, day - 1) != of)
                .map(first -> (int) IntStream.range(first, first + 14)
                        .takeWhile(day -> bit(days, day) == of)
                        .count());
    }
}
