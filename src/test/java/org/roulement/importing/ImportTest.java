package org.roulement.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.io.pages.Paper;
import org.roulement.io.text.Words;
import org.roulement.planning.paper.Exports;
import org.roulement.planning.paper.Wards;

/** In these tables, "|" ends a row. */
class ImportTest {
    private static final String CYCLE = "Week;Mon;Tue;Wed;Thu;Fri;Sat;Sun|1;M;M;S;S;-;-;-|2;-;M;M;-;N;N;-";
    private static final String PEOPLE = "Name;Fraction;Skills|Zoé Frêne;80 %;ICU|Léo Hêtre;100 %;";
    private static final String LEAVE =
            "Name;From;To;Code|Élise Ash;2027-07-12;2027-07-18;CA|Bob Birch;2027-08-02;2027-08-02;MAL";
    private static final String PLANNING =
            "Name;2027-07-01;2027-07-02;2027-07-03;2027-07-04;2027-07-05;2027-07-06;2027-07-07|Élise Ash;M;S;-;-;CA;CA;N|Bob Birch;-;-;M;M;S;-;-";

    private final Unit ward = Units.with(
            Units.alone("M M M M M - -"),
            "'cycles': [], 'people': [{'id': 'a', 'name': 'Élise Ash'}, {'id': 'b', 'name': 'Bob Birch'}]");

    static byte[] bytes(String table) {
        return table.replace('|', '\n').getBytes(UTF_8);
    }

    /** Answers are written "CODE:x=M". */
    static Import read(Unit unit, byte[] bytes, String... answers) {
        return Import.of(
                Units.ENGLISH,
                Kind.all(Units.FEATURES),
                unit,
                Spreadsheet.of("", bytes),
                Arrays.stream(answers)
                        .collect(Collectors.toMap(each -> each.split("=", 2)[0], each -> each.split("=", 2)[1])));
    }

    private Import read(String table, String... answers) {
        return read(ward, bytes(table), answers);
    }

    static Unit unit(Import read) {
        assertThat(read.refusal()).isNull();
        assertThat(read.unit()).as("%s", read.questions()).isNotNull();
        return read.unit();
    }

    static List<String> asked(Import read) {
        assertThat(read.unit()).isNull();
        return read.questions().stream()
                .map(question -> Units.ENGLISH.say(question.place()) + " " + question.topic())
                .toList();
    }

    /** A rest that is written plans its day and a blank does not, so what is stored may differ. */
    private static void assertSameDays(Unit read, Unit wanted) {
        DateRange summer = Units.days("2027-06-01", "2027-09-30");
        assertThat(read.edit().deviations(wanted.deviations()).build()).isEqualTo(wanted);
        assertThat(Planning.of(read, summer).differences(Planning.of(wanted, summer)))
                .isZero();
    }

    @Test
    void theCleanFilesAreReadRight() {
        assertThat(unit(read(CYCLE)).cycles().get(0).days()).isEqualTo(Units.codes("M M S S - - - - M M - N N -"));
        Person zoe = unit(read(PEOPLE)).people().get(2);
        assertThat(List.of(
                        zoe.name(),
                        zoe.contract().latest().fraction().toString(),
                        zoe.skills().toString()))
                .containsExactly("Zoé Frêne", "0.8", "[ICU]");
        assertThat(unit(read(LEAVE)).absences())
                .containsExactly(
                        new Absence(new PersonId("a"), Units.days("2027-07-12", "2027-07-18"), Absence.ANNUAL_LEAVE),
                        new Absence(new PersonId("b"), Units.days("2027-08-02", "2027-08-02"), Absence.SICKNESS));
        assertThat(Units.row(unit(read(PLANNING)), 0, Units.days("2027-07-01", "2027-07-08")))
                .isEqualTo("M S - - CA CA N -");
    }

    @ParameterizedTest
    @ValueSource(strings = {CYCLE, PEOPLE, LEAVE, PLANNING})
    void anyEncodingSeparatorAndLineEndGivesTheSame(String table) {
        Unit clean = unit(read(table));
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                for (String separator : List.of(";", ",", "\t", " ;\u00a0")) {
                    for (String end : List.of("\n", "\r\n", "\r")) {
                        assertThat(unit(read(
                                        ward,
                                        (mark + table.replace(";", separator).replace("|", end))
                                                .getBytes(Charset.forName(charset)))))
                                .isEqualTo(clean);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {CYCLE, PEOPLE, LEAVE, PLANNING})
    void titlesMarginsAndTotalsAreLeftOutAndNamed(String table) {
        Import read = read("Ward B||;;" + table.replaceFirst("\\|", ";Hours|").replace("|", ";12|;;")
                + "||;;Total;2;2||;;Updated by the manager: in May");

        assertThat(unit(read)).isEqualTo(unit(read(table)));
        assertThat(read.notes().stream().map(Units.ENGLISH::say))
                .anyMatch(note -> note.contains("left out: A1 (Ward B)"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Semaine;Lundi;Mardi;Mercredi;Jeudi;Vendredi;Samedi;Dimanche|S1;m;m;s;s;R;RH;rh|S2;repos;M;M;;N;N;",
                "L;M;M;J;V;S;D|M;M;S;S;;;|;M;M;;N;N;",
                ";lun.;mar.;mer.;jeu.;ven.;sam.;dim.|1;M;M;S;S;-;-;-||2;-;M;M;-;N;N;-|M;1;2;1;0;0;0;0",
                "S;M;T;W;T;F;S|-;M;M;S;S;-;-|-;-;M;M;-;N;N",
                ";Week 1;Week 2|Mon;M;-|Tue;M;M|Wed;S;M|Thu;S;-|Fri;-;N|Sat;-;N|Sun;-;-",
                "L;M;M;J;V;S;D;L;M;M;J;V;S;D|M;M;S;S;-;-;-;-;M;M;-;N;N;-",
                "L;M;M;J;V;S;D|6h45-14h15;06:45–14:15;S;S;-;-;-|-;M;M;-;21h-7h;N;-"
            })
    void everyLayoutOfACycleGivesTheSame(String table) {
        assertThat(unit(read(table))).isEqualTo(unit(read(CYCLE)));
    }

    @Test
    void aWholeCycleOnEachPersonsRowGivesTheirLines() {
        Unit unit = unit(
                read(
                        "Agent;L;M;M;J;V;S;D;L;M;M;J;V;S;D|ASH Elise;M;M;S;S;-;-;-;-;M;M;-;N;N;-|Birch Bob;-;M;M;-;N;N;-;M;M;S;S;-;-;-"));

        assertThat(unit.cycles()).isEqualTo(unit(read(CYCLE)).cycles());
        assertThat(unit.people()).extracting(Person::line).containsExactly(1, 2);
        assertThat(unit(read(
                        "Week;Mon;Tue;Wed;Thu;Fri;Sat;Sun;Who|1;M;M;S;S;-;-;-;Élise Ash|2;-;M;M;-;N;N;-;Bob Birch")))
                .isEqualTo(unit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12/07/2027;18/07/2027",
                "7/12/2027;7/18/27",
                "12 juil. 2027;dimanche 18 juillet 2027",
                "July 12, 2027;18-Jul-27",
                "46580;46586",
                "2027-07-12T00:00:00;18.07.2027 00:00"
            })
    void everyFormOfADateGivesTheSame(String dates) {
        assertThat(unit(read(
                        "Nom;Prénom;Du;Au;Motif|ASH;elise;" + dates + ";annual leave|Birch;Bob;2027-08-02;;Maladie")))
                .isEqualTo(unit(read(LEAVE)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"80%", "0,8", "0.80", "80", "80,0 %", "8E-01"})
    void everyFormOfAFractionGivesTheSame(String fraction) {
        assertThat(unit(read("Nom;Quotité;Compétences|Zoé Frêne;" + fraction + ";ICU|Léo Hêtre;1;")))
                .isEqualTo(unit(read(PEOPLE)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Planning de juillet 2027|;J;V;S;D;L;M;M|;1;2;3;4;5;6;7|Ash Élise;M;S;;;CA;CA;N|Birch Bob;;;M;M;S;;",
                "07/2027|Nom;jeu. 1;ven. 2;sam. 3;dim. 4;lun. 5;mar. 6;mer. 7|Ash Élise;M;S;;;CA;CA;N|Birch Bob;;;M;M;S;;",
                ";01/07/2027;02/07/2027;03/07/2027;04/07/2027|a;M;S;R;R|b;R;R;M;M||;05/07/2027;06/07/2027;07/07/2027|a;CA;CA;N|b;S;R;R",
                "Date;Élise Ash;Bob Birch|1/7/2027;M;|2/7/2027;S;|3/7/2027;;M|4/7/2027;;M|5/7/2027;CA;S|6/7/2027;CA;|7/7/2027;N;"
            })
    void everyLayoutOfAPlanningGivesTheSame(String table) {
        assertSameDays(unit(read(table)), unit(read(PLANNING)));
    }

    @Test
    void aLegendGivesANewUnitItsShifts() {
        Unit unit = unit(read(
                Unit.empty("New", Units.START),
                bytes(CYCLE + "||;M;Matin;7h30;15h|;S;Soir 14:00 - 21:30|;N = 9 pm to 7 am")));

        assertThat(unit.shifts())
                .extracting(shift -> shift.name() + " " + shift.start() + " " + shift.end())
                .containsExactly("Matin 07:30 15:00", "Soir 14:00 21:30", "N 21:00 07:00");
        assertThat(unit.cycles()).isEqualTo(unit(read(CYCLE)).cycles());
    }

    @Test
    void whatIsAmbiguousIsAskedAtItsCell() {
        String unknown = CYCLE.replace("N;N", "X;X");
        assertThat(asked(read(unknown))).containsExactly("cell F3 CODE");
        assertThat(unit(read(unknown, "CODE:x=N"))).isEqualTo(unit(read(CYCLE)));
        assertThat(unit(read(unknown, "CODE:x=9h-17h")).shift(new Code("X"))).isPresent();

        String dates = "Name;From;To;Code|Bob Birch;05/07/2027;06/07/2027;CA";
        assertThat(asked(read(dates))).containsExactly("cell B2 DATES");
        assertThat(unit(read(dates, "DATES:=mdy")).absences().get(0).dates())
                .isEqualTo(Units.days("2027-05-07", "2027-06-07"));

        Unit twins = TeamEdits.add(ward, List.of("BIRCH Bob"), person -> person);
        assertThat(asked(read(twins, bytes(LEAVE)))).containsExactly("cell A3 PERSON");
        assertThat(unit(read(twins, bytes(LEAVE), "PERSON:a3=p03"))
                        .absences()
                        .get(1)
                        .person()
                        .value())
                .isEqualTo("p03");
        assertThat(asked(read(PLANNING.replace("Bob Birch", "B. Birch")))).containsExactly("cell A3 PERSON");
        assertThat(asked(read(PEOPLE + "|Frene Zoe;50 %"))).containsExactly("cell A4 PERSON");

        assertThat(asked(read(";1;2;3;4;5;6;7|Bob Birch;M;M;M;M;M;;", "AS:=planning")))
                .contains("cell B1 MONTH");
        assertThat(asked(read("L;M;M;J;V;S;D|M;M;;;;;||S;S;;;;;"))).containsExactly("cell A3 BLANKS");
        assertThat(asked(read(";L;M;M;J;V;S;D|Élise Ash;M;M;;;;;|Bob Birch;S;S;;;;;")))
                .containsExactly("cell A2 WEEKS");
        assertThat(asked(read("Name;From;To|Bob Birch;2027-07-12;2027-07-13"))).containsExactly("cell A1 AS");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "Name;From;To;Code|Bob Birch;31/02/2027;;CA > cell B2: “31/02/2027” is not a date",
                "Name;From;To;Code|Bob Birch;2027-07-12;2027-07-01;CA > cell C2: the end",
                "Name;Fraction|Zoé;120 % > cell B2: “120 %” is not a working time",
                "Name;Cycle|Zoé;Nights > cell B2: there is no cycle named"
            })
    void aWrongValueIsRefusedAtItsCell(String table, String said) {
        assertThat(Units.ENGLISH.say(read(table).refusal())).startsWith(said);
    }

    private static byte[] workbook(boolean recent) throws IOException {
        try (Workbook book = recent ? new XSSFWorkbook() : new HSSFWorkbook();
                ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            book.createSheet("Notes").createRow(0).createCell(0).setCellValue("Draft 2, not final");
            Sheet sheet = book.createSheet("July");
            CellStyle day = book.createCellStyle();
            day.setDataFormat(book.createDataFormat().getFormat("ddd d"));
            sheet.createRow(0).createCell(1).setCellValue("Ward B");
            sheet.addMergedRegion(CellRangeAddress.valueOf("B1:I1"));
            Row dates = sheet.createRow(2);
            dates.createCell(2).setCellValue(LocalDate.of(2027, 7, 1));
            IntStream.range(3, 9)
                    .forEach(column -> dates.createCell(column).setCellFormula(Cell.letters(column - 1) + "3+1"));
            dates.forEach(cell -> cell.setCellStyle(day));
            for (String line : List.of("Élise Ash;M;S;;;CA;;N", "Bob Birch;;;M;M;S;;")) {
                Row row = sheet.createRow(sheet.getLastRowNum() + 1);
                String[] texts = line.split(";", -1);
                IntStream.range(0, texts.length)
                        .forEach(index -> row.createCell(index + 1).setCellValue(texts[index]));
                row.createCell(9).setCellFormula("COUNTA(C4:I4)");
            }
            sheet.addMergedRegion(CellRangeAddress.valueOf("G4:H4"));
            if (!recent) {
                book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            }
            book.write(out);
            return out.toByteArray();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkbookWithFormulasMergedCellsAndOtherSheetsGivesTheSame(boolean recent) throws IOException {
        Import read = read(ward, workbook(recent));

        assertSameDays(unit(read), unit(read(PLANNING)));
        assertThat(read.notes().stream().map(Units.ENGLISH::say)).contains("Not imported: the sheet Notes.");
    }

    @Test
    void itsOwnExportsComeBack() {
        Unit planned = unit(read(PLANNING));
        DateRange summer = Units.days("2027-07-01", "2027-08-31");
        for (Exports.Format format :
                List.of(Exports.Format.WORKBOOK, Exports.Format.EXCEL_CSV, Exports.Format.PLAIN_CSV)) {
            byte[] file = Wards.export(format, Exports.job(Words.of("fr"), planned, summer, null, Paper.A4));
            assertSameDays(unit(read(ward, file, "SHEET:=all")), planned);
        }
    }

    @Test
    void whatIsPastTheLimitsIsRefused() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte <= Limits.FILE_MEGABYTES; megabyte++) {
                zip.write(new byte[1_000_000]);
            }
        }
        assertThatThrownBy(() -> Spreadsheet.of("", bomb.toByteArray())).hasMessageContaining("import.unpacksTooLarge");
        assertThatThrownBy(() -> Spreadsheet.of("", "x\n".repeat(Limits.SHEET_ROWS + 1)))
                .hasMessageContaining("import.tooManyCells");
        assertThatThrownBy(() -> Units.JSON.read(("{\"people\": " + "[".repeat(100_000)).getBytes(UTF_8)))
                .isInstanceOf(BadInput.class);
    }

    @Test
    void aMangledFileIsRefusedAskedAboutOrReadIntoAValidUnit() throws IOException {
        List<byte[]> files = List.of(
                bytes(CYCLE + "||M;Matin;7h30;15h"),
                bytes(PEOPLE),
                bytes(LEAVE),
                bytes(PLANNING),
                bytes(
                        "Name;From;To;Half;Code|Bob Birch;2027-07-01 13:00;2027-07-02 12h;;CA|Bob Birch;2027-07-05;;PM;RTT"),
                bytes("Name;Matricule;Fraction;From|Bob Birch;12;80;2027-03-01"),
                bytes("juillet 2027|;J;V;S;D;L;M;M|;1;2;3;4;5;6;7|Ash Élise;M;S;;;CA;CA;N"),
                workbook(true),
                workbook(false));
        Random random = new Random(11);
        for (int round = 0; round < 450; round++) {
            byte[] file = Units.mangled(files.get(round % files.size()), random);
            try {
                Import read = read(
                        ward,
                        file,
                        "AS:="
                                + (round % 3 == 0
                                        ? Kind.all(Units.FEATURES)
                                                .get(random.nextInt(4))
                                                .word()
                                        : ""));
                if (read.refusal() != null) {
                    throw read.refusal();
                }
                assertThat(
                                read.unit() == null
                                        ? read.questions().stream()
                                                .map(Question::text)
                                                .toList()
                                        : read.notes())
                        .isNotEmpty()
                        .allSatisfy(said -> assertThat(Units.ENGLISH.say(said)).isNotBlank());
                Optional.ofNullable(read.unit()).ifPresent(UnitValidator::validated);
            } catch (BadInput bad) {
                assertThat(Units.ENGLISH.say(bad)).isNotBlank();
            }
        }
    }
}
