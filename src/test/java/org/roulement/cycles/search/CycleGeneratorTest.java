package org.roulement.cycles.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.alone;
import static org.roulement.Units.codes;
import static org.roulement.Units.fixture;
import static org.roulement.Units.need;
import static org.roulement.Units.person;
import static org.roulement.Units.ruled;
import static org.roulement.Units.search;
import static org.roulement.Units.with;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

class CycleGeneratorTest {
    private static Unit toDesign(int people, int weeks) {
        return alone("- - - - - - -")
                .edit()
                .cycles(List.of(Cycle.toDesign("main", weeks)))
                .people(IntStream.range(0, people)
                        .mapToObj(n -> person("p" + n, null))
                        .toList())
                .build();
    }

    /** The first cycle with no alert, for what does not depend on the later goals. */
    private static CycleProposal first(Unit unit) {
        Search search = search();
        return CycleGenerator.generate(CycleRequest.design(unit), search, proposal -> {
                    if (proposal.report().findings().isEmpty()) {
                        search.stop();
                    }
                })
                .proposal()
                .orElseThrow();
    }

    private static CycleProposal generate(Unit unit) {
        return CycleGenerator.generate(
                        CycleRequest.design(unit),
                        search(),
                        proposal -> assertThat(proposal.report().findings())
                                .noneMatch(finding -> finding.isBinding() && finding.spot() instanceof Spot.OnCycle))
                .proposal()
                .orElseThrow();
    }

    @Test
    @Tag("slow")
    void theDayTeamGetsSevenWeekendsInTwelve() {
        // Five of the twelve work each Saturday, so no cycle can give more.
        CycleProposal proposal = generate(fixture("cycle-day-team"));
        assertThat(proposal.report().findings()).isEmpty();
        assertThat(CycleFigures.of(proposal.unit(), proposal.unit().cycles().get(0))
                        .weekendsOff())
                .isEqualTo(7);
        assertThat(proposal.unit().people())
                .extracting(Person::line)
                .isEqualTo(IntStream.rangeClosed(1, 12).boxed().toList());
    }

    @Test
    void wantedCoverComesBeforeWeekendsOff() {
        Unit unit = with(
                toDesign(1, 1),
                "'demand': [{'shift': 'M', 'target': [0, 0, 0, 0, 0, 1, 0], 'max': [0, 0, 0, 0, 0, 1, 1]}]");
        assertThat(generate(unit).unit().cycles().get(0).codeAt(5)).isEqualTo(new Code("M"));
    }

    @Test
    void withFewerPeopleThanLinesItChoosesTheirLines() {
        CycleProposal proposal = first(ruled(
                toDesign(2, 4).edit().demand(List.of(need("M", 1))).build(),
                "{'rule': 'count', 'of': ['work'], 'max': 14, 'days': 28}"));
        assertThat(Units.findings(proposal.unit())).isEmpty();
        assertThat(proposal.unit().people())
                .extracting(Person::line)
                .doesNotContainNull()
                .doesNotHaveDuplicates();
    }

    @Test
    void aLineThatWasGivenIsKept() {
        Unit unit = toDesign(0, 3)
                .edit()
                .people(List.of(person("ann", null), person("bob", 1), person("cy", null)))
                .demand(List.of(need("M", 1)))
                .build();
        assertThat(first(unit).unit().people()).extracting(Person::line).containsExactly(2, 1, 3);
    }

    @Test
    void aSkillIsCoveredOnlyByThoseWhoHaveIt() {
        Unit unit = toDesign(4, 4);
        unit = unit.edit()
                .people(IntStream.range(0, 4)
                        .mapToObj(n -> person("p" + n, null).withSkills(n < 2 ? List.of("nurse") : List.of(), Map.of()))
                        .toList())
                .build();
        unit = with(
                unit,
                "'demand': [{'shift': 'M', 'skill': 'nurse', 'min': [1, 1, 1, 1, 1, 1, 1], 'max': [1, 1, 1, 1, 1, 1, 1]}]");
        assertThat(first(unit).report().findings()).isEmpty();
    }

    @Test
    void anExistingCycleCountsTowardsTheNeedsAndStaysAsItIs() {
        Unit unit = with(
                alone("M M M M M - -"),
                "'cycles': [{'name': 'main', 'weeks': ['M M M M M - -']}, {'name': 'new', 'length': 1}],"
                        + "'people': [{'id': 'a', 'name': 'A', 'cycle': 'main', 'line': 1}, {'id': 'b', 'name': 'B', 'cycle': 'new'}], 'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 1, 1]}]");
        assertThat(generate(unit).unit().cycles())
                .extracting(Cycle::days)
                .satisfiesExactly(
                        days -> assertThat(days).isEqualTo(codes("M M M M M - -")),
                        days -> assertThat(days.subList(5, 7)).isEqualTo(codes("M M")));
    }

    @Test
    void tooManySundaysAreProvedImpossible() {
        assertThat(CycleGenerator.generate(
                        CycleRequest.design(fixture("cycle-impossible-sundays")), search(), proposal -> {}))
                .isInstanceOf(Outcome.Impossible.class);
    }

    @Test
    void noTimeIsNotImpossible() {
        assertThat(CycleGenerator.generate(
                        CycleRequest.design(fixture("cycle-day-team")), new Search(Duration.ZERO, 1), proposal -> {}))
                .isInstanceOf(Outcome.NoAnswer.class);
    }

    @Test
    void stoppingKeepsTheBestSoFar() {
        Search search = search();
        assertThat(CycleGenerator.generate(
                                CycleRequest.design(fixture("cycle-day-team")), search, proposal -> search.stop())
                        .proposal())
                .hasValueSatisfying(kept -> assertThat(kept.report().broken()).isZero());
    }
}
