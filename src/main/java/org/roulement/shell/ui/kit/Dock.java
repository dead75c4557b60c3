package org.roulement.shell.ui.kit;

import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A pane that can be folded away, or detached into a small window of its own. Closing that window puts it back. */
public final class Dock extends BorderPane {

    private final String title;
    private final Region content;
    private final BooleanProperty open;
    private @Nullable Stage detached;

    /** One that lies flat has no title, and its buttons beside it. */
    public Dock(UiContext desk, String id, String title, Region content, boolean flat) {

        this.title = title;
        this.content = content;
        setId("dock-" + id);
        open = new SimpleBooleanProperty(
                desk.settings().recall("pane." + id).map(Boolean::valueOf).orElse(true));
        open.addListener((property, old, value) -> {
            desk.settings().remember("pane." + id, value);
            putBack();
        });
        HBox buttons = Controls.styled(
                new HBox(
                        Controls.icon("detach-" + id, desk.say("dock.detach"), Feather.EXTERNAL_LINK, this::detach),
                        Controls.icon("fold-" + id, desk.say("dock.fold"), Feather.X, () -> {
                            open.set(false);
                            desk.dialogs().tell(desk.say("dock.folded"));
                        })),
                "dock-buttons");
        if (flat) {
            setRight(buttons);
        } else {
            setTop(Controls.row(Controls.styled(new Label(title), "dock-title"), Controls.spring(), buttons));
        }
        putBack();
    }

    public MenuItem toggle() {
        CheckMenuItem item = new CheckMenuItem(title);
        item.setId("show-" + getId());
        item.setSelected(open.get());
        item.setOnAction(event -> open.set(item.isSelected()));
        return item;
    }

    private void detach() {
        double width = Math.max(300, Math.min(640, getWidth()));
        double height = Math.max(150, getHeight());
        Point2D corner = localToScreen(0, 0);
        setCenter(null);
        Controls.showIf(this, false);
        StackPane root = Controls.styled(new StackPane(content), "screen");
        root.setStyle(getScene().getRoot().getStyle());
        // A dialog is about the unit as it was, so nothing may be done behind it.
        root.disableProperty().bind(disabledProperty());
        Scene scene = Keyboard.scene(root, width, height);
        scene.getStylesheets().setAll(getScene().getStylesheets());
        scene.getAccelerators().putAll(getScene().getAccelerators());
        Stage stage = new Stage(StageStyle.UTILITY);
        stage.initOwner(getScene().getWindow());
        stage.setTitle(title);
        stage.setScene(scene);
        // Some window managers only take a place for a window that shows.
        stage.setOnShown(event -> Platform.runLater(() -> {
            stage.setX(corner.getX() - 60);
            // No higher than it must be, or it would cover the menu that brings panes back.
            stage.setY(Math.min(
                    corner.getY(), stage.getOwner().getY() + stage.getOwner().getHeight() - height - 30));
            stage.setWidth(width);
            stage.setHeight(height + 30);
        }));
        stage.setOnHidden(event -> putBack());
        detached = stage;
        stage.show();
    }

    public void putBack() {
        Stage stage = detached;
        detached = null;
        if (stage != null) {
            stage.close();
        }
        setCenter(content);
        Controls.showIf(this, open.get());
    }
}
