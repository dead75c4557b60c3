package org.roulement.staffing.ui;

import java.time.DayOfWeek;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.Lists;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingEdits;
import org.roulement.staffing.Workload;

/** The people needed through each day, drawn on a chart. */
public final class WorkloadStep implements Screen {
    private final UiContext desk;
    private final WeekChart chart;
    private final ComboBox<Integer> step;
    private final Label total = Controls.named("workload-total", Controls.heading(""));
    private final Button fromNeeds;
    private final Button next;
    private final VBox root;

    public WorkloadStep(UiContext desk, Runnable design) {
        this.desk = desk;
        chart = new WeekChart(desk, this::refresh);
        chart.large.editable(needs -> store(new Workload(Lists.with(workload().days(), chart.day(), needs))));
        step = Controls.choice(
                "step", Workload.STEPS, workload().step(), minutes -> desk.say("workload.step", minutes));
        step.valueProperty().addListener((property, old, minutes) -> {
            if (minutes != workload().step()) {
                store(workload().inStepsOf(minutes));
            }
        });
        MenuButton copy = Controls.named(
                "copy-day",
                new MenuButton(
                        desk.say("workload.copy"),
                        new FontIcon(Feather.COPY),
                        Controls.item("to-weekdays", desk.say("workload.weekdays"), () -> copy(0, 4)),
                        Controls.item("to-weekend", desk.say("workload.weekend"), () -> copy(5, 6)),
                        Controls.item("to-week", desk.say("workload.week"), () -> copy(0, 6))));
        fromNeeds = Controls.button(
                "from-needs",
                desk.say("workload.fromNeeds"),
                null,
                () -> store(StaffingEdits.workloadOfNeeds(desk.unit())));
        next = Controls.primary("design-shifts", desk.say("workload.design"), Feather.ARROW_RIGHT, design);
        root = Controls.styled(
                new VBox(
                        10,
                        Controls.row(
                                Controls.button(
                                        "paste-workload",
                                        desk.say("workload.paste"),
                                        Feather.CLIPBOARD,
                                        () -> WorkloadForm.open(desk, DayOfWeek.of(chart.day() + 1))),
                                fromNeeds,
                                copy,
                                step,
                                Controls.spring(),
                                next),
                        Controls.growing(chart),
                        total,
                        Controls.hint(desk.say("workload.hint"))),
                "screen");
    }

    private Workload workload() {
        return Staffing.of(desk.unit()).workload();
    }

    private void copy(int first, int last) {
        Workload old = workload();
        store(Workload.of(
                old.step(), (day, minute) -> old.at(day >= first && day <= last ? chart.day() : day, minute)));
    }

    private void store(Workload workload) {
        desk.tryEdit(unit -> unit.with(Staffing.of(unit).withWorkload(workload)));
        refresh();
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Workload workload = workload();
        chart.show(workload, new int[0]);
        step.setValue(workload.step());
        total.setText(desk.say("workload.total", workload.total()));
        next.setDisable(workload.total().isZero());
        fromNeeds.setDisable(desk.unit().usualNeeds().isEmpty());
    }
}
