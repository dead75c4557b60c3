package org.roulement.staffing.ui;

import java.util.EnumMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Pills;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;

/** From a workload to shifts, to needs, to a team. Each step feeds the next, and any can be the first. */
public final class StaffingSteps implements Screen {
    private final UiContext desk;
    private final Screen needs;
    private final Map<Step, Screen> steps = new EnumMap<>(Step.class);
    private final Pills<Step> pills;
    private final Button size;
    private final Button print;
    private final BorderPane root = new BorderPane();
    private Step step = Step.NEEDS;

    public StaffingSteps(UiContext desk, Screen needs) {
        this.needs = needs;
        this.desk = desk;
        pills = new Pills<>("step", Step.values(), each -> desk.say("step." + each), this::go);
        size = Controls.button(
                "size-team", desk.say("sizing.next"), Feather.ARROW_RIGHT, () -> ((TeamStep) go(Step.TEAM)).start());
        print = Controls.button("print-step", desk.say("preview.print"), Feather.PRINTER, () -> {
            if (!print()) {
                desk.dialogs().tell(desk.say("sizing.nothingToPrint"));
            }
        });
        root.setTop(Controls.styled(Controls.row(pills, Controls.spring(), size, print), "steps"));
    }

    private Screen go(Step next) {
        step = next;
        refresh();
        return screen();
    }

    private Screen screen() {
        return steps.computeIfAbsent(step, first -> switch (first) {
            case WORKLOAD -> new WorkloadStep(desk, () -> ((DesignStep) go(Step.DESIGN)).start());
            case DESIGN -> new DesignStep(desk, () -> go(Step.NEEDS));
            case NEEDS -> needs;
            case TEAM -> new TeamStep(desk);
            case WHAT_IF -> new WhatIfStep(desk);
        });
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        pills.mark(step);
        Controls.showIf(size, step == Step.NEEDS && !desk.unit().usualNeeds().isEmpty());
        Controls.showIf(print, step != Step.NEEDS);
        screen().refresh();
        root.setCenter(screen().node());
    }

    @Override
    public boolean print() {
        return screen().print();
    }

    @Override
    public void close() {
        steps.values().forEach(Screen::close);
    }
}
