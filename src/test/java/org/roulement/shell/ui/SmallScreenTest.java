package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.grid.Sheet;
import org.roulement.shell.ui.kit.Dialogs;

/** The planning on a screen of 1366 × 768. */
class SmallScreenTest extends WindowTest {
    private static final String GRID = "#planning-grid";

    /** What Windows leaves under a title bar and above a task bar. */
    private static final int HEIGHT = 768 - 31 - 40;

    private Bounds box(String query) {
        Node node = shown(query);
        return onWindow(() -> node.localToScene(node.getLayoutBounds()));
    }

    @Test
    void theDemoShowsItsMonthFor24PeopleAndNoNoticeHidesAnyOfIt() {
        Scene scene = shell.stage().getScene();
        interact(() -> {
            shell.setLanguage("fr");
            Window window = scene.getWindow();
            window.setHeight(window.getHeight() - scene.getHeight() + HEIGHT);
        });
        waitUntil(() -> onWindow(scene::getHeight) == HEIGHT);
        press("#open-demo");
        GridView grid = (GridView) shown(GRID);
        Sheet sheet = sheet(GRID);
        assertThat(onWindow(grid::rowsInView)).isGreaterThanOrEqualTo(24);
        assertThat(onWindow(grid::getChildrenUnmodifiable))
                .filteredOn(node -> node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL)
                .singleElement()
                .matches(bar -> !bar.isVisible());
        assertThat(sheet.rows()).hasSize(28).noneMatch(row -> row.group().isEmpty());
        assertThat(sheet.totals())
                .hasSize(8)
                .allMatch(total -> total.figures().get(0).text().matches("\\d/\\d!?"));

        Dialogs dialogs = (Dialogs) scene.getRoot();
        Bounds before = box(GRID);
        interact(() -> dialogs.tell("Une phrase."));
        assertThat(box("#notice").getMaxY()).isLessThanOrEqualTo(box(".screen").getMinY());
        assertThat(box(GRID)).isEqualTo(before);
        interact(() -> dialogs.warn("Une phrase. ".repeat(40)));
        assertThat(box("#notice").getMinY())
                .isGreaterThanOrEqualTo(box(".screen").getMaxY());
        assertThat(box("#notice").getMaxY()).isEqualTo(HEIGHT);
    }

    @Test
    void manyCodesStayOnOneLineAndPinActsOnTheSelection() {
        String rests = IntStream.range(10, 40)
                .mapToObj(number -> "{'code': 'R" + number + "', 'name': 'Rest " + number + "'}")
                .collect(Collectors.joining(", "));
        open(Units.with(Units.alone("M M M M M - -"), "'start': '2099-01-05', 'rests': [" + rests + "]"));
        assertThat(box("#pin").getMinY()).isEqualTo(box("#pointer").getMinY());
        assertThat(box("#pin").getMaxX()).isLessThanOrEqualTo(box(".palette").getMaxX());
        assertThat(((MenuButton) shown("#more-codes")).getItems()).hasSizeBetween(5, 30);

        clickOn(cell(GRID, 0, 4)).push(KeyCode.SHIFT, KeyCode.RIGHT);
        press("#pin");
        assertThat(pinned()).containsExactly(4, 5);
        press("#pin");
        assertThat(pinned()).isEmpty();

        menu("#more-codes", "more-R39");
        clickOn(cell(GRID, 0, 9));
        assertThat(Units.row(stored(), 0, Units.days("2099-01-10", "2099-01-10")))
                .isEqualTo("R39");
    }

    private List<Integer> pinned() {
        List<Sheet.Cell> cells = sheet(GRID).rows().get(0).cells();
        return onWindow(() -> IntStream.range(0, cells.size())
                .filter(day -> cells.get(day).pinned())
                .boxed()
                .toList());
    }

    @Test
    void alertsOfOneKindFoldIntoOneLineThatTheMouseAndTheKeyboardUnfold() {
        open(
                Units.with(
                        Units.alone("M M M M M - -"),
                        "'start': '2099-06-01', 'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'skills': ['ICU']}, {'id': 'bob', 'name': 'Bob', 'cycle': 'main', 'line': 1}], 'demand': [{'shift': 'M', 'skill': 'ICU', 'min': [1, 1, 1, 1, 1, 1, 0]}]"));
        ListView<?> alerts = (ListView<?>) shown("#alerts");
        assertThat(alerts.getItems()).hasSize(1);
        assertThat(text("#alerts .text-bold")).isEqualTo("4 × Too few on M (ICU)");
        press("#alerts .text-bold");
        assertThat(alerts.getItems()).hasSize(5);
        type(KeyCode.DOWN, KeyCode.DOWN);
        assertThat(onWindow(((GridView) shown(GRID))::selected)).containsExactly(new At(0, 12));
        type(KeyCode.LEFT);
        assertThat(alerts.getItems()).hasSize(1);
        type(KeyCode.ENTER);
        clickOn(cell(GRID, 0, 5)).write("m");
        waitUntil(() -> onWindow(alerts.getItems()::size) == 4);
    }
}
