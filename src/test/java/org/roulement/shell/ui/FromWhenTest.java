package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.OnCallKind;

class FromWhenTest extends WindowTest {
    private static final String GRID = "#cycle-grid";
    private static final Unit WARD = Units.alone("M M M M - - -");
    private static final DateRange PAST = Units.days("2027-01-04", "2027-08-31");

    private void openInAugust(Unit unit) {
        today = LocalDate.of(2027, 8, 20);
        open(unit);
    }

    private void typeInCycle(int column, String code) {
        clickOn(cell(GRID, 0, column)).write(code);
    }

    private boolean isAsked() {
        return onWindow(() -> lookup("#effect").tryQuery().isPresent());
    }

    @Test
    void paintingACycleAsksOnceAndKeepsThePast() {
        openInAugust(WARD);
        press("#go-cycles");
        typeInCycle(4, "s");
        assertThat(text("#when-verdict")).isEqualTo("Nothing already past or published changes.");
        press("#cancel");
        assertThat(stored()).isEqualTo(WARD);

        typeInCycle(4, "s");
        press("#confirm");
        typeInCycle(5, "n");
        assertThat(isAsked()).isFalse();
        assertThat(Units.row(stored(), 0, PAST)).isEqualTo(Units.row(WARD, 0, PAST));
        assertThat(Units.row(stored(), 0, Units.days("2027-09-01", "2027-09-05")))
                .isEqualTo("M M S N -");
    }

    @Test
    void whatIsTypedWhileSheIsAskedFollowsTheAnswer() {
        Unit ward = ShiftEdits.put(
                WARD,
                null,
                new OnCallKind(new Code("AST"), "On call", new TimeSlot(LocalTime.of(20, 0), LocalTime.of(8, 0))));
        openInAugust(ward);
        press("#go-cycles");
        typeInCycle(4, "s+astn");
        press("#cancel");
        assertThat(isAsked()).isFalse();
        assertThat(stored()).isEqualTo(ward);

        typeInCycle(4, "s+astn");
        press("#confirm");
        assertThat(isAsked()).isFalse();
        assertThat(stored().cycles().get(0).days()).isEqualTo(Units.codes("M M M M S+AST N -"));
        assertThat(Units.row(stored(), 0, PAST)).isEqualTo(Units.row(ward, 0, PAST));
    }

    @Test
    void correctingThePastHoldsUntilSheLeavesTheCycle() {
        openInAugust(WARD);
        press("#go-cycles");
        typeInCycle(4, "s");
        press("#when-past");
        assertThat(text("#when-verdict")).contains("for 1 person, between January 2027 and August 2027");
        press("#confirm");
        typeInCycle(5, "n");
        assertThat(stored().cycles()).containsExactly(Cycle.of("main", Units.codes("M M M M S N -")));

        press("#go-accounts");
        press("#go-cycles");
        typeInCycle(6, "n");
        assertThat(isAsked()).isTrue();
    }

    @Test
    void whatHasNoDateIsConfirmedAndItsFormWaitsWithWhatWasTyped() {
        openInAugust(WARD);
        press("#go-accounts");
        press("#accounting");
        fill("#weekly-hours", "39");
        press("#confirm");
        assertThat(text("#confirm")).isEqualTo("Change the past");
        press("#cancel");
        assertThat(stored()).isEqualTo(WARD);

        press("#confirm");
        press("#confirm");
        assertThat(stored().accounting().weeklyHours()).isEqualByComparingTo("39");
        assertThat(onWindow(() -> lookup("#weekly-hours").tryQuery())).isEmpty();
    }

    @Test
    void aClosedMonthRefusesACorrectionUntilItIsReopenedAndHistoryTellsIt() {
        openInAugust(WARD);
        press("#go-accounts");
        press("#close-month");
        press("#close-now");
        press("#confirm");
        assertThat(text("#closed")).isEqualTo("Closed up to 31 July 2027");

        press("#go-cycles");
        typeInCycle(4, "s");
        press("#when-past");
        press("#confirm");
        assertThat(text("#refusal")).startsWith("The planning is closed up to 31 July 2027");
        press("#when-dated");
        press("#confirm");

        press("#go-accounts");
        press("#reopen-month");
        press("#confirm");
        assertThat(stored().closedUntil()).isEqualTo(LocalDate.of(2027, 6, 30));
        press("#go-planning");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.H);
        shown("Reopened from 1 July 2027 to 31 July 2027");
        shown("Cycles: changed main from 1 September 2027");
    }

    @Test
    void revertingWeeksThatHaveBegunShowsWhatItChanges() {
        openInAugust(WARD);
        press("#go-cycles");
        typeInCycle(4, "s");
        press("#confirm");
        today = LocalDate.of(2027, 9, 10);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.H);
        press("#revert-0");
        press("#confirm");
        assertThat(text("#when-verdict")).endsWith("for 1 person, in September 2027.");
        press("#confirm");
        assertThat(stored()).isEqualTo(WARD);
        assertThat(onWindow(() -> lookup("#history").tryQuery())).isEmpty();
    }

    @Test
    void someoneWhoLeavesIsOnlyListedWhileUnderContract() {
        openInAugust(TeamEdits.leave(WARD, WARD.people().get(0).id(), LocalDate.of(2027, 8, 31)));
        press("#go-team");
        shown("main");
        press("#go-accounts");
        shown(WARD.people().get(0).name());

        press("#next-month");
        shown("Nobody is under contract on these dates.");
        press("#go-planning");
        shown("Nobody is under contract on these dates.");
    }
}
