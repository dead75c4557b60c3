package org.roulement.shell.ui;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;

/** An open unit: the side bar, and the screen that it leads to. */
final class UnitView extends BorderPane {
    private final UiContext desk;

    private final Map<Place.Entry, ToggleButton> entries = new LinkedHashMap<>();
    private final Button undo;
    private final Button redo;

    UnitView(UiContext desk) {
        this.desk = desk;
        undo = Controls.icon("undo", desk.say("menu.undo"), Feather.CORNER_UP_LEFT, desk::undo);
        redo = Controls.icon("redo", desk.say("menu.redo"), Feather.CORNER_UP_RIGHT, desk::redo);
        VBox bar = Controls.styled(new VBox(2), "side-bar");
        for (Place.Entry each : desk.parts().places()) {
            Place place = each.place();
            ToggleButton entry = Controls.named(
                    "go-" + place.id(), new ToggleButton(desk.say(place.key()), new FontIcon(each.icon())));
            entry.setOnAction(event -> {
                desk.place().set(place);
                entry.setSelected(true);
            });
            entries.put(each, entry);
            bar.getChildren().add(entry);
        }
        bar.getChildren().addAll(Controls.spring(), new HBox(undo, redo));
        setLeft(bar);
        // Before anything is drawn again, every screen hears of the change and drops a proposal that it outdates.
        desk.unitProperty().addListener((property, old, unit) -> Platform.runLater(this::refresh));
        desk.place().addListener((property, old, place) -> {
            Optional.ofNullable(desk.screens().get(old)).ifPresent(Screen::leave);
            refresh();
        });
        desk.month().addListener((property, old, month) -> refresh());
        refresh();
    }

    private void refresh() {
        Place place = desk.place().get();
        if (entries.keySet().stream().noneMatch(each -> each.place().equals(place) && each.isIn(desk.unit()))) {
            desk.place().set(Place.PLANNING);
            return;
        }
        entries.forEach((each, entry) -> {
            entry.setSelected(each.place().equals(place));
            Controls.showIf(entry, each.isIn(desk.unit()));
        });
        undo.setDisable(!desk.canUndo());
        redo.setDisable(!desk.canRedo());
        desk.screen(place).refresh();
        setCenter(desk.screen(place).node());
    }

    UiContext desk() {
        return desk;
    }

    /** The paper of the screen in view, or else the planning's. */
    void print() {
        if (!desk.screen(desk.place().get()).print()) {
            desk.visit(Place.PLANNING).print();
        }
    }

    void close() {
        desk.screens().values().forEach(Screen::close);
    }
}
