package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.shell.Workspace;

class ImportAndRestoreTest extends WindowTest {
    private final Unit ward = Units.alone("M M M M M - -");

    @Test
    void pastedCellsAreAskedAboutImportedAsOneStepAndTheBackupRestored() {
        open(ward);
        fromMenu("menu.import");
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        "Name\t2027-07-01\t2027-07-02\t2027-07-03\nAnn\tX\tCA\t\nZoé\tM\tS\tN\n")));
        press("#import-paste");
        choose("#answer-codeX", 2);
        shown("#import-ready");
        shown("#import-replaced");
        press("#confirm");

        Unit imported = stored();
        assertThat(Units.row(imported, 0, Units.days("2027-07-01", "2027-07-03")))
                .isEqualTo("S CA -");
        assertThat(imported.people()).hasSize(2);
        press("#undo");
        assertThat(stored().withoutBookkeeping()).isEqualTo(ward);
        press("#redo");

        fromMenu("menu.restore");
        press("#confirm");
        assertThat(stored().withoutBookkeeping()).isEqualTo(ward);
    }

    private void paste(String table) {
        fromMenu("menu.import");
        interact(() ->
                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, table.replace('|', '\n'))));
        press("#import-paste");
    }

    /** Each reading draws the cells anew, so they are found by their places. */
    private Point2D place(String address) {
        shown("#sheet-" + address);
        return onWindow(() -> {
            lookup("#import-preview").queryParent().layout();
            return lookup("#sheet-" + address).query().localToScreen(10, 10);
        });
    }

    private void point(String from, String to, String button) {
        drag(place(from)).dropTo(place(to));
        press(button);
    }

    @Test
    void whatShePointsAtIsReadAndRememberedForTheNextSheet() {
        open(ward);
        String sheet = "post;one;two;three;who|left;%s;Zoé|right;S;S;-;Léo|spare;M;M;M;Cover";
        paste(sheet.formatted("M;S;N"));
        point("B1", "D1", "#point-days");
        point("E2", "E4", "#point-names");
        point("A4", "E4", "#point-skip");
        fill("#answer-from-text", "2027-07-01");
        shown("#import-ready");
        press("#confirm");
        assertThat(text("#notice")).contains("left out");

        paste(sheet.formatted("N;N;-"));
        fill("#answer-from-text", "2027-07-04");
        shown("#import-ready");
        assertThat(text("#import-pointed")).contains("B1:D1");
        press("#confirm");
        Unit imported = stored();
        assertThat(imported.people()).extracting(Person::name).containsExactly("ann", "Zoé", "Léo");
        assertThat(Units.row(imported, 1, Units.days("2027-07-01", "2027-07-06")))
                .isEqualTo("M S N N N -");
        shown("#planning-grid");
    }

    @Test
    void aUnitThatIsOpenElsewhereIsOnlyReadUntilItIsFree() {
        Units.FILES.write(file, ward);
        try (Workspace other = Units.open(file)) {
            press("#open-unit");
            assertThat(text("#read-only")).startsWith("Read only");
            clickOn(cell("#planning-grid", 0, 4)).write("n");
            assertThat(stored()).isEqualTo(other.unit());
        }
        press("#reopen");
        clickOn(cell("#planning-grid", 0, 4)).write("n");
        waitUntil(() -> !stored().equals(ward));
    }
}
