package org.roulement.planning.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.START;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.fixture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.Words;
import org.roulement.planning.PlanningFeature;

class WallPlanningTest {
    private static List<String> pages(Unit unit, DateRange period, String language) throws IOException {
        try (PDDocument document = Loader.loadPDF(PlanningFeature.WALL
                .print(new PrintJob(Words.of(language), unit, period, unit.ranksByTeam(), START, Paper.A4))
                .bytes())) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                PDRectangle size = document.getPage(page - 1).getMediaBox();
                assertThat(List.of(Math.round(size.getWidth()), Math.round(size.getHeight())))
                        .as("A4 landscape")
                        .containsExactly(842, 595);
                PDFTextStripper text = new PDFTextStripper();
                text.setStartPage(page);
                text.setEndPage(page);
                pages.add(text.getText(document));
            }
            return pages;
        }
    }

    @Test
    void theMonthHasItsTitleLegendHolidayAndHours() throws IOException {
        // July 2027 has 22 weekdays, of 7 h 30 each.
        assertThat(pages(alone("M M M M M - -"), Units.days("2027-07-01", "2027-07-31"), "fr"))
                .singleElement()
                .asString()
                .contains("Ward", "Juillet 2027", "14*", "Fête nationale", "06:45–14:15", "165:00")
                .doesNotContain("21:15");
    }

    @Test
    void sicknessShowsAsAPlainAbsence() throws IOException {
        assertThat(pages(fixture("leave-sick-week"), days("2027-03-01", "2027-03-31"), "en"))
                .singleElement()
                .asString()
                .contains("ABS")
                .doesNotContain("MAL", "Sick");
    }

    @Test
    void aLargeTeamRunsOnWithItsHeadersAndNoNameCut() throws IOException {
        List<String> names = IntStream.range(10, 55)
                .mapToObj(n -> "Marie-Antoinette de la Rochefort " + n)
                .toList();
        List<String> pages = pages(
                TeamEdits.add(alone("M M M M M - -"), names, person -> person),
                Units.days("2027-07-01", "2027-07-31"),
                "en");
        assertThat(pages).hasSize(2).allSatisfy(page -> assertThat(page).contains("July 2027", "14*", "Weekend"));
        assertThat(String.join("", pages)).contains(names);
    }

    @Test
    void anyNameIsPrintedAsFarAsTheFontAllows() throws IOException {
        assertThat(pages(fixture("every-key"), days("2027-02-15", "2027-04-02"), "en"))
                .hasSize(3)
                .allSatisfy(page -> assertThat(page).contains("Nguyễn'); DROP", "=1+1", "□"));
    }
}
