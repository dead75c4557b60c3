package org.roulement.shell.ui.kit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.rules.Severity;

/** A list of alerts in which those of one kind fold into one line. A click, Enter, Space or the arrows unfold it. */
public final class FoldedList<T> extends ListView<FoldedList.Line<T>> {
    private static final double INDENT = 16;
    private static final double ICON = 22;
    /** A cell’s padding, and the scroll bar. */
    private static final double MARGINS = 22;

    private final UiContext desk;
    private final Function<T, Kind> kindOf;
    private final Function<T, Card> cardOf;
    private final Consumer<T> onChosen;
    private final Set<Kind> unfolded = new HashSet<>();
    private Map<Kind, List<T>> byKind = Map.of();

    /** What alerts that fold together have in common. */
    public record Kind(Severity severity, String title) {}

    /** An alert in words. The last two may be empty. */
    public record Card(String head, String text, String basis) {}

    /** One alert of a kind that has so many or, with none, the line that they fold into. */
    public record Line<T>(Kind kind, int count, @Nullable T alert) {}

    public FoldedList(
            UiContext desk, String id, Function<T, Kind> kindOf, Function<T, Card> cardOf, Consumer<T> onChosen) {
        this.desk = desk;
        this.kindOf = kindOf;
        this.cardOf = cardOf;
        this.onChosen = onChosen;
        setId(id);
        getStyleClass().add("wrapping-list");
        setPrefHeight(100);
        setCellFactory(view -> new Entry());
        getSelectionModel().selectedItemProperty().addListener((property, old, line) -> {
            if (line != null && line.alert() != null && isFocused()) {
                onChosen.accept(line.alert());
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    /** Kinds come in the order of their first alerts, and those that were unfolded stay so. */
    public void show(List<T> alerts) {
        byKind = alerts.stream().collect(groupingBy(kindOf, LinkedHashMap::new, toList()));
        getSelectionModel().clearSelection();
        List<Line<T>> lines = new ArrayList<>();
        byKind.forEach((kind, alike) -> {
            if (alike.size() > 1) {
                lines.add(new Line<>(kind, alike.size(), null));
            }
            if (alike.size() == 1 || unfolded.contains(kind)) {
                lines.addAll(linesOf(kind));
            }
        });
        if (!getItems().equals(lines)) {
            getItems().setAll(lines);
        }
    }

    private List<Line<T>> linesOf(Kind kind) {
        List<T> alike = byKind.getOrDefault(kind, List.of());
        return alike.stream()
                .map(alert -> new Line<>(kind, alike.size(), alert))
                .toList();
    }

    private void pressed(KeyEvent event) {
        int focused = getFocusModel().getFocusedIndex();
        if (focused < 0 || focused >= getItems().size()) {
            return;
        }
        Line<T> line = getItems().get(focused);
        KeyCode key = event.getCode();
        if (key == KeyCode.ENTER || key == KeyCode.SPACE) {
            choose(line);
            event.consume();
        } else if (key == KeyCode.LEFT || key == KeyCode.RIGHT) {
            if (line.count() > 1 && unfolded.contains(line.kind()) == (key == KeyCode.LEFT)) {
                toggle(line);
            }
            event.consume();
        }
    }

    private void choose(Line<T> line) {
        if (line.alert() == null) {
            toggle(line);
        } else {
            onChosen.accept(line.alert());
        }
    }

    private void toggle(Line<T> line) {
        int head = getItems().indexOf(new Line<T>(line.kind(), line.count(), null));
        getSelectionModel().select(head);
        if (unfolded.remove(line.kind())) {
            getItems().remove(head + 1, head + 1 + line.count());
        } else {
            unfolded.add(line.kind());
            getItems().addAll(head + 1, linesOf(line.kind()));
        }
        refresh();
        if (line.alert() != null) {
            scrollTo(head);
        }
    }

    /**
     * It keeps its labels, and their text while that is right: making them again is most of what an edit would cost.
     */
    private final class Entry extends ListCell<Line<T>> {
        private final Label head = Controls.styled(Controls.paragraph(""), Styles.TEXT_BOLD);
        private final Label text = Controls.paragraph("");
        private final Label basis = Controls.styled(Controls.paragraph(""), "basis");
        private final VBox words = new VBox(1, head, text, basis);
        private final FontIcon arrow = new FontIcon(Feather.CHEVRON_RIGHT);
        private final HBox card = new HBox(6, new Region(), words, arrow);
        private final InvalidationListener fitting = changed -> fit();
        private @Nullable Severity severity;

        Entry() {
            // With no width of its own, a cell takes the list's, and its text wraps.
            setPrefWidth(0);
            setGraphic(card);
            setOnMouseClicked(event -> {
                if (!isEmpty()) {
                    choose(getItem());
                }
            });
            FoldedList.this.widthProperty().addListener(new WeakInvalidationListener(fitting));
        }

        private void fit() {
            double width = FoldedList.this.getWidth()
                    - MARGINS
                    - card.getPadding().getLeft()
                    - ICON
                            * (card.getChildren().stream()
                                            .filter(Node::isManaged)
                                            .count()
                                    - 1);
            List.of(head, text, basis).forEach(label -> label.setPrefWidth(width));
        }

        @Override
        protected void updateItem(@Nullable Line<T> line, boolean empty) {
            super.updateItem(line, empty);
            card.setVisible(!empty);
            if (empty || line == null) {
                return;
            }
            T alert = line.alert();
            Card said = alert == null
                    ? new Card(desk.say("alerts.folded", line.kind().title(), line.count()), "", "")
                    : cardOf.apply(alert);
            boolean inFold = alert != null && line.count() > 1;
            boolean open = unfolded.contains(line.kind());
            head.setText(said.head());
            text.setText(said.text());
            basis.setText(said.basis());
            Controls.showIf(text, !said.text().isEmpty());
            Controls.showIf(
                    basis,
                    !said.basis().isEmpty()
                            && !(inFold && said.basis().equals(line.kind().title())));
            Controls.showIf(arrow, alert == null);
            arrow.setRotate(open ? 90 : 0);
            card.setPadding(new Insets(0, 0, 0, inFold ? INDENT : 0));
            if (severity != line.kind().severity()) {
                severity = line.kind().severity();
                card.getChildren().set(0, AlertList.icon(severity));
            }
            Controls.showIf(card.getChildren().get(0), !inFold);
            fit();
            setAccessibleText(String.join(
                    ". ",
                    desk.say("severity." + severity),
                    said.head(),
                    alert == null ? desk.say(open ? "alerts.fold" : "alerts.unfold") : said.text()));
        }
    }
}
