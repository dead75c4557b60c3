package org.roulement.shell.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Holding;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.grid.Sheet;

class PlanningScreenTest extends WindowTest {
    private static final String GRID = "#planning-grid";
    private static final DateRange WEEK = Units.days("2099-01-05", "2099-01-11");

    /** Zoé has the mornings and Bob the evenings, in January 2099. Its first row's fifth column is Monday the 5th. */
    private void openWard() {
        open(
                Units.with(
                        Units.lawful(Units.alone("M M M M M - -")),
                        "'start': '2099-01-05', 'cycles': [{'name': 'early', 'weeks': ['M M M M M - -']}, {'name': 'late', 'weeks': ['S S S S - - -']}],"
                                + "'people': [{'id': 'ann', 'name': 'Zoé', 'cycle': 'early', 'line': 1}, {'id': 'bob', 'name': 'Bob', 'cycle': 'late', 'line': 1, 'skills': ['ICU']}], 'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 0, 0]}]"));
    }

    private List<String> heads() {
        return onWindow(() -> ((GridView) lookup(GRID).query())
                .sheet().rows().stream().map(Sheet.Row::head).toList());
    }

    private void onCell(int row, int column, String item) {
        clickOn(cell(GRID, row, column));
        Node grid = shown(GRID);
        interact(() ->
                grid.fireEvent(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 0, 0, true, null)));
        pickFromPopup(item);
    }

    @Test
    void aSelectedCellIsDraggedOntoAColleagueAtAnyZoom() {
        openWard();
        clickOn(cell(GRID, 0, 4));
        shortcut(KeyCode.SUBTRACT);
        assertThat(text("#inspector")).contains("Allowed here: M, rest.");
        drag(cell(GRID, 0, 4)).dropTo(cell(GRID, 1, 4));
        assertThat(Units.row(stored(), 0, WEEK) + " / " + Units.row(stored(), 1, WEEK))
                .isEqualTo("S M M M M - - / M S S S - - -");
    }

    @Test
    void notesLabelsAndRealTimesAreEnteredOnACell() {
        openWard();
        onCell(1, 5, "note-item");
        fill("#text", "dentist");
        press("#confirm");
        onCell(0, 5, "label-item");
        fill("#text", "Audit");
        press("#confirm");
        onCell(0, 5, "times-item");
        fill("#end", "15h15");
        press("#confirm");
        assertThat(text("#inspector")).contains("Audit", "Really worked: 06:45–15:15");
        assertThat(Planning.of(stored(), WEEK).worked(0)).isEqualTo(Duration.ofMinutes(5 * 450 + 60));
        fill("#search", "DENT");
        assertThat(heads()).containsExactly("Bob");
    }

    @Test
    void rowsAreSortedAndFilteredCountersChosenAndPanesMoved() {
        openWard();
        menu("#view-menu", "order-1");
        assertThat(heads()).containsExactly("Bob", "Zoé");
        menu("#view-menu", "group-3");
        assertThat(heads()).containsExactly("Bob");
        menu("#view-menu", "counters");
        press("#counter-S");
        fill("#max-S", "10");
        press("#confirm");
        assertThat(sheet(GRID).rows().get(0).flagged()).containsExactly(4);
        press("#detach-inspector");
        assertThat(shown("#inspector").getScene()).isNotSameAs(shown(GRID).getScene());
        press("#fold-palette");
        assertThat(lookup("#dock-palette").query().isVisible()).isFalse();
        menu("#view-menu", "show-dock-palette");
        shown("#eraser");
    }

    @Test
    void eachViewShowsThePlanningAndTwoOfThemEditIt() {
        openWard();
        press("#mode-weeks");
        press("#later");
        assertThat(text("#period")).isEqualTo("5 Jan – 1 Feb 2099");
        press("#mode-posts");
        press("#post-0-of-0");
        pickFromPopup("give-0-3");
        drag(shown("#post-1-of-1")).dropTo(shown("#place-1-2"));
        assertThat(Units.row(stored(), 0, WEEK) + " / " + Units.row(stored(), 1, WEEK))
                .isEqualTo("L M M M M - - / S N S S - - -");
        press("#mode-year");
        assertThat(sheet(GRID).columns()).hasSize(365);
        press("#mode-person");
        clickOn(cell(GRID, 1, 1)).write("n");
        assertThat(Units.row(stored(), 0, Units.days("2099-02-02", "2099-02-02")))
                .isEqualTo("N");
        press("#mode-balances");
        assertThat(((TableView<?>) shown("#figures")).getColumns()).hasSize(16);
        press("#mode-totals");
        press("#totals-weekdays");
        assertThat(((TableView<?>) shown("#figures")).getVisibleLeafColumn(1).getCellData(0))
                .isEqualTo(4.0);
        press("#totals-fairness");
        shown("#fairness");
        press("#totals-cover");
        shown("#cover-chart");
    }

    @Test
    void aChangeAfterPublishingIsMarkedListedAndRevertedFromTheHistory() throws IOException {
        openWard();
        press("#publish");
        press("#confirm");
        clickOn(cell(GRID, 0, 4)).write("-");
        clickOn(cell(GRID, 1, 9)).write("s");
        waitUntil(() -> text("#version").equals("Version 1 · 2 changes since"));
        assertThat(sheet(GRID).rows().get(0).cells().get(4).signs()).containsExactly(Sheet.Sign.SINCE_PUBLISHED);
        menu("#plan", "plan-1");
        assertThat(sheet(GRID).rows().get(0).cells().get(4).symbol()).isEqualTo("M");
        menu("#plan", "plan-0");
        press("#show-history");
        press("#revert-1");
        press("#confirm");
        assertThat(stored().deviations())
                .extracting(deviation -> deviation.person().value())
                .containsExactly("bob");
        press("#version");
        press("#print-changes");
        waitUntil(() -> text("#page-count").equals("Page 1 of 1"));
        press("#close-preview");
        press("#export");
        choose("#format", 1);
        press("#confirm");
        waitUntil(() -> Files.exists(folder.resolve("unit.ics")));
        assertThat(Files.readString(folder.resolve("unit.ics"))).contains("SUMMARY:Bob · S");
    }

    /** Ann has the mornings, and Bob is on call on Monday the 5th. */
    private void openWardWithOnCall() {
        open(
                Units.with(
                        Units.alone("M M M M M - -"),
                        "'rests': [{'code': 'RH', 'name': 'Weekly rest'}], 'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '21:00', 'end': '06:45'}],"
                                + "'start': '2099-01-05', 'cycles': [{'name': 'early', 'weeks': ['M M M M M - -']}, {'name': 'late', 'weeks': ['S+AST S S S - - RH']}],"
                                + "'people': [{'id': 'ann', 'name': 'Ann', 'job': 'Nurse', 'cycle': 'early', 'line': 1}, {'id': 'bob', 'name': 'Bob', 'job': 'Aide', 'cycle': 'late', 'line': 1}]"));
    }

    private String labels(int person) {
        Planning planning = Planning.of(stored(), WEEK);
        return IntStream.range(0, 7)
                .mapToObj(day -> planning.day(person, day).label().value())
                .collect(joining(" "));
    }

    @Test
    void joinedCodesAreTypedAsOneEditEachAndOnCallFollowsASwap() {
        openWardWithOnCall();
        clickOn(cell(GRID, 0, 5)).write("/cas/caca/", 0).push(KeyCode.ENTER).write("s+astastrh", 0);
        waitUntil(() -> labels(0).equals("M M/CA S/CA CA/M S+AST -+AST RH"));
        IntStream.range(0, 3).forEach(step -> shortcut(KeyCode.Z));
        assertThat(labels(0)).isEqualTo("M M/CA S/CA CA/M M - -");

        clickOn(cell(GRID, 1, 4));
        drag(cell(GRID, 1, 4)).dropTo(cell(GRID, 0, 4));
        assertThat(labels(0)).startsWith("S+AST M/CA");
        assertThat(labels(1)).startsWith("M S");

        press("#mode-totals");
        TableView<?> totals = (TableView<?>) shown("#figures");
        assertThat(totals.getColumns())
                .filteredOn(column -> column.getText().equals("CA"))
                .extracting(column -> (Object) column.getCellData(0))
                .containsExactly(1.5);
    }

    @Test
    void callsSplitRealTimesAndHoursAwayAreEnteredAndChanged() {
        openWardWithOnCall();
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

    @Test
    void theOnlyLawfulCodeIsOfferedWhereTypingLeadsAndEnterTakesIt() {
        open(Units.with(
                Units.alone("- - - - - - -"),
                "'start': '2099-01-05', 'rules': [{'rule': 'succession', 'first': ['S'], 'then': ['N'], 'days': 1}]"));
        clickOn(cell(GRID, 0, 4));
        write("s");
        assertThat(text("#inspector")).contains("Allowed here: N.", "Enter takes it");
        type(KeyCode.ENTER);
        assertThat(Units.row(stored(), 0, WEEK)).isEqualTo("S N - - - - -");
    }

    @Test
    void aRoleIsGivenFromTheCell() {
        open(
                Units.with(
                        Units.alone("M M M M M - -"),
                        "'start': '2099-01-05', 'people': [{'id': 'ann', 'name': 'Zoé', 'cycle': 'main', 'line': 1}, {'id': 'bob', 'name': 'Bob', 'cycle': 'main', 'line': 1}], 'demand': [{'shift': 'M', 'role': 'In charge', 'min': [1, 1, 1, 1, 1, 0, 0]}]"));
        onCell(1, 4, "role-0");
        assertThat(text("#inspector")).contains("Role: In charge.");
        assertThat(stored().holdings()).extracting(Holding::person).containsExactly(Units.BOB);
    }
}
