package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.alone;
import static org.roulement.Units.codes;
import static org.roulement.Units.lawful;
import static org.roulement.Units.person;
import static org.roulement.Units.with;

import java.time.LocalDate;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.shell.ui.grid.Sheet;

class DesignerTest extends WindowTest {
    private static final String GRID = "#cycle-grid";
    private static final Unit PAIR = with(
            lawful(alone(List.of("M 06:45 14:15", "S 13:45 21:15"), "M M M M - - -", "S S S S - - -"))
                    .edit()
                    .people(List.of(person("ann", 1), person("bob", 2)))
                    .build(),
            "'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 0, 0, 0]}]");

    private void openCycles(Unit unit) {
        open(unit);
        press("#go-cycles");
    }

    private Cycle cycle() {
        return stored().cycles().get(0);
    }

    @Test
    void weeksAndNamesAreDraggedAndCellsPinned() {
        openCycles(PAIR);
        Point2D toName = new Point2D(200, 0);
        drag(cell(GRID, 0, 6).add(toName)).dropTo(cell(GRID, 1, 6).add(toName));
        assertThat(stored().people()).extracting(Person::line).containsExactly(2, 1);

        Point2D toHead = new Point2D(-100, 0);
        drag(cell(GRID, 0, 0).add(toHead)).dropTo(cell(GRID, 1, 0).add(toHead));
        assertThat(cycle().codeAt(0)).isEqualTo(new Code("S"));

        clickOn(cell(GRID, 1, 2));
        shortcut(KeyCode.L);
        menu("#week-menu", "duplicate-weeks");
        assertThat(cycle().pins()).containsOnlyKeys(9, 16);
    }

    @Test
    void aComparedCycleTakesOverFromADateAndIsTakenBack() {
        today = LocalDate.of(2027, 8, 20);
        openCycles(PAIR);
        press("#compare");
        shown("#drop");
        press("#choice-1");
        press("#accept");
        shown("#join-verdict");
        press("#confirm");
        Unit unit = stored();
        assertThat(cycle().patterns().first()).isEqualTo(PAIR.cycles().get(0).pattern());
        assertThat(cycle().patterns().since()).isEqualTo(LocalDate.of(2027, 9, 6));
        DateRange earlier = Units.days("2027-01-04", "2027-09-05");
        assertThat(Planning.of(unit, earlier).differences(Planning.of(PAIR, earlier)))
                .isZero();

        press("#earlier-weeks");
        press("#take-back");
        assertThat(stored()).isEqualTo(PAIR);
    }

    @Test
    void aTemplateInDaysIsTakenAndMended() {
        openCycles(
                with(
                        PAIR,
                        "'cycles': [], 'people': [{'id': 'a', 'name': 'A'}], 'demand': [{'shift': 'M', 'target': [1, 1, 1, 1, 1, 1, 1]}]"));
        press("#templates");
        click("#template-metropolitan");
        press("#confirm");
        assertThat(cycle().days()).isEqualTo(codes("M M S S N N - -"));
        assertThat(sheet(GRID).rows()).hasSize(4);
        assertThat(CycleCheck.of(stored()).broken()).isPositive();

        menu("#generate-more", "mend");
        press("#accept");
        assertThat(CycleCheck.of(stored()).broken()).isZero();
    }

    @Test
    void theGoalsAreReordered() {
        openCycles(PAIR);
        menu("#generate-more", "goals");
        press("#up-1");
        press("#confirm");
        assertThat(stored().cycleGoals()).startsWith(CycleGoal.WEEKENDS, CycleGoal.COVER);
    }

    @Test
    void restsAndOnCallAreTypedCountedAndRemoved() {
        openCycles(with(PAIR, """
        'format': 2, 'rests': [{'code': 'RH', 'name': 'Weekly rest'}],
        'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '22:00', 'end': '06:00'}],
        'demand': [{'shift': 'AST', 'min': [1, 1, 0, 0, 0, 0, 0]}]"""));
        clickOn(cell(GRID, 0, 0)).write("asts+astrh");
        assertThat(cycle().days()).startsWith(codes("M+AST S+AST RH").toArray(Code[]::new));
        assertThat(sheet(GRID).totals().get(0).figures())
                .extracting(Sheet.Figure::text)
                .startsWith("1/1", "1/1");

        clickOn(cell(GRID, 0, 0)).write("sast");
        assertThat(cycle().days()).startsWith(codes("S+AST S").toArray(Code[]::new));
        clickOn(cell(GRID, 0, 0)).push(KeyCode.DELETE);
        assertThat(cycle().codeAt(0)).isEqualTo(Code.REST);
    }
}
