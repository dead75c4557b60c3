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
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.unit.Unit;
import org.roulement.demo.Demo;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.ReadyKind;
import org.roulement.io.text.WallWords;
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

    private static String wall(Unit unit, DateRange period) throws IOException {
        return String.join("", pages(unit, period, "en")).replaceAll("\\s+", " ");
    }

    @Test
    void theDemoWardFitsOnePageWithItsTeamsFractionsAndHeadCounts() throws IOException {
        Unit ward = Demo.ward(Units.JSON, Units.ENGLISH);
        assertThat(wall(ward, days("2027-07-01", "2027-07-31")))
                .contains("Page 1 of 1", "Not under contract")
                .containsSubsequence(
                        "Nurse ",
                        "Cèdre Farid 100→80",
                        "Eucalyptus Karima 80",
                        "Clinic",
                        "Figuier Léo 60",
                        "Night team",
                        "Hêtre Paul",
                        "Morning M",
                        "Night N",
                        "Care assistant ",
                        "Night team",
                        "Morning M");
        assertThat(wall(ward, days("2027-06-01", "2027-06-30")))
                .contains("Eucalyptus")
                .doesNotContain("Cerisier");
        assertThat(wall(ward, days("2027-08-01", "2027-08-31")))
                .contains("Cerisier")
                .doesNotContain("Eucalyptus");
    }

    @Test
    void theHeadCountLeavesOutThoseWhoAreAway() throws IOException {
        Unit two = TeamEdits.add(
                alone("M M S S - - -"),
                List.of("Bob"),
                person -> person.withSeat(alone("M M S S - - -").people().get(0).seat()));
        assertThat(wall(Units.written(two, "2027-03-02", "CA"), days("2027-03-01", "2027-03-07")))
                .contains("M 2 1 0 0 0 0 0", "S 0 0 2 2 0 0 0");
    }

    @Test
    void aSmallTeamFillsThePageInBandsAndAHolidayHasItsCode() throws IOException {
        assertThat(wall(alone("M M - M M - -"), days("2027-07-01", "2027-07-31")))
                .containsSubsequence("ann 100", "ann 100 M M PH M M", "ann 100");
    }

    @Test
    void leaveRttAPrivateAbsenceAndTheWeekendDifferEvenInGrey() {
        WallCodes codes = new WallCodes(Units.ENGLISH, alone("M M M M M - -"));
        List<Integer> greys = Stream.concat(
                        Stream.of(Absence.ANNUAL_LEAVE, Absence.RTT, Absence.SICKNESS)
                                .map(code -> codes.colour(code).orElseThrow()),
                        Stream.of(Colour.WEEKEND))
                .map(colour -> (299 * colour.red() + 587 * colour.green() + 114 * colour.blue()) / 1000)
                .toList();
        IntStream.range(1, greys.size())
                .forEach(i -> assertThat(greys.get(i) - greys.get(i - 1)).isGreaterThan(10));
    }

    @Test
    void withAllAbsencesAlikeAWeekOfLeaveReadsAsAWeekOfSickness() throws IOException {
        DateRange week = days("2027-07-12", "2027-07-18");
        Unit onLeave = Units.away(alone("M M M M M - -"), new Absence(Units.ANN, week, Absence.ANNUAL_LEAVE));
        Unit sick = Units.away(alone("M M M M M - -"), new Absence(Units.ANN, week, Absence.SICKNESS));
        assertThat(wall(WallWords.discreet(onLeave), week))
                .isEqualTo(wall(WallWords.discreet(sick), week))
                .contains("ABS Absent, whatever the reason");
        assertThat(new WallWords(Units.ENGLISH, sick).betraysSickness(week)).isTrue();
        assertThat(new WallWords(Units.ENGLISH, onLeave).betraysSickness(week)).isFalse();
        Unit both = Units.written(ReadyKind.AUTHORISED.addedTo(sick, Units.ENGLISH), "2027-07-20", "AUT");
        assertThat(new WallWords(Units.ENGLISH, both).betraysSickness(days("2027-07-01", "2027-07-31")))
                .isFalse();
    }

    @Test
    void anyNameStaysText() throws IOException {
        assertThat(pages(fixture("every-key"), days("2027-02-15", "2027-04-02"), "en"))
                .hasSize(3)
                .allSatisfy(page -> assertThat(page).contains("Nguyễn'); DROP", "=1+1"));
    }
}
