package org.roulement.staffing.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.shell.cli.CommandTest;
import org.roulement.staffing.Wards;

class StaffingCommandsTest extends CommandTest {
    @Test
    void sizeLeadsWithTheWorkingTeamAndEndsWithTheSmallest() {
        Units.FILES.write(folder.resolve("unit.json"), Wards.mornings("""
                'law':'fr-public-hospital','lawValues':{'cycle-length':{'max':1}},'demand':[{'shift':'M','min':[1,1,1,1,1,0,0]}],
                'whatIfs':[{'name':'Two','demand':[{'shift':'M','min':[2,2,2,2,2,0,0]}]}]"""));

        assertThat(run("size %unit.json --what-if Three")).isEqualTo(2);
        assertThat(run("size %unit.json --what-if Two")).isZero();
        assertThat(out.toString().lines())
                .anyMatch(line -> line.startsWith("3 people, or 3 full-time equivalents"))
                .last()
                .isEqualTo("2");
    }

    @Test
    void shiftsTakePastCountsBreaksAndCosts() throws IOException {
        Files.writeString(folder.resolve("counts.csv"), "date,08:00,12:00\n2027-01-04,10,10\n2027-01-11,15,15\n");

        assertThat(
                        run(
                                "shifts %counts.csv -o %out.csv --chance 50 --one-for 5 --max-hours 8 --min-hours 8 --other-breaks 60@1-4+,60@4-7+ --hourly-cost 10 --starts 08:00 --premium 100@sun"))
                .isZero();
        assertThat(folder.resolve("out.csv"))
                .hasContent("start,end,mon,tue,wed,thu,fri,sat,sun\n08:00,16:00,3,3,3,3,3,3,3");
        assertThat(out.toString()).contains("a cost of 1,920", "Over the 2 days counted");
    }

    @Test
    void shiftsOfAUnitAreByItsSkillsWhoseNamesStayText() {
        Units.FILES.write(
                folder.resolve("unit.json"),
                Wards.with(
                        "'activities':[{'name':'Ward','skill':'=A,B','minutes':420,'start':'08:00','end':'15:00','days':['MON']}]"));

        assertThat(run("shifts %unit.json -o %out.csv")).isZero();
        assertThat(folder.resolve("out.csv"))
                .hasContent("start,end,mon,tue,wed,thu,fri,sat,sun,skill\n08:00,15:00,1,0,0,0,0,0,0,\"'=A,B\"");
        assertThat(run("shifts %unit.json -o %next.json")).isZero();
        assertThat(Units.FILES.read(folder.resolve("next.json")).skills()).containsExactly("=A,B");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--premium lots", "--premium 50@sun", "--other-breaks 15", "--hourly-cost 0", "--chance 101"})
    void aBadOptionIsNamed(String option) throws IOException {
        Files.writeString(folder.resolve("day.csv"), "time,people\n08:00,1\n16:00,0\n");

        assertThat(run("shifts %day.csv -o %out.csv " + option)).isEqualTo(2);
        assertThat(err.toString()).contains(option.split(" ", -1)[0]).doesNotContain("Exception");
    }
}
