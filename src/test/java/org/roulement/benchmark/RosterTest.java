package org.roulement.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.search;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.core.base.BadInput;

class RosterTest {
    /** Two people for a week. A would like Tuesday off, and B cannot work on Monday. */
    private static final String INSTANCE = """
      SECTION_HORIZON
      7
      SECTION_SHIFTS
      D,480,
      SECTION_STAFF
      A,D=7,1920,960,4,2,1,1
      B,D=7,960,960,4,2,1,0
      SECTION_DAYS_OFF
      B,0
      SECTION_SHIFT_ON_REQUESTS
      SECTION_SHIFT_OFF_REQUESTS
      A,1,D,3
      SECTION_COVER
      0,D,1,100,1
      1,D,1,100,1
      2,D,1,100,1
      3,D,1,100,1
      4,D,1,100,1
      5,D,1,100,1
      6,D,1,100,1
      """;

    private static Trial trial(String text, boolean plain) {
        return Trial.of(Instance.read(text.getBytes(UTF_8)), search(), plain);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sixShiftsLeaveOneOfSevenPlacesEmpty(boolean plain) {
        Trial trial = trial(INSTANCE, plain);
        assertThat(trial.verdict()).isEqualTo("100");
        assertThat(trial.answer()).matches("A(,[D-]){7}\nB,-(,[D-]){4},-,-\n");
    }

    @Test
    void aBadLineIsNamed() {
        assertThatThrownBy(() -> trial(INSTANCE.replace("B,0", "C,0"), false))
                .isInstanceOfSatisfying(
                        BadInput.class, bad -> assertThat(ENGLISH.say(bad)).contains("line 9", "C"));
    }
}
