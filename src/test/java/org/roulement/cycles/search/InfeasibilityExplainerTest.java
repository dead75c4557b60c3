package org.roulement.cycles.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.fixture;
import static org.roulement.Units.person;
import static org.roulement.Units.search;
import static org.roulement.Units.with;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.core.base.Code;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.RemedyEdits;
import org.roulement.cycles.WhyNotWords;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;

class InfeasibilityExplainerTest {
    private static Explanation why(Unit unit) {
        Outcome<CycleProposal> outcome = CycleGenerator.generate(CycleRequest.design(unit), search(), proposal -> {});
        assertThat(outcome).isInstanceOf(Outcome.Impossible.class);
        return ((Outcome.Impossible<CycleProposal>) outcome).why();
    }

    private static Unit team(int people, int weeks, String json) {
        return with(
                alone("- - - - - - -")
                        .edit()
                        .cycles(List.of(Cycle.toDesign("main", weeks)))
                        .people(IntStream.range(0, people)
                                .mapToObj(n -> person("p" + n, null))
                                .toList())
                        .build(),
                json);
    }

    @Test
    @Tag("slow")
    void threePeopleCannotFillFourSundaysAndEachRemedyWorks() {
        Unit unit = fixture("cycle-impossible-sundays");
        Explanation why = why(unit);
        WhyNotWords said = new WhyNotWords(ENGLISH, unit, why);
        assertThat(said.reasons())
                .singleElement()
                .asString()
                .startsWith("There are 4 Sunday places a fortnight, and 3 people can fill 3");
        assertThat(why.remedies())
                .extracting(said::remedy)
                .contains("Require one fewer on M on Sunday.", "Add 1 person to “main”, and make it 4 weeks long.");
        for (Explanation.Remedy remedy : why.remedies()) {
            Unit mended = UnitValidator.validated(RemedyEdits.remedied(unit, remedy, ENGLISH));
            assertThat(CycleGenerator.generate(CycleRequest.design(mended), search(), proposal -> {})
                            .proposal())
                    .hasValueSatisfying(
                            proposal -> assertThat(proposal.report().broken()).isZero());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            13 | 'law': 'fr-public-hospital'                                                                                   | “main” has 13 weeks, and the law allows 12.
            3  | 'demand': [{'shift': 'M', 'skill': 'icu', 'min': [0, 1, 0, 0, 0, 0, 0]}]                                      | M (icu) needs 1 on Tuesday. People who may work it: 0.
            3  | 'demand': [{'shift': 'M', 'min': [2, 0, 0, 0, 0, 0, 0]}, {'shift': 'S', 'min': [2, 0, 0, 0, 0, 0, 0]}]        | Monday has 4 places to fill, and the team has 3 people.
            3  | 'demand': [{'shift': 'M', 'min': [0, 0, 0, 0, 0, 2, 0]}], 'rules': [{'rule': 'weekend-rhythm', 'max': 1, 'weeks': 2}] | There are 4 weekend places in 2 weeks, and 3 people can fill 3
            3  | 'demand': [{'shift': 'M', 'min': [3, 3, 3, 3, 2, 2, 2]}], 'rules': [{'rule': 'run', 'of': ['work'], 'max': 5}] | There are 18 places a week, and 3 people can fill 17
            3  | 'demand': [{'shift': 'L', 'min': [2, 2, 2, 2, 2, 0, 0]}], 'law': 'fr-public-hospital'                         | The needs come to 120\u00a0h a week, and 3 people can work 117\u00a0h
            """)
    void arithmeticSettlesWhatItCan(int weeks, String json, String reason) {
        Unit unit = team(3, weeks, json);
        assertThat(new WhyNotWords(
                                ENGLISH,
                                unit,
                                new Explanation(CapacityChecks.objections(unit), List.of(), false, List.of()))
                        .reasons())
                .singleElement()
                .asString()
                .startsWith(reason);
    }

    @Test
    void otherwiseASmallestConflictIsNamedAndNothingElse() {
        Unit unit = team(
                1,
                1,
                "'demand': [{'shift': 'M', 'min': [0, 0, 0, 0, 0, 1, 0], 'max': [1, 1, 1, 1, 1, 1, 1]}], 'law': 'eu-working-time', 'rules': ["
                        + "{'rule': 'run', 'of': ['N'], 'max': 2}, {'rule': 'whole-weekends'}, {'rule': 'count', 'of': ['work'], 'max': 1, 'days': 7}]");
        Explanation why = why(unit);
        WhyNotWords said = new WhyNotWords(ENGLISH, unit, why);
        assertThat(why.smallest()).isTrue();
        assertThat(said.reasons())
                .containsExactly(
                        "Whole weekends, worked or off.",
                        "At most 1 day of work in any 7 days.",
                        "At least 1 on M on Saturday.");
        assertThat(why.remedies())
                .extracting(said::remedy)
                .contains("Ease a rule to: At most 2 days of work in any 7 days.")
                .anyMatch(text -> text.startsWith("Make this rule a wish"));
    }

    @Test
    @Tag("slow")
    void theTwelveHourWardIsExplainedByItsHoursAndItsWeekends() {
        Unit unit = fixture("cycle-impossible-twelve-hours");
        Explanation why = why(unit);
        assertThat(new WhyNotWords(ENGLISH, unit, why).reasons())
                .anyMatch(text -> text.contains("420\u00a0h to 432\u00a0h"))
                .anyMatch(text -> text.contains("on Saturday and Sunday"));
    }

    @Test
    void aRemedyLeavesWhatWasDrawnUntilANewCycleIsAccepted() {
        Unit drawn = with(alone("M - - - - - -"), "'demand': [{'shift': 'M', 'min': [2, 0, 0, 0, 0, 0, 0]}]");
        Explanation why = why(CycleEdits.cleared(drawn, drawn.cycles().get(0)));
        assertThat(why.remedies())
                .isNotEmpty()
                .allSatisfy(remedy -> assertThat(RemedyEdits.remedied(drawn, remedy, ENGLISH)
                                .cycles()
                                .get(0)
                                .days())
                        .startsWith(new Code("M")));
    }
}
