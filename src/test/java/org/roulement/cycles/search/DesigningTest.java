package org.roulement.cycles.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.lawful;
import static org.roulement.Units.person;
import static org.roulement.Units.said;
import static org.roulement.Units.search;
import static org.roulement.Units.with;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.core.base.Code;
import org.roulement.core.base.Validity;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.WeekLoad;
import org.roulement.cycles.WhyNotWords;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/** The teams that the generator takes, and the ways in which it works with the manager. */
class DesigningTest {
    private static final String ONE_EACH =
            "'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 1, 1]}, {'shift': 'S', 'min': [1, 1, 1, 1, 1, 1, 1]}]";

    private static Unit team(Cycle cycle, int people, String json) {
        return with(
                alone(List.of("M 06:45 14:15", "S 13:45 21:15"), "- - - - - - -")
                        .edit()
                        .cycles(List.of(cycle))
                        .people(IntStream.range(0, people)
                                .mapToObj(n -> person("p" + n, null))
                                .toList())
                        .build(),
                json);
    }

    private static CycleProposal first(Unit unit) {
        Search search = search();
        return CycleGenerator.generate(CycleRequest.design(unit), search, proposal -> search.stop())
                .proposal()
                .orElseThrow();
    }

    private static Cycle best(CycleRequest request) {
        Outcome<CycleProposal> outcome = CycleGenerator.generate(request, search(), proposal -> {});
        assertThat(outcome).isInstanceOf(Outcome.Best.class);
        return outcome.proposal().orElseThrow().unit().cycles().get(0);
    }

    private static long differences(Cycle one, Cycle other, int turn) {
        return IntStream.range(0, one.length())
                .filter(day -> !one.codeAt(day).equals(other.codeAt((long) day + turn)))
                .count();
    }

    @Test
    void aCycleInDaysCoversEveryDayWithItsTeamsApart() {
        Unit unit = first(team(
                        Cycle.inDays("main", 8, 2),
                        4,
                        ONE_EACH + ", 'rules': [{'rule': 'run', 'of': ['work'], 'max': 4}]"))
                .unit();
        assertThat(said(unit, "2027-03-01", "2027-04-30")).isEmpty();
        assertThat(unit.people()).extracting(Person::line).containsExactlyInAnyOrder(1, 2, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {13, 52})
    void anAnnualCycleKeepsItsHighAndLowWeeks(int weeks) {
        Cycle year = Cycle.toDesign("main", weeks)
                .withLoads(
                        Map.of(2, new WeekLoad(true, new BigDecimal(45)), 9, new WeekLoad(false, new BigDecimal(15))));
        CycleProposal proposal =
                first(team(year, weeks, ONE_EACH + ", 'rules': [{'rule': 'run', 'of': ['work'], 'min': 2, 'max': 6}]"));
        List<Duration> hours = CycleFigures.of(
                        proposal.unit(), proposal.unit().cycles().get(0))
                .hoursByWeek();
        assertThat(proposal.report().broken()).isZero();
        assertThat(hours.get(2)).isGreaterThanOrEqualTo(Duration.ofHours(45));
        assertThat(hours.get(9)).isLessThanOrEqualTo(Duration.ofHours(15));
    }

    @Test
    void aPartTimeCycleKeepsToItsContracts() {
        Unit unit = team(Cycle.toDesign("main", 2), 2, "'demand': [{'shift': 'M', 'target': [2, 2, 2, 2, 2, 0, 0]}]")
                .withPeople(person ->
                        person.withContract(new Contract(new BigDecimal("0.5"), null, null, Validity.ALWAYS)));
        assertThat(CycleFigures.of(unit, best(CycleRequest.design(unit))).averageWeek())
                .isEqualTo(Duration.ofHours(15));
    }

    @Test
    void theOrderOfTheGoalsDecides() {
        Unit unit = team(Cycle.toDesign("main", 1), 1, "'demand': [{'shift': 'M', 'target': [0, 0, 0, 0, 0, 1, 0]}]");
        assertThat(best(CycleRequest.design(unit)).codeAt(5)).isEqualTo(new Code("M"));
        assertThat(best(CycleRequest.design(unit.edit()
                                .cycleGoals(List.of(CycleGoal.WEEKENDS))
                                .build()))
                        .codeAt(5))
                .isEqualTo(Code.REST);
    }

    @Test
    void aDraftIsCompletedAroundItsPins() {
        Map<Integer, Code> pins = Map.of(0, new Code("S"), 1, Code.REST, 12, new Code("M"));
        CycleProposal proposal = first(lawful(team(Cycle.toDesign("main", 4).withPins(pins), 4, ONE_EACH)));
        assertThat(proposal.report().broken()).isZero();
        pins.forEach((day, code) ->
                assertThat(proposal.unit().cycles().get(0).codeAt(day)).isEqualTo(code));
    }

    @Test
    void pinsThatBreakTheLawAreNamedAndCanBeFreed() {
        Unit unit = lawful(
                team(Cycle.toDesign("main", 4).withPins(Map.of(0, new Code("S"), 1, new Code("M"))), 4, ONE_EACH));
        Explanation why = ((Outcome.Impossible<CycleProposal>)
                        CycleGenerator.generate(CycleRequest.design(unit), search(), proposal -> {}))
                .why();
        assertThat(new WhyNotWords(ENGLISH, unit, why).reasons()).anyMatch(reason -> reason.contains("pinned"));
        assertThat(why.remedies())
                .anyMatch(remedy -> remedy.unit().cycles().get(0).pins().isEmpty());
    }

    @Test
    void mendingChangesTheFewestCells() {
        Unit unit = lawful(alone("M M S M M - -", "M M M M - - -"));
        Cycle drawn = unit.cycles().get(0);
        Cycle mended = best(CycleRequest.mend(unit, List.of(drawn), false));
        assertThat(CycleCheck.of(unit).broken()).isPositive();
        assertThat(CycleCheck.of(unit.with(mended)).broken()).isZero();
        assertThat(differences(drawn, mended, 0)).isEqualTo(1);
    }

    @Test
    @Tag("slow")
    void alternativesDifferHoweverTheyAreTurnedRound() {
        List<Cycle> cycles = Alternatives.of(
                        team(Cycle.toDesign("main", 3), 3, ONE_EACH),
                        "main",
                        new Search(Duration.ofSeconds(20), 1),
                        choices -> {})
                .proposal()
                .orElseThrow()
                .stream()
                .map(choice -> choice.proposal().unit().cycles().get(0))
                .toList();
        assertThat(cycles).hasSizeBetween(3, 5);
        for (int i = 0; i < cycles.size(); i++) {
            for (Cycle other : cycles.subList(0, i)) {
                for (int turn : List.of(0, 7, 14)) {
                    assertThat(differences(cycles.get(i), other, turn)).isGreaterThanOrEqualTo(6);
                }
            }
        }
    }

    @Test
    void theLengthChosenIsTheShortestThatWorks() {
        // On two weeks, two of the three share a line and so are always one too many.
        Unit unit = team(
                Cycle.toDesign("main", 2),
                3,
                "'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 1, 1], 'max': [1, 1, 1, 1, 1, 1, 1]}]");
        Search search = search();
        List<Choice> choices = LengthSearch.of(unit, "main", search, found -> search.stop())
                .proposal()
                .orElseThrow();
        assertThat(choices.get(0).proposal().unit().cycles().get(0).weeks()).isEqualTo(3);
        assertThat(choices.get(0).proposal().report().broken()).isZero();
    }
}
