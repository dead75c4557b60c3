package org.roulement.shell.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.fixture;
import static org.roulement.Units.lawful;
import static org.roulement.Units.need;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.demo.Demo;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.grid.Sheet;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.WindowParts;

class GridHabitsTest extends WindowTest {
    private static final String GRID = "#cycle-grid";

    private void openTwoBlankWeeks() {
        open(lawful(alone("- - - - - - -", "- - - - - - -"))
                .edit()
                .demand(List.of(need("M", 0)))
                .build());
        press("#go-cycles");
    }

    private String cycle() {
        return stored().cycles().get(0).days().stream().map(Code::value).collect(joining());
    }

    @Test
    void typingRunsOnAndAnUnlawfulEditIsKeptAndFlagged() {
        openTwoBlankWeeks();
        clickOn(cell(GRID, 0, 5)).write("-sm");
        assertThat(cycle()).isEqualTo("------SM------");
        assertThat(text("#alert-count")).isEqualTo("Alerts (2)");
        press("9\u00a0h\u00a030 of rest between two shifts; the least is 12\u00a0h.");
        assertThat(onWindow(((GridView) shown(GRID))::selected)).containsExactlyInAnyOrder(new At(0, 6), new At(1, 0));
    }

    @Test
    void aPaintedStrokeIsOneUndoStep() {
        openTwoBlankWeeks();
        press("#brush-N");
        drag(cell(GRID, 1, 1)).dropTo(cell(GRID, 1, 3));
        assertThat(cycle()).isEqualTo("--------NNN---");
        shortcut(KeyCode.Z);
        assertThat(cycle()).isEqualTo("--------------");
    }

    @Test
    void theKeyboardSelectsFillsCopiesAndDeletes() {
        openTwoBlankWeeks();
        clickOn(cell(GRID, 0, 0)).push(KeyCode.SHIFT, KeyCode.RIGHT).write("m");
        shortcut(KeyCode.C);
        type(KeyCode.DOWN);
        shortcut(KeyCode.V);
        assertThat(cycle()).isEqualTo("MM------MM----");
        assertThat(onWindow(shown(GRID)::getAccessibleText)).startsWith("Week 2, Tuesday\nM");
        type(KeyCode.DELETE).write("x");
        assertThat(cycle()).isEqualTo("MM-------M----");
        assertThat(text("#notice")).startsWith("Unknown code “x”");
    }

    @Test
    void stopKeepsTheProposalAndDropLeavesTheUnitAlone() {
        press("#open-demo");
        Sheet before = sheet("#planning-grid");
        press("#adapt");
        fill("#to", "31/08/" + Demo.ward(Units.JSON, ENGLISH).start().getYear());
        press("#confirm");
        waitUntil(() -> text("#proposal").contains("to change"));
        press("#stop");
        shown("#accept");
        press("#drop");
        assertThat(sheet("#planning-grid")).isEqualTo(before);
    }

    @Test
    void aNameIsFoundWithoutItsAccentsAndAWrongDateStaysToBeMended() {
        press("#open-demo");
        press("#planning-absence");
        type(KeyCode.C, KeyCode.H, KeyCode.L, KeyCode.O, KeyCode.E);
        Object found = onWindow(((ComboBox<?>) shown("#person"))::getValue);
        assertThat(found).isEqualTo(new PersonId("p03"));
        fill("#from", "32/07/2027");
        press("#confirm");
        assertThat(text("#refusal")).startsWith("From: “32/07/2027” is not a date");
        String left = onWindow(((DatePicker) shown("#from")).getEditor()::getText);
        assertThat(left).isEqualTo("32/07/2027");
    }

    @Test
    void aFileThatIsNoUnitIsRefusedInTheWindow() throws IOException {
        Files.writeString(file, "not a unit at all, but long enough to be looked at");
        press("#open-unit");
        assertThat(text("#cannot-open")).contains("unit.roulement: this file is not a Roulement unit");
    }

    @Test
    void everyScreenOpensInFrenchAndInTheDark() {
        open(fixture("every-key"));
        interact(() -> shell.setLanguage("fr"));
        interact(() -> shell.setDark(true));
        for (Place.Entry entry : WindowParts.of(Units.FEATURES).places()) {
            press("#go-" + entry.place().id());
            assertThat(shown(".screen").getBoundsInLocal().getWidth()).isGreaterThan(1_000);
        }
        assertThat(text("#go-leave")).isEqualTo("Congés");
    }
}
