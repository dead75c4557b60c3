package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.entry.Deviation;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.shell.ui.grid.Sheet;

/** From nothing to a printed month, as a manager would go. */
class JourneyTest extends WindowTest {
    private static final DateRange WEEK = Units.days("2099-01-12", "2099-01-18");

    @Test
    @Tag("slow")
    void fromANewUnitToAPdfAndBack() throws IOException {
        startAUnit();
        enterAShiftAndItsNeed();
        enterTheTeam();
        generateTheCycle();
        editOneDayByHand();
        enterLeave();
        Unit before = stored();
        Unit adapted = adapt();

        press("#undo");
        assertThat(stored()).isEqualTo(before);
        shortcut(KeyCode.Y);
        assertThat(stored()).isEqualTo(adapted);

        press("#print");
        ImageView page = (ImageView) shown("#page");
        waitUntil(() -> page.getImage() != null);
        press("#save-pdf");
        press("#close-preview");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("unit.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Ward B", "January 2099", "Ann Ash", "Annual leave", "Differs from the cycle");
        }

        Sheet left = sheet("#planning-grid");
        shortcut(KeyCode.W);
        press("#recent-0");
        assertThat(sheet("#planning-grid")).isEqualTo(left);
        assertThat(stored()).isEqualTo(adapted);
    }

    private void startAUnit() {
        press("#new-unit");
        fill("#name", "Ward B");
        fill("#start", "06/01/2099");
        press("#confirm");
        assertThat(text("#refusal")).startsWith("The start must be a Monday");
        fill("#start", "05/01/2099");
        press("#confirm");
        shown("#pattern");
        press("#cancel");
    }

    private void enterAShiftAndItsNeed() {
        press("#step-needs");
        press("#add-shift");
        write("M\tMorning\t7h\t14h30\n");
        press("#add-need");
        fill("#min-0", "2");
        fill("#min-5", "1");
        press("#confirm");
        assertThat(stored().demand()).extracting(Need::min).containsExactly(List.of(2, 2, 2, 2, 2, 1, 1));
    }

    private void enterTheTeam() {
        press("#go-team");
        clickOn(shown("#people").lookup(".table-cell"));
        write("Ann Ash\nBob Birch\nCy Cedar\nDi Damson\n");
    }

    private void generateTheCycle() {
        press("#go-cycles");
        press("#step-cycle");
        press("#confirm");
        press("#generate");
        shown("#accept");
        assertThat(text("#proposal")).contains("every need met", "3 whole weekends off in 4");
        assertThat(stored().cycles()).noneMatch(Cycle::isDesigned);
        press("#accept");
        assertThat(CycleCheck.of(stored()).findings()).isEmpty();
    }

    private void editOneDayByHand() {
        press("#go-planning");
        boolean works =
                Units.row(stored(), 1, Units.days("2099-01-28", "2099-01-28")).equals("M");
        clickOn(cell("#planning-grid", 1, 27)).write(works ? "-" : "m").type(KeyCode.ENTER, KeyCode.LEFT);
        assertThat(text("#inspector")).contains("Bob Birch", "Changed by hand");
    }

    private void enterLeave() {
        press("#go-leave");
        press("#add-absence");
        fill("#from", "05/01/2099");
        fill("#to", "31/01/2099");
        press("#confirm");
        assertThat(Units.row(stored(), 0, WEEK)).isEqualTo("CA CA CA CA CA CA CA");
    }

    private Unit adapt() {
        press("#go-planning");
        assertThat(text("#planning-summary")).doesNotStartWith("0 ");
        press("#adapt");
        press("#confirm");
        shown("#accept");
        assertThat(sheet("#planning-grid").rows()).flatMap(Sheet.Row::cells).anyMatch(Sheet.Cell::ghost);
        press("#accept");
        assertThat(text("#planning-summary")).startsWith("0 places uncovered");
        assertThat(stored().deviations())
                .extracting(Deviation::author)
                .contains(Deviation.Author.HAND, Deviation.Author.SOLVER);
        return stored();
    }
}
