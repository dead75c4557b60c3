package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;

/** The findings beside a grid, the gravest first. Choosing one selects its cells. */
public final class AlertList extends VBox {
    private final UiContext desk;
    private final Label heading = Controls.named("alert-count", Controls.heading(""));
    private final FoldedList<Finding> list;
    private final Label off = Controls.named("articles-off", Controls.styled(Controls.paragraph(""), "basis"));
    private Unit unit;

    public AlertList(UiContext desk, Consumer<Finding> onChosen) {
        super(6);
        this.desk = desk;
        unit = desk.unit();
        list = new FoldedList<>(desk, "alerts", this::kind, this::card, onChosen);
        besideRedLights(0);
        getChildren().addAll(heading, Controls.growing(list), off);
        Controls.showIf(off, false);
    }

    /** A short list for a dialog, where there is no cell to select. */
    public static AlertList inForm(UiContext desk, Unit about, List<Finding> findings) {
        AlertList alerts = new AlertList(desk, finding -> {});
        alerts.detachHeading();
        alerts.show(about, findings);
        alerts.list.setPrefHeight(findings.size() == 1 ? 84 : 132);
        Controls.showIf(alerts, !findings.isEmpty());
        return alerts;
    }

    /** With no finding, all is only said to be well if no quality light is red. */
    public void besideRedLights(long lights) {
        Label none = Controls.named(
                "no-alert",
                Controls.paragraph(lights == 0 ? desk.say("alerts.none") : desk.say("alerts.onlyLights", lights)));
        none.setGraphic(
                lights == 0
                        ? Controls.styled(new FontIcon(Feather.CHECK_CIRCLE), Styles.SUCCESS)
                        : icon(Severity.WISH));
        list.setPlaceholder(none);
    }

    /** Takes the heading out, for a tab to show in its place. */
    public StringProperty detachHeading() {
        getChildren().remove(heading);
        return heading.textProperty();
    }

    /** The findings are about this unit, which may be a proposed one. */
    public void show(Unit about, List<Finding> findings) {
        boolean renamed = !unit.people().equals(about.people());
        unit = about;
        heading.setText(desk.say("alerts.heading", findings.size()));

        off.setText(FindingWords.switchedOff(desk.words(), about).orElse(""));
        Controls.showIf(off, !off.getText().isEmpty());
        list.show(findings);
        if (renamed) {
            list.refresh();
        }
    }

    public static FontIcon icon(Severity severity) {
        return switch (severity) {
            case BINDING -> Controls.styled(new FontIcon(Feather.ALERT_OCTAGON), Styles.DANGER);
            case GAP -> Controls.styled(new FontIcon(Feather.USER_X), Styles.DANGER);
            case WISH -> Controls.styled(new FontIcon(Feather.ALERT_TRIANGLE), Styles.WARNING);
            case NOTICE -> Controls.styled(new FontIcon(Feather.INFO), Styles.ACCENT);
        };
    }

    private FoldedList.Card card(Finding finding) {
        FindingWords said = FindingWords.of(desk.words(), unit, finding);
        return new FoldedList.Card(said.where(), said.what(), said.why());
    }

    private FoldedList.Kind kind(Finding finding) {
        return new FoldedList.Kind(finding.severity(), FindingWords.kind(desk.words(), unit, finding));
    }
}
