package org.roulement.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.roulement.Units.ANN;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.fixture;
import static org.roulement.Units.need;
import static org.roulement.Units.row;
import static org.roulement.Units.ruled;
import static org.roulement.Units.shift;
import static org.roulement.Units.written;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.demo.Demo;
import org.roulement.io.text.Words;

class EditsTest {
    private static final Unit UNIT = alone("M M M M M - -", "S S S S S - -");

    @Test
    void eachEditIsStoredAndCanBeUndoneAndRedone(@TempDir Path folder) {
        Path file = folder.resolve("ward.roulement");
        Units.FILES.write(file, UNIT);
        try (Workspace workspace = Units.open(file)) {
            workspace.edit(unit -> unit);
            assertThatThrownBy(
                            () -> workspace.edit(unit -> unit.edit().name(" ").build()))
                    .isInstanceOf(BadInput.class);
            assertThat(workspace.canUndo()).isFalse();
            workspace.edit(unit -> written(unit, "2027-01-04", "N CA"));
            Unit edited = workspace.unit();
            workspace.undo();
            workspace.awaitSaved();
            assertThat(Units.FILES.read(file)).isEqualTo(UNIT);
            workspace.redo();
            workspace.awaitSaved();
            assertThat(Units.FILES.read(file)).isEqualTo(edited).isNotEqualTo(UNIT);
            workspace.undo();
            workspace.edit(unit -> unit.edit().name("Other").build());
            assertThat(workspace.canRedo()).isFalse();
        }
    }

    @Test
    void writingWhatTheCycleSaysLeavesNoDeviation() {
        assertThat(written(written(UNIT, "2027-01-04", "N"), "2027-01-04", "M")).isEqualTo(UNIT);
    }

    @Test
    void daysOfLeaveJoinUpAndSplitAgain() {
        Unit unit = written(written(UNIT, "2027-01-04", "CA CA"), "2027-01-06", "CA CA CA");
        assertThat(unit.absences()).extracting(Absence::dates).containsExactly(days("2027-01-04", "2027-01-08"));
        unit = PlanningEdits.erase(
                written(unit, "2027-01-05", "MAL"), Set.of(new PersonDay(ANN, LocalDate.parse("2027-01-07"))));
        assertThat(row(unit, 0, days("2027-01-04", "2027-01-08"))).isEqualTo("CA MAL CA M CA");
    }

    @Test
    void aNewCodeFollowsItsShiftEverywhere() {
        Unit unit = fixture("every-key");
        Unit renamed =
                UnitValidator.validated(ShiftEdits.replace(unit, unit.shifts().get(0), shift("AM 06:00 13:00")));
        assertThat(new String(Units.JSON.write(renamed), UTF_8))
                .doesNotContain("\"M\"", " M ")
                .contains("AM AM - - AM");
    }

    @Test
    void deletingAShiftInUseSaysWhere() {
        Unit unit = ruled(written(UNIT, "2027-01-04", "S"), "{'rule': 'run', 'of': ['S'], 'max': 5}");
        assertThat(ENGLISH.say(catchThrowableOfType(
                        BadInput.class,
                        () -> ShiftEdits.remove(unit, unit.shifts().get(1)))))
                .isEqualTo(
                        "S cannot be deleted while it is used in: the cycle “main”, rule 1, the planning of ann on 4 January 2027");
        assertThat(ShiftEdits.remove(unit, unit.shifts().get(2)).shifts()).hasSize(3);
    }

    @Test
    void removingAnyoneLeavesAValidUnit() {
        Unit unit = Units.asBuilt(fixture("every-key"));
        for (Person person : unit.people()) {
            assertThat(UnitValidator.validated(TeamEdits.erase(unit, person.id()))
                            .people())
                    .hasSize(2);
        }
    }

    @Test
    void newcomersTakeTheEmptiestLines() {
        Unit unit = TeamEdits.add(UNIT, List.of("Bob", "Cy"), person -> person.withSeat(new Seat("main", null)));
        assertThat(unit.people()).extracting(Person::line).containsExactly(1, 2, 1);
        Unit shorter = CycleEdits.change(
                unit,
                unit.cycles().get(0),
                Cycle.toDesign("short", 1),
                unit.ranks().keySet());
        assertThat(UnitValidator.validated(shorter).people())
                .extracting(Person::seat)
                .containsOnly(new Seat("short", 1));
    }

    @Test
    void aUsualNeedEnteredLaterDoesNotHideADatedOne() {
        Need summer = new Need(
                Need.Subject.of(new Code("M")),
                Collections.nCopies(7, 1),
                List.of(),
                List.of(),
                days("2027-07-01", "2027-08-31"));
        Unit unit = ShiftEdits.putNeed(
                ShiftEdits.putNeed(ShiftEdits.putNeed(UNIT, null, summer), null, need("M", 5)), null, need("M", 3));
        assertThat(unit.demand()).containsExactly(need("M", 3), summer);
    }

    @Test
    void theDemoWardIsLawfulAndHasASummerToMend() {
        Unit ward = Demo.ward(Units.JSON, Words.of("fr"));
        assertThat(ward.people()).hasSize(28);
        assertThat(CycleCheck.of(ward).findings()).noneMatch(Finding::isBinding);
        assertThat(PlanningCheck.of(ward, DateRange.of(Demo.july(ward))).uncovered())
                .isPositive();
    }

    @Test
    void recentUnitsComeLatestFirstAndOnce(@TempDir Path folder) {
        Stream.of("a", "b", "a").forEach(name -> new Settings(folder).noteOpened(folder.resolve(name)));
        assertThat(new Settings(folder).recentUnits()).containsExactly(folder.resolve("a"), folder.resolve("b"));
    }
}
