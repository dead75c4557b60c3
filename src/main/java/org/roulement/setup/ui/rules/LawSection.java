package org.roulement.setup.ui.rules;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.RuleWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** The unit's law: which one, and each of its articles with its basis and any value that the unit has changed. */
final class LawSection {
    private LawSection() {}

    static List<Node> of(UiContext desk, Tallies tallies) {
        Unit unit = desk.unit();
        ComboBox<Optional<String>> pack = Controls.optional(
                "law", LawPack.NAMES, unit.law(), desk.say("unit.noLaw"), name -> desk.say("pack." + name));
        pack.valueProperty()
                .addListener((property, old, law) ->
                        desk.tryEdit(current -> SettingEdits.withLaw(current, law.orElse(null))));
        List<Node> nodes = new ArrayList<>(List.of(
                Controls.styled(Controls.row(Controls.title(desk.say("unit.law")), pack), "section"),
                Controls.hint(desk.say("rules.notAdvice"))));
        LawPack.articlesOf(unit).forEach(article -> nodes.add(card(desk, article, tallies)));
        return nodes;
    }

    private static Node card(UiContext desk, LawPack.Article article, Tallies tallies) {
        RuleWords said = new RuleWords(desk.words(), desk.unit());
        List<String> details = new ArrayList<>(List.of(desk.say("law." + article.id()), article.basis()));
        if (!article.onPlannings()) {
            details.add(desk.say("rules.cyclesOnly"));
        }
        if (article.severity() == Severity.NOTICE) {
            details.add(desk.say("rules.noticeOnly"));
        }
        VBox text = RulesScreen.text(said.sentence(article.rule()), details);
        if (article.isChanged()) {
            text.getChildren()
                    .add(Controls.named(
                            "amended-" + article.id(),
                            Controls.styled(
                                    Controls.paragraph(desk.say("rules.amended", said.sentence(article.asEnacted()))),
                                    Styles.WARNING)));
        }
        Button edit = Controls.icon(
                "amend-" + article.id(), desk.say("rules.amend"), Feather.EDIT_2, () -> amend(desk, article));
        edit.setVisible(!article.rule().terms().isEmpty());
        return Controls.styled(
                Controls.row(text, RulesScreen.badge(tallies.of(new Source.Law(article)), article.severity()), edit),
                "rule-card");
    }

    private static void amend(UiContext desk, LawPack.Article article) {
        SentenceField sentence = new SentenceField(desk, article.rule(), () -> {});
        new Form(desk, desk.say("law." + article.id()))
                .width(720)
                .wide(sentence)
                .wide(Controls.hint(desk.say(
                                "why.law",
                                new RuleWords(desk.words(), desk.unit()).sentence(article.asEnacted()),
                                article.basis())
                        + " " + desk.say("rules.amendNote")))
                .open(
                        desk.say("form.apply"),
                        () -> desk.edit(unit -> SettingEdits.amend(unit, article, sentence.rule())));
    }
}
