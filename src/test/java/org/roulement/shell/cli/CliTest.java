package org.roulement.shell.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.demo.Demo;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.Tasks;

class CliTest extends CommandTest {

    @Test
    void withNoDisplayItSaysSoAndPointsToTheDemo() {
        assertThat(run("")).isEqualTo(2);
        assertThat(err.toString()).contains("no display", "./roulement demo -o out");
    }

    @Test
    @Tag("slow")
    void theDemoDesignsRelaxesAndPrints() {
        assertThat(run("demo -o %out --time-limit 10")).isZero();
        assertThat(folder.resolve("out/july.pdf")).binaryContent().startsWith("%PDF".getBytes(UTF_8));
        Unit unit = Units.FILES.read(folder.resolve("out/demo.roulement"));
        assertThat(Units.FILES.read(folder.resolve("out/demo.json"))).isEqualTo(unit);
        assertThat(folder.resolve("out/summer.csv")).content(UTF_8).contains(",RH,", ",TP,", "+AST");
        assertThat(PlanningCheck.of(unit, Demo.summer(unit)).uncovered())
                .isLessThan(PlanningCheck.of(unit.edit().deviations(List.of()).build(), Demo.summer(unit))
                        .uncovered());
    }

    @Test
    void requestsAreGrantedInPlaceOnceAndTheirSlipsAndPageAreWritten() {
        Path ward = folder.resolve("ward.roulement");
        Units.FILES.write(ward, Units.with(Units.alone("M M M M M - -"), """
                'demand': [{'shift': 'M', 'min': [1, 0, 0, 0, 0, 0, 0]}],
                'leaveRequests': [{'person': 'ann', 'from': '2027-07-05', 'to': '2027-07-06', 'code': 'CA', 'wish': 'summer', 'choice': 1},
                                  {'person': 'ann', 'from': '2027-07-07', 'to': '2027-07-08', 'code': 'CA', 'wish': 'summer', 'choice': 2},
                                  {'person': 'ann', 'from': '2027-09-06', 'to': '2027-09-07', 'code': 'CA'}]"""));
        String grant = "grant %ward.roulement --from 2027-07-05 --to 2027-07-11 -o %ward.roulement";

        assertThat(run(grant)).isZero();
        Unit decided = Units.FILES.read(ward);
        assertThat(out.toString()).contains("Granted: Wed 7 – Thu 8 Jul", "On Mon 5 Jul, too few would be left");
        assertThat(decided.leaveRequests()).extracting(LeaveRequest::refused).containsExactly(true, false);
        assertThat(run(grant)).isZero();
        assertThat(Units.FILES.read(ward)).isEqualTo(decided);
        assertThat(run("export %ward.roulement --month 2027-07 --document slips -o %slips.pdf"))
                .isZero();
        assertThat(run("export %ward.roulement --month 2027-07 --person ann -o %ann.html"))
                .isZero();
        assertThat(folder.resolve("ann.html")).content(UTF_8).contains("Add to my calendar");
    }

    @Test
    void aWardsOwnCycleIsImportedTakesPeopleIsAdaptedAndPrinted() throws IOException {
        Units.FILES.write(
                folder.resolve("ward.roulement"),
                Units.with(
                        Units.lawful(Units.alone(List.of("M 07:00 14:00"), "M M M M M - -")),
                        "'cycles': [], 'people': [], 'demand': [{'shift': 'M', 'min': [1, 2, 1, 2, 2, 1, 1]}]"));
        Files.writeString(folder.resolve("team.csv"), "Name,Line\nAnn Ash,1\nBob Birch,2\nCy Cedar,3\n");
        Files.writeString(folder.resolve("leave.csv"), "Name,From,To,Code\nAnn Ash,2027-07-05,2027-07-09,CA\n");
        for (String sheet :
                List.of("src/test/resources/sheets/cycle-above-unrolled-rows.csv", "%team.csv", "%leave.csv")) {
            assertThat(run("import %ward.roulement " + sheet + " -o %ward.roulement"))
                    .isZero();
        }
        assertThat(out.toString()).contains("3 weeks", "another table, and is left out");
        assertThat(run("check %ward.roulement")).isZero();
        DateRange july = Units.days("2027-07-01", "2027-07-31");
        int gaps = PlanningCheck.of(Units.FILES.read(folder.resolve("ward.roulement")), july)
                .uncovered();

        assertThat(run("relax %ward.roulement --from 2027-07-01 --to 2027-07-31 --time-limit 2 -o %ward.roulement"))
                .isZero();
        assertThat(PlanningCheck.of(Units.FILES.read(folder.resolve("ward.roulement")), july)
                        .uncovered())
                .isLessThan(gaps);
        assertThat(run("export %ward.roulement --month 2027-07 -o %july.pdf")).isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("july.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("July 2027", "Ann Ash", "Cy Cedar", "CA");
        }
    }

    @Test
    void anImportIntoAClosedMonthWritesNothing() throws IOException {
        Unit closed = EntryEdits.closeUntil(Units.fixture("small-ward"), LocalDate.of(2027, 2, 28));
        Units.FILES.write(folder.resolve("ward.roulement"), closed);
        Files.writeString(
                folder.resolve("leave.csv"),
                "Name,From,Code\nOdile Varnet,2027-06-07,CA\nOdile Varnet,2027-02-15 PM,CA\n");
        assertThat(run("import %ward.roulement %leave.csv -o %ward.roulement")).isEqualTo(2);
        assertThat(run("import %ward.roulement %leave.csv -o %other.json")).isEqualTo(2);
        assertThat(err.toString()).contains("closed up to", "Odile Varnet");
        assertThat(folder.resolve("other.json")).doesNotExist();
        assertThat(Units.FILES.read(folder.resolve("ward.roulement"))).isEqualTo(closed);
        assertThat(run("import %ward.roulement src/test/resources/sheets/fraction-from-a-date.csv -o %other.json"))
                .isZero();
    }

    @Test
    void generateWritesAUnitThatCheckAccepts() {
        Units.FILES.write(
                folder.resolve("in.json"),
                Units.with(
                        Units.fixture("cycle-impossible-sundays"),
                        "'demand': [{'shift': 'M', 'min': [2, 2, 2, 2, 2, 1, 1]}]"));
        assertThat(run("generate %in.json -o %out.roulement")).isZero();
        assertThat(run("check %out.roulement")).isZero();
        assertThat(Units.FILES.read(folder.resolve("in.json")).cycles()).noneMatch(Cycle::isDesigned);
    }

    @Test
    void noCycleAndNoTimeHaveTheirOwnStatusAndWriteNothing() {
        assertThat(run("generate @cycle-impossible-sundays -o %out.json")).isEqualTo(1);
        assertThat(run("generate @cycle-day-team -o %out.json --time-limit 0.001"))
                .isEqualTo(3);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void relaxWritesThePlanningCsv() throws IOException {
        assertThat(run("relax @leave-sick-week --from 2027-03-08 --to 2027-03-09 -o %out.csv"))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("out.csv")))
                .hasSize(31)
                .startsWith("person,2027-03-08,2027-03-09")
                .contains("d003,MAL,MAL");
    }

    @Test
    void gapsAreReportedButOnlyABrokenRuleIsAnError() {
        assertThat(run("check @leave-sick-week --from 2027-03-08 --to 2027-03-14"))
                .isZero();
        assertThat(out.toString()).contains("Place not covered");
        Units.FILES.write(folder.resolve("in.json"), Units.lawful(Units.alone("S M - - - - -")));
        assertThat(run("check %in.json --lang fr")).isEqualTo(1);
        assertThat(out.toString()).contains("9 h 30 de repos", "décret 2002-9, art. 6");
    }

    @Test
    void exportCanKeepToOnePerson() throws IOException {
        assertThat(run("export @leave-sick-week --month 2027-02 --person d001 -o %one.csv"))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("one.csv")))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("d001,M,M,S,S,S,-,-,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "demo", "convert", "generate", "relax", "check", "export"})
    void everyCommandHasHelpInBothLanguages(String command) {
        assertThat(run(command + " --help")).isZero();
        assertThat(run(command + " --help --lang fr")).isZero();
        assertThat(out.toString()).contains("Exit status", "Code de sortie").doesNotContain("null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            convert %missing.json %kept.json                                        | missing.json: there is no such file
            convert %kept.json %other.json                                          | kept.json: line 1
            convert pom.xml %kept.json                                              | pom.xml: this file is not a Roulement unit
            convert @leave-sick-week %out.xml                                       | must end in one of
            convert @leave-sick-week %nowhere/out.json                              | does not exist
            relax @leave-sick-week --from 2027-02-30 --to 2027-03-31 -o %kept.json  | --from: “2027-02-30” is not a date
            relax @leave-sick-week --from 2027-03-31 --to 2027-03-01 -o %kept.json  | comes before the start
            relax @leave-sick-week --from 2027-03-01 -o %kept.json                  | both --from and --to
            relax @cycle-day-team --month 2027-03 -o %kept.json                     | cycles[0]: the cycle “main” is still to be designed
            generate @cycle-day-team                                                | -o: a value is needed
            generate @cycle-day-team -o %kept.json --time-limit -1                  | --time-limit: “-1” is not a number of seconds
            generate @cycle-day-team -o %kept.json --seed x                         | --seed: x is not a whole number
            export @leave-sick-week --month 2027-13 -o %out.pdf                     | --month: “2027-13” is not a month
            export @leave-sick-week --month 2027-03 --person zed -o %out.pdf        | nobody has the id “zed”
            check @leave-sick-week --fast                                           | --fast: this option or argument is not expected
            check @training-five-people                                             | this unit has no cycles to check
            chek                                                                    | “chek” is neither a command nor a file
            """)
    void badInputIsExplainedAndChangesNoFile(String line, String message) throws IOException {
        Path kept = Files.writeString(folder.resolve("kept.json"), "kept");
        assertThat(run(line)).isEqualTo(2);
        assertThat(err.toString()).contains(message).doesNotContain("Exception", "\tat ");
        assertThat(folder.toFile().list()).containsExactly("kept.json");
        assertThat(kept).hasContent("kept");
    }

    @Test
    void importNamesTheCellAndTheOptionThatSettlesIt() throws IOException {
        Files.writeString(folder.resolve("nights.csv"), "L;M;M;J;V;S;D\nN;N;;;;;\n");

        assertThat(run("import %nights.csv -o %out.json")).isEqualTo(2);
        assertThat(err.toString()).contains("nights.csv: cell A2", "--code \"N=");
        assertThat(folder.resolve("out.json")).doesNotExist();

        assertThat(run("import %nights.csv -o %out.json --code N=21h-7h")).isZero();
        assertThat(Units.FILES
                        .read(folder.resolve("out.json"))
                        .cycle("nights")
                        .orElseThrow()
                        .days())
                .isEqualTo(Units.codes("N N - - - - -"));
    }

    @Test
    void itKnowsItsVersion() {
        assertThat(run("--version")).isZero();
        assertThat(out.toString().strip()).matches("Roulement \\d+\\.\\d+\\.\\d+");
    }

    @Test
    void importAddsToAUnitACycleNamedAfterItsFile() throws IOException {
        Files.writeString(
                folder.resolve("autumn.csv"), "Week,Mon,Tue,Wed,Thu,Fri,Sat,Sun\n1,M,M,M,-,-,M,M\n2,-,-,M,M,M,-,-\n");
        assertThat(run("import @day-team-designed %autumn.csv --as cycle -o %out.json"))
                .isZero();
        assertThat(Units.FILES
                        .read(folder.resolve("out.json"))
                        .cycle("autumn")
                        .orElseThrow()
                        .days())
                .isEqualTo(Units.codes("M M M - - M M - - M M M - -"));
    }

    @Test
    void shiftsWritesTheDesignOrNamesTheOptionInTheWay() throws IOException {
        Files.writeString(folder.resolve("load.csv"), "time,people\n08:00,2\n16:00,1\n24:00,0\n");
        assertThat(run("shifts %load.csv --min-hours 7.5 --max-hours 8 -o %out.csv"))
                .isZero();
        assertThat(folder.resolve("out.csv")).hasContent("start,end,people\n08:00,16:00,2\n16:00,24:00,1\n");
        assertThat(run("shifts %load.csv --max-shifts 1 -o %out.csv")).isOne();
        assertThat(out.toString()).contains("cap of 1");
        assertThat(run("shifts %load.csv --min-hours x -o %out.csv")).isEqualTo(2);
        assertThat(err.toString()).contains("--min-hours", "not a number");
    }

    @Test
    void sizeEndsWithTheNumberAlone() {
        assertThat(run("size @cycle-impossible-sundays")).isZero();
        assertThat(out.toString().lines().toList()).last().isEqualTo("4");
    }

    @Test
    void importedTasksAreGivenOutAndReachCalendarsAndPaper() throws IOException {
        Units.FILES.write(folder.resolve("in.json"), Tasks.open(1, "2 08:00 09:00"));
        Files.writeString(
                folder.resolve("tasks.csv"),
                "Task,Date,Start,End\nDose,2027-01-04,08:00,09:00\nECG,2027-01-04,10:00,11:30\n");
        assertThat(run("import %in.json %tasks.csv -o %more.json")).isZero();
        assertThat(run("tasks %more.json --from 2027-01-04 --to 2027-01-10 -o %out.json --time-limit 0.5"))
                .isZero();
        assertThat(TaskBook.of(Units.FILES.read(folder.resolve("out.json"))).tasks())
                .hasSize(3)
                .allMatch(task -> Units.ANN.equals(task.person()));
        assertThat(run("export %out.json --month 2027-01 -o %ann.ics")).isZero();
        assertThat(folder.resolve("ann.ics")).content().contains("20270104T070000Z", "20270104T103000Z");
        assertThat(run("export %out.json --month 2027-01 --document task-people -o %ann.pdf"))
                .isZero();
    }

    @Test
    void aBadTaskIsRefusedWithItsRow() throws IOException {
        Units.FILES.write(folder.resolve("in.json"), Tasks.open(1, "2 08:00 09:00"));
        for (String row : List.of("10:00,09:00,", "09:00,10:00,Juggling")) {
            err.getBuffer().setLength(0);
            Files.writeString(
                    folder.resolve("tasks.csv"),
                    "Task,Date,Start,End,Skill\nDose,2027-01-04,08:00,09:00,\nECG,2027-01-04," + row + "\n");
            assertThat(run("import %in.json %tasks.csv -o %more.json")).isEqualTo(2);
            assertThat(err.toString()).containsIgnoringCase("row 3");
        }
    }

    @Test
    void aShiftMinimisationInstanceGetsItsFewestWorkers() throws IOException {
        Files.writeString(
                folder.resolve("jobs.dat"),
                "# Invented\nType = 1\nJobs = 3\n0 60\n30 90\n60 120\nQualifications = 3\n1: 0\n2: 0 2\n1: 1\n");
        assertThat(run("benchmark %jobs.dat -o %answers")).isZero();
        try (Stream<Path> answers = Files.list(folder.resolve("answers"))) {
            assertThat(answers.filter(file -> !file.toString().endsWith(".csv")))
                    .singleElement()
                    .satisfies(file -> assertThat(file).hasContent("1\n2\n1"));
        }
    }
}
