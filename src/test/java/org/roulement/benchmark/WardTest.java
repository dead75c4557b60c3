package org.roulement.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.BadInput;

/** A made-up ward in the format of the second nurse rostering competition. */
class WardTest {
    private static final String TEXT = """
SCENARIO = tiny
WEEKS = 1
SKILLS = 2
Head
Nurse
SHIFT_TYPES = 1
Early (1,3)
FORBIDDEN_SHIFT_TYPES_SUCCESSIONS
Early 0
CONTRACTS = 1
Full (0,7) (1,7) (1,7) 1 0
NURSES = 2
Ida Full 2 Head Nurse
Jo Full 1 Nurse
HISTORY
0 tiny
NURSE_HISTORY
Ida 0 0 Early 3 3 0
Jo 0 0 None 0 0 1
WEEK_DATA
tiny
REQUIREMENTS
Early Head (1,1) (0,0) (0,0) (0,0) (0,0) (0,0) (0,0)
Early Nurse (1,2) (0,0) (0,0) (0,0) (0,0) (0,0) (0,0)
SHIFT_OFF_REQUESTS = 1
Jo Any Mon
""";

    /**
     * Ida's run goes on from the history and is a day too long (15), Jo's request is refused (10), and a wanted place
     * stays empty (30).
     */
    @Test
    void rolesHistoryAndWishesAreAllCounted() {
        Trial trial = Trial.of(Instance.read(TEXT.getBytes(UTF_8)), Units.search(), false);
        assertThat(trial.verdict()).isEqualTo("55");
        assertThat(trial.answer().lines())
                .satisfiesExactly(
                        ida -> assertThat(ida).startsWith("Ida,Early/Head,-"),
                        jo -> assertThat(jo).startsWith("Jo,Early/Nurse,"));
    }

    @Test
    void aDamagedFileIsReadOrRefusedInWords() {
        Random random = new Random(1);
        int refused = 0;
        for (int tried = 0; tried < 300; tried++) {
            try {
                Instance.read(Units.mangled(TEXT.getBytes(UTF_8), random));
            } catch (BadInput bad) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(150);
    }
}
