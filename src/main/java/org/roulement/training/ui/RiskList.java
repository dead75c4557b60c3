package org.roulement.training.ui;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.roulement.core.rules.Severity;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;
import org.roulement.training.TrainingWords;
import org.roulement.training.check.Risk;
import org.roulement.training.check.TrainingCheck;

/** A plan's risks, and then what is amiss in it. Choosing one leads to its date. */
final class RiskList extends VBox {
    private static final double WIDTH = 280;

    private record Entry(Severity severity, String head, String text, LocalDate date) {}

    private final UiContext desk;
    private final Label riskCount = Controls.named("risk-count", Controls.heading(""));
    private final Label troubleCount = Controls.named("trouble-count", Controls.heading(""));
    private final ListView<Entry> risks;
    private final ListView<Entry> troubles;

    RiskList(UiContext desk, Consumer<LocalDate> onChosen) {
        super(6);
        this.desk = desk;
        risks = list("risks", desk.say("risk.none"), onChosen);
        troubles = list("troubles", desk.say("alerts.none"), onChosen);
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
        getChildren().addAll(riskCount, Controls.growing(risks), troubleCount, Controls.growing(troubles));
    }

    private static ListView<Entry> list(String id, String none, Consumer<LocalDate> onChosen) {
        ListView<Entry> list = Controls.cards(id, List.of(), 100, RiskList::card);
        list.setPlaceholder(Controls.hint(none));
        list.getSelectionModel().selectedItemProperty().addListener((property, old, entry) -> {
            if (entry != null) {
                onChosen.accept(entry.date());
            }
        });
        return list;
    }

    private static Region card(Entry entry) {
        VBox text = new VBox(
                1,
                Controls.styled(Controls.paragraph(entry.head()), Styles.TEXT_BOLD),
                Controls.paragraph(entry.text()));
        text.getChildren().forEach(line -> ((Label) line).setPrefWidth(WIDTH - 56));
        return new HBox(7, AlertList.icon(entry.severity()), text);
    }

    void show(TrainingCheck check) {
        TrainingWords said = new TrainingWords(desk.words(), check);
        int today = check.dayNear(desk.today());
        fill(
                risks,
                Risk.of(check, today).stream()
                        .map(risk -> new Entry(
                                risk.gap() == null ? Severity.WISH : Severity.GAP,
                                Post.allOf(check.unit()).get(risk.post()).title(),
                                said.risk(risk),
                                check.period()
                                        .date(
                                                risk.gap() == null
                                                        ? today
                                                        : risk.gap().first()))));
        fill(
                troubles,
                check.troubles().stream()
                        .map(trouble -> new Entry(
                                trouble.kind().severity,
                                said.where(trouble),
                                said.what(trouble),
                                check.period().date(trouble.first()))));
        riskCount.setText(desk.say("risk.heading", risks.getItems().size()));
        troubleCount.setText(desk.say("alerts.heading", troubles.getItems().size()));
    }

    private static void fill(ListView<Entry> list, Stream<Entry> entries) {
        list.getSelectionModel().clearSelection();
        list.setItems(FXCollections.observableArrayList(entries.toList()));
    }
}
