package org.roulement.planning.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.Holding;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.Holders;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;

/** Roles within a shift, from the need to the holder. */
class RolesTest {
    private static final DateRange WEEKS = Units.days("2027-01-04", "2027-01-31");
    private static final String EVERY_DAY = "'min': [1, 1, 1, 1, 1, 1, 1]";

    /** All three work every day. Ann and Bob can be in charge, and only Ann can take the theatre. */
    private static Unit ward(String needs) {
        return Units.with(
                Units.alone("M M M M M M M"),
                "'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'skills': ['senior', 'scrub']}, {'id': 'bob', 'name': 'Bob', 'cycle': 'main', 'line': 1, 'skills': ['senior']}, {'id': 'cy', 'name': 'Cy', 'cycle': 'main', 'line': 1}], 'demand': ["
                        + needs + "]");
    }

    private static String role(String name, String skill) {
        return "{'shift': 'M', 'role': '" + name + "', 'skill': '" + skill + "', " + EVERY_DAY + "}";
    }

    private static long turns(Unit unit, PersonId person, String role) {
        Holders holders = Holders.of(unit, WEEKS);
        return WEEKS.dates().stream()
                .filter(date -> holders.role(person, date).equals(Optional.of(role)))
                .count();
    }

    @Test
    void nobodyHoldsTwoRolesAtOnce() {
        Unit unit = ward(role("charge", "senior") + "," + role("theatre", "scrub"));
        assertThat(PlanningCheck.of(unit, WEEKS).uncovered()).isZero();
        assertThat(List.of(turns(unit, Units.ANN, "theatre"), turns(unit, Units.BOB, "charge")))
                .containsOnly(28L);
        Unit withoutBob = Units.away(unit, new Absence(Units.BOB, DateRange.of(Units.START), Absence.ANNUAL_LEAVE));
        assertThat(PlanningCheck.of(withoutBob, WEEKS).uncovered()).isEqualTo(1);
    }

    @Test
    void aRoleRotatesUnlessItIsSteady() {
        Unit unit = ward(role("charge", "senior"));
        assertThat(turns(unit, Units.ANN, "charge")).isEqualTo(14);
        assertThat(turns(ShiftEdits.steady(unit, "charge", true), Units.ANN, "charge"))
                .isIn(0L, 28L);
    }

    @Test
    void theLastChoiceByHandStandsAndSurvivesTheFile() {
        Unit unit = ward(role("charge", "senior"));
        unit = EntryEdits.hold(unit, new PersonDay(Units.ANN, Units.START), "charge");
        unit = EntryEdits.hold(unit, new PersonDay(Units.BOB, Units.START), "charge");
        unit = Holders.settled(unit, WEEKS);
        assertThat(Holders.of(unit, WEEKS).role(Units.BOB, Units.START)).contains("charge");
        assertThat(Holders.of(unit, WEEKS).role(Units.ANN, Units.START)).isEmpty();
        assertThat(Units.with(unit, "'name': 'Ward'").holdings()).hasSize(28).isEqualTo(unit.holdings());
    }

    @Test
    void adaptingBringsInSomeoneWhoCanHoldTheRole() {
        Unit unit = Units.written(ward(role("charge", "senior")), "2027-01-05", "-");
        unit = Units.away(unit, new Absence(Units.BOB, DateRange.of(Units.START.plusDays(1)), Absence.ANNUAL_LEAVE));
        PlanningProposal proposal = Relaxation.relax(
                        new RelaxRequest(unit, WEEKS).keepingHandEdits(false), Units.search(), better -> {})
                .proposal()
                .orElseThrow();
        assertThat(proposal.report().uncovered()).isZero();
        assertThat(proposal.unit().holdings())
                .hasSize(28)
                .contains(new Holding(Units.ANN, Units.START.plusDays(1), "charge", Deviation.Author.SOLVER));
    }
}
