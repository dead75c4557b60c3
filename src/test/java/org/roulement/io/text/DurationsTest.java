package org.roulement.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.roulement.shell.ui.kit.Typed;

class DurationsTest {
    private static final Words FRENCH = Words.of("fr");

    @Test
    void noLineBreaksWithinADuration() {
        assertThat(FRENCH.text(Duration.ofMinutes(450))).isEqualTo("7\u00a0h\u00a030");
        assertThat(FRENCH.say("contract.year", 1607)).startsWith("1607\u00a0h par an");
        assertThat(Durations.unbroken("de 7 h 30 à {0} min, 2 heures"))
                .isEqualTo("de 7\u00a0h\u00a030 à {0}\u00a0min, 2 heures");
    }

    @Test
    void whatIsShownIsReadBack() {
        assertThat(Typed.hours("", Durations.spoken(Duration.ofMinutes(-450)))).isEqualByComparingTo("-7.5");
    }

    @Test
    void programsGetOrdinarySpacesInDurationsAndNowhereElse() {
        assertThat(Durations.plain(FRENCH.say("payroll.nightHours"))).isEqualTo("Heures de 21 h à 6 h");
        assertThat(Durations.plain("7\u00a0h\u00a030\u00a0; oui")).isEqualTo("7 h 30\u00a0; oui");
    }
}
