package org.roulement.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.CycleDates;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.entry.Deviation;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Cycle;
import org.roulement.shell.PendingEdit;

/** Whatever is done to a cycle in use, its people's earlier days stay. */
class DatedWeeksTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 8, 20);
    private static final LocalDate SEPTEMBER = LocalDate.of(2027, 9, 6);
    private static final DateRange EARLIER = new DateRange(Units.START, SEPTEMBER.minusDays(1));
    private static final DateRange LATER = new DateRange(SEPTEMBER, SEPTEMBER.plusWeeks(12));
    private static final PersonId BOB = new PersonId("bob");
    private static final Unit WARD = Units.alone("M M M M - - -", "S S S S - - -", "N N N - - - -")
            .edit()
            .people(List.of(Units.person("ann", 1), Units.person("bob", 3)))
            .build();
    private static final Cycle SHORTER = Cycle.of("main", Units.codes("L L - - L - - - - L L - - -"));

    private static Cycle main(Unit unit) {
        return unit.cycles().get(0);
    }

    private static int differences(Unit one, Unit other, DateRange days) {
        return Planning.of(UnitValidator.validated(one), days).differences(Planning.of(other, days));
    }

    private static Unit renewed() {
        return CycleDates.renewed(
                WARD, CycleEdits.replace(WARD, main(WARD), SHORTER, WARD.ranks().keySet()), main(WARD), SEPTEMBER);
    }

    @Test
    void everyEditOfACycleInUseTakesADateThatKeepsTheEarlierDays() {
        Cycle cycle = main(WARD);
        for (Unit edited : List.of(
                CycleEdits.replace(WARD, cycle, SHORTER, WARD.ranks().keySet()),
                CycleEdits.change(
                        WARD, cycle, Cycle.toDesign("Days", 2), WARD.ranks().keySet()),
                CycleEdits.change(WARD, cycle, Cycle.toDesign("main", 5), List.of(BOB)),
                CycleEdits.add(WARD, SHORTER.withName("other"), List.of(BOB)),
                CycleEdits.seat(WARD, cycle, Map.of(BOB, 2)),
                CycleEdits.remove(WARD, cycle),
                WeekEdits.delete(WARD, cycle, List.of(2)),
                WeekEdits.move(WARD, cycle, 0, 1))) {
            PendingEdit edit = PendingEdit.of(WARD, edited, TODAY);
            assertThat(edit.reachesSettledDays() && edit.takesDate()).isTrue();
            assertThat(differences(edit.from(SEPTEMBER), WARD, EARLIER)).isZero();
            assertThat(differences(edit.from(SEPTEMBER), edited, LATER)).isZero();
        }
    }

    @Test
    void weeksThatHaveNotBegunAreReshapedAndTakenBackWithNoTrace() {
        Unit unit = renewed();
        unit = WeekEdits.duplicate(unit, main(unit), List.of(0, 1));
        unit = WeekEdits.move(unit, main(unit), 0, 3);
        unit = CycleEdits.seat(unit, main(unit), Map.of(BOB, 4));
        assertThat(differences(unit, WARD, EARLIER)).isZero();
        assertThat(CycleDates.withdrawn(unit, main(unit))).isEqualTo(WARD);
    }

    @Test
    void applyingACycleToThoseWhoAreOnItMovesNobody() {
        for (Unit unit : List.of(WARD, renewed())) {
            for (LocalDate from : List.of(TODAY, SEPTEMBER.plusWeeks(4))) {
                assertThat(CycleDates.applied(unit, main(unit), unit.ranks().keySet(), from, TODAY))
                        .isEqualTo(unit);
            }
            Unit bobLeaves = CycleDates.applied(
                    unit, main(unit), List.of(Units.ANN), LATER.last().plusDays(1), TODAY);
            assertThat(differences(bobLeaves, unit, EARLIER.spanning(LATER))).isZero();
            assertThat(bobLeaves.people().get(1).seat()).isNull();
        }
    }

    @Test
    void newWeeksDropTheLaterAdaptationsOnly() {
        List<Deviation> kept = List.of(
                new Deviation(BOB, TODAY, new Code("L"), Deviation.Author.SOLVER),
                new Deviation(BOB, SEPTEMBER, new Code("L"), Deviation.Author.HAND));
        Unit adapted = WARD.edit()
                .deviations(Lists.plus(
                        kept, new Deviation(BOB, SEPTEMBER.plusDays(1), new Code("L"), Deviation.Author.SOLVER)))
                .build();
        assertThat(CycleDates.renewed(adapted, adapted, main(adapted), SEPTEMBER)
                        .deviations())
                .isEqualTo(kept);

        Cycle cycle = main(adapted);
        Unit longer = CycleEdits.change(
                adapted, cycle, Cycle.toDesign("main", 5), WARD.ranks().keySet());
        assertThat(CycleDates.dated(adapted, longer, SEPTEMBER).deviations()).isEqualTo(kept);
        Unit touchedUp = CycleEdits.draw(adapted, cycle, Map.of(0, new Code("S")));
        assertThat(CycleDates.dated(adapted, touchedUp, SEPTEMBER).deviations()).isEqualTo(adapted.deviations());
    }
}
