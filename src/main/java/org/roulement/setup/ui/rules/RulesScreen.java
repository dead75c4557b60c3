package org.roulement.setup.ui.rules;

import atlantafx.base.controls.ToggleSwitch;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.RuleWords;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;

/** The unit's own rules and the articles of its law, each as a sentence with how often it is broken now. */
public final class RulesScreen implements Screen {
    private final UiContext desk;
    private final VBox list = new VBox(6);
    private final VBox root;

    public RulesScreen(UiContext desk) {
        this.desk = desk;
        list.setPadding(new Insets(0, 14, 0, 0));
        root = Controls.styled(
                new VBox(
                        10,
                        Controls.row(
                                Controls.title(desk.say("rules.own")),
                                Controls.spring(),
                                Controls.primary(
                                        "add-rule", desk.say("rules.add"), Feather.PLUS, () -> Gallery.open(desk))),
                        Controls.growing(Controls.scrolling(list))),
                "screen");
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Unit unit = desk.unit();
        String focused = Optional.ofNullable(root.getScene())
                .map(Scene::getFocusOwner)
                .map(Node::getId)
                .orElse("");
        Tallies tallies = new Tallies(desk.words(), unit, desk.month().get());
        List<Node> nodes = new ArrayList<>(IntStream.range(0, unit.rules().size())
                .mapToObj(index -> card(index, tallies))
                .toList());
        if (nodes.isEmpty()) {
            nodes.add(Controls.styled(Controls.paragraph(desk.say("rules.empty")), "tip"));
        }
        CheckBox fridayNight = Controls.styled(
                Controls.check("friday-night", desk.say("rules.fridayNight"), unit.fridayNightInWeekend()), "section");
        fridayNight.setOnAction(event -> desk.tryEdit(current ->
                current.edit().fridayNightInWeekend(fridayNight.isSelected()).build()));
        nodes.add(fridayNight);
        nodes.addAll(LawSection.of(desk, tallies));
        list.getChildren().setAll(nodes);
        // The cards are made anew, so the keyboard is put back on the like of the control that it was on.
        Optional.ofNullable(focused.isEmpty() ? null : list.lookup("#" + focused))
                .ifPresent(Node::requestFocus);
    }

    private Node card(int index, Tallies tallies) {
        Rule rule = desk.unit().rules().get(index);
        RuleWords said = new RuleWords(desk.words(), desk.unit());
        ToggleSwitch enabled = onOff(
                "rule-" + index + "-on",
                said.sentence(rule),
                rule.enabled(),
                on -> desk.tryEdit(unit -> unit.edit()
                        .rules(Lists.with(unit.rules(), index, rule.withEnabled(on)))
                        .build()));
        VBox text = text(
                said.sentence(rule),
                List.of(
                        desk.say("rules.numbered", index + 1),
                        rule.force().binds()
                                ? desk.say("rules.binding")
                                : desk.say(
                                        "rules.wish",
                                        desk.say("priority." + rule.priority())
                                                .toLowerCase(desk.words().locale())),
                        said.dates(rule.dates()),
                        Catalogue.suitsCycles(rule) ? "" : desk.say("rules.planningsOnly")));
        text.setOpacity(rule.enabled() ? 1 : 0.55);
        Provision own = Provision.own(index, rule);
        Node state = rule.enabled()
                ? badge(tallies.of(own.source()), own.severity())
                : Controls.styled(new Label(desk.say("rules.off")), Styles.TEXT_MUTED);
        return Controls.styled(
                Controls.row(
                        enabled,
                        text,
                        Controls.named("rule-" + index + "-state", state),
                        Controls.icon(
                                "rule-" + index + "-edit",
                                desk.say("table.edit"),
                                Feather.EDIT_2,
                                () -> RuleForm.open(desk, index, rule)),
                        Controls.icon("rule-" + index + "-remove", desk.say("table.remove"), Feather.TRASH_2, () -> {
                            desk.tryEdit(unit -> unit.edit()
                                    .rules(Lists.withoutIndex(unit.rules(), index))
                                    .build());
                            desk.dialogs().tell(desk.say("table.removed"));
                        })),
                "rule-card");
    }

    /** It only asks: the card is made anew if the change is accepted. */
    static ToggleSwitch onOff(String id, String sentence, boolean on, Consumer<Boolean> ask) {
        ToggleSwitch toggle = Controls.named(id, new ToggleSwitch());
        toggle.setSelected(on);
        toggle.setMinWidth(Region.USE_PREF_SIZE);
        toggle.setAccessibleText(sentence);
        toggle.selectedProperty().addListener((property, was, wanted) -> {
            if (wanted != on) {
                ask.accept(wanted);
                Platform.runLater(() -> toggle.setSelected(on));
            }
        });
        return toggle;
    }

    static VBox text(String sentence, List<String> details) {
        return Controls.growing(new VBox(
                1,
                Controls.paragraph(sentence),
                Controls.styled(
                        Controls.paragraph(String.join(" · ", Lists.without(details, String::isEmpty))), "basis")));
    }

    static Label badge(Tallies.Tally tally, Severity severity) {
        Label badge = new Label(
                tally.text(),
                switch (tally.state()) {
                    case KEPT -> Controls.styled(new FontIcon(Feather.CHECK_CIRCLE), Styles.SUCCESS);
                    case BROKEN -> AlertList.icon(severity);
                    case UNTRIED -> new FontIcon(Feather.CIRCLE);
                });
        badge.setMinWidth(Region.USE_PREF_SIZE);
        return badge;
    }
}
