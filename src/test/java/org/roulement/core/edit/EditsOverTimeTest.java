package org.roulement.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.Units.ANN;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.lawful;
import static org.roulement.Units.said;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.accounts.Counts;
import org.roulement.core.accounts.Heading;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.team.Account;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.history.PastEdit;
import org.roulement.shell.Workspace;

class EditsOverTimeTest {
    private static final LocalDate SEPTEMBER = LocalDate.of(2027, 9, 1);
    private static final DateRange JULY = days("2027-07-01", "2027-07-31");
    private static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);
    private static final Unit WARD = lawful(alone(List.of("M 09:00 16:00", "N 21:00 07:00"), "M M M M M - -"));

    private static Unit partTime(Unit unit) {
        return unit.withPeople(person -> person.withContract(person.contract()
                .withTime(person.contract().time().withLast(WorkingTime.FULL.withFraction(new BigDecimal("0.8"))))));
    }

    private static Unit longerMornings(Unit unit) {
        Shift old = unit.shifts().get(0);
        return ShiftEdits.replace(
                unit,
                old,
                old.withTimes(old.times().withLast(ShiftTimes.of(LocalTime.of(7, 0), LocalTime.of(17, 0), 0))));
    }

    private static Ledger ledger(Unit unit) {
        return new Ledger(unit, unit.people().get(0), 2027);
    }

    @Test
    void partTimeFromSeptemberLeavesMarchAndCutsTheLeaveThen() {
        assertThat(Reach.of(WARD, partTime(WARD), SEPTEMBER).figures())
                .anyMatch(figure -> figure.heading() == Heading.DUE
                        && figure.date().getMonthValue() == 3
                        && Math.round(figure.before()) == 154 * 60
                        && Math.round(figure.after()) == 123 * 60 + 12);
        Unit dated = FromDate.applied(WARD, partTime(WARD), SEPTEMBER);
        assertThat(Reach.of(WARD, dated, SEPTEMBER.minusDays(1)).figures()).isEmpty();
        // 240 days at 25 a year and 122 at 20 make 23.1.
        assertThat(Stream.of(JULY.last(), SEPTEMBER).map(day -> ledger(dated).balance(Account.LEAVE, day)))
                .containsExactly(25.0, 23.0);
    }

    @Test
    void newTimesLeaveAPublishedJulyAloneOrShowAsChangesSince() {
        Unit published = EntryEdits.publish(WARD, JULY, MONDAY);
        assertThat(FromDate.nextSensible(published, MONDAY)).isEqualTo("2027-08-01");
        Unit dated = Edits.accepted(published, FromDate.applied(published, longerMornings(published), SEPTEMBER));
        assertThat(said(dated, "2027-07-01", "2027-07-31")).isEmpty();
        assertThat(dated.publications()).isEqualTo(published.publications());

        Unit corrected = Edits.accepted(published, longerMornings(published));
        assertThat(new Published(corrected, JULY).changes(Planning.of(corrected, JULY)))
                .hasSize(22)
                .allMatch(change -> change.formerTimes().toString().equals("09:00–16:00"));
        assertThat(Edits.accepted(
                        corrected, corrected.edit().shifts(published.shifts()).build()))
                .isEqualTo(published);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "N"})
    void realTimesGoWhenTheirShiftGoes(String code) {
        Unit late =
                EntryEdits.realTime(WARD, ANN, MONDAY, List.of(new TimeSlot(LocalTime.of(9, 0), LocalTime.of(18, 0))));
        assertThat(Edits.accepted(late, written(late, "2027-01-11", code)).realTimes())
                .isEmpty();
        assertThat(Edits.accepted(late, CycleEdits.draw(late, late.cycles().get(0), Map.of(0, new Code(code))))
                        .realTimes())
                .isEmpty();
        Shift old = late.shifts().get(0);
        assertThat(Edits.accepted(late, ShiftEdits.replace(late, old, new Shift(new Code("X"), "X", old.times(), true)))
                        .realTimes())
                .hasSize(1);
    }

    @Test
    void pastLeaveIsCountedByTheSeatOfItsDay() {
        // Her cycle works Saturdays and rests on Mondays; with no cycle, Monday to Friday would be charged.
        Unit away = written(lawful(alone("- M M M M M -")), "2027-01-11", "CA");
        Unit unseated =
                away.withPeople(person -> person.withSeats(person.seats().moved(SEPTEMBER, null)));
        assertThat(ledger(unseated).total(Heading.LEAVE_TAKEN, DateRange.of(MONDAY)))
                .isZero();
    }

    @Test
    void aRuleForACycleBindsSomeoneOnlyWhileTheyAreOnIt() {
        Unit unit = with(
                WARD,
                "'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'moves': [{'from': '2027-01-18'}]}], 'rules': [{'rule': 'only', 'of': ['M'], 'cycle': 'main'}]");
        assertThat(PlanningCheck.of(
                                written(written(unit, "2027-01-15", "N"), "2027-01-22", "N"),
                                days("2027-01-11", "2027-01-24"))
                        .findings())
                .filteredOn(finding -> finding.source() instanceof Source.Own)
                .hasSize(1);
    }

    @Test
    void aClosedMonthRefusesWhatWouldChangeItAndNothingElse() {
        Unit closed = EntryEdits.closeUntil(WARD, JULY.last());
        for (Unit edited : List.of(
                written(closed, "2027-07-30", "CA"),
                partTime(closed),
                longerMornings(closed),
                TeamEdits.erase(closed, ANN),
                TeamEdits.add(closed, List.of("Bob"), person -> person),
                closed.edit().holidays(null).build())) {
            assertThatThrownBy(() -> Edits.accepted(closed, edited)).hasMessageContaining("input.closed");
        }
        Shift old = closed.shifts().get(0);
        for (Unit edited : List.of(
                written(closed, "2027-08-02", "CA"),
                TeamEdits.leave(closed, ANN, SEPTEMBER),
                closed.withPeople(person -> person.withName("Anne")),
                EntryEdits.note(closed, ANN, JULY.first(), "Paid"),
                ShiftEdits.replace(closed, old, new Shift(new Code("X"), "X", old.times(), true)))) {
            assertThat(Edits.accepted(closed, edited)).isEqualTo(edited);
        }
    }

    @Test
    void revertingAnErasureBringsThePersonBackBesideTheNewcomer(@TempDir Path folder) {
        Units.FILES.write(folder.resolve("a.roulement"), WARD);
        try (Workspace workspace = Units.open(folder.resolve("a.roulement"))) {
            workspace.edit(unit -> TeamEdits.add(unit, List.of("Bob"), person -> person));
            PersonId bob = workspace.unit().people().get(1).id();
            workspace.edit(unit -> PlanningEdits.write(unit, Map.of(new PersonDay(bob, MONDAY), Absence.SICKNESS)));
            workspace.edit(unit -> TeamEdits.erase(unit, bob));
            workspace.edit(unit -> TeamEdits.add(unit, List.of("Cy"), person -> person));
            PastEdit erasure = workspace.history().get(1);
            workspace.edit(unit -> erasure.reverted(Units.JSON, unit));
            assertThat(workspace.unit().people()).extracting(Person::name).containsExactly("ann", "Bob", "Cy");
            assertThat(workspace.unit().absences()).extracting(Absence::person).containsExactly(bob);
        }
    }

    @Test
    void someoneWhoLeavesFreesTheirLineForANewcomerAndCanStayAfterAll() {
        Unit two = with(
                WARD,
                "'cycles': [{'name': 'main', 'weeks': ['M M M M M - -', 'N N - - - - -']}], 'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 2}, {'id': 'bob', 'name': 'Bob', 'cycle': 'main', 'line': 1}]");
        Unit left = TeamEdits.leave(two, ANN, JULY.last());
        assertThat(Units.row(left, 0, JULY)).isEqualTo(Units.row(two, 0, JULY));
        assertThat(new Counts(Planning.of(left, days("2027-07-26", "2027-08-31")), 0)
                        .of(Counter.of(Counter.Kind.WEEKENDS_OFF)))
                .isZero();
        assertThat(TeamEdits.add(left, List.of("Cy"), person -> person.withSeat(new Seat("main", null)))
                        .people()
                        .get(2)
                        .line())
                .isEqualTo(2);
        Person ann = TeamEdits.leave(left, ANN, SEPTEMBER).people().get(0);
        assertThat(TeamEdits.replace(TeamEdits.leave(left, ANN, SEPTEMBER), ann.withContract(Contract.FULL_TIME)))
                .isEqualTo(two);
    }
}
