package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;
import org.roulement.leave.Wish;

class TeamInTheLoopTest extends WindowTest {
    private static final DateRange WEEK = Units.days("2027-01-11", "2027-01-17");

    /** Ann has the weekday mornings. Bob and Cat are spare. */
    private static Unit ward() {
        return Units.with(Units.alone("M M M M M - -"), """
                'holidays': null, 'cycles': [{'name': 'main', 'weeks': ['M M M M M - -']}, {'name': 'spare', 'weeks': ['- - - - - - -']}],
                'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'staffNumber': '77'}, {'id': 'bob', 'name': 'Bob', 'cycle': 'spare', 'line': 1},
                           {'id': 'cat', 'name': 'Cat', 'cycle': 'spare', 'line': 1}],
                'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 0, 0]}]""");
    }

    @Test
    void aCampaignGoesFromItsOpeningToItsSlips() {
        open(Wish.added(ward(), Units.BOB, Absence.ANNUAL_LEAVE, List.of(WEEK)));
        press("#go-leave");
        menu("#leave-more", "open-campaign");
        fill("#from", "11/01/2027");
        fill("#to", "24/01/2027");
        fill("#most-away-0", "1");
        press("#confirm");
        press("#add-wish-ann");
        fill("#choice-1 #from", "11/01/2027");
        fill("#choice-1 #to", "15/01/2027");
        fill("#choice-2 #from", "18/01/2027");
        fill("#choice-2 #to", "22/01/2027");
        press("#confirm");

        press("#decide");
        shown("#accept");
        assertThat(text("#proposal")).startsWith("Of 2 wishes, 1 gets the 1st choice, 1 gets the 2nd choice.");
        press("#choice-ann-1");
        press("#decide");
        press("#accept");

        assertThat(Units.row(stored(), 0, WEEK)).isEqualTo("CA CA CA CA CA - -");
        assertThat(PlanningCheck.of(stored(), WEEK).uncovered()).isZero();
        press("#slips");
        press("#save-pdf");
        waitUntil(() -> Files.exists(folder.resolve("unit.pdf")));
    }

    @Test
    void aMorningIsMendedFromTodayByAVolunteerOutsideHelpAndASwap() {
        today = WEEK.first();
        open(Units.written(ward(), "2027-01-11", "MAL MAL"));
        press("#go-today");
        press("#paste-requests");
        fill("#pasted", "Roulement: Ward\nName: Dan\nExtra: 11/01/2027\nEnd: 1");
        assertThat(text("#paste-refusal")).isEqualTo("Line 2: nobody in this unit is called “Dan”.");
        fill("#pasted", "Roulement: Ward\nName: Cat\nExtra: 11/01/2027\nSwap: 14/01/2027, with Ann\nEnd: 2");
        press("#confirm");

        press("#replace-0");
        press("#no-answer-0");
        assertThat(text("#standing-1")).endsWith("no answer");
        press("#option-0");
        press("#confirm");
        press("#outside-0");
        press("#confirm");
        press("#confirm-help-0");
        press("#accept-1");

        Unit unit = stored();
        assertThat(unit.contacts())
                .extracting(contact -> contact.person() + " " + contact.answer())
                .containsExactly("cat NO_ANSWER", "bob ACCEPTED");
        assertThat(List.of(Units.row(unit, 1, WEEK), Units.row(unit, 2, WEEK)))
                .containsExactly("M - - - - - -", "- - - M - - -");
        assertThat(PlanningCheck.of(unit, WEEK).uncovered()).isZero();
        assertThat(Planning.of(unit, WEEK).departures()).isEqualTo(1);
    }

    @Test
    void anotherUnitShowsOnOnePageLendsItsHoursAndOpensBeside() {
        today = WEEK.first();
        Path other = folder.resolve("other.roulement");
        Units.FILES.write(
                other,
                Units.written(
                        ward().edit()
                                .name("Cardiology")
                                .cycles(List.of())
                                .build()
                                .withPeople(person -> person.withSeat(null)),
                        "2027-01-16",
                        "S"));
        interact(() -> shell.opener().open(other));
        settle();
        Units.FILES.write(file, ward());
        interact(() -> shell.opener().open(file));
        settle();

        fromMenu("menu.units");
        assertThat(List.of(text("#unit-1-0"), text("#unit-2-0"), text("#unit-2-5")))
                .containsExactly("0", "−1", "+1");
        press("#count-loan-0");
        assertThat(Units.row(stored(), 0, WEEK)).isEqualTo("M M M M M C-S -");
        press("#beside-0");

        Callable<Optional<Stage>> beside = () -> Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .map(Stage.class::cast)
                .filter(stage -> String.valueOf(stage.getTitle()).startsWith("Cardiology"))
                .findFirst();
        waitUntil(() -> onWindow(beside).isPresent());
        interact(onWindow(beside).orElseThrow()::close);
        assertThat(isShowing()).isTrue();
    }
}
