package org.roulement.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.demo.Demo;

class RuleWordsTest {
    private static String read(String language, Rule rule) {
        Words words = Words.of(language);
        return new RuleWords(words, Demo.ward(Units.JSON, words)).sentence(rule).replace('\u00a0', ' ');
    }

    private static void assertReads(Rule rule, String english, String french) {
        assertThat(List.of(read("en", rule), read("fr", rule))).containsExactly(english, french);
    }

    private static Rule ban(String... steps) {
        return Rule.of("never").withForce(Force.NEVER).withCodes("sequence", steps);
    }

    @Test
    void aLoneRestReadsTheSameHoweverItWasWritten() {
        Rule rests = Rule.of("run").withCodes("of", "off");
        for (Rule rule : List.of(
                rests.with("min", 2),
                rests.with("min", 1).with("max", 1).withForce(Force.NEVER),
                ban("work", "off", "work"))) {
            assertReads(rule, "No lone day off.", "Pas de repos isolé.");
        }
        assertReads(rests.withCodes("of", "N").with("min", 2), "No lone night.", "Pas de nuit isolée.");
    }

    @Test
    void shiftsAreCalledByTheirNames() {
        assertReads(ban("N", "M"), "No morning after a night.", "Pas de matin après une nuit.");
        assertReads(
                ban("N", "off", "M").withForce(Force.IF_POSSIBLE_NOT),
                "If possible, never a night, a day off then a morning.",
                "Si possible, jamais une nuit, un repos puis un matin.");
        assertReads(
                ban("N", "N", "M"),
                "Never 2 nights in a row then a morning.",
                "Jamais 2 nuits de suite puis un matin.");
        assertReads(ban("N", "X12"), "No X12 shift after a night.", "Pas d’horaire X12 après une nuit.");
    }

    @Test
    void aDelayFromAWeekdayNamesTheDay() {
        assertReads(
                Rule.of("succession")
                        .withCodes("first", "S")
                        .with("on", Term.Weekdays.of(DayOfWeek.FRIDAY))
                        .withCodes("then", "M")
                        .with("days", 3),
                "After an evening on a Friday, a morning on a Monday.",
                "Après un soir le vendredi, un matin le lundi.");
    }

    @Test
    void onlyARuleOnSomePeopleNamesThem() {
        Rule quota = Rule.of("quota").withCodes("of", "work").with("max", 4).with("weeks", 1);
        assertReads(quota, "At most 4 days of work a week.", "Au plus 4 jours de travail par semaine.");
        assertReads(
                quota.with("weeks", 2).withScope(Scope.EVERYONE.withCycle("B")),
                "Everyone on “B”: at most 4 days of work every 2 weeks.",
                "Chaque agent de « B » : au plus 4 jours de travail toutes les 2 semaines.");
    }
}
