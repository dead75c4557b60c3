package org.roulement.cycles;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.Units.ANN;
import static org.roulement.Units.START;
import static org.roulement.Units.alone;
import static org.roulement.Units.codes;
import static org.roulement.Units.days;
import static org.roulement.Units.lawful;
import static org.roulement.Units.person;
import static org.roulement.Units.row;
import static org.roulement.Units.said;
import static org.roulement.Units.search;
import static org.roulement.Units.written;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.CycleDates;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.check.JoinCheck;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.WeekLoad;
import org.roulement.cycles.search.LineAssignment;

class CycleEditsTest {
    private static final LocalDate SEPTEMBER = LocalDate.of(2027, 9, 1);
    private static final Unit THREE = alone("M M M M M - -", "S S S S S - -", "N N - - - - -")
            .edit()
            .people(List.of(person("ann", 1), person("bob", 2), person("cy", 3)))
            .build();

    private static Cycle main(Unit unit) {
        return unit.cycles().get(0);
    }

    private static String mondays(Unit unit) {
        return IntStream.range(0, main(unit).weeks())
                .mapToObj(week -> main(unit).codeAt(7L * week).value())
                .collect(joining());
    }

    @Test
    void peoplePinsAndLoadsGoWhereTheirWeekGoes() {
        Unit pinned = CycleEdits.pin(THREE, main(THREE), Set.of(1));
        Unit loaded = WeekEdits.load(pinned, main(pinned), List.of(0), new WeekLoad(true, BigDecimal.TEN));
        Unit moved = UnitValidator.validated(WeekEdits.move(loaded, main(loaded), 0, 2));
        assertThat(mondays(moved)).isEqualTo("SNM");
        assertThat(moved.people()).extracting(Person::line).containsExactly(3, 1, 2);
        assertThat(main(moved).pins()).containsOnlyKeys(15);
        assertThat(main(moved).loads()).containsOnlyKeys(2);
    }

    @Test
    void weeksAreDuplicatedInsertedAndDeleted() {
        assertThat(mondays(WeekEdits.duplicate(THREE, main(THREE), List.of(0, 1))))
                .isEqualTo("MSMSN");
        assertThat(mondays(WeekEdits.insert(THREE, main(THREE), 1))).isEqualTo("M-SN");
        assertThat(WeekEdits.delete(THREE, main(THREE), List.of(1)).people())
                .extracting(Person::line)
                .containsExactly(1, 1, 2);
        assertThatThrownBy(() -> WeekEdits.delete(THREE, main(THREE), List.of(0, 1, 2)))
                .isInstanceOf(BadInput.class);
    }

    /** Situation 6. */
    @Test
    void aCycleReplacedFromSeptemberLeavesAugustAloneAndItsJoinIsChecked() {
        Unit evenings = lawful(alone("S S S S - - -"));
        Unit edited = written(evenings, "2027-08-13", "S");
        DateRange august = days("2027-08-01", "2027-08-31");
        assertThat(edited.cycles()).isEqualTo(evenings.cycles());
        assertThat(Planning.of(edited, august).day(0, 12).changedBy()).isEqualTo(Deviation.Author.HAND);

        Unit replaced = UnitValidator.validated(CycleDates.renewed(
                edited, edited.with(Cycle.of("main", codes("M M M M - - -"))), main(edited), SEPTEMBER));
        assertThat(row(replaced, 0, august)).isEqualTo(row(edited, 0, august));
        assertThat(row(replaced, 0, days("2027-08-30", "2027-09-06"))).isEqualTo("S S M M - - - M");
        assertThat(said(replaced, JoinCheck.of(replaced, replaced.people())))
                .singleElement()
                .asString()
                .contains("Ann", "9 h 30", "12 h");
        assertThat(CycleDates.withdrawn(replaced, main(replaced))).isEqualTo(edited);
    }

    @Test
    void peopleTradeLinesToSmoothAJoin() {
        Unit old = lawful(alone("M M M M - - -", "S S S S - - -")
                .edit()
                .people(List.of(person("ann", 1), person("bob", 2)))
                .build());
        Unit rough = CycleDates.renewed(
                old, old.with(Cycle.of("main", codes("S S S S - - - M M M M - - -"))), main(old), SEPTEMBER);
        assertThat(JoinCheck.on(rough, SEPTEMBER)).isNotEmpty();
        assertThat(JoinCheck.on(LineAssignment.smoothed(rough, main(rough), SEPTEMBER, search()), SEPTEMBER))
                .isEmpty();
    }

    @Test
    void aPinnedDayOfThePlanningIsNoChangeAndLeavesNoTrace() {
        Set<PersonDay> day = Set.of(new PersonDay(ANN, START));
        Day cell =
                Planning.of(PlanningEdits.pin(THREE, day), DateRange.of(START)).day(0, 0);
        assertThat(List.of(cell.pinned(), cell.changed())).containsExactly(true, false);
        assertThat(PlanningEdits.pin(PlanningEdits.pin(THREE, day), day)).isEqualTo(THREE);
    }
}
