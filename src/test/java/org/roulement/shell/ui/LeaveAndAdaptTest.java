package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.BarsView;

class LeaveAndAdaptTest extends WindowTest {
    private static final DateRange WEEK = Units.days("2099-01-12", "2099-01-18");

    /** Ann has the weekday mornings, and Bob is spare. */
    private static Unit ward() {
        return Units.with(
                Units.alone("M M M M M - -"),
                "'start': '2099-01-05', 'holidays': null, 'cycles': [{'name': 'main', 'weeks': ['M M M M M - -']}, {'name': 'spare', 'weeks': ['- - - - - - -']}],"
                        + "'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1}, {'id': 'bob', 'name': 'Bob', 'cycle': 'spare', 'line': 1}], 'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 0, 0]}]");
    }

    private Point2D day(int row, int day) {
        BarsView view = (BarsView) shown("#leave-year");
        return onWindow(() -> view.localToScreen(view.centreOf(new At(row, day))));
    }

    @Test
    void aRequestIsDraggedInWeighedAndGranted() {
        open(ward());
        press("#go-leave");
        press("#view-quarter");
        drag(day(0, 11)).dropTo(day(0, 13));
        choose("#status", 0);
        press("#confirm");
        assertThat(stored().leaveRequests())
                .extracting(request -> request.absence().dates())
                .containsExactly(Units.days("2099-01-12", "2099-01-14"));
        assertThat(onWindow(((BarsView) shown("#leave-year"))::bars).bands())
                .extracting(band -> band.shortfalls().get(11))
                .containsExactly(0, 1);
        press("#waiting");
        press("#can-i-grant");
        assertThat(text("#verdict")).isEqualTo("Yes, with 3 changes for 1 colleague.");
        press("#grant-and-mend");
        assertThat(stored().leaveRequests()).isEmpty();
        assertThat(Units.row(stored(), 1, WEEK)).isEqualTo("M M M - - - -");
    }

    @Test
    void onePartIsAcceptedAndTheRestIsFilledFromTheListOfGaps() {
        open(Units.written(ward(), "2099-01-12", "CA M CA"));
        press("#adapt");
        press("#confirm");
        press("#compare-proposals");
        shown("#compared");
        press("#choice-0");
        press("#review");
        press("#part-1");
        press("#confirm");
        assertThat(Units.row(stored(), 1, WEEK)).isEqualTo("M - - - - - -");
        clickOn(cell("#planning-grid", 1, 11));
        assertThat(text("#inspector")).contains("Covers M for Ann, on leave");
        press("#planning-summary");
        press("#fill-0");
        press("#option-0");
        assertThat(Units.row(stored(), 1, WEEK)).isEqualTo("M - M - - - -");
    }
}
