package org.roulement.shell.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;

class WholeDayScreenTest extends WindowTest {
    private static final String GRID = "#planning-grid";
    private static final DateRange WEEK = Units.days("2099-01-05", "2099-01-11");

    /** The fifth column is Monday the 5th. */
    private void openWard() {
        open(
                Units.with(
                        Units.alone("M M M M M - -"),
                        "'rests': [{'code': 'RH', 'name': 'Weekly rest'}], 'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '21:00', 'end': '06:45'}],"
                                + "'start': '2099-01-05', 'cycles': [{'name': 'early', 'weeks': ['M M M M M - -']}, {'name': 'late', 'weeks': ['S+AST S S S - - RH']}],"
                                + "'people': [{'id': 'ann', 'name': 'Ann', 'job': 'Nurse', 'cycle': 'early', 'line': 1}, {'id': 'bob', 'name': 'Bob', 'job': 'Aide', 'cycle': 'late', 'line': 1}]"));
    }

    private String row(int person) {
        Planning planning = Planning.of(stored(), WEEK);
        return IntStream.range(0, 7)
                .mapToObj(day -> planning.day(person, day).label().value())
                .collect(joining(" "));
    }

    private void onCell(int row, int column, String item) {
        clickOn(cell(GRID, row, column));
        Node grid = shown(GRID);
        interact(() ->
                grid.fireEvent(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 0, 0, true, null)));
        pickFromPopup(item);
    }

    @Test
    void joinedCodesAreTypedAsOneEditEachAndOnCallFollowsASwap() {
        openWard();
        clickOn(cell(GRID, 0, 5)).write("/cas/caca/", 0).push(KeyCode.ENTER).write("s+astastrh", 0);
        waitUntil(() -> row(0).equals("M M/CA S/CA CA/M S+AST -+AST RH"));
        IntStream.range(0, 3).forEach(step -> shortcut(KeyCode.Z));
        assertThat(row(0)).isEqualTo("M M/CA S/CA CA/M M - -");

        clickOn(cell(GRID, 1, 4));
        drag(cell(GRID, 1, 4)).dropTo(cell(GRID, 0, 4));
        assertThat(row(0)).startsWith("S+AST M/CA");
        assertThat(row(1)).startsWith("M S");
    }

    @Test
    void callsSplitRealTimesAndHoursAwayAreEnteredAndChanged() {
        openWard();
        onCell(1, 4, "on-call-item");
        fill("#start", "12");
        fill("#end", "13");
        press("#confirm");
        assertThat(text("#refusal")).contains("12:00–13:00");
        fill("#start", "23");
        fill("#end", "0h30");
        press("#confirm");
        assertThat(text("#inspector")).contains("On call 21:00–06:45", "Called out: 23:00–00:30");

        onCell(0, 9, "times-item");
        fill("#start", "8");
        fill("#end", "12");
        press("#add-times");
        fill("#start-1", "15");
        fill("#end-1", "17");
        press("#confirm");
        assertThat(text("#inspector")).contains("Really worked: 08:00–12:00, 15:00–17:00");

        onCell(0, 4, "hours-item");
        press("#confirm");
        onCell(0, 4, "hours-item");
        fill("#away-from", "16");
        fill("#away-to", "17");
        press("#confirm");
        assertThat(text("#refusal")).contains("would take nothing");
        fill("#away-from", "9");
        fill("#away-to", "11");
        press("#confirm");
        assertThat(stored().absences()).hasSize(1);
        assertThat(text("#inspector")).contains("Annual leave: 09:00–11:00", "Works: 06:45–09:00, 11:00–14:15");
    }
}
