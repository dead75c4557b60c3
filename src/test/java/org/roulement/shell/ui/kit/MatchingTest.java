package org.roulement.shell.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MatchingTest {
    private static List<String> found(String typed, String... names) {
        return Matching.among(List.of(names), typed).stream()
                .map(index -> names[index])
                .toList();
    }

    @Test
    void theStartOfTheTextComesBeforeTheStartOfAWord() {
        assertThat(found("ma", "CM · Congé maternité", "Emma", "MAL · Maladie"))
                .containsExactly("MAL · Maladie", "CM · Congé maternité");
    }

    @Test
    void spacesCount() {
        assertThat(found("United K", "United Arab Emirates", "United Kingdom")).containsExactly("United Kingdom");
        assertThat(found("ann ", "Anne Roy", "Ann")).startsWith("Ann");
    }

    @Test
    void caseAccentsPunctuationAndOrderDoNot() {
        assertThat(found("cote d'iv", "Côte d’Ivoire")).hasSize(1);
        assertThat(found("LEBOEUF j", "Jean-Loïc Lebœuf")).hasSize(1);
    }
}
