package org.roulement.training.ui;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Weights;

/** How much each wish of the plan counts. */
final class WeightFields {
    private final UiContext desk;
    private final Slider stays;
    private final Slider competence;
    private final Slider priorities;

    WeightFields(UiContext desk, Weights weights) {
        this.desk = desk;
        stays = slider("weight-stays", weights.stays());
        competence = slider("weight-competence", weights.competence());
        priorities = slider("weight-priorities", weights.priorities());
    }

    private static Slider slider(String id, int weight) {
        Slider slider = Controls.named(id, Controls.growing(new Slider(0, Weights.MOST, weight)));
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setBlockIncrement(1);
        slider.setSnapToTicks(true);
        return slider;
    }

    Form addTo(Form form) {
        return form.field(desk.say("weight.stays"), withFigure(stays))
                .field(desk.say("weight.competence"), withFigure(competence))
                .field(desk.say("weight.priorities"), withFigure(priorities))
                .wide(Controls.hint(desk.say("weight.hint")));
    }

    private static Node withFigure(Slider slider) {
        Label figure = new Label();
        figure.setMinWidth(20);
        figure.textProperty().bind(slider.valueProperty().asString("%.0f"));
        return Controls.row(slider, figure);
    }

    Weights read() {
        return new Weights(weight(stays), weight(competence), weight(priorities));
    }

    private static int weight(Slider slider) {
        return (int) Math.round(slider.getValue());
    }
}
