package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.accounts.Recounts;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Correction;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Unit;

/** A month's end in the window, and what an upgrade says of the accounts. */
class MonthEndTest extends WindowTest {
    private static final Unit WARD = Units.with(
            Units.lawful(Units.alone(List.of("J 09:00 16:00"), "J J J J J - -")),
            "'start': '2027-03-01', 'leaveRequests': [{'person': 'ann', 'from': '2027-03-22', 'to': '2027-03-22', 'code': 'CA'}]");

    @Test
    void aMonthIsLookedOverClosedCorrectedAndClosedAgainWithItsDifferences() {
        today = LocalDate.of(2027, 4, 6);
        open(WARD);
        press("#go-accounts");
        press("#first-year");
        fill("#taken-ann", "4");
        press("#confirm");
        press("#confirm");
        shown("21");

        press("#close-month");
        shown("1 request is waiting · ann");
        press("#close-now");
        press("#payroll-file");
        press("#confirm");
        Path csv = folder.resolve("unit.csv");
        waitUntil(() -> Files.exists(csv) && Files.readString(csv).contains("2027-03"));
        press("#confirm");

        press("#reopen-month");
        press("#confirm");
        press("#add-correction");
        fill("#date", "15/03/2027");
        fill("#amount", "1h30");
        press("#confirm");
        assertThat(text("#refusal")).isEqualTo("A correction needs a reason.");
        fill("#reason", "Handover");
        press("#confirm");
        press("#close-month");
        press("#close-now");
        press("#differences-file");
        press("#confirm");
        waitUntil(() -> Files.readString(csv).contains("Balance of hours,7,8.5,1.5"));
        assertThat(stored().closedUntil()).isEqualTo(LocalDate.of(2027, 3, 31));
    }

    @Test
    void theBalancesThatAnUpgradeCorrectsAreShownOnce() {
        today = LocalDate.of(2027, 9, 1);
        Unit unit = Units.away(
                Units.alone("L - L - L - -"),
                new Absence(Units.ANN, Units.days("2027-07-19", "2027-08-08"), Absence.ANNUAL_LEAVE));
        open(unit.edit().recounts(Recounts.of(unit, today)).build());
        press("#keep-1");
        press("#confirm");
        assertThat(stored().recounts()).isEmpty();
        assertThat(stored().corrections())
                .extracting(Correction::account, each -> each.amount().intValueExact())
                .containsExactly(tuple(Account.LEAVE, 6));
    }
}
