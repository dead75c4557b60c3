package org.roulement.io.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.leave.LeaveFeature;
import org.roulement.planning.PlanningFeature;

class PrintedNamesTest {
    private static Person person(String id, String name) {
        return Person.named(new PersonId(id), name);
    }

    private static Unit team(Person... people) {
        return alone("M M M M M - -").edit().people(List.of(people)).build();
    }

    private static Pdf pdf(Document document, Unit unit) {
        return document.print(new PrintJob(
                ENGLISH, unit, days("2027-03-01", "2027-03-07"), unit.ranksByTeam(), Units.START, Paper.A4));
    }

    private static String text(Pdf pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.bytes())) {
            return new PDFTextStripper().getText(document);
        }
    }

    private static List<String> notes(Pdf pdf) {
        return pdf.notes().stream().map(ENGLISH::say).toList();
    }

    @Test
    void namesakesAreToldApartByJobThenStaffNumberThenIdOnEveryDocument() throws IOException {
        Unit unit = team(
                person("a", "Zoé Roy").withJob("Nurse"),
                person("b", "Zoe Roy").withJob("Aide").withStaffNumber("41"),
                person("c", "ZOÉ ROY").withJob("Aide"),
                person("d", "Léa Roy").withJob("Aide"));
        for (Document document : List.of(PlanningFeature.WALL, PlanningFeature.PEOPLE, LeaveFeature.LEAVE)) {
            Pdf pdf = pdf(document, unit);
            assertThat(text(pdf))
                    .contains("Zoé Roy (Nurse)", "Zoe Roy (41)", "ZOÉ ROY (c)", "Léa Roy")
                    .doesNotContain("Léa Roy (");
            assertThat(notes(pdf))
                    .singleElement()
                    .asString()
                    .contains("ZOÉ ROY (c)")
                    .doesNotContain("Zoe");
        }
    }

    @Test
    void endlessNamesAreShortenedAndStillDiffer() {
        Unit unit = team(
                person("a", "x".repeat(99) + "1" + "y".repeat(99)), person("b", "x".repeat(99) + "2" + "y".repeat(99)));
        assertThat(new PrintedNames(unit).unit().people())
                .extracting(Person::name)
                .doesNotHaveDuplicates()
                .allSatisfy(name -> assertThat(name).hasSizeLessThan(70).contains("x…y"));
        assertThat(notes(pdf(PlanningFeature.WALL, unit)).get(0)).startsWith("Too long to print whole");
    }

    @Test
    void aCharacterThatNoFontCanHaveIsABoxAndItsPersonIsNamed() throws IOException {
        Pdf pdf = pdf(PlanningFeature.WALL, team(person("a", "Zoé \u0007"), person("b", "Bob")));
        assertThat(text(pdf)).contains("Zoé □");
        assertThat(notes(pdf))
                .singleElement()
                .asString()
                .contains("No font", "Zoé")
                .doesNotContain("Bob");
    }

    /** Which of the two it is depends on the computer's fonts. */
    @ParameterizedTest
    @ValueSource(strings = {"李明", "محمد عبد الله", "דוד כהן"})
    void anotherScriptIsDrawnInOnePieceOrElseWarnedOf(String name) throws IOException {
        Pdf pdf = pdf(PlanningFeature.WALL, team(person("a", name)));
        try (PDDocument fonts = new PDDocument()) {
            Typeface typeface = new Typeface(fonts);
            if (typeface.prints(name)) {
                assertThat(pdf.notes()).isEmpty();
                assertThat(text(pdf)).doesNotContain("□");
                List<Typeface.Run> runs = typeface.runs(name + " (41)", Mark.Type.plain(9));
                assertThat(runs).extracting(Typeface.Run::text).containsExactly(name, " (41)");
                assertThat(runs.get(0).outline().shape().getBounds2D().getWidth())
                        .isGreaterThan(SystemFonts.EM);
            } else {
                assertThat(notes(pdf)).singleElement().asString().contains(name);
            }
        }
    }
}
