package org.roulement.setup.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.DayOfWeek;
import java.time.YearMonth;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.setup.team.Ward;
import org.roulement.shell.ui.WindowTest;

/** What a manager does in her first hour, with the mouse and the keyboard alone. The file dialogs are stood in for. */
class FirstHourTest extends WindowTest {
    private final AtomicInteger clicks = new AtomicInteger();
    private final AtomicInteger keys = new AtomicInteger();

    /** Counts what the window itself receives. */
    private void count() {
        Scene scene = shown("#new-unit").getScene();
        interact(() -> {
            scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> clicks.incrementAndGet());
            scene.addEventFilter(KeyEvent.KEY_TYPED, event -> keys.incrementAndGet());
        });
    }

    private void copy(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    private void startAUnit() {
        press("#new-unit");
        write("Ward B");
        press("#confirm");
        shown("#pattern");
    }

    @Test
    void twentyEightPeopleGoFromNothingToAPrintedMonthInUnderSixtyClicks() throws IOException {
        count();
        startAUnit();
        press("#confirm");
        copy(Ward.copied());
        press("#paste-people");
        press("#confirm");
        doubleClick("#week-0-0");
        write("2");
        press("#confirm");
        waitUntil(() -> text("#proposal").contains("every need met"));
        press("#stop");
        press("#accept");
        press("#print");
        ImageView page = (ImageView) shown("#page");
        waitUntil(() -> page.getImage() != null);
        press("#save-pdf");

        Unit unit = stored();
        assertThat(clicks).hasValueBetween(10, 15);
        assertThat(keys).hasValueLessThan(10);
        assertThat(unit.people()).hasSize(28).allMatch(person -> person.line() != null);
        assertThat(unit.cycles())
                .extracting(Cycle::name)
                .containsExactlyInAnyOrder(
                        "Nurse · Days", "Nurse · Nights", "Care assistant · Days", "Care assistant · Nights");
        PlanningReport month =
                PlanningCheck.of(unit, DateRange.of(YearMonth.from(unit.start()).plusMonths(1)));
        assertThat(month.broken() + month.uncovered()).isZero();
        waitUntil(() -> Files.exists(folder.resolve("unit.pdf")));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("unit.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Ward B", "Alder Ann", "Yew Gus", "Weekly rest", "TP");
        }
    }

    @Test
    void whatIsTypedOutlivesBackAndLeaving() {
        startAUnit();
        press("#add-guide-shift");
        press("#confirm");
        shown("#people");
        write("Ann\nBob\nCy\n");
        type(KeyCode.UP, KeyCode.RIGHT, KeyCode.RIGHT)
                .push(KeyCode.SHIFT, KeyCode.UP)
                .write("80\n");
        press("#back");
        shown("#guide-shift");
        press("#confirm");
        shown("#people");
        press("#confirm");
        doubleClick("#weekend-0-0");
        write("3");
        push(KeyCode.ESCAPE);

        waitUntil(() -> !stored().demand().isEmpty());
        assertThat(stored().shifts()).hasSize(4);
        assertThat(stored().people())
                .extracting(person ->
                        person.name() + " " + person.contract().latest().fraction())
                .containsExactly("Ann 1", "Bob 0.8", "Cy 0.8");
        assertThat(stored().demand().get(0).least(DayOfWeek.SUNDAY)).isEqualTo(3);
        press("#guide");
        shown("#weekend-0-0");
    }
}
