package org.roulement.training.ui;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.FoldedList;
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
    private final FoldedList<Warnings.Warning> risks;
    private final FoldedList<Warnings.Warning> troubles;

    RiskList(UiContext desk, Consumer<LocalDate> onChosen) {
        super(6);
        this.desk = desk;
        risks = list("risks", desk.say("risk.none"), onChosen);
        troubles = list("troubles", desk.say("alerts.none"), onChosen);
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
        getChildren().addAll(riskCount, Controls.growing(risks), troubleCount, Controls.growing(troubles));
    }

    private FoldedList<Warnings.Warning> list(String id, String none, Consumer<LocalDate> onChosen) {
        FoldedList<Warnings.Warning> list = new FoldedList<>(
                desk,
                id,
                entry -> new FoldedList.Kind(entry.severity(), entry.kind()),
                entry -> new FoldedList.Card(entry.head(), entry.text(), ""),
                entry -> onChosen.accept(entry.date()));
        list.setPlaceholder(Controls.hint(none));
        return list;
    }

    void show(TrainingCheck check, Presumption presumption) {
        Warnings warnings = new Warnings(desk.words(), check);
        riskCount.setText(desk.say("risk.heading", fill(risks, warnings.risks(check.dayNear(desk.today())))));
        troubleCount.setText(desk.say("alerts.heading", fill(troubles, warnings.alerts(presumption, 0))));
    }

    /** Returns how many there are. An empty list leaves its room to the other. */
    private static int fill(FoldedList<Warnings.Warning> list, List<Warnings.Warning> entries) {
        list.show(entries);
        list.setMaxHeight(entries.isEmpty() ? EMPTY_HEIGHT : Double.MAX_VALUE);
        return entries.size();
    }
}
