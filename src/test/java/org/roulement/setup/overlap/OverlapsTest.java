package org.roulement.setup.overlap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.roulement.Units.alone;
import static org.roulement.Units.lawful;
import static org.roulement.Units.person;
import static org.roulement.Units.ruled;
import static org.roulement.Units.search;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.unit.Unit;

class OverlapsTest {
    private static final Unit TWO = alone("- - - - - - -")
            .edit()
            .people(List.of(person("ann", 1), person("bob", 1)))
            .build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'run', 'of': ['work'], 'max': 5                       | 'run', 'of': ['N'], 'max': 6                                        | REPEATS
            'run', 'of': ['work'], 'max': 5                       | 'run', 'of': ['N'], 'max': 3                                        |
            'run', 'of': ['work'], 'max': 2                       | 'never', 'sequence': ['M', 'M', 'S']                                | REPEATS
            'run', 'of': ['work'], 'max': 5, 'who': ['ann']       | 'run', 'of': ['work'], 'max': 5                                     |
            'run', 'of': ['work'], 'max': 5, 'force': 'if-possible' | 'run', 'of': ['work'], 'max': 5                                   |
            'run', 'of': ['N'], 'max': 3                          | 'run', 'of': ['N'], 'min': 4                                        | RULES_OUT
            'never', 'sequence': ['N', 'M']                       | 'succession', 'first': ['N'], 'then': ['M'], 'days': 1              | RULES_OUT
            'count', 'of': ['work'], 'max': 2, 'days': 7          | 'hours', 'min': 30, 'days': 7                                       | CONTRADICTS
            'availability', 'of': ['off'], 'weekdays': ['WED']    | 'request', 'date': '2027-06-02', 'of': ['M']                        | CONTRADICTS
            'availability', 'of': ['off'], 'weekdays': ['WED'], 'who': ['bob'] | 'request', 'date': '2027-06-02', 'of': ['M'], 'who': ['ann'] |
            'pair', 'who': ['ann'], 'with': 'bob'                 | 'pair', 'who': ['ann'], 'with': 'bob', 'force': 'never'             | CONTRADICTS
            'drift', 'hours': 20                                  | 'drift', 'hours': 20                                                | REPEATS
            """)
    void aNewRuleIsComparedByWhatItMeans(String old, String added, Overlap.Kind kind) {
        Rule rule = ruled(TWO, "{'rule': " + added + "}").rules().get(0);
        assertThat(Overlaps.of(ruled(TWO, "{'rule': " + old + "}"), rule, search()))
                .extracting(Overlap::kind)
                .isEqualTo(Stream.ofNullable(kind).toList());
    }

    @Test
    void theLawMayAlreadySayIt() {
        Rule rule =
                ruled(TWO, "{'rule': 'never', 'sequence': ['S', 'M']}").rules().get(0);
        assertThat(Overlaps.of(lawful(TWO), rule, search()))
                .extracting(overlap -> overlap.other().rule().kind(), Overlap::kind)
                .containsExactly(tuple("daily-rest", Overlap.Kind.REPEATS));
    }
}
