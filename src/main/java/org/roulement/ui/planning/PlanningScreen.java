package org.roulement.ui.planning;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.model.Cycle;
import org.roulement.model.DateRange;
import org.roulement.solver.planning.PlanningProposal;
import org.roulement.text.OutcomeWords;
import org.roulement.ui.grid.GridView;
import org.roulement.ui.grid.Palette;
import org.roulement.ui.kit.AlertList;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.MonthPicker;
import org.roulement.ui.kit.Place;
import org.roulement.ui.kit.ProposalBar;
import org.roulement.ui.kit.Screen;
import org.roulement.ui.leave.AbsenceForm;

/** The month view: everyone's days, with counters, cover, alerts and the inspector. */
public final class PlanningScreen implements Screen {
    private final Desk desk;
    private final PlanningModel model;
    private final StackPane root = new StackPane();
    private final Label summary = Controls.named("planning-summary", Controls.styled(new Label(), Styles.TEXT_MUTED));
    private final Label undesigned = Controls.styled(Controls.paragraph(""), "tip");
    private final Button adapt;
    private final GridView grid;
    private final Palette palette;
    private final AlertList alerts;
    private final ProposalBar proposal;
    private final VBox month;

    public PlanningScreen(Desk desk) {
        this.desk = desk;
        model = new PlanningModel(desk, this::refresh);
        grid = Controls.named("planning-grid", new GridView(desk, model));
        palette = new Palette(desk, grid, desk.say("planning.eraserTip"));
        alerts = new AlertList(desk, finding -> grid.select(model.cellsOf(finding)));
        proposal = new ProposalBar(
                desk, model.run(), () -> model.run().accept(PlanningProposal::unit), model::adaptLonger);
        adapt = Controls.primary("adapt", desk.say("planning.adapt"), Feather.ZAP, () -> AdaptForm.open(desk, model));
        Label inspector = Controls.named("inspector", Controls.styled(Controls.paragraph(""), "inspector"));
        inspector.textProperty().bind(grid.description());
        month = Controls.styled(
                new VBox(
                        8,
                        Controls.row(
                                new MonthPicker(desk),
                                summary,
                                Controls.spring(),
                                Controls.button(
                                        "planning-absence",
                                        desk.say("leave.add"),
                                        Feather.SUN,
                                        () -> AbsenceForm.add(desk, model.absenceFor(grid.selected()))),
                                Controls.button("print", desk.say("planning.print"), Feather.PRINTER, this::print),
                                adapt),
                        proposal,
                        undesigned,
                        Controls.growing(new HBox(
                                4,
                                Controls.growing(new VBox(Controls.growing(grid), palette)),
                                Controls.styled(new VBox(12, inspector, Controls.growing(alerts)), "side-pane")))),
                "screen");
    }

    /** Previews the month in view as it is stored, so never a proposal that may yet be dropped. */
    public void print() {
        if (model.run().allowsEdits()) {
            PrintPreview.open(desk, DateRange.of(desk.month().get()));
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        if (desk.unit().people().isEmpty()) {
            root.getChildren()
                    .setAll(Controls.empty(
                            Feather.CALENDAR,
                            desk.say("planning.emptyTitle"),
                            desk.say("planning.emptyText"),
                            Controls.primary(
                                    "go-team",
                                    desk.say("team.add"),
                                    null,
                                    () -> desk.place().set(Place.TEAM))));
            return;
        }
        if (!root.getChildren().contains(month)) {
            root.getChildren().setAll(month);
        }
        PlanningModel.View view = model.view();
        summary.setText(desk.say(
                "planning.summary", view.report().uncovered(), view.report().changed()));
        undesigned.setText(desk.say("planning.undesigned"));
        Controls.showIf(
                undesigned,
                view.unit().cycles().isEmpty() || !view.unit().cycles().stream().allMatch(Cycle::isDesigned));
        grid.show(new PlanningSheet(desk.words(), model).sheet());
        palette.show(view.unit(), model.codes());
        alerts.show(view.unit(), view.report().findings());
        adapt.setDisable(model.run().isRunning());
        proposal.show(
                model.proposalFigures(),
                model.run()
                        .outcome()
                        .map(outcome -> OutcomeWords.ofPlanning(desk.words(), outcome))
                        .orElse(""),
                model.proposalChangesSomething());
    }

    @Override
    public void close() {
        model.run().drop();
    }
}
