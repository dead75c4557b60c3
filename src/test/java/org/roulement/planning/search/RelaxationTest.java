package org.roulement.planning.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.fixture;
import static org.roulement.Units.lawful;
import static org.roulement.Units.need;
import static org.roulement.Units.person;
import static org.roulement.Units.row;
import static org.roulement.Units.said;
import static org.roulement.Units.search;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;

class RelaxationTest {
    private static final DateRange WEEK = days("2027-01-11", "2027-01-17");

    private static PlanningProposal relax(Unit unit, DateRange period, boolean keepHandEdits) {
        Outcome<PlanningProposal> outcome = Relaxation.relax(
                new RelaxRequest(unit, period).keepingHandEdits(keepHandEdits), search(), proposal -> {});
        assertThat(outcome).isInstanceOf(Outcome.Best.class);
        return outcome.proposal().orElseThrow();
    }

    @Test
    void aSickWeekTakesFourChanges() {
        List<PlanningReport> seen = new ArrayList<>();
        Outcome<PlanningProposal> outcome = Relaxation.relax(
                new RelaxRequest(fixture("leave-sick-week"), days("2027-03-01", "2027-03-31")),
                search(),
                proposal -> seen.add(proposal.report()));
        PlanningReport report = outcome.proposal().orElseThrow().report();
        assertThat(outcome).isInstanceOf(Outcome.Best.class);
        assertThat(List.of(report.broken(), report.uncovered(), report.changed()))
                .containsExactly(0, 0, 4);
        assertThat(seen)
                .isSortedAccordingTo(Comparator.comparingInt(PlanningReport::broken)
                        .thenComparingInt(PlanningReport::uncovered)
                        .thenComparingInt(PlanningReport::changed)
                        .reversed());
    }

    @Test
    void nobodyIsMovedToNightsWhoMayNotWorkThem() {
        Unit unit = with(
                alone("N - - - - - -"),
                "'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1}, {'id': 'bob', 'name': 'Bob', 'shifts': ['M']}],"
                        + "'demand': [{'shift': 'N', 'min': [1, 0, 0, 0, 0, 0, 0]}]");
        PlanningProposal proposal = relax(written(unit, "2027-01-11", "MAL"), WEEK, true);
        assertThat(proposal.report().uncovered()).isEqualTo(1);
        assertThat(proposal.unit().deviations()).isEmpty();
    }

    @Test
    void theDaysBeforeAndAfterThePeriodCount() {
        // The evening before and the morning after each forbid the one place that is asked for next to them.
        Unit unit = with(
                lawful(alone("- - - - - - -")),
                "'demand': [{'shift': 'M', 'min': [1, 0, 0, 0, 0, 0, 0]}, {'shift': 'S', 'min': [0, 0, 1, 0, 0, 0, 1]}]");
        unit = written(written(unit, "2027-01-10", "S"), "2027-01-18", "M");
        assertThat(row(relax(unit, WEEK, true).unit(), 0, WEEK.widened(1))).isEqualTo("S - - S - - - - M");
    }

    @Test
    void anUnlawfulPastIsMadeNoWorseAndIsReported() {
        Unit unit = written(
                lawful(alone("- - - - - - -"))
                        .edit()
                        .demand(List.of(need("M", 1)))
                        .build(),
                "2027-01-06",
                "L L L L L");
        PlanningProposal proposal = relax(unit, WEEK, true);
        assertThat(said(proposal.unit(), proposal.report().findings()))
                .anyMatch(text -> text.contains("60 h of work within 7 days"));
        assertThat(row(proposal.unit(), 0, WEEK)).startsWith("- -").contains("M");
    }

    @Test
    void aHandEditIsKeptUnlessReleased() {
        Unit unit = written(lawful(alone("M M M M M - -")), "2027-01-12", "S");
        // Tuesday's evening leaves too little rest before Wednesday's morning, so one of the two must give.
        assertThat(row(relax(unit, WEEK, true).unit(), 0, WEEK))
                .startsWith("M S")
                .doesNotStartWith("M S M");
        assertThat(relax(unit, WEEK, false).unit().deviations()).isEmpty();
    }

    @Test
    void aHolidaySendsHomeThoseAboveSundaysMaximum() {
        Unit unit = with(
                alone("M M M M M - -"),
                "'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 0, 0], 'max': [1, 1, 1, 1, 1, 0, 0]}]");
        DateRange week = days("2027-07-12", "2027-07-18");
        assertThat(row(relax(unit, week, true).unit(), 0, week)).isEqualTo("M M - M M - -");
    }

    @Test
    void adaptingAgainChangesNothing() {
        Unit unit = alone("- - - - - - -")
                .edit()
                .people(List.of(person("ann", 1), person("bob", 1)))
                .demand(List.of(need("M", 1)))
                .build();
        Unit once = relax(unit, WEEK, true).unit();
        assertThat(once.deviations()).hasSize(7);
        assertThat(relax(once, WEEK, true).unit()).isEqualTo(once);
    }
}
