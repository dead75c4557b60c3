package org.roulement.training.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.unit.Unit;
import org.roulement.shell.cli.CommandTest;
import org.roulement.training.Posts;
import org.roulement.training.WorkingWeek;
import org.roulement.training.check.TrainingCheck;
import org.roulement.training.scenario.PersonEvent;
import org.roulement.training.scenario.Scenario;

class TrainCommandTest extends CommandTest {
    @Test
    void trainWritesPostCodesWithAStarAfterATrainees() throws IOException {
        assertThat(run("train @training-five-people --from 2027-01-04 --to 2027-03-04 -o %out.csv"))
                .isZero();
        assertThat(out.toString()).contains("0 gaps · 0 stays");
        assertThat(Files.readAllLines(folder.resolve("out.csv")))
                .hasSize(6)
                .anyMatch(row -> row.startsWith("c4,T2*,") && row.endsWith(",CA"));
    }

    @Test
    void aBadLevelOrStayIsRefusedWithItsPlace() throws IOException {
        String json = Files.readString(Units.file("training-five-people"));
        for (List<String> fault : List.of(
                List.of("\"T1\": ?3", "\"T1\": 5", "levels.T1"),
                List.of("\"minDays\": ?5", "\"minDays\": 31", "posts["))) {
            Files.writeString(folder.resolve("in.json"), json.replaceFirst(fault.get(0), fault.get(1)));
            assertThat(run("train %in.json --from 2027-01-04 --to 2027-01-05 -o %out.csv"))
                    .isEqualTo(2);
            assertThat(err.toString()).contains(fault.get(2));
        }
    }

    @Test
    void scenariosAreComparedAndOneIsAdopted() {
        Unit unit = Posts.unit("X", Posts.post("X", ""));
        Scenario gone = new Scenario("Gone", List.of(new PersonEvent.Leaves(Posts.id("a"), Units.START)));
        Units.FILES.write(folder.resolve("in.json"), gone.storedIn(unit, null));
        String train = "train %in.json --from 2027-01-04 --to 2027-01-06 ";
        assertThat(run(train + "--compare")).isZero();
        assertThat(out.toString())
                .containsSubsequence("As things are", "Gaps: 0", "Gone", "A leaves on 4 January 2027", "Gaps: 2");
        assertThat(run(train + "--scenario Went -o %out.json")).isEqualTo(2);
        assertThat(err.toString()).contains("Went", "Gone");
        assertThat(run(train.strip())).isEqualTo(2);
        assertThat(run(train + "--scenario Gone -o %out.json")).isZero();
        assertThat(TrainingCheck.of(Units.FILES.read(folder.resolve("out.json")))
                        .gaps())
                .isEqualTo(2);
    }

    @Test
    void aWeekWithNoRestIsToldAndOnlyFailsOnceItsHoursAreInThePlanning() {
        Unit unit = Units.lawful(Posts.unit("X", Posts.post("X", "")));
        Units.FILES.write(folder.resolve("blank.json"), unit);
        Units.FILES.write(folder.resolve("hours.json"), WorkingWeek.withPostHours(unit));
        assertThat(run("train %blank.json --from 2027-01-04 --to 2027-01-17 -o %out.csv"))
                .isZero();
        assertThat(out.toString()).contains("seven days a week", "binding");
        assertThat(run("train %hours.json --from 2027-01-04 --to 2027-01-17 -o %out.json"))
                .isEqualTo(1);
        assertThat(run("check %out.json --from 2027-01-04 --to 2027-01-17")).isEqualTo(1);
    }
}
