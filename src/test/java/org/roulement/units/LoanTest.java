package org.roulement.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;

class LoanTest {
    private static final DateRange WEEK = Units.days("2027-01-11", "2027-01-17");

    private static Unit home() {
        return Units.lawful(Units.alone("M M - M M - -")
                .withPeople(ann -> ann.withStaffNumber("77").withShifts(List.of(new Code("M")))));
    }

    /** She is Anne there, with no cycle, and has these days from the Wednesday. */
    private static Unit cardiology(String codes) {
        return Units.written(
                Units.alone("- - - - - - -")
                        .withPeople(ann ->
                                ann.withName("Anne").withStaffNumber("77").withSeat(null))
                        .edit()
                        .name("Cardiology")
                        .build(),
                "2027-01-13",
                codes);
    }

    private static Unit counted(Unit here, Unit there) {
        return Edits.accepted(here, Loan.of(here, there, Units.START).get(0).counted());
    }

    @Test
    void workThereCountsHereForRestAndHoursAndFollowsWhatChangesThere() {
        Unit unit = counted(home(), cardiology("N"));

        assertThat(Units.row(unit, 0, WEEK)).isEqualTo("M M C-N M M - -");
        assertThat(Planning.of(unit, WEEK).worked(0)).isEqualTo(Duration.ofHours(40));
        assertThat(PlanningCheck.of(unit, WEEK).findings())
                .anyMatch(finding -> finding.isBinding()
                        && finding.source() instanceof Source.Law law
                        && law.article().id().equals("daily-rest"))
                .noneMatch(finding -> finding.source() instanceof Source.Team);
        assertThat(Loan.of(unit, cardiology("N"), Units.START).get(0).differences())
                .isEmpty();

        Unit moved = EntryEdits.realTime(
                cardiology("- - S"),
                Units.ANN,
                WEEK.date(4),
                List.of(new TimeSlot(LocalTime.of(14, 0), LocalTime.of(18, 0))));
        assertThat(Loan.of(unit, moved, Units.START).get(0).displaced()).containsExactly(WEEK.date(4));
        Unit again = counted(unit, moved);
        assertThat(Units.row(again, 0, WEEK)).isEqualTo("M M - M C-S - -");
        assertThat(Planning.of(again, WEEK).worked(0)).isEqualTo(Duration.ofMinutes(26 * 60 + 30));
    }

    @Test
    void whatWasCopiedIsNotSentBackAndLeaveIsNotOverwritten() {
        Unit unit = counted(
                Units.away(home(), new Absence(Units.ANN, DateRange.of(WEEK.date(3)), Absence.ANNUAL_LEAVE)),
                cardiology("S S"));

        assertThat(Units.row(unit, 0, WEEK)).isEqualTo("M M C-S CA M - -");
        assertThat(Loan.of(unit, cardiology("S S"), Units.START).get(0).clashes())
                .containsExactly(WEEK.date(3));
        assertThat(Units.row(counted(cardiology("S S"), unit), 0, WEEK)).isEqualTo("W-M W-M S S W-M - -");
    }

    @Test
    void anotherUnitIsOnlyReadAndOneThatIsGoneIsSaid(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("other.roulement");
        Units.FILES.write(file, cardiology("N"));
        byte[] before = Files.readAllBytes(file);

        List<OtherUnit> others = OtherUnit.read(
                Units.FILES,
                List.of(folder.resolve("own.roulement"), file, folder.resolve("gone.roulement")),
                folder.resolve("own.roulement"));

        assertThat(others).extracting(other -> other.refusal() == null).containsExactly(true, false);
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void someoneIsSpareOnlyIfEveryNeedHoldsWithoutThem() {
        Unit unit = Units.with(Units.alone("M M M M M - -"), """
                'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'skills': ['nurse']}, {'id': 'bob', 'name': 'Bob', 'cycle': 'main', 'line': 1}],
                'demand': [{'shift': 'M', 'min': [1, 2, 3, 0, 0, 0, 0]}, {'shift': 'M', 'skill': 'nurse', 'min': [1, 1, 1, 0, 0, 0, 0]}]""");

        List<DayStanding> days = DayStanding.of(unit, WEEK);

        assertThat(days).extracting(DayStanding::gaps).containsExactly(0, 0, 1, 0, 0, 0, 0);
        assertThat(days).extracting(day -> day.spare().size()).containsExactly(1, 0, 0, 2, 2, 0, 0);
        assertThat(days.get(0).spare().get(0).person().name()).isEqualTo("Bob");
    }
}
