package org.roulement.staffing.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.WindowTest;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.Wards;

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
        assertThat(stored().people()).hasSize(4).allMatch(person -> person.line() != null);
        assertThat(CycleCheck.of(stored()).broken()).isZero();
    }

    @Test
    void aWhatIfIsEditedOnTheUnitsOwnScreensThenAdoptedAndUndone() {
        open(Wards.twoJobs());
        press("#go-needs");
        press("#step-what_if");
        menu("#add-what-if", "one-in-3");
        press("#what-if-1");
        press("#what-if-rules");
        press("#rule-0-remove");
        press("#what-if-summary");
        press("#vary-team");
        press("#add-post");
        press("#confirm");
        Unit before = stored();
        assertThat(before.rules()).isEqualTo(Wards.twoJobs().rules());
        assertThat(Staffing.of(before).whatIfs()).hasSize(1);

        press("#adopt");
        press("#confirm");
        assertThat(stored().rules()).extracting(Rule::kind).containsExactly("weekend-rhythm");
        assertThat(stored().people()).hasSize(4);
        shortcut(KeyCode.Z);
        assertThat(stored().withoutBookkeeping()).isEqualTo(before.withoutBookkeeping());
    }
}
