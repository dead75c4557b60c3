package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.roulement.core.rules.check.Quality;
import org.roulement.io.text.QualityWords;

/** The ergonomic figures, each with a light whose shape tells it too. Choosing one selects the days behind it. */
public final class QualityList extends VBox {
    private final UiContext desk;
    private final Consumer<List<Integer>> onChosen;
    private final Runnable showCurve;

    /** Choosing the sleepiness also shows its curve. */
    public QualityList(UiContext desk, Consumer<List<Integer>> onChosen, Runnable showCurve) {
        this.showCurve = showCurve;
        this.desk = desk;
        this.onChosen = onChosen;
        setId("quality");
    }

    /** The worst come first. */
    public void show(List<Quality.Figure> figures) {
        getChildren()
                .setAll(figures.stream()
                        .sorted(Comparator.comparing(Quality.Figure::level).reversed())
                        .map(this::line)
                        .toList());
    }

    public static Region light(Quality.Level level) {
        return Controls.styled(new Region(), "light", level.name().toLowerCase(Locale.ROOT));
    }

    private Node line(Quality.Figure figure) {
        boolean hasCurve = figure.aspect() == Quality.Aspect.SLEEPINESS;
        Button line = Controls.styled(
                Controls.button(
                        "quality-" + figure.aspect(),
                        QualityWords.of(desk.words(), figure) + (hasCurve ? " …" : ""),
                        null,
                        () -> {
                            onChosen.accept(figure.days());
                            if (hasCurve) {
                                showCurve.run();
                            }
                        }),
                Styles.FLAT,
                "quality-line");
        line.setGraphic(light(figure.level()));
        line.setWrapText(true);
        line.setMinSize(0, Region.USE_PREF_SIZE);
        Tooltip scale = new Tooltip(QualityWords.scale(desk.words(), figure));
        scale.setWrapText(true);
        scale.setMaxWidth(340);
        line.setTooltip(scale);
        line.setAccessibleText(line.getText() + ". " + scale.getText());
        return line;
    }
}
