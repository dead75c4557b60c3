package org.roulement.setup.ui.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.io.text.RuleWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** A rule as a sentence whose blanks are controls. */
final class SentenceField extends FlowPane {
    private final UiContext desk;
    private final RuleWords said;
    private final Runnable onChange;
    private final Map<String, Blank> blanks = new LinkedHashMap<>();
    private final Button who;
    private final ComboBox<Force> force;
    private Rule rule;

    SentenceField(UiContext desk, Rule start, Runnable onChange) {
        super(5, 8);
        this.desk = desk;
        this.onChange = onChange;
        rule = start;
        said = new RuleWords(desk.words(), desk.unit());
        RuleKind kind = Catalogue.kindOf(start);
        kind.slots().forEach(slot -> blanks.put(slot.name(), Blank.of(desk, slot, start, onChange)));
        who = Controls.button(
                "who",
                "",
                Feather.USERS,
                () -> ScopeForm.open(desk, rule.scope(), scope -> reword(rule.withScope(scope))));
        who.setMinWidth(0);
        who.setMaxWidth(600);
        force = Controls.choice("force", kind.forces(), start.force(), said::force);
        force.valueProperty().addListener((property, old, chosen) -> {
            reword(rule.withForce(chosen));
            force.requestFocus();
        });
        getStyleClass().add("sentence");
        arrange();
    }

    /** The words round the blanks depend on whether the rule is for or against. */
    private void reword(Rule changed) {
        rule = changed;
        arrange();
        onChange.run();
    }

    private void arrange() {
        String people = said.who(rule);
        List<Node> nodes = new ArrayList<>();
        for (RuleWords.Part part : said.parts(rule)) {
            if (!part.blank()) {
                Arrays.stream(part.text().split(" ", -1))
                        .filter(word -> !word.matches("[\\h.;]*"))
                        .forEach(word -> nodes.add(
                                new Label(nodes.isEmpty() ? desk.words().capitalised(word) : word)));
            } else if (part.text().equals("who")) {
                who.setText(nodes.isEmpty() ? desk.words().capitalised(people) : people);
                nodes.add(who);
            } else if (part.text().equals("range")) {
                nodes.add(Controls.row(
                        new Label(desk.say("rules.atLeast")),
                        blank("min"),
                        new Label(desk.say("rules.atMost")),
                        blank("max")));
            } else {
                nodes.add(part.text().equals("force") ? force : blank(part.text()));
            }
        }
        getChildren().setAll(nodes);
    }

    private Node blank(String slot) {
        return requireNonNull(blanks.get(slot)).node();
    }

    Force force() {
        return rule.force();
    }

    /** The rule as it is filled in. Throws {@link BadInput} for a blank that cannot be read. */
    Rule rule() {
        Map<String, Term> terms = new HashMap<>();
        blanks.forEach((slot, blank) -> blank.term().get().ifPresent(term -> terms.put(slot, term)));
        return rule.withTerms(terms);
    }
}
