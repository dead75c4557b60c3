package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.Code;
import org.roulement.core.base.Letters;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.pages.Colour;
import org.roulement.io.text.CodeWords;

/** The few kinds of control that the screens are made of, each with an id and a look. */
public final class Controls {
    private Controls() {}

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <T extends Node> T named(String id, T node) {
        node.setId(id);
        return node;
    }

    public static Button button(String id, String text, @Nullable Feather icon, Runnable action) {
        Button button = named(id, new Button(text, icon == null ? null : new FontIcon(icon)));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** The button for what a screen is mainly for. */
    public static Button primary(String id, String text, @Nullable Feather icon, Runnable action) {
        return styled(button(id, text, icon, action), Styles.ACCENT);
    }

    /** A button with no words on it; they are in its tip, and screen readers say them. */
    public static Button icon(String id, String tip, Feather icon, Runnable action) {
        Button button = styled(button(id, "", icon, action), Styles.BUTTON_ICON, Styles.FLAT);
        button.setTooltip(new Tooltip(tip));
        button.setAccessibleText(tip);
        return button;
    }

    public static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setId(id);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static CheckBox check(String id, String text, boolean selected) {
        CheckBox box = named(id, new CheckBox(text));
        box.setMnemonicParsing(false);
        box.setSelected(selected);
        return box;
    }

    public static Label title(String text) {
        return styled(new Label(text), "screen-title");
    }

    public static Label heading(String text) {
        return styled(new Label(text), "heading");
    }

    /** Text that wraps and is never cut. */
    public static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label hint(String text) {
        return styled(paragraph(text), Styles.TEXT_MUTED);
    }

    public static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Region spring() {
        return growing(new Region());
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Shows a node, or takes it out of the layout. */
    public static void showIf(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Makes a node a pane's only child. If it already is, it keeps the focus. */
    public static void hold(Pane pane, Node child) {
        if (!pane.getChildren().contains(child)) {
            pane.getChildren().setAll(child);
        }
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    public static Color colour(Colour colour) {
        return Color.rgb(colour.red(), colour.green(), colour.blue());
    }

    /** A code on its colour. */
    public static Label chip(Code code, CodeColours colours) {
        Label chip = styled(new Label(CodeWords.symbol(code)), "code-chip");
        colours.of(code)
                .ifPresent(
                        colour -> chip.setStyle("-fx-background-color: " + colour.hex() + "; -fx-text-fill: #1f2328;"));
        return chip;
    }

    /** What an empty screen shows: what it is for, and what to do next. */
    public static VBox empty(Feather icon, String title, String text, Node... actions) {
        Label explanation = hint(text);
        explanation.setMaxWidth(480);
        explanation.setTextAlignment(TextAlignment.CENTER);
        explanation.setAlignment(Pos.CENTER);
        VBox box = styled(new VBox(12, styled(new FontIcon(icon), "large-icon"), title(title), explanation), "empty");
        box.getChildren().addAll(actions);
        return growing(box);
    }

    public static <T> ComboBox<T> choice(String id, List<T> items, T chosen, Function<T, String> name) {
        ComboBox<T> box = named(id, new ComboBox<>());
        box.setConverter(naming(name));
        box.getItems().setAll(items);
        box.setValue(chosen);
        box.setMaxWidth(Double.MAX_VALUE);
        return box;
    }

    /** A choice that may be left unmade, which is then called by the given words. */
    public static <T> ComboBox<Optional<T>> optional(
            String id, List<T> items, @Nullable T chosen, String none, Function<T, String> name) {
        List<Optional<T>> all = Stream.concat(
                        Stream.of(Optional.<T>empty()),
                        Stream.concat(items.stream(), Stream.ofNullable(chosen))
                                .distinct()
                                .map(Optional::of))
                .toList();
        return choice(
                id, all, Optional.ofNullable(chosen), item -> item.map(name).orElse(none));
    }

    /** A choice among many, which opens on more of them. */
    public static <T> ComboBox<T> search(String id, List<T> items, T chosen, Function<T, String> name) {
        ComboBox<T> box = choice(id, items, chosen, name);
        box.setVisibleRowCount(14);
        return box;
    }

    /** As it is searched: in lower case, with no accents, and a space before each word. */
    public static String plain(String text) {
        return " " + Letters.plain(text).replaceAll("[/_-]", " ");
    }

    /** A line in bold over a quieter one. */
    public static VBox entry(String head, String detail) {
        return new VBox(1, styled(paragraph(head), Styles.TEXT_BOLD), hint(detail));
    }

    /** What stands in for an answer that is being worked out. */
    public static Node waiting(String text) {
        ProgressBar bar = new ProgressBar();
        bar.setMinWidth(120);
        return row(bar, hint(text));
    }

    /** A list that draws only the items that show, each as tall as its text needs. */
    public static <T> ListView<T> cards(String id, List<T> items, double height, Function<T, Region> card) {
        ListView<T> list = styled(named(id, new ListView<>()), "wrapping-list", "cards");
        list.getItems().setAll(items);
        list.setPrefHeight(height);
        list.setFocusTraversable(false);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                // With no width of its own, a cell takes the list's.
                setPrefWidth(0);
                Region shown = empty || item == null ? null : card.apply(item);
                if (shown != null) {
                    shown.prefWidthProperty().bind(list.widthProperty().subtract(24));
                }
                setGraphic(shown == null ? null : new Group(shown));
            }
        });
        return list;
    }

    /** For a control that shows things and never reads them back. */
    public static <T> StringConverter<T> naming(Function<T, String> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : name.apply(item);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        };
    }
}
