package org.roulement.leave.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.Edits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Campaign;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.demo.Demo;
import org.roulement.engine.Search;
import org.roulement.leave.CampaignWords;
import org.roulement.leave.Campaigns;
import org.roulement.leave.Wish;

class GrantingTest {
    private static final DateRange JULY = Units.days("2027-07-05", "2027-08-01");
    private static final PersonId CAT = new PersonId("cat");

    /** Three on weekday mornings, of whom two are needed. All ask for the second week; Bob would take the third. */
    private static Unit ward() {
        Unit unit = Units.with(
                Units.alone("M M M M M - -")
                        .edit()
                        .people(Stream.of("ann", "bob", "cat")
                                .map(name -> Units.person(name, 1))
                                .toList())
                        .build(),
                "'holidays': null, 'demand': [{'shift': 'M', 'min': [2, 2, 2, 2, 2, 0, 0]}]");
        unit = Wish.added(unit, Units.ANN, Absence.ANNUAL_LEAVE, List.of(week(1)));
        unit = Wish.added(unit, Units.BOB, Absence.ANNUAL_LEAVE, List.of(week(1), week(2), week(3)));
        return Wish.added(unit, CAT, Absence.ANNUAL_LEAVE, List.of(week(1)));
    }

    private static DateRange week(int index) {
        return new DateRange(JULY.date(7 * index), JULY.date(7 * index + 4));
    }

    private static Decision decided(GrantRequest request) {
        return Granting.decide(request, Units.search(), better -> {}).proposal().orElseThrow();
    }

    private static List<String> slip(Unit unit, PersonId person) {
        CampaignWords said = new CampaignWords(Units.ENGLISH, unit);
        return Stream.concat(said.granted(person, JULY).stream(), said.refusals(person, JULY).stream())
                .toList();
    }

    @Test
    void aParentGoesFirstAndWhoeverIsLeftOutGetsAReasonTheNearestDatesAndPriorityNextYear() {
        Unit unit = Campaigns.put(
                ward(), null, new Campaign(JULY, null, Map.of(), 0, List.of(CAT), List.of(week(1)), List.of()));

        Unit after = Edits.accepted(unit, decided(GrantRequest.of(unit, JULY)).unit());

        assertThat(slip(after, CAT)).containsExactly("Granted: Mon 12 – Fri 16 Jul");
        assertThat(slip(after, Units.BOB))
                .containsExactly(
                        "Granted: Mon 19 – Fri 23 Jul",
                        "Not granted: 1st choice, Mon 12 – Fri 16 Jul. On those days, too few would be left to cover the shifts. Making room would leave a colleague with none of their choices.");
        assertThat(slip(after, Units.ANN))
                .containsExactly(
                        "Not granted: Mon 12 – Fri 16 Jul. On those days, too few would be left to cover the shifts. Making room would be at the cost of colleagues who have priority.",
                        "The nearest dates that work: Wed 7 – Sun 11 Jul.");
        assertThat(Wish.waiting(after)).isEmpty();
        assertThat(Units.JSON.read(Units.JSON.write(after))).isEqualTo(after);
        assertThat(Campaigns.next(after, JULY.last()).gaveWay()).containsExactly(Units.ANN, Units.BOB);
        assertThat(Campaigns.gaveWay(after, Units.days("2028-12-01", "2028-12-31")))
                .isEmpty();
    }

    @Test
    void aPinIsKeptAndTheGapsThatSheAllowsServeOneMore() {
        Unit unit = ward();
        List<Wish> wishes = Wish.waiting(unit, JULY);

        Decision decision = decided(new GrantRequest(
                unit,
                new Campaign(JULY, null, Map.of(), 5, List.of(), List.of(), List.of()),
                JULY.first(),
                Map.of(wishes.get(1), Optional.of(wishes.get(1).choices().get(2)))));

        assertThat(decision.granted())
                .extracting(request -> request.absence().dates())
                .containsExactly(week(1), week(3), week(1));
        assertThat(decision.report().uncovered()).isEqualTo(5);
        assertThat(slip(decision.unit(), Units.BOB).get(1)).endsWith("This is the manager’s own decision.");
    }

    @Test
    void theTermsAndSomeonesOwnDaysEachGiveTheirReason() {
        Unit unit = Units.away(
                Units.away(
                        ward().edit().demand(List.of()).build(),
                        new Absence(CAT, DateRange.of(JULY.date(8)), Absence.SICKNESS)),
                new Absence(Units.ANN, week(3), Absence.ANNUAL_LEAVE));

        Unit after = decided(new GrantRequest(
                        unit,
                        new Campaign(JULY, 1, Map.of("", 1), 0, List.of(), List.of(), List.of()),
                        JULY.first(),
                        Map.of()))
                .unit();

        assertThat(slip(after, Units.ANN).get(1)).endsWith("You would have more than 1 week in the period.");
        assertThat(slip(after, Units.BOB).get(1))
                .contains(
                        "On Tue 13 Jul, as many colleagues are away as is allowed (1). Refusing other requests would not change that.");
        assertThat(slip(after, CAT).get(0)).contains("already taken");
        assertThat(after.absences()).contains(new Absence(CAT, DateRange.of(JULY.date(8)), Absence.SICKNESS));
    }

    /** The demo is too large for the exact model, and has two jobs, part-timers, nights and on-call. */
    @Test
    @Tag("slow")
    void theDemosCampaignIsCoveredWithinItsTermsAndEveryRefusalHasAReason() {
        Unit unit = Demo.ward(Units.JSON, Units.ENGLISH, Units.START);
        Campaign terms = unit.campaigns().get(0);
        Search search = Units.search();

        Decision decision = Granting.decide(GrantRequest.of(unit, terms.period()), search, first -> search.stop())
                .proposal()
                .orElseThrow();

        Unit after = Edits.accepted(unit, decision.unit());
        PlanningReport report = PlanningCheck.of(after, terms.period());
        assertThat(List.of(report.broken(), report.uncovered())).containsOnly(0);
        assertThat(decision.granted().size()).isGreaterThan(20);
        assertThat(after.leaveRequests()).allMatch(request -> request.refused() && request.why() != null);
        terms.mostAway()
                .forEach((job, most) -> assertThat(terms.period().dates())
                        .allMatch(date -> after.absences().stream()
                                        .filter(absence -> absence.dates().contains(date)
                                                && after.person(absence.person())
                                                        .orElseThrow()
                                                        .job()
                                                        .equals(job))
                                        .count()
                                <= most));
    }
}
