package org.roulement.planning.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;
import org.roulement.io.history.PastEdit;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;

class OutsideHelpTest {
    private static final DateRange MONDAY = Units.days("2027-01-11", "2027-01-11");

    private static OutsideHelp asked(String skill, String role) {
        return new OutsideHelp(MONDAY.first(), new Code("N"), skill, role, OutsideHelp.Origin.AGENCY, "", false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'shift': 'N' | | | 0
            'shift': 'N', 'skill': 'nurse' | nurse | | 0
            'shift': 'N', 'skill': 'nurse' | | | 1
            'shift': 'N', 'skill': 'aide' | nurse | | 0
            'shift': 'N', 'role': 'lead' | | lead | 0
            'start': '23:00', 'end': '05:00' | | | 0
            'shift': 'M' | | | 1
            """)
    void itFillsAPlaceThatItSuitsOnceItIsConfirmed(String need, String skill, String role, int left) {
        Unit unit = Units.with(
                Units.alone("- - - - - - -"),
                "'grades': ['nurse', 'aide'], 'demand': [{" + need + ", 'min': [1, 0, 0, 0, 0, 0, 0]}]");
        Unit waiting = OutsideBookings.put(unit, null, asked(skill, role));

        assertThat(PlanningCheck.of(waiting, MONDAY).uncovered()).isEqualTo(1);
        assertThat(PlanningCheck.of(OutsideBookings.confirm(waiting, asked(skill, role)), MONDAY)
                        .uncovered())
                .isEqualTo(left);
    }

    @Test
    void twoAlikeAreConfirmedOneAtATimeAddUpByMonthAndSpareTheTeamAChange() {
        Unit unit =
                Units.with(Units.alone("- - - - - - -"), "'demand': [{'shift': 'N', 'min': [1, 0, 0, 0, 0, 0, 0]}]");
        Unit twice = OutsideBookings.put(OutsideBookings.put(unit, null, asked(null, null)), null, asked(null, null));
        Unit confirmed = OutsideBookings.confirm(twice, asked(null, null));

        assertThat(OutsideBookings.byMonth(confirmed))
                .containsExactly(new OutsideBookings.Total(
                        YearMonth.of(2027, 1), OutsideHelp.Origin.AGENCY, 1, Duration.ofHours(10), 1));
        assertThat(Relaxation.relax(new RelaxRequest(confirmed, MONDAY), Units.search(), better -> {})
                        .proposal()
                        .orElseThrow()
                        .unit())
                .isEqualTo(confirmed);
        assertThat(PastEdit.between(Units.JSON, twice, confirmed, Instant.EPOCH)
                        .reverted(Units.JSON, confirmed)
                        .outsideHelp())
                .isEqualTo(twice.outsideHelp());
        assertThatThrownBy(() ->
                        ShiftEdits.remove(confirmed, unit.shift(new Code("N")).orElseThrow()))
                .hasMessageContaining("outside.use");
    }
}
