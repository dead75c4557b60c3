package org.roulement.setup.ui.rules;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.controls.ToggleSwitch;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.unit.Agreement;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.json.AgreementJson;
import org.roulement.io.text.RuleWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.Waiting;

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
                Controls.styled(
                        Controls.row(Controls.title(desk.say("unit.law")), pack, Controls.spring(), agreements(desk)),
                        "section"),
                Controls.hint(desk.say("rules.notAdvice"))));
        if (unit.agreement() != null) {
            nodes.add(Controls.named(
                    "agreement",
                    Controls.styled(Controls.paragraph(desk.say("agreement.from", unit.agreement())), "tip")));
        }
        Map<Boolean, List<LawPack.Article>> ofAccounts = LawPack.articlesOf(unit).stream()
                .collect(Collectors.partitioningBy(article -> article.field() == LawPack.Field.ACCOUNTS));
        ofAccounts.forEach((accounts, articles) -> {
            if (accounts && !articles.isEmpty()) {
                nodes.add(Controls.styled(Controls.heading(desk.say("rules.ofAccounts")), "section"));
            }
            articles.forEach(article -> nodes.add(card(desk, article, tallies)));
        });
        return nodes;
    }

    private static Node card(UiContext desk, LawPack.Article article, Tallies tallies) {
        RuleWords said = new RuleWords(desk.words(), desk.unit());
        List<String> details = new ArrayList<>(List.of(desk.say("law." + article.id()), article.basis()));
        if (article.field() == LawPack.Field.CYCLES) {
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
        boolean on = article.rule().enabled();
        ToggleSwitch enabled = RulesScreen.onOff(
                "article-" + article.id() + "-on",
                said.sentence(article.rule()),
                on,
                wanted -> desk.tryEdit(unit -> SettingEdits.switchArticle(unit, article, wanted)));
        text.setOpacity(on ? 1 : 0.55);
        Label state = !on
                ? Controls.styled(
                        new Label(desk.say("rules.off")),
                        article.asEnacted().enabled() ? Styles.WARNING : Styles.TEXT_MUTED)
                : article.field() == LawPack.Field.ACCOUNTS
                        ? new Label()
                        : RulesScreen.badge(tallies.of(new Source.Law(article)), article.severity());
        state.setMinWidth(Region.USE_PREF_SIZE);
        return Controls.styled(Controls.row(enabled, text, state, edit), "rule-card");
    }

    private static Node agreements(UiContext desk) {
        MenuItem save = Controls.item("save-agreement", desk.say("agreement.save") + "…", () -> save(desk));
        save.setDisable(desk.unit().law() == null);
        return Controls.named(
                "agreements",
                new MenuButton(
                        desk.say("agreement.menu"),
                        null,
                        save,
                        Controls.item("load-agreement", desk.say("agreement.load") + "…", () -> load(desk))));
    }

    private static void save(UiContext desk) {
        TextField name = Controls.named(
                "name",
                new TextField(
                        requireNonNullElse(desk.unit().agreement(), desk.unit().name())));
        new Form(desk, desk.say("agreement.save"))
                .width(600)
                .wide(Controls.hint(desk.say("agreement.text")))
                .field(desk.say("form.name"), name)
                .open(desk.say("export.button"), () -> {
                    Agreement agreement =
                            Agreement.of(desk.unit(), name.getText().strip());
                    desk.edit(unit -> SettingEdits.under(unit, agreement));
                    desk.saveAs(
                            desk.say("agreement.save"),
                            agreement.name(),
                            UnitFiles.JSON,
                            file -> out -> out.write(AgreementJson.write(agreement)));
                });
    }

    private static void load(UiContext desk) {
        desk.files()
                .toOpen(desk.say("agreement.load"), desk.say("agreement.menu"), List.of(UnitFiles.JSON))
                .ifPresent(file -> new Waiting(desk, file)
                        .onRefusal(bad -> desk.dialogs().warn(desk.words().say(bad) + "."))
                        .run(
                                () -> Disk.read(file, AgreementJson::read),
                                agreement -> desk.edit(unit -> SettingEdits.under(unit, agreement))));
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
