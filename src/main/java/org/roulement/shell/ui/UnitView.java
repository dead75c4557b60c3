package org.roulement.shell.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.team.Person;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.grid.Sheet;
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
                enter();
            });
            // When what had the focus goes away, JavaFX hands it to the window's first control.
            entry.focusedProperty()
                    .addListener((property, old, focused) -> Platform.runLater(() -> {
                        if (entry.isFocused() && !entry.isFocusVisible() && !entry.isPressed()) {
                            enter();
                        }
                    }));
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
            enter();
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

    /** Moves the focus into the screen in view. */
    private void enter() {
        if (getScene() != null && !desk.dialogs().isOpen()) {
            applyCss();
            layout();
            Focus.into(getCenter());
        }
    }

    /** Goes to someone's row, if a grid in view has one, and otherwise to their details. */
    void show(Person person) {
        boolean namesakes = desk.unit().people().stream()
                        .filter(other -> other.name().equals(person.name()))
                        .count()
                > 1;
        for (Node stop : Focus.stops(getCenter()).toList()) {
            if (stop instanceof GridView grid && !namesakes) {
                int row = grid.sheet().rows().stream()
                        .map(Sheet.Row::head)
                        .toList()
                        .indexOf(person.name());
                if (row >= 0) {
                    grid.select(List.of(new At(row, grid.focused().column())));
                    grid.requestFocus();
                    return;
                }
            }
        }
        desk.visit(Place.TEAM).show(person);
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
