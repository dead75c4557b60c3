package org.roulement.ui.planning;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.model.Cycle;
import org.roulement.model.DateRange;
import org.roulement.solver.planning.PlanningProposal;
import org.roulement.ui.grid.At;
import org.roulement.ui.grid.GridView;
import org.roulement.ui.grid.Palette;
import org.roulement.ui.kit.AlertList;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.MonthPicker;
import org.roulement.ui.kit.Place;
import org.roulement.ui.kit.ProposalBar;
import org.roulement.ui.kit.QualityList;
import org.roulement.ui.kit.Screen;

/** The month view: everyone's days, with counters, cover, alerts and the inspector. */
public final class PlanningScreen implements Screen {
    private final Desk desk;
    private final PlanningModel model;
    private final StackPane root = new StackPane();
    private final Adapting adapting;
    private final CellActions actions;
    private final Button summary;
    private final Button replace;
    private final Label undesigned = Controls.styled(Controls.paragraph(""), "tip");
    private final Button adapt;
    private final GridView grid;
    private final Palette palette;
    private final AlertList alerts;
    private final QualityList quality;
    private final Label qualityOf = Controls.styled(Controls.paragraph(""), "quality-of");
    private final ProposalBar proposal;
    private final VBox month;

    public PlanningScreen(Desk desk) {
        this.desk = desk;
        adapting = new Adapting(desk, this::refresh);
        model = new PlanningModel(desk, adapting.run());
        grid = Controls.named("planning-grid", new GridView(desk, model));
        palette = new Palette(desk, grid, desk.say("planning.eraserTip"));
        alerts = new AlertList(desk, finding -> grid.select(model.cellsOf(finding)));
        actions = new CellActions(desk, model, grid, adapting);
        grid.setMenu(actions::menu);
        proposal = new ProposalBar(
                desk, adapting.run(), () -> adapting.run().accept(PlanningProposal::unit), adapting::longer);
        proposal.offer(Controls.button(
                "review", desk.say("review.button"), Feather.LIST, () -> ReviewDialog.open(desk, adapting)));
        proposal.offer(Controls.button(
                "compare-proposals",
                desk.say("compare.button"),
                Feather.COLUMNS,
                () -> CompareDialog.open(desk, adapting)));
        adapt = Controls.primary("adapt", "", Feather.ZAP, () -> actions.adapt(AdaptForm.Reach.PERIOD));
        summary = Controls.styled(Controls.button("planning-summary", "", Feather.USER_X, this::showGaps), Styles.FLAT);
        summary.setTooltip(new Tooltip(desk.say("gaps.tip")));
        summary.setMinWidth(0);
        replace = Controls.button("replace", desk.say("replace.button"), Feather.USERS, actions::replace);
        replace.setMaxWidth(Double.MAX_VALUE);
        Label inspector = Controls.named("inspector", Controls.styled(Controls.paragraph(""), "inspector"));
        inspector.textProperty().bind(grid.description());
        quality = new QualityList(
                desk,
                days -> grid.select(days.stream()
                        .map(day -> new At(grid.focused().row(), day))
                        .toList()));
        grid.description().addListener((property, old, text) -> showFocused());
        Tab alertsTab = new Tab("", alerts);
        alertsTab.textProperty().bind(alerts.detachHeading());
        TabPane tabs = Controls.styled(
                new TabPane(
                        alertsTab,
                        new Tab(desk.say("alerts.quality"), Controls.scrolling(new VBox(4, qualityOf, quality)))),
                Styles.DENSE);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        month = Controls.styled(
                new VBox(
                        8,
                        Controls.row(
                                new MonthPicker(desk),
                                summary,
                                Controls.spring(),
                                Controls.button(
                                        "planning-absence", desk.say("leave.add"), Feather.SUN, actions::addAbsence),
                                Controls.button("print", desk.say("planning.print"), Feather.PRINTER, this::print),
                                adapt),
                        proposal,
                        undesigned,
                        Controls.growing(new HBox(
                                4,
                                Controls.growing(new VBox(Controls.growing(grid), palette)),
                                Controls.styled(
                                        new VBox(2, inspector, replace, Controls.growing(tabs)), "side-pane")))),
                "screen");
    }

    private void showGaps() {
        GapsDialog.open(
                desk,
                model.view().unit(),
                adapting.run()
                        .best()
                        .map(PlanningProposal::period)
                        .orElse(model.view().period()));
    }

    private void showFocused() {
        Controls.showIf(replace, actions.isOnAnAbsence());
        int row = grid.focused().row();
        qualityOf.setText(grid.sheet().rows().get(row).head() + " · "
                + desk.words().dates().month(desk.month().get()));
        quality.show(model.quality(row));
    }

    /** Previews the month in view as it is stored, so never a proposal that may yet be dropped. */
    public void print() {
        if (adapting.run().allowsEdits()) {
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
        Controls.hold(root, month);
        PlanningModel.View view = model.view();
        summary.setText(desk.say(
                "planning.summary", view.report().uncovered(), view.shown().departures()));
        undesigned.setText(desk.say("planning.undesigned"));
        Controls.showIf(
                undesigned,
                (view.unit().cycles().isEmpty() && view.unit().deviations().isEmpty())
                        || !view.unit().cycles().stream().allMatch(Cycle::isDesigned));
        grid.show(new PlanningSheet(desk.words(), model).sheet());
        showFocused();
        palette.show(view.unit(), model.codes());
        alerts.show(view.unit(), view.report().findings());
        adapt.setText(AdaptForm.title(desk));
        adapt.setDisable(adapting.run().isRunning());
        proposal.show(adapting.figures(), adapting.ending(), adapting.changesSomething());
    }

    @Override
    public void close() {
        adapting.run().drop();
    }
}
