package org.roulement.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Validity;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Person;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;

class PendingEditTest {
    private static final Unit WARD = Units.alone("M M M M - - -");
    private static final LocalDate TODAY = LocalDate.of(2027, 8, 20);
    private static final LocalDate SEPTEMBER = LocalDate.of(2027, 9, 1);
    private static final WorkingTime PART = new WorkingTime(new BigDecimal("0.8"), null, null, List.of());

    private static Unit timed(Unit unit, UnaryOperator<Dated<WorkingTime>> change) {
        return unit.withPeople(person -> person.withContract(
                person.contract().withTime(change.apply(person.contract().time()))));
    }

    @Test
    void aNewFractionTakesADateThatSparesThePast() {
        PendingEdit edit = PendingEdit.of(WARD, timed(WARD, time -> time.withLast(PART)), TODAY);
        assertThat(edit.reachesSettledDays()).isTrue();
        assertThat(edit.takesDate()).isTrue();
        assertThat(edit.reach(SEPTEMBER).figures()).isEmpty();
    }

    @Test
    void anEditThatHasItsOwnDateIsOnlyConfirmed() {
        LocalDate march = LocalDate.of(2027, 3, 1);
        for (Unit after : List.of(
                timed(WARD, time -> time.from(march, PART)),
                TeamEdits.leave(WARD, Units.ANN, march),
                WARD.withPeople(person -> person.withSeats(person.seats().moved(march, null))),
                WARD.withPeople(person -> person.withSkills(List.of("nurse"), Map.of("nurse", march))),
                TeamEdits.add(
                        WARD,
                        List.of("Bob"),
                        bob -> bob.withContract(bob.contract().withDates(new Validity(march, null)))),
                TeamEdits.erase(WARD, Units.ANN))) {
            PendingEdit edit = PendingEdit.of(WARD, after, TODAY);
            assertThat(edit.reachesSettledDays()).isTrue();
            assertThat(edit.takesDate()).isFalse();
        }
    }

    @Test
    void aDateForOneFactDoesNotMoveThatOfAnother() {
        LocalDate december = LocalDate.of(2027, 12, 1);
        Unit after = timed(WARD, time -> time.from(december, PART))
                .withPeople(person -> person.withSkills(List.of("nurse")));
        Person ann = PendingEdit.of(WARD, after, TODAY).from(SEPTEMBER).people().get(0);
        assertThat(ann.contract().time().since()).isEqualTo(december);
        assertThat(ann.skillsFrom()).containsEntry("nurse", SEPTEMBER);
    }

    @Test
    void aUnitThatIsBeingSetUpIsNotAskedAbout() {
        Unit blank = WARD.with(WARD.cycles().get(0).withDays(List.of()));
        assertThat(PendingEdit.of(blank, WARD, TODAY).reachesSettledDays()).isFalse();
        assertThat(PendingEdit.of(WARD, blank, Units.START).reachesSettledDays())
                .isFalse();
        assertThat(PendingEdit.changesFacts(WARD, Units.written(WARD, "2027-02-01", "CA S")))
                .isFalse();
    }

    @Test
    void aCorrectionOfAValueThatHasEndedIsOnlyConfirmed() {
        Unit partTime = timed(WARD, time -> time.from(SEPTEMBER, PART));
        WorkingTime half = new WorkingTime(new BigDecimal("0.5"), null, null, List.of());
        Unit edited = timed(partTime, time -> new Dated<>(half, time.changes()));
        assertThat(PendingEdit.of(partTime, edited, SEPTEMBER.minusMonths(2)).takesDate())
                .isTrue();
        PendingEdit edit = PendingEdit.of(partTime, edited, SEPTEMBER.plusMonths(2));
        assertThat(edit.reachesSettledDays()).isTrue();
        assertThat(edit.takesDate()).isFalse();
    }
}
