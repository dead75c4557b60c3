package org.roulement.io.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.Units.ANN;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.written;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.AccountEdits;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Correction;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.CyclesFeature;
import org.roulement.demo.Demo;
import org.roulement.payroll.PayrollFeature;
import org.roulement.planning.PlanningFeature;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.Tasks;

class DocumentTest {
    private static final DateRange MARCH = days("2027-03-01", "2027-03-31");

    private static Pdf pdf(Document document, Unit unit, DateRange period, Paper paper) {
        return document.print(new PrintJob(ENGLISH, unit, period, unit.ranksByTeam(), Units.START, paper));
    }

    private static String text(Pdf pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.bytes())) {
            return new PDFTextStripper().getText(document);
        }
    }

    /** Published, and then Ann falls ill. */
    private static Unit ward() {
        Unit unit = EntryEdits.note(
                EntryEdits.note(alone("M M M M M - -"), ANN, MARCH.first(), "a secret"), null, MARCH.date(1), "Audit");
        return written(EntryEdits.publish(unit, MARCH, LocalDate.parse("2027-02-10")), "2027-03-02", "MAL");
    }

    @ParameterizedTest
    @MethodSource("documents")
    void noPageTellsOfSicknessOrOfANoteAndGreyHasNoColour(Document document) throws IOException {
        Unit unit = Units.with(
                        ward(),
                        "'posts': [{'code': 'X', 'need': 1, 'trainees': 1, 'minDays': 1, 'maxDays': 99}], 'trainingPeriod': {'from': '2027-03-01', 'to': '2027-03-31'},"
                                + "'leaveRequests': [{'person': 'ann', 'from': '2027-03-03', 'to': '2027-03-03', 'code': 'CA', 'refused': true}]")
                .with(TaskBook.of(Tasks.anns("57 08:00 09:00")));
        Pdf pdf = pdf(document, unit, days("2027-03-01", "2027-03-03"), new Paper(false, true));
        assertThat(text(pdf))
                .contains(document.id().equals("projects") ? "No project" : "ann", "Printed on 4 January 2027")
                .doesNotContain("MAL", "secret");
        assertThat(text(pdf).contains("Sick"))
                .as("only a statement, which is for that person alone")
                .isEqualTo(document.id().equals("statement"));
        BufferedImage page = pdf.render(0, 30);
        assertThat(Arrays.stream(page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
                        .allMatch(rgb -> (rgb >> 16 & 0xFF) == (rgb & 0xFF)))
                .isTrue();
    }

    @Test
    void aRestAndAHolidayWithinLeaveShowAsWhatTheyAre() throws IOException {
        DateRange week = days("2027-07-12", "2027-07-18");
        Unit unit = Units.away(alone("M M M - - M M"), new Absence(ANN, week, Absence.ANNUAL_LEAVE));
        assertThat(text(pdf(PlanningFeature.WALL, unit, week, Paper.A4)).replaceAll("\\s+", " "))
                .contains("CA CA PH · · CA CA", "PH Public holiday");
    }

    @Test
    void aStatementAddsUpOnOnePage() throws IOException {
        Unit unit = AccountEdits.put(
                written(ward(), "2027-03-06", "M"),
                null,
                new Correction(
                        ANN,
                        MARCH.last(),
                        Account.HOURS,
                        Correction.Kind.CORRECTION,
                        new BigDecimal("-1.5"),
                        "Left early"));
        Pdf pdf = pdf(PayrollFeature.STATEMENT, unit, MARCH, Paper.A4);
        assertThat(pdf.pages()).isOne();
        // 22 days are due. Of her 23 shifts one is missed, and she works one more.
        assertThat(text(pdf).replaceAll("\\s+", " "))
                .contains(
                        "Total 154:00 172:30 7:00 0",
                        "Brought forward +20:00",
                        "Corrections of hours − 1:30",
                        "Left early",
                        "On 31 March 2027 +44:00",
                        "Overtime hours + 7:30");
    }

    @Test
    void aPageNamesItsVersionAndWhatHasChangedSince() throws IOException {
        assertThat(text(pdf(PlanningFeature.WALL, ward(), MARCH, Paper.A4)))
                .contains(
                        "Version 1, published on 10 February 2027, with 1 change since",
                        "Changed since it was published",
                        "Audit");
        assertThat(text(pdf(PlanningFeature.CHANGES, ward(), MARCH, Paper.A4))).contains("Tue 2 Mar: M → Absent");
        assertThatThrownBy(() -> pdf(PlanningFeature.CHANGES, alone("M M M M M - -"), MARCH, Paper.A4))
                .isInstanceOf(BadInput.class);
    }

    @Test
    void a3HoldsFortyFivePeopleOnOnePageAndEachHasAMonthOfTheirOwn() {
        Unit unit = TeamEdits.add(
                alone("M M M M M - -"),
                IntStream.range(10, 54)
                        .mapToObj(n -> "Marie-Antoinette de la Rochefort " + n)
                        .toList(),
                person -> person);
        assertThat(pdf(PlanningFeature.WALL, unit, MARCH, new Paper(true, true)).pages())
                .isEqualTo(1);
        assertThat(pdf(PlanningFeature.PEOPLE, unit, MARCH, Paper.A4).pages()).isEqualTo(45);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wall", "people", "statement", "year", "leave", "wishes"})
    void aUnitWithNobodyGetsOnePageThatSaysSo(String id) throws IOException {
        Document document = documents().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        assertThat(text(pdf(document, Unit.empty("Ward", Units.START), MARCH, Paper.A4)))
                .contains("Nobody is under contract", "Page 1 of 1");
    }

    @Test
    void aCycleNamesWhoIsOnItThatMondayAndWhoComesLater() throws IOException {
        assertThat(text(pdf(
                                CyclesFeature.CYCLE,
                                Demo.ward(Units.JSON, ENGLISH),
                                days("2027-07-01", "2027-07-31"),
                                Paper.A4))
                        .replaceAll("\\s+", " "))
                .contains("Cèdre Farid, Cerisier Gaëlle from 19 July 2027", "Cèdre Farid (80");
    }

    static List<Document> documents() {
        return Units.FEATURES.documents();
    }

    @Test
    void aPageIsSentOnBeforeTheNextIsLaidOutAndAllAreNumberedInTheEnd() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Integer> sent = new ArrayList<>();
        Document.of(
                        "wall",
                        (job, pages) -> IntStream.range(0, 3).forEach(page -> {
                            pages.add("Sheet " + page, "", "");
                            sent.add(out.size());
                        }))
                .file(new PrintJob(ENGLISH, ward(), MARCH, List.of(0), Units.START, Paper.A4), note -> {})
                .writeTo(out);
        assertThat(sent).isSorted().doesNotHaveDuplicates();
        // A strict reader mends no table of objects.
        try (PDDocument read = new PDFParser(new RandomAccessReadBuffer(out.toByteArray())).parse(false)) {
            assertThat(new PDFTextStripper().getText(read))
                    .containsSubsequence("Sheet 0", "Page 1 of 3", "Sheet 2", "Page 3 of 3");
            assertThat(read.getDocumentInformation().getTitle()).endsWith(" – Wall planning");
        }
    }
}
