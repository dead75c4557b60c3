package org.roulement.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Backups;
import org.roulement.io.history.HistoryWords;
import org.roulement.io.history.PastEdit;
import org.roulement.planning.paper.Wards;

/**
 * A unit that the first release stored, with eleven edits, and the JSON and the February that that release wrote of it.
 */
class UpgradeTest {
    private static final Path UNITS = Path.of("src/test/resources/units");
    private static final DateRange FEBRUARY = Units.days("2027-02-01", "2027-02-28");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void copy() throws IOException {
        file = Files.copy(UNITS.resolve("format-1-history.roulement"), folder.resolve("old.roulement"));
    }

    private static void revert(Workspace workspace, PastEdit edit) {
        workspace.edit(unit -> edit.reverted(Units.JSON, unit));
    }

    @Test
    void readingItGivesTheSameJsonAndPlanningAndLeavesTheFileAlone() throws IOException {
        Unit unit = Units.FILES.read(file);
        assertThat(UNITS.resolve("format-1-history.json")).hasBinaryContent(Units.JSON.write(unit));
        assertThat(UNITS.resolve("format-1-history.csv")).hasBinaryContent(Wards.planningCsv(unit, FEBRUARY));
        assertThat(file).hasSameBinaryContentAs(UNITS.resolve("format-1-history.roulement"));
    }

    @Test
    void itsHistoryIsStillToldAndEachEditCanBeTakenBack() {
        Units.open(file).close();
        assertThat(Units.FILES.backups(file).list())
                .singleElement()
                .matches(backup -> backup.reason() == Backups.Reason.UPGRADE);
        try (Workspace workspace = Units.open(file)) {
            List<PastEdit> edits = workspace.history();
            assertThat(edits.stream().map(new HistoryWords(Units.ENGLISH, workspace.unit())::what))
                    .hasSize(11)
                    .contains("Team: removed Denis Esparre", "Odile Varnet · Tue 2 Feb: Shift D → Annual leave");
            edits.forEach(edit -> revert(workspace, edit));
            assertThat(workspace.unit().withoutBookkeeping()).isEqualTo(Units.fixture("small-ward"));
        }
    }

    @Test
    void anIdThatItGaveTwiceCostsNobodyTheirPlaceAndNoneIsGivenAgain() {
        try (Workspace workspace = Units.open(file)) {
            PastEdit erasingBasile = workspace.history().get(4);
            assertThatThrownBy(() -> revert(workspace, erasingBasile))
                    .isInstanceOfSatisfying(
                            BadInput.class,
                            bad -> assertThat(Units.ENGLISH.say(bad)).contains("p04 now belongs to Colette Damier"));
            assertThat(workspace.unit().newIds().findFirst()).contains(new PersonId("p06"));
        }
    }
}
