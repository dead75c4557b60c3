package org.roulement.requests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.StaffRequest;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Shift;
import org.roulement.leave.Wish;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;

class RequestsTest {
    private static final String SENT = """
            Hello, here is mine.
            > Roulement: Ward
            > Name: ann
            > Leave: Mon 05/07/2027 - Sun 25/07/2027
            > Or else: Mon 02/08/2027 - Sun 22/08/2027
            > Wish: Tue 12/01/2027, rest
            > Swap: Mon 11/01/2027, Sat 16/01/2027, with bob
            > Extra: Sat 23/01/2027 - Sun 24/01/2027
            > End: 5
            Sent from my phone""";
    private static final DateRange WEEK = Units.days("2027-01-11", "2027-01-17");

    /** In that week Ann has the weekday mornings, and Bob the rest of it. */
    private static Unit ward() {
        return Units.with(
                Units.alone("- - - - S M M", "M M M M M - -")
                        .edit()
                        .people(List.of(Units.person("ann", 1), Units.person("bob", 2)))
                        .demand(List.of(Units.need("M", 1)))
                        .build(),
                "'rules': [{'rule': 'never', 'sequence': ['S', 'M'], 'who': ['ann'], 'from': '2027-01-11', 'to': '2027-01-17'}]");
    }

    @Test
    void whatIsPastedIsFiledAsRequestsAndDecidesNothing() {
        Unit unit = UnitValidator.validated(Pasted.into(ward(), SENT).unit());

        assertThat(Wish.waiting(unit))
                .singleElement()
                .extracting(wish -> wish.choices().size())
                .isEqualTo(2);
        assertThat(unit.staffRequests()).extracting(StaffRequest::kind).containsExactly(StaffRequest.Kind.values());
        assertThat(unit.edit().leaveRequests(List.of()).staffRequests(List.of()).build())
                .isEqualTo(ward());
        assertThat(Units.JSON.read(Units.JSON.write(unit))).isEqualTo(unit);
        assertThat(UnitValidator.validated(TeamEdits.erase(unit, Units.BOB)).staffRequests())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name: ann | Name: anne | line 3: nobody in this unit is called “anne”
            with bob | with bobby | line 7: nobody in this unit is called “bobby”
            with bob | with ann | line 7: a swap needs two different people
            Roulement: Ward | Roulement: Other | line 2: this request was written for another unit, “Other”
            Mon 05/07 | Mon 06/07 | line 4: 6 July 2027 is a Tuesday, not “Mon”, so the date may be mistyped
            Sun 25/07 | Sun 35/07 | line 4: there is no such day as 35/07/2027
            Tue 12/01/2027 | Tue 12/01 | line 6: “Wish: Tue 12/01, rest” cannot be read as a request
            > End: 5 | > | line 2: this request is cut short: its line “End” is missing
            Wish: Tue 12/01/2027, rest | > | line 9: a line is missing or was added: it should have “5”, and has 4
            Roulement: | Hello: | there is no request here: one starts with a line “Roulement: …”
            """)
    void aGarbledRequestIsRefusedWithItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> Pasted.into(ward(), SENT.replace(right, wrong)))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(Units.ENGLISH.say(bad)).isEqualTo(message));
    }

    @Test
    void damageOfAnyKindIsRefusedOrLeavesAValidUnit() {
        Random random = new Random(1);
        Unit ward = ward();
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            try {
                UnitValidator.validated(Pasted.into(
                                ward, new String(Units.mangled(SENT.getBytes(UTF_8), random), UTF_8))
                        .unit());
            } catch (BadInput bad) {
                refused += Units.ENGLISH.say(bad).isEmpty() ? 0 : 1;
            }
        }
        assertThat(refused).isGreaterThan(200);
    }

    @Test
    void aRequestThatComesAgainChangesNothingEvenOnceAnswered() {
        Unit filed = Pasted.into(ward(), SENT).unit();
        Unit answered = StaffRequests.declined(
                StaffRequests.accepted(filed, filed.staffRequests().get(1)),
                filed.staffRequests().get(0));

        assertThat(List.of(filed, answered))
                .allSatisfy(unit ->
                        assertThatThrownBy(() -> Pasted.into(unit, SENT)).hasMessageContaining("paste.allKnown"));
    }

    @Test
    void theColleaguesOwnRequestInFrenchIsTheirAgreement() {
        Unit unit = Pasted.into(
                        ward(),
                        SENT
                                + "\nRoulement\u00a0: ward\nNom : BOB\nEchange : sam. 16/01/2027, lun. 11/01/2027, avec ann\nFin : 1")
                .unit();

        assertThat(unit.staffRequests())
                .hasSize(3)
                .filteredOn(StaffRequest::agreed)
                .hasSize(1);
    }

    @Test
    void aSwapIsCheckedThenMadeAndIsNoImposedChangeNorUndoneByAdapting() {
        Unit unit = ward();
        StaffRequest friday = StaffRequest.swap(Units.ANN, WEEK.date(4), Units.BOB, WEEK.date(5));
        StaffRequest monday = StaffRequest.swap(Units.ANN, WEEK.first(), Units.BOB, WEEK.date(5));
        assertThat(Swap.checked(unit, friday).broken())
                .singleElement()
                .extracting(Finding::people)
                .isEqualTo(List.of(Units.ANN));
        assertThat(Swap.checked(unit, monday).isHarmless()).isTrue();

        Unit swapped = Units.JSON.read(Units.JSON.write(Swap.made(unit, monday)));

        assertThat(Units.row(swapped, 0, WEEK)).isEqualTo("- M M M M M -");
        assertThat(Planning.of(swapped, WEEK).departures()).isZero();
        assertThat(PlanningCheck.of(swapped, WEEK).changed()).isZero();
        assertThat(Relaxation.relax(new RelaxRequest(swapped, WEEK), Units.search(), better -> {})
                        .proposal()
                        .orElseThrow()
                        .unit())
                .isEqualTo(swapped);
        assertThatThrownBy(() -> Swap.checked(Units.away(unit, new Absence(Units.BOB, WEEK, Absence.SICKNESS)), monday))
                .hasMessageContaining("input.awayThatDay");
    }

    @Test
    void anAcceptedWishBecomesARuleAndFollowsItsShiftsCode() {
        Unit unit = StaffRequests.filed(ward(), StaffRequest.wish(Units.BOB, WEEK.first(), new Code("L")))
                .orElseThrow();
        Shift old = unit.shift(new Code("L")).orElseThrow();
        unit = UnitValidator.validated(ShiftEdits.replace(unit, old, new Shift(new Code("X"), "X", old.times(), true)));

        Unit accepted = UnitValidator.validated(
                StaffRequests.accepted(unit, unit.staffRequests().get(0)));

        assertThat(accepted.rules().get(1).codeNames()).containsExactly("X");
        assertThat(StaffRequests.waiting(accepted, Units.START)).isEmpty();
    }
}
