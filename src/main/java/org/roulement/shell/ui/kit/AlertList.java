package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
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
    private final ListView<Finding> list = Controls.named("alerts", new ListView<>());
    private final Label off = Controls.named("articles-off", Controls.styled(Controls.paragraph(""), "basis"));
    private Unit unit;

    public AlertList(UiContext desk, Consumer<Finding> onChosen) {
        super(6);
        this.desk = desk;
        unit = desk.unit();
        besideRedLights(0);
        list.setCellFactory(view -> new Entry());
        list.getStyleClass().add("wrapping-list");
        list.setPrefHeight(100);
        list.getSelectionModel().selectedItemProperty().addListener((property, old, finding) -> {
            if (finding != null && list.isFocused()) {
                onChosen.accept(finding);
            }
        });
        list.setOnMouseClicked(event ->
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(onChosen));
        getChildren().addAll(heading, Controls.growing(list), off);
        Controls.showIf(off, false);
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
        list.getSelectionModel().clearSelection();
        off.setText(FindingWords.switchedOff(desk.words(), about).orElse(""));
        Controls.showIf(off, !off.getText().isEmpty());
        if (renamed || !list.getItems().equals(findings)) {
            list.getItems().setAll(findings);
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

    /**
     * It keeps its labels, and their text while that is right: making them again is most of what an edit would cost.
     */
    private final class Entry extends ListCell<Finding> {
        private final Label where = line(Styles.TEXT_BOLD);
        private final Label what = line("plain");
        private final Label why = line("basis");
        private final HBox card = new HBox(7, new Region(), new VBox(1, where, what, why));
        private @Nullable Severity severity;

        Entry() {
            // With no width of its own, a cell takes the list's, and its text wraps.
            setPrefWidth(0);
            setGraphic(card);
        }

        @Override
        protected void updateItem(@Nullable Finding finding, boolean empty) {
            super.updateItem(finding, empty);
            card.setVisible(!empty);
            if (!empty && finding != null) {
                FindingWords said = FindingWords.of(desk.words(), unit, finding);
                where.setText(said.where());

                what.setText(said.what());
                why.setText(said.why());
                Controls.showIf(why, !said.why().isEmpty());
                if (severity != finding.severity()) {
                    severity = finding.severity();
                    card.getChildren().set(0, icon(severity));
                }
                setAccessibleText(
                        String.join(". ", desk.say("severity." + finding.severity()), said.where(), said.what()));
            }
        }

        private Label line(String style) {
            Label label = Controls.styled(Controls.paragraph(""), style);
            label.prefWidthProperty().bind(list.widthProperty().subtract(52));
            return label;
        }
    }
}
