package org.roulement.ui.rules;

import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.roulement.model.Unit;
import org.roulement.rules.LawPack;
import org.roulement.text.RuleWords;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.Screen;

/** The unit's own rules and the articles of its law, each as a sentence. */
public final class RulesScreen implements Screen {
    private final Desk desk;
    private final VBox list = Controls.styled(new VBox(8), "screen");
    private final ScrollPane root = Controls.scrolling(list);

    public RulesScreen(Desk desk) {
        this.desk = desk;
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Unit unit = desk.unit();
        RuleWords sentences = new RuleWords(desk.words(), unit);
        list.getChildren().setAll(Controls.title(desk.say("place.RULES")));
        unit.rules().forEach(rule -> list.getChildren().add(Controls.paragraph(sentences.sentence(rule))));
        if (unit.law() != null) {
            list.getChildren().add(Controls.title(desk.say("pack." + unit.law())));
            LawPack.named(unit.law())
                    .articles()
                    .forEach(article -> list.getChildren()
                            .add(new VBox(
                                    Controls.paragraph(sentences.sentence(article.rule())),
                                    Controls.hint(article.basis()))));
        }
    }
}
