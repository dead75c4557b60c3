package org.roulement.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.importing.sheet.Spreadsheet;

/** The unit has a Marie Martin, whose id is 101, and an Anne Martin, p2. In these tables, "|" ends a row. */
class NamesakesTest {
    private static final String DAYS = "Name;2027-06-07;2027-06-08;2027-06-09";
    private static final DateRange MONDAY = Units.days("2027-06-07", "2027-06-07");

    private final Unit small = Units.fixture("small-ward");

    private static Import read(Unit unit, String table, String... answers) {
        return ImportTest.read(unit, ImportTest.bytes(table), answers);
    }

    private static Unit into(Unit unit, String table, String... answers) {
        return ImportTest.unit(read(unit, table, answers));
    }

    @Test
    void aNewHireWithAnotherIdIsASecondPerson() throws IOException {
        String sheet = Files.readString(Path.of("src/test/resources/sheets/namesake.csv"));
        Unit after = into(small, sheet);
        assertThat(after.people()).hasSize(4).startsWith(small.people().toArray(Person[]::new));
        assertThat(after.people().get(3).id().value()).isEqualTo("205");
        assertThat(after.people().get(3).contract().latest().fraction()).isEqualByComparingTo("0.5");
        assertThat(into(after, sheet)).isEqualTo(after);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Matricule;Nom;Quotité|205;Marie Martin;50",
                "Id;Name;Fraction|205;Marie Martin;50|101;Marie Martin;",
                "Matricule;" + DAYS + "|205;Marie Martin;D;D;D",
                "Matricule;Nom;L;M;M;J;V;S;D|205;Marie Martin;D;D;D;;;;"
            })
    void anotherNumberIsAnotherPersonInAnySheet(String table) {
        Unit before = into(small, "Id;Matricule;Nom|101;77;Marie Martin");
        Import read = read(before, table);
        assertThat(ImportTest.unit(read).people())
                .hasSize(4)
                .startsWith(before.people().toArray(Person[]::new));
        assertThat(Units.row(ImportTest.unit(read), 2, MONDAY)).isEqualTo("-");
        assertThat(read.replaced()).isEmpty();
    }

    @Test
    void aNumberThatMayBeHersIsAskedAbout() {
        String list = "Id;Name;Fraction|205;Anne Martin;50";
        assertThat(ImportTest.asked(read(small, list))).containsExactly("cell B2 PERSON");
        assertThat(into(small, list, "PERSON:205=p2").people()).hasSize(3);
        assertThat(into(small, list, "PERSON:205=new").people())
                .hasSize(4)
                .startsWith(small.people().toArray(Person[]::new));
    }

    @Test
    void leaveUnderAnotherNumberIsAskedAboutOnce() {
        String list = "Id;Name;From;Code|205;Marie Martin;2027-06-07;CA|205;Marie Martin;2027-06-14;CA";
        assertThat(ImportTest.asked(read(small, list))).containsExactly("cell B2 PERSON");
        assertThat(into(small, list, "PERSON:205=new").absences())
                .extracting(absence -> absence.person().value())
                .containsExactly("205", "205");
    }

    @Test
    void theFirstOfTwoRowsIsNotTakenForHerUnasked() {
        String planning = DAYS + "|Marie Martin;D;D;D|Marie Martin;CA;D;D";
        assertThat(ImportTest.asked(read(small, planning))).containsExactly("cell A2 PERSON", "cell A3 PERSON");
        assertThat(Units.row(into(small, planning, "PERSON:a2=new", "PERSON:a3=101"), 2, MONDAY))
                .isEqualTo("CA");
        assertThat(Units.row(into(small, planning, "PERSON:a3=new"), 2, MONDAY)).isEqualTo("D");
    }

    @Test
    void twoNewcomersOfOneNameAreToldApartInTheNextSheetOfTheirWorkbook() {
        Spreadsheet book = new Spreadsheet(
                "",
                List.of(
                        Spreadsheet.of("Team", "Id;Name;Fraction\n7;Zoé Frêne;50\n8;Zoé Frêne;80")
                                .sheets()
                                .get(0),
                        Spreadsheet.of("Leave", "Name;From;Code\nZoé Frêne;2027-06-07;CA")
                                .sheets()
                                .get(0)));
        Import read = Import.of(Units.ENGLISH, Kind.all(Units.FEATURES), small, book, Map.of("SHEET:", "all"));
        assertThat(read.unit()).isNull();
        assertThat(read.questions().get(1).choices())
                .extracting(Question.Choice::value)
                .contains("7", "8");
    }

    @Test
    void aColumnThatCountsTheRowsOfAPlanningNamesNobody() {
        assertThat(Units.row(into(small, "Id;" + DAYS + "|101;Anne Martin;D;D;D"), 1, MONDAY))
                .isEqualTo("D");
    }
}
