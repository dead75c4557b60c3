package org.roulement.cycles.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.rules.check.ContractFit;
import org.roulement.core.team.Person;
import org.roulement.cycles.CycleWords;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/**
 * The strip above the grid of a cycle that is not the same for all: whose days are shown, what it leaves to others, and
 * whose days no longer fit.
 */
final class PeopleBar extends HBox {
    private final UiContext desk;
    private final CyclesModel model;
    private final MenuButton whose = Controls.named("whose-days", Controls.styled(new MenuButton(), Styles.SMALL));
    private final Label text = Controls.named("cycle-people", Controls.hint(""));
    private final Button fit;

    PeopleBar(UiContext desk, CyclesModel model) {
        super(10);
        this.desk = desk;
        this.model = model;
        fit = Controls.styled(
                Controls.primary(
                        "fit-days",
                        desk.say("own.fitButton"),
                        Feather.ZAP,
                        () -> model.fit(model.view().due())),
                Styles.SMALL);
        whose.setGraphic(new FontIcon(Feather.USER));
        whose.setMnemonicParsing(false);
        whose.setMinWidth(USE_PREF_SIZE);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(whose, text, Controls.spring(), fit);
    }

    void refresh() {
        Words words = desk.words();
        CyclesModel.View view = model.view();
        List<Person> takers = view.cycle().isDesigned() ? OwnDays.takers(view.unit(), view.cycle()) : List.of();
        List<ContractFit> fits = ContractFit.of(view.unit(), view.cycle());
        Optional<Person> person = model.person();
        whose.setText(person.map(Person::name).orElse(desk.say("own.everyone")));
        whose.getItems().setAll(Controls.item("whose-everyone", desk.say("own.everyone"), () -> model.show(null)));
        Lists.without(fits, each -> !takers.contains(each.person()) && !person.equals(Optional.of(each.person())))
                .forEach(each -> whose.getItems()
                        .add(Controls.item(
                                "whose-" + each.person().id(),
                                CycleWords.named(words, each.person()) + " · "
                                        + desk.say("cycles.average", each.averageWeek()),
                                () -> model.show(each.person().id()))));
        boolean due = !view.due().isEmpty() && model.run().isIdle();
        text.setText(person.flatMap(shown -> fits.stream()
                        .filter(each -> each.person().equals(shown))
                        .findFirst())
                .map(each -> CycleWords.fit(words, each) + (model.run().isIdle() ? " " + desk.say("own.typing") : ""))
                .orElseGet(() -> Stream.concat(
                                Stream.of(view.due()).filter(any -> due).map(some -> Captions.due(desk, some)),
                                CycleWords.left(words, view.unit(), view.cycle()).stream())
                        .collect(Collectors.joining(" "))));
        Controls.showIf(whose, whose.getItems().size() > 1);
        Controls.showIf(fit, due);
        Controls.showIf(this, whose.isVisible() || !text.getText().isEmpty());
    }
}
