package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.Drafts;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.planning.PlanningFeature;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.grid.Sheet;

class RealTeamDesignerTest extends WindowTest {
    private static final String GRID = "#cycle-grid";
    private static final Unit TEAM = Units.with(
            Units.alone("M M M M M - -", "M M M M - - -"),
            "'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'contract': {'fraction': 0.8}}, {'id': 'bob', 'name': 'Bob', 'cycle': 'main', 'line': 2}, {'id': 'cy', 'name': 'Cy', 'cycle': 'main', 'line': 2}],"
                    + "'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 0, 0]}]");

    @Test
    void aPartTimersDaysAreProposedShownAndMovedByHand() {
        open(TEAM);
        press("#go-cycles");
        assertThat(text("#cycle-people")).startsWith("Ann: from");
        press("#fit-days");
        press("#accept");
        List<Integer> own = stored().people().get(0).ownDays();
        assertThat(own).hasSize(2);
        assertThat(sheet(GRID)
                        .rows()
                        .get(own.get(0) / 7)
                        .cells()
                        .get(own.get(0) % 7)
                        .symbol())
                .isEqualTo("TP");
        clickOn(cell(GRID, own.get(0) / 7, own.get(0) % 7)).push(KeyCode.DELETE);
        assertThat(stored().people().get(0).ownDays()).containsExactly(own.get(1));
        assertThat(stored().cycles()).isEqualTo(TEAM.cycles());
    }

    @Test
    void aTemplateIsComparedKeptVotedOnAndCrewsAreNamed() {
        open(TEAM.edit().demand(List.of()).build());
        press("#go-cycles");
        press("#compare");
        menu("#compare-add", "add-pitman");
        press("#keep-0");
        assertThat(Drafts.of(stored())).singleElement().matches(draft -> draft.length() == 14);
        assertThat(CycleCheck.of(stored()).findings())
                .isEqualTo(CycleCheck.of(TEAM.edit().demand(List.of()).build()).findings());
        press("#print-ballot");
        shown("#save-pdf");
        press("#close-preview");
        press("#choice-0");
        press("#accept");
        assertThat(stored().cycles().get(0).days())
                .isEqualTo(Drafts.of(stored()).get(0).days());

        menu("#week-menu", "name-crews");
        press("#confirm");
        press("#go-planning");
        menu("#plan", "plan--2");
        waitUntil(() -> sheet("#planning-grid").rows().size() == 2);
        assertThat(onWindow(() -> ((GridView) lookup("#planning-grid").query())
                        .sheet().rows().stream().map(Sheet.Row::head).toList()))
                .containsExactly("Crew A", "Crew B");
        Unit crewed = stored();
        assertThat(PlanningFeature.YEAR
                        .print(new PrintJob(
                                Units.ENGLISH,
                                crewed,
                                Units.days("2027-01-01", "2027-12-31"),
                                crewed.ranksByTeam(),
                                today,
                                Paper.A4))
                        .pages())
                .isEqualTo(2);
    }
}
