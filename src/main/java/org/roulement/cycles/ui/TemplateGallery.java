package org.roulement.cycles.ui;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;
import org.roulement.cycles.CycleWords;
import org.roulement.cycles.Template;
import org.roulement.shell.ui.grid.Miniature;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** The ready-made cycles in pictures, each judged against the unit's law. */
final class TemplateGallery {
    private static final double CARD = 246;

    private TemplateGallery() {}

    /** The chosen template takes the place of a blank cycle, or else is a new one. */
    static void open(UiContext desk, @Nullable Cycle blank, Consumer<String> onDone) {
        Form form = new Form(desk, desk.say("templates.title")).width(4 * (CARD + 10) + 70);
        Map<Button, Template> cards = new LinkedHashMap<>();
        List<Template> all = Template.all();
        for (boolean classic : List.of(false, true)) {
            TilePane tiles = new TilePane(10, 10);
            tiles.setPrefColumns(4);
            Lists.without(all, template -> template.classic() != classic).forEach(template -> {
                Button card = card(desk, template);
                cards.put(card, template);
                tiles.getChildren().add(card);
            });
            form.wide(Controls.heading(desk.say(classic ? "templates.classic" : "templates.designed")))
                    .wide(tiles);
        }
        Runnable close = form.inform();
        cards.forEach((card, template) -> card.setOnAction(event -> {
            close.run();
            TemplateForm.open(desk, template, blank, onDone);
        }));
    }

    private static Button card(UiContext desk, Template template) {
        List<Shift> shifts = template.shiftsFor(desk.unit(), desk.words());
        Unit alone = template.alone(desk.unit(), shifts);
        Cycle cycle = alone.cycles().get(0);
        CycleFigures figures = CycleFigures.of(alone, cycle);
        String name = desk.say("template." + template.id());
        Label verdict = verdict(desk, template.breaches(desk.unit(), shifts));
        VBox content = new VBox(
                5,
                Controls.styled(new Label(name), Styles.TEXT_BOLD),
                Controls.styled(
                        new Label(CycleWords.length(desk.words(), cycle) + " · "
                                + desk.say("cycles.average", figures.averageWeek())),
                        "basis"),
                verdict,
                new Miniature(desk, alone, cycle, CARD - 24, 132));
        content.setPrefWidth(CARD - 24);
        Button card = Controls.styled(Controls.button("template-" + template.id(), "", null, () -> {}), "template");
        card.setGraphic(content);
        card.setAccessibleText(name + ". " + verdict.getText());
        card.setMaxSize(CARD, Double.MAX_VALUE);
        return card;
    }

    static Label verdict(UiContext desk, List<Finding> breaches) {
        if (!breaches.isEmpty()) {
            return new Label(desk.say("templates.breaks", breaches.size()), AlertList.icon(Severity.BINDING));
        }
        return desk.unit().law() == null
                ? new Label(desk.say("templates.noLaw"), AlertList.icon(Severity.NOTICE))
                : new Label(
                        desk.say("templates.lawful"),
                        Controls.styled(new FontIcon(Feather.CHECK_CIRCLE), Styles.SUCCESS));
    }
}
