package org.roulement.staffing.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.WindowTest;

class StaffingJourneyTest extends WindowTest {
    @Test
    void arrivalsBecomeShiftsThenATeamAndItsCycle() {
        open(Unit.empty("Call centre", Units.START));
        press("#go-needs");
        press("#step-workload");
        press("#paste-workload");
        fill("#table", "08:00\t200\n16:00\t-1\n17:00\t0");
        assertThat(text("#peak")).startsWith("Row 2").contains("negative");
        choose("#figures", 2);
        fill("#table", "08:00\t200\n16:00\t0");
        assertThat(text("#peak")).contains("14 people", "88.8 %", "13 would reach 79.6 %");
        fill("#table", "08:00\t10\n16:00\t0");
        press("#confirm");
        press("#design-shifts");
        press("#accept");
        assertThat(stored().shifts())
                .singleElement()
                .satisfies(shift -> assertThat(shift.paid()).isEqualTo(Duration.ofHours(8)));
        assertThat(stored().demand().get(0).min()).containsOnly(2);
        press("#size-team");
        press("#accept");
        assertThat(stored().people()).hasSize(2).allMatch(person -> person.line() != null);
        assertThat(CycleCheck.of(stored()).broken()).isZero();
    }
}
