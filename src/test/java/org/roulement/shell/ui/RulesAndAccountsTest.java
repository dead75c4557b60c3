package org.roulement.shell.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.START;
import static org.roulement.Units.alone;
import static org.roulement.Units.fixture;
import static org.roulement.Units.lawful;
import static org.roulement.Units.ruled;

import java.time.LocalDate;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.RuleWords;

class RulesAndAccountsTest extends WindowTest {
    /** Far enough ahead that the window opens on its first month, whatever today is. */
    private static Unit ward(String... weeks) {
        return lawful(alone(weeks)).edit().start(LocalDate.parse("2099-01-05")).build();
    }

    private void awaitRemark(String text) {
        waitUntil(() -> onWindow(() -> ((Pane) lookup("#remarks").query())
                .getChildren().stream()
                        .anyMatch(remark -> ((Label) remark).getText().contains(text))));
    }

    @Test
    void aRuleIsPickedFilledInCheckedAndSwitchedOff() {
        open(ruled(ward("M M M M - - -"), "{'rule': 'run', 'of': ['work'], 'max': 4}"));
        press("#go-rules");
        press("#add-rule");
        press("#example-run-0");
        awaitRemark("This adds nothing to: At most 4 days of work in a row.");
        fill("#slot-max", "3");
        choose("#force", 1);
        awaitRemark("1 breach in the cycles");
        assertThat(text("#reading")).isEqualTo("If possible, at most 3 days of work in a row.");
        press("#confirm");
        assertThat(stored().rules())
                .last()
                .isEqualTo(Rule.of("run").withCodes("of", "work").with("max", 3).withForce(Force.IF_POSSIBLE));
        assertThat(text("#rule-1-state")).startsWith("1 breach in the cycles and");
        press("#rule-1-on");
        assertThat(text("#rule-1-state")).isEqualTo("Switched off");
    }

    @Test
    @Tag("slow")
    void theFormOfEveryKindGivesBackTheRuleThatItWasGiven() {
        Unit unit = TeamEdits.add(alone("M M S S - - -", "N N - - M M -"), List.of("Bob"), person -> person);
        List<Rule> examples = Catalogue.ofUnits().stream()
                .map(kind -> kind.examples(new Samples(unit, START)).get(0))
                .toList();
        open(unit.edit().rules(examples).build());
        press("#go-rules");
        // The list is longer than the window, so each rule comes to the top in its turn.
        for (Rule example : examples) {
            press("#rule-0-edit");
            assertThat(text("#reading")).isEqualTo(new RuleWords(ENGLISH, unit).sentence(example));
            press("#confirm");
            assertThat(stored().rules().get(0)).isEqualTo(example);
            press("#rule-0-remove");
        }
        assertThat(stored().rules()).isEmpty();
    }

    @Test
    void aRuleAboutAnotherMonthIsCountedThere() {
        open(ruled(ward("M M M M - - -"), "{'rule': 'request', 'date': '2099-03-10', 'of': ['off']}"));
        press("#go-rules");
        assertThat(text("#rule-0-state")).isEqualTo("1 breach in March 2099");
    }

    @Test
    void aValueOfTheLawIsChangedAndShownAsChanged() {
        open(ward("M M M M - - -"));
        press("#go-rules");
        press("#amend-daily-rest");
        fill("#slot-hours", "11");
        press("#confirm");
        assertThat(text("#amended-daily-rest"))
                .isEqualTo("Changed by the unit. The law says: At least 12\u00a0h of rest between two shifts.");
        assertThat(stored().lawValues()).containsExactly(new LawValue("daily-rest", "hours", Term.Amount.of(11)));
    }

    @Test
    void oneClickAppliesARemedyAndACycleFollows() {
        open(fixture("cycle-impossible-sundays"));
        press("#generate");
        assertThat(text(".reason")).startsWith("There are 4 Sunday places a fortnight");
        press("#remedy-0");
        press("#accept");
        assertThat(stored().people()).hasSize(4).last().extracting(Person::name).isEqualTo("To be recruited 1");
        assertThat(CycleCheck.of(stored()).broken()).isZero();
        assertThat(text("#quality-WEEKENDS_OFF")).isEqualTo("Whole weekends off: 2 in 4");
    }

    @Test
    void aNewKindOfAbsenceReachesTheAccountsAndItsFigureOpens() {
        open(ward("M M M M - - -"));
        press("#go-leave");
        menu("#leave-more", "absence-kinds");
        press("#add-kind");
        fill("#name", "Union duty");
        fill("#code", "SYN");
        choose("#account", 1);
        press("#confirm");
        press("#confirm");
        press("#go-planning");
        clickOn(cell("#planning-grid", 0, 11)).write("syn");
        press("#go-accounts");
        press("24");
        assertThat(text("#figure")).startsWith("Leave · Left").endsWith(": 24");
        assertThat(shown("Union duty: counted")).isNotNull();
    }
}
