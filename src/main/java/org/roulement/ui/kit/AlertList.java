package org.roulement.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.model.Unit;
import org.roulement.rules.Severity;
import org.roulement.rules.check.Finding;
import org.roulement.text.FindingWords;

/** The findings beside a grid, the gravest first. Choosing one selects its cells. */
public final class AlertList extends VBox {
    private final Desk desk;
    private final Label heading = Controls.named("alert-count", Controls.heading(""));
    private final ListView<Finding> list = Controls.named("alerts", new ListView<>());
    private Unit unit;

    public AlertList(Desk desk, Consumer<Finding> onChosen) {
        super(6);
        this.desk = desk;
        unit = desk.unit();
        list.setPlaceholder(new Label(
                desk.say("alerts.none"), Controls.styled(new FontIcon(Feather.CHECK_CIRCLE), Styles.SUCCESS)));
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
        getChildren().addAll(heading, Controls.growing(list));
    }

    /** Takes the heading out, for a tab to show in its place. */
    public StringProperty detachHeading() {
        getChildren().remove(heading);
        return heading.textProperty();
    }

    /** The findings are about this unit, which may be a proposed one. */
    public void show(Unit about, List<Finding> findings) {
        unit = about;
        heading.setText(desk.say("alerts.heading", findings.size()));
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(findings);
    }

    public static FontIcon icon(Severity severity) {
        return switch (severity) {
            case BINDING -> Controls.styled(new FontIcon(Feather.ALERT_OCTAGON), Styles.DANGER);
            case GAP -> Controls.styled(new FontIcon(Feather.USER_X), Styles.DANGER);
            case WISH -> Controls.styled(new FontIcon(Feather.ALERT_TRIANGLE), Styles.WARNING);
            case NOTICE -> Controls.styled(new FontIcon(Feather.INFO), Styles.ACCENT);
        };
    }

    private final class Entry extends ListCell<Finding> {
        Entry() {
            // With no width of its own, a cell takes the list's, and its text wraps.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Finding finding, boolean empty) {
            super.updateItem(finding, empty);
            setGraphic(null);
            if (!empty && finding != null) {
                FindingWords said = FindingWords.of(desk.words(), unit, finding);
                VBox lines = new VBox(1, line(said.where(), Styles.TEXT_BOLD), line(said.what(), "plain"));
                if (!said.why().isEmpty()) {
                    lines.getChildren().add(line(said.why(), "basis"));
                }
                setGraphic(new HBox(7, icon(finding.severity()), lines));
                setAccessibleText(
                        String.join(". ", desk.say("severity." + finding.severity()), said.where(), said.what()));
            }
        }

        private Label line(String text, String style) {
            Label label = Controls.styled(Controls.paragraph(text), style);
            label.prefWidthProperty().bind(list.widthProperty().subtract(52));
            return label;
        }
    }
}
