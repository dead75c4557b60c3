package org.roulement.setup.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Validity;
import org.roulement.core.team.FormerSkill;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.ShiftTimes;
import org.roulement.shell.ui.WindowTest;

class FormsTest extends WindowTest {
    private static final Unit WARD = Units.with(Units.alone("M M M M M - -", "S S S S S - -"), """
        'shifts': [{'code': 'M', 'name': 'M', 'break': 20, 'parts': [{'start': '08:00', 'end': '12:00'}, {'start': '15:00', 'end': '18:00'}],
                    'changes': [{'from': '2027-12-01', 'start': '00:00', 'end': '08:00', 'nextDay': true}]},
                   {'code': 'S', 'name': 'S', 'start': '13:45', 'end': '21:15'}]
        """)
            .withPeople(ann -> ann.withJob("Nurse")
                    .withStaffNumber("007")
                    .withSkills(List.of("ECG, paediatric"), Map.of("ECG, paediatric", day(2, 1)))
                    .withFormerSkills(List.of(new FormerSkill("Dialysis", new Validity(null, day(3, 31)))))
                    .withShifts(Units.codes("S M"))
                    .withSeats(ann.seats().moved(day(5, 3), new Seat("main", 2)))
                    .withContract(ann.contract()
                            .withTime(Dated.always(WorkingTime.FULL)
                                    .from(
                                            day(12, 1),
                                            new WorkingTime(
                                                    new BigDecimal("0.333333333"),
                                                    null,
                                                    new BigDecimal("1582"),
                                                    List.of(DayOfWeek.WEDNESDAY))))));

    private static LocalDate day(int month, int day) {
        return LocalDate.of(2027, month, day);
    }

    private Person ann() {
        return stored().people().get(0);
    }

    private int rows(String table) {
        return onWindow(((TableView<?>) shown(table)).getItems()::size);
    }

    /** Selects a table's first row, and presses one of its buttons. */
    private void onFirst(String table, String button) {
        TableView<?> view = (TableView<?>) shown(table);
        interact(() -> view.getSelectionModel().clearAndSelect(0));
        press(table + "-" + button);
    }

    @Test
    void aPersonKeepsTheirPastThroughChangesAndLeaving() {
        today = day(8, 20);
        open(WARD);
        press("#go-team");
        onFirst("#people", "edit");
        press("#confirm");
        assertThat(stored()).isEqualTo(WARD);

        Person was = ann();
        onFirst("#people", "edit");
        press("#contract-0");
        fill("#percent", "80");
        fill("#phone", "01 99 00 12 34");
        press("#confirm");
        // From when? It offers 1 September.
        press("#confirm");
        WorkingTime december = was.contract().latest();
        assertThat(ann())
                .isEqualTo(was.withPhone("01 99 00 12 34")
                        .withContract(was.contract()
                                .withTime(Dated.always(WorkingTime.FULL)
                                        .from(day(9, 1), WorkingTime.FULL.withFraction(new BigDecimal("0.8")))
                                        .from(day(12, 1), december))));
        shown("100 %, then 80 % from 1 September 2027");

        onFirst("#people", "edit");
        press("#contract-1-remove");
        press("#contract-add");
        fill("#contract-from", "1/10/2027");
        fill("#percent", "0");
        fill("#skill-until", "31/12/2027");
        press("#confirm");
        assertThat(text("#refusal")).contains("Working time");
        fill("#percent", "50");
        press("#confirm");
        assertThat(ann().contract().time())
                .isEqualTo(Dated.always(WorkingTime.FULL)
                        .from(day(10, 1), december.withFraction(new BigDecimal("0.5")))
                        .from(day(12, 1), december));
        assertThat(ann().formerSkills())
                .containsExactly(
                        new FormerSkill("ECG, paediatric", new Validity(day(2, 1), day(12, 31))),
                        was.formerSkills().get(0));

        onFirst("#people", "remove");
        fill("#last-day", "31/7/2027");
        press("#confirm");
        press("#confirm");
        DateRange past = new DateRange(Units.START, day(7, 31));
        assertThat(Units.row(stored(), 0, past)).isEqualTo(Units.row(WARD, 0, past));
        assertThat(rows("#people")).as("the blank row").isOne();

        press("#show-left");
        onFirst("#people", "remove");
        press("#erase");
        press("#erase-all");
        press("#confirm");
        assertThat(stored().people()).isEmpty();
    }

    @Test
    void aShiftKeepsItsTimesAndANeedMayNameOnCall() {
        open(WARD);
        press("#go-needs");
        onFirst("#shifts", "edit");
        press("#times-0");
        press("#times-1");
        press("#confirm");
        assertThat(stored()).isEqualTo(WARD);

        onFirst("#shifts", "edit");
        press("#times-1-remove");
        press("#times-add");
        fill("#times-from", "1/6/2027");
        press("#confirm");
        assertThat(text("#refusal")).startsWith("Nothing would change on 1 June 2027");
        fill("#end-1", "19h");
        press("#confirm");
        assertThat(stored().shifts().get(0).times().map(ShiftTimes::toString))
                .isEqualTo(Dated.always("08:00–12:00, 15:00–18:00").from(day(6, 1), "08:00–12:00, 15:00–19:00"));

        for (int rest = 0; rest < 2; rest++) {
            menu("#add-other", "add-rest");
            press("#confirm");
        }
        menu("#add-other", "add-on-call");

        press("#confirm");
        press("#add-need");
        choose("#shift", 3);
        fill("#min-0", "1");
        press("#confirm");
        onFirst("#other-codes", "remove");
        assertThat(stored().rests()).extracting(RestKind::code).containsExactly(RestKind.PART_TIME);
        assertThat(stored().onCallNeeds(null))
                .extracting(need -> need.subject().toString())
                .containsExactly("AST");
        assertThat(rows("#needs")).isEqualTo(3);
    }
}
