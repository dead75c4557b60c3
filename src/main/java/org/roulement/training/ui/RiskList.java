package org.roulement.training.ui;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Warnings;
import org.roulement.training.check.Presumption;
import org.roulement.training.check.TrainingCheck;

/** A plan's risks, and then what is amiss in it. Choosing one leads to its date. */
final class RiskList extends VBox {
    private static final double WIDTH = 280;
    private static final double EMPTY_HEIGHT = 50;

    private final UiContext desk;
    private final Label riskCount = Controls.named("risk-count", Controls.heading(""));
    private final Label troubleCount = Controls.named("trouble-count", Controls.heading(""));
    private final ListView<Warnings.Warning> risks;
    private final ListView<Warnings.Warning> troubles;

    RiskList(UiContext desk, Consumer<LocalDate> onChosen) {
        super(6);
        this.desk = desk;
        risks = list("risks", desk.say("risk.none"), onChosen);
        troubles = list("troubles", desk.say("alerts.none"), onChosen);
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
        getChildren().addAll(riskCount, Controls.growing(risks), troubleCount, Controls.growing(troubles));
    }

    private static ListView<Warnings.Warning> list(String id, String none, Consumer<LocalDate> onChosen) {
        ListView<Warnings.Warning> list = Controls.cards(id, List.of(), 100, RiskList::card);
        list.setPlaceholder(Controls.hint(none));
        list.getSelectionModel().selectedItemProperty().addListener((property, old, entry) -> {
            if (entry != null) {
                onChosen.accept(entry.date());
            }
        });
        return list;
    }

    private static Region card(Warnings.Warning entry) {
        VBox text = new VBox(
                1,
                Controls.styled(Controls.paragraph(entry.head()), Styles.TEXT_BOLD),
                Controls.paragraph(entry.text()));
        text.getChildren().forEach(line -> ((Label) line).setPrefWidth(WIDTH - 56));
        return new HBox(7, AlertList.icon(entry.severity()), text);
    }

    void show(TrainingCheck check, Presumption presumption) {
        Warnings warnings = new Warnings(desk.words(), check);
        fill(risks, warnings.risks(check.dayNear(desk.today())));
        fill(troubles, warnings.alerts(presumption, 0));
        // An empty list leaves its room to the other.
        List.of(risks, troubles)
                .forEach(list -> list.setMaxHeight(list.getItems().isEmpty() ? EMPTY_HEIGHT : Double.MAX_VALUE));
        riskCount.setText(desk.say("risk.heading", risks.getItems().size()));
        troubleCount.setText(desk.say("alerts.heading", troubles.getItems().size()));
    }

    private static void fill(ListView<Warnings.Warning> list, List<Warnings.Warning> entries) {
        list.getSelectionModel().clearSelection();
        list.setItems(FXCollections.observableArrayList(entries));
    }
}
