package org.roulement.planning.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.grid.Palette;
import org.roulement.shell.ui.grid.SleepinessChart;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dock;
import org.roulement.shell.ui.kit.QualityList;
import org.roulement.shell.ui.kit.UiContext;

/** The grid, with its palette, its inspector and its alerts. */
final class SheetView extends HBox {
    /** Enough for nearly any day, so that the alerts below do not move under the mouse when one is chosen. */
    private static final double DAY_HEIGHT = 160;

    final GridView grid;
    final CellActions actions;

    private final UiContext desk;
    private final PlanningModel model;
    private final Palette palette;
    private final AlertList alerts;
    private final QualityList quality;
    private final Label qualityOf = Controls.styled(Controls.paragraph(""), "quality-of");
    private final Tab qualityTab;
    private final Button replace;
    private final Label nobody = Controls.hint("");
    private final List<Dock> docks;
    private @Nullable DateRange period;

    SheetView(UiContext desk, PlanningModel model, Adapting adapting) {
        super(4);
        this.desk = desk;
        this.model = model;
        PlanningGrid cells = new PlanningGrid(desk, model);
        grid = Controls.named("planning-grid", new GridView(desk, cells));
        actions = new CellActions(desk, model, cells, grid, adapting);
        grid.setMenu(actions::menu);
        palette = new Palette(desk, grid, desk.say("planning.eraserTip"));
        alerts = new AlertList(desk, finding -> grid.select(model.picture().cellsOf(finding)));
        quality = new QualityList(
                desk,
                days -> grid.select(days.stream()
                        .map(day -> model.picture()
                                .at(
                                        focused().orElseThrow().person(),
                                        model.picture().period().date(day)))
                        .toList()),
                this::showSleepiness);
        replace = Controls.button("replace", desk.say("replace.button"), Feather.USERS, actions::replace);
        replace.setMaxWidth(Double.MAX_VALUE);

        Label inspector = Controls.named("inspector", Controls.styled(Controls.paragraph(""), "inspector"));
        inspector.textProperty().bind(grid.description());
        Tab alertsTab = new Tab("", alerts);
        alertsTab.textProperty().bind(alerts.detachHeading());
        qualityTab = new Tab(desk.say("alerts.quality"), Controls.scrolling(new VBox(4, qualityOf, quality)));
        TabPane tabs = Controls.styled(new TabPane(alertsTab, qualityTab), Styles.DENSE);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        qualityTab.setOnSelectionChanged(event -> showFocused());
        grid.description().addListener((property, old, text) -> showFocused());
        inspector.setMaxHeight(Double.MAX_VALUE);
        VBox selectedDay = new VBox(2, Controls.growing(inspector), replace) {
            @Override
            protected double computeMinHeight(double width) {
                return Math.max(DAY_HEIGHT, super.computeMinHeight(width));
            }
        };
        Dock inspecting = new Dock(desk, "inspector", desk.say("dock.inspector"), selectedDay, false);
        Dock checking = new Dock(desk, "alerts", desk.say("dock.alerts"), tabs, false);
        Dock painting = new Dock(desk, "palette", desk.say("dock.palette"), palette, true);
        docks = List.of(inspecting, checking, painting);
        VBox side = Controls.styled(new VBox(4, inspecting, Controls.growing(checking)), "side-pane");
        side.managedProperty().bind(inspecting.managedProperty().or(checking.managedProperty()));
        getChildren()
                .addAll(Controls.growing(new VBox(2, Controls.growing(new StackPane(grid, nobody)), painting)), side);
    }

    List<Dock> docks() {
        return docks;
    }

    Optional<Picture.DayOf> focused() {
        return model.picture().dayAt(grid.focused());
    }

    void show(Picture picture) {
        palette.show(picture.unit(), picture.unit().codes());
        grid.show(new PlanningSheet(desk.words(), picture).sheet());
        if (!picture.period().equals(period)) {
            period = picture.period();
            // A year opens at the month that the manager is working on.
            grid.startAt(
                    picture.byMonth || period.length() < 365
                            ? 0
                            : Math.max(0, period.indexOf(desk.month().get().atDay(1))));
        }
        nobody.setText(desk.words().say(picture.whyEmpty()));
        nobody.setVisible(picture.order.isEmpty());
        alerts.show(picture.unit(), picture.findings());
        showFocused();
    }

    private void showSleepiness() {
        Picture picture = model.picture();
        int person = focused().orElseThrow().person();
        DateRange days = picture.period();
        SleepinessChart.open(
                desk,
                picture.person(person).name() + " · " + desk.words().dates().range(days),
                model.sleepiness(person),
                days.first().getDayOfWeek(),
                day -> desk.words().dates().brief(days.date(day)),
                day -> picture.shown.day(person, day).code());
    }

    private void showFocused() {
        Controls.showIf(replace, model.showsTheWorkedPlan() && actions.absence().isPresent());
        palette.strike(focused().map(model::unlawful).orElse(Set.of()));
        if (qualityTab.isSelected()) {
            qualityOf.setText(focused()
                    .map(day -> model.picture().person(day.person()).name() + " · "
                            + desk.words().dates().range(model.picture().period()))
                    .orElse(""));
            quality.show(focused().map(day -> model.quality(day.person())).orElse(List.of()));
        }
    }
}
