package org.roulement.setup.ui.rules;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.RuleWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Examples of every kind of rule, in the unit's own shifts and people, to start one from. */
final class Gallery {
    private Gallery() {}

    static void open(UiContext desk) {
        Unit unit = desk.unit();
        if (unit.shifts().isEmpty()) {
            desk.dialogs().warn(desk.say("rules.needsShifts"));
            return;
        }
        Samples samples =
                new Samples(unit, Collections.max(List.of(desk.month().get().atDay(12), unit.start())));
        RuleWords said = new RuleWords(desk.words(), unit);
        List<VBox> columns = List.of(Controls.growing(new VBox(3)), Controls.growing(new VBox(3)));
        Map<Button, Rule> examples = new LinkedHashMap<>();
        for (Catalogue.Family family : Catalogue.FAMILIES) {
            VBox column = columns.get(2 * Catalogue.FAMILIES.indexOf(family) / Catalogue.FAMILIES.size());
            column.setPrefWidth(100);
            column.getChildren().add(Controls.styled(Controls.heading(desk.say("family." + family.name())), "family"));
            for (RuleKind kind : family.kinds()) {
                for (Rule rule : kind.examples(samples)) {
                    Button example = Controls.styled(
                            Controls.button(
                                    "example-" + kind.name() + "-"
                                            + kind.examples(samples).indexOf(rule),
                                    said.sentence(rule),
                                    null,
                                    () -> {}),
                            "example");
                    example.setWrapText(true);
                    example.setMinSize(0, Region.USE_PREF_SIZE);
                    examples.put(example, rule);
                    column.getChildren().add(example);
                }
            }
        }
        Runnable close = new Form(desk, desk.say("rules.gallery"))
                .width(1_220)
                .wide(new HBox(14, columns.get(0), columns.get(1)))
                .inform();
        examples.forEach((example, rule) -> example.setOnAction(event -> {
            close.run();
            RuleForm.open(desk, unit.rules().size(), rule);
        }));
    }
}
