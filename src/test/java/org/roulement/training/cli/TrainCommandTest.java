package org.roulement.training.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.shell.cli.CommandTest;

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
}
