package org.roulement.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ANN;
import static org.roulement.Units.alone;
import static org.roulement.Units.codes;
import static org.roulement.Units.days;
import static org.roulement.Units.row;
import static org.roulement.Units.ruled;
import static org.roulement.Units.said;
import static org.roulement.Units.search;
import static org.roulement.Units.with;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.entry.Absence;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;

/** What the two solvers make of wishes, of leave that can move, and of rules on several people. */
class WishesTest {
    private static final DateRange WEEK = days("2027-01-11", "2027-01-17");

    private static Unit relax(Unit unit) {
        PlanningProposal proposal = Relaxation.relax(new RelaxRequest(unit, WEEK), search(), better -> {})
                .proposal()
                .orElseThrow();
        assertThat(proposal.report().broken()).isZero();
        return proposal.unit();
    }

    @Test
    void onlyAWishOfHighPriorityIsWorthAChange() {
        Function<String, String> wished = priority -> row(
                relax(ruled(
                        alone("M M - - - - -"),
                        "{'rule': 'request', 'date': '2027-01-12', 'of': ['off'], 'force': 'if-possible', 'priority': '"
                                + priority + "'}")),
                0,
                WEEK);
        assertThat(wished.apply("normal")).isEqualTo("M M - - - - -");
        assertThat(wished.apply("high")).isEqualTo("M - - - - - -");
    }

    @Test
    void anEightyPerCentFridayIsNeverUsedAndSharesAreProRata() {
        Unit unit = with(
                alone("- - - - - - -"),
                "'start': '2027-01-11', 'people': [{'id': 'ann', 'name': 'Ann', 'contract': {'fraction': 0.8}}, {'id': 'bob', 'name': 'Bob'}],"
                        + "'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 2, 2, 2]}], 'rules': [{'rule': 'availability', 'who': ['ann'], 'of': ['work'], 'weekdays': ['FRI'], 'force': 'never'},"
                        + "{'rule': 'fairness', 'share': 'shifts', 'within': 1, 'force': 'if-possible'}]");
        Unit relaxed = relax(unit);
        // Nine of the ten places can be filled, and 80 to 100 makes that four and five.
        assertThat(codes(row(relaxed, 0, WEEK)))
                .filteredOn(code -> !code.isRest())
                .hasSize(4);
        assertThat(said(relaxed, "2027-01-11", "2027-01-17")).containsExactly("Fri 15 Jan: 1 person on M; 2 needed.");
    }

    @Test
    void movableLeaveGoesWhereItLeavesNoGap() {
        Unit unit = with(
                alone("M M M M M M M"),
                "'demand': [{'shift': 'M', 'min': [1, 0, 1, 0, 0, 0, 1]}], 'rules': [{'rule': 'movable-leave', 'min': 3, 'max': 5, 'first': '2027-01-11', 'last': '2027-01-17'}]");
        assertThat(relax(unit).absences())
                .containsExactly(new Absence(ANN, days("2027-01-14", "2027-01-16"), Absence.ANNUAL_LEAVE));
    }

    @Test
    void theGeneratorSeatsAPairTogetherAndKeepsAWish() {
        Unit unit = with(
                alone("- - - - - - -"),
                "'cycles': [{'name': 'main', 'length': 2}], 'demand': [{'shift': 'M', 'min': [2, 2, 2, 2, 2, 2, 2], 'max': [2, 2, 2, 2, 2, 2, 2]}],"
                        + "'people': [{'id': 'a', 'name': 'A', 'cycle': 'main'}, {'id': 'b', 'name': 'B', 'cycle': 'main'}, {'id': 'c', 'name': 'C', 'cycle': 'main'}, {'id': 'd', 'name': 'D', 'cycle': 'main'}],"
                        + "'rules': [{'rule': 'pair', 'who': ['a'], 'with': 'd'}, {'rule': 'pair', 'who': ['b'], 'with': 'd', 'force': 'never'}, {'rule': 'run', 'of': ['work'], 'max': 3, 'force': 'if-possible'}]");
        Search search = search();
        CycleProposal proposal = CycleGenerator.generate(CycleRequest.design(unit), search, better -> {
                    if (better.report().findings().isEmpty()) {
                        search.stop();
                    }
                })
                .proposal()
                .orElseThrow();
        assertThat(Units.findings(proposal.unit())).isEmpty();
        assertThat(proposal.unit().people().get(0).line())
                .isEqualTo(proposal.unit().people().get(3).line());
    }

    @Test
    void aCoverRuleHoldsWhicheverLinesThePeopleAreGiven() {
        Unit unit = with(
                alone("- - - - - - -"),
                "'cycles': [{'name': 'main', 'length': 4}], 'people': [{'id': 'a', 'name': 'A', 'cycle': 'main'}, {'id': 'b', 'name': 'B', 'cycle': 'main'}],"
                        + "'rules': [{'rule': 'cover', 'of': ['M', 'S'], 'min': 1, 'max': 1}, {'rule': 'count', 'of': ['work'], 'max': 14, 'days': 28}]");
        assertThat(Units.findings(CycleGenerator.generate(CycleRequest.design(unit), search(), better -> {})
                        .proposal()
                        .orElseThrow()
                        .unit()))
                .isEmpty();
    }
}
