package org.roulement.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.codes;
import static org.roulement.Units.search;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;

class RotationTest {
    /** Three employees, of whom one is on each of two shifts every day. */
    static final String INSTANCE = """
        #Length of the schedule
        7
        3
        2
        1 1 1 1 1 1 1
        1 1 1 1 1 1 1
        D 360 480 2 7
        A 840 480 2 7
        1 7
        2 7
        1 0
        A D
        """;

    private static Trial trial(String text, boolean plain) {
        return Trial.of(Instance.read(text.getBytes(UTF_8)), search(), plain);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInstanceGetsACycleOrIsProvedToHaveNone(boolean plain) {
        String answer = trial(INSTANCE, plain).answer().strip();
        assertThat(Collections.frequency(codes(answer), new Code("D"))).isEqualTo(7);
        assertThat(answer + " " + answer).doesNotContain("A D", "- D -", "- A -");
        assertThat(trial(INSTANCE.replace("1 7\n2 7", "7 7\n2 7"), plain).answer())
                .isEqualTo("infeasible\n");
    }

    @Test
    void lineEndsAndAByteOrderMarkChangeNothing() {
        assertThat(Instance.read(INSTANCE.replace("\n", " \r\n").getBytes(StandardCharsets.UTF_16)))
                .isEqualTo(Instance.read(INSTANCE.getBytes(UTF_8)));
    }

    @Test
    void aBadLineIsNamed() {
        assertThatThrownBy(() -> trial(INSTANCE.replace("A D", "A X"), false))
                .isInstanceOfSatisfying(
                        BadInput.class, bad -> assertThat(ENGLISH.say(bad)).contains("line 12", "X"));
    }
}
