package org.roulement.shell.ui;

import java.util.EnumMap;
import java.util.Locale;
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
import org.roulement.cycles.ui.CyclesScreen;
import org.roulement.io.pages.Document;
import org.roulement.leave.ui.LeaveScreen;
import org.roulement.payroll.ui.AccountsScreen;
import org.roulement.planning.ui.PlanningScreen;
import org.roulement.setup.ui.Guide;
import org.roulement.setup.ui.needs.NeedsScreen;
import org.roulement.setup.ui.rules.RulesScreen;
import org.roulement.setup.ui.team.TeamScreen;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;
import org.roulement.tasks.ui.TasksScreen;
import org.roulement.training.ui.TrainingScreen;

/** An open unit: the side bar, and the screen that it leads to. Screens are made when first visited. */
final class UnitView extends BorderPane {
    private final UiContext desk;
    private final Map<Place, Screen> screens = new EnumMap<>(Place.class);
    private final Map<Place, ToggleButton> entries = new EnumMap<>(Place.class);
    private final Button undo;
    private final Button redo;

    UnitView(UiContext desk) {
        this.desk = desk;
        undo = Controls.icon("undo", desk.say("menu.undo"), Feather.CORNER_UP_LEFT, desk::undo);
        redo = Controls.icon("redo", desk.say("menu.redo"), Feather.CORNER_UP_RIGHT, desk::redo);
        VBox bar = Controls.styled(new VBox(2), "side-bar");
        for (Place place : Place.values()) {
            ToggleButton entry = Controls.named(
                    "go-" + place.name().toLowerCase(Locale.ROOT),
                    new ToggleButton(desk.say("place." + place), new FontIcon(icon(place))));
            entry.setOnAction(event -> {
                desk.place().set(place);
                entry.setSelected(true);
            });
            entries.put(place, entry);
            bar.getChildren().add(entry);
        }
        bar.getChildren().addAll(Controls.spring(), new HBox(undo, redo));
        setLeft(bar);
        // Before anything is drawn again, every screen hears of the change and drops a proposal that it outdates.
        desk.unitProperty().addListener((property, old, unit) -> Platform.runLater(this::refresh));
        desk.place().addListener((property, old, place) -> {
            Optional.ofNullable(screens.get(old)).ifPresent(Screen::leave);
            refresh();
        });
        desk.month().addListener((property, old, month) -> refresh());
        refresh();
    }

    private static Feather icon(Place place) {
        return switch (place) {
            case CYCLES -> Feather.REPEAT;
            case PLANNING -> Feather.CALENDAR;
            case LEAVE -> Feather.SUN;
            case ACCOUNTS -> Feather.BAR_CHART_2;
            case TEAM -> Feather.USERS;
            case RULES -> Feather.SHIELD;
            case NEEDS -> Feather.CLOCK;
            case TASKS -> Feather.LIST;
            case TRAINING -> Feather.AWARD;
        };
    }

    private Screen screen(Place place) {
        return screens.computeIfAbsent(place, first -> switch (first) {
            case CYCLES -> new CyclesScreen(desk);
            case PLANNING -> new PlanningScreen(desk, () -> HistoryDialog.open(desk));
            case LEAVE -> new LeaveScreen(desk);
            case ACCOUNTS -> new AccountsScreen(desk);
            case TEAM -> new TeamScreen(desk);
            case RULES -> new RulesScreen(desk);
            case NEEDS -> new NeedsScreen(desk);
            case TASKS -> new TasksScreen(desk);
            case TRAINING -> new TrainingScreen(desk);
        });
    }

    private void refresh() {
        Place place = desk.place().get();
        if (!place.isIn(desk.unit())) {
            desk.place().set(Place.PLANNING);
            return;
        }
        entries.forEach((each, entry) -> {
            entry.setSelected(each == place);
            Controls.showIf(entry, each.isIn(desk.unit()));
        });
        undo.setDisable(!desk.canUndo());
        redo.setDisable(!desk.canRedo());
        screen(place).refresh();
        setCenter(screen(place).node());
    }

    UiContext desk() {
        return desk;
    }

    /** Goes to the planning, for a command that is about it. */
    PlanningScreen planning() {
        desk.place().set(Place.PLANNING);
        return (PlanningScreen) screen(Place.PLANNING);
    }

    /** The paper of the screen in view. */
    void print() {
        switch (desk.place().get()) {
            case CYCLES -> PrintPreview.open(desk, Document.CYCLE);
            case LEAVE -> PrintPreview.open(desk, Document.LEAVE);
            case TASKS -> ((TasksScreen) screen(Place.TASKS)).print();
            case TRAINING -> ((TrainingScreen) screen(Place.TRAINING)).print();
            default -> planning().print();
        }
    }

    void guide() {
        new Guide(desk, () -> {
                    desk.place().set(Place.CYCLES);
                    ((CyclesScreen) screen(Place.CYCLES)).generate();
                })
                .start();
    }

    void close() {
        screens.values().forEach(Screen::close);
    }
}
