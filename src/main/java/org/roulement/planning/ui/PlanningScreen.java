package org.roulement.planning.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.planning.PlanningFeature;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.shell.ui.HistoryDialog;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dock;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.ProposalBar;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;

/** The planner's desk: the planning in each of its views, and what is done with it. */
public final class PlanningScreen implements Screen {
    private final UiContext desk;
    private final Viewpoint viewpoint;
    private final Adapting adapting;
    private final PlanningModel model;
    private final SheetView sheet;
    private final PostsView posts;
    private final TotalsView totals;
    private final ViewBar bar;
    private final ProposalBar proposal;
    private final Button summary;
    private final Button version;
    private final Button adapt;
    private final Label tip = Controls.named("planning-tip", Controls.styled(Controls.paragraph(""), "tip"));
    private final StackPane body = Controls.growing(new StackPane());
    private final VBox whole;
    private final StackPane root = new StackPane();

    public PlanningScreen(UiContext desk) {
        Runnable history = () -> HistoryDialog.open(desk);
        this.desk = desk;
        viewpoint = new Viewpoint(desk, this::refresh);
        adapting = new Adapting(desk, this::proposed);
        model = new PlanningModel(desk, viewpoint, adapting.run());
        sheet = new SheetView(desk, model, adapting);
        posts = new PostsView(desk, model);
        totals = new TotalsView(desk, this::refresh);
        bar = new ViewBar(desk, viewpoint, sheet);
        proposal = new ProposalBar(
                desk, adapting.run(), () -> adapting.run().accept(PlanningProposal::unit), adapting::longer);
        proposal.offer(Controls.button(
                "review", desk.say("review.button"), Feather.LIST, () -> ReviewDialog.open(desk, adapting)));
        proposal.offer(Controls.button(
                "compare-proposals",
                desk.say("compare.button"),
                Feather.COLUMNS,
                () -> CompareDialog.open(desk, adapting)));
        adapt = Controls.primary("adapt", "", Feather.ZAP, this::adapt);
        summary = status("planning-summary", Feather.USER_X, desk.say("gaps.tip"), this::showGaps);
        version = status("version", Feather.SEND, desk.say("document.CHANGES"), this::changes);
        HBox second = Controls.styled(
                Controls.row(
                        summary,
                        version,
                        Controls.spring(),
                        bar.options,
                        Controls.icon(
                                "planning-absence", desk.say("leave.add"), Feather.SUN, sheet.actions::addAbsence),
                        Controls.icon("show-history", desk.say("history.title"), Feather.CLOCK, history),
                        Controls.icon("export", desk.say("export.title"), Feather.DOWNLOAD, this::export)),
                "second-bar");
        whole = Controls.styled(
                new VBox(
                        3,
                        Controls.styled(
                                Controls.row(
                                        bar.period,
                                        Controls.spring(),
                                        adapt,
                                        Controls.button(
                                                "publish", desk.say("publish.button"), Feather.SEND, this::publish),
                                        Controls.button(
                                                "print", desk.say("planning.print"), Feather.PRINTER, this::print)),
                                "first-bar"),
                        second,
                        proposal,
                        tip,
                        body),
                "screen",
                "desk");
    }

    private static Button status(String id, Feather icon, String tip, Runnable action) {
        Button button = Controls.styled(Controls.button(id, "", icon, action), Styles.FLAT);
        button.setTooltip(new Tooltip(tip));
        button.setMinWidth(0);
        return button;
    }

    /** A proposal is drawn over the planning as it stands. */
    private void proposed() {
        viewpoint.plan = Viewpoint.WORKED;
        refresh();
    }

    /**
     * The period in view. A whole year is published, printed and exported a month at a time unless the manager says
     * otherwise.
     */
    private DateRange period() {
        return viewpoint.isInYears()
                ? DateRange.of(desk.month().get())
                : model.picture().period();
    }

    /** What is done with the planning as it is stored waits for a proposal to be decided. */
    private void onStored(Runnable action) {
        if (!desk.unit().people().isEmpty() && adapting.run().allowsEdits()) {
            action.run();
        }
    }

    public void adapt() {
        if (!desk.unit().people().isEmpty() && !adapting.run().isRunning()) {
            sheet.actions.adapt(AdaptForm.Reach.PERIOD);
        }
    }

    public void publish() {
        onStored(() -> Publishing.open(desk, period()));
    }

    public void changes() {
        onStored(() -> Publishing.changes(desk, model.picture().period()));
    }

    public void export() {
        onStored(() -> ExportForm.open(desk, period(), people()));
    }

    private List<Integer> people() {
        return model.picture().order.isEmpty() || viewpoint.plan == Viewpoint.CREWS
                ? desk.unit().ranksByTeam()
                : model.picture().order;
    }

    public void find() {
        bar.find();
    }

    private void showGaps() {
        GapsDialog.open(
                desk,
                model.picture().unit(),
                adapting.run()
                        .best()
                        .map(PlanningProposal::period)
                        .orElse(model.picture().period()));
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
        Controls.hold(root, whole);
        Picture picture = model.refresh();
        bar.show(picture);
        showStatus(picture);
        switch (viewpoint.mode) {
            case POSTS -> {
                posts.show(picture);
                Controls.hold(body, posts);
            }
            case TOTALS -> {
                totals.show(picture);
                Controls.hold(body, totals);
            }
            case BALANCES -> Controls.hold(body, TotalsView.balances(desk, picture));
            default -> {
                sheet.show(picture);
                Controls.hold(body, sheet);
            }
        }
    }

    private void showStatus(Picture picture) {
        Unit unit = picture.unit();
        int departures = picture.shown.departures();
        summary.setText(desk.say("planning.summary", picture.report.uncovered())
                + (departures == 0 ? "" : " · " + desk.say("planning.fromCycle", departures)));
        Controls.showIf(version, picture.published.version() > 0);
        version.setText(desk.say(
                "publish.status",
                picture.published.version(),
                picture.published.changes(picture.current).size()));
        boolean undesigned = (unit.cycles().isEmpty() && unit.deviations().isEmpty())
                || !unit.liveCycles().stream().allMatch(Cycle::isDesigned);
        tip.setText(
                viewpoint.plan > 0
                        ? desk.say(
                                "plan.publishedText",
                                viewpoint.plan,
                                unit.publications().get(viewpoint.plan - 1).published())
                        : desk.say(viewpoint.plan < Viewpoint.WORKED ? "plan.cycleText" : "planning.undesigned"));
        Controls.showIf(tip, undesigned || viewpoint.plan != Viewpoint.WORKED);
        adapt.setText(AdaptForm.title(desk));
        adapt.setDisable(adapting.run().isRunning());
        proposal.show(adapting.figures(), adapting.ending(), adapting.changesSomething());
    }

    @Override
    public void leave() {
        sheet.docks().forEach(Dock::putBack);
    }

    @Override
    public void close() {
        leave();
        adapting.run().drop();
    }

    @Override
    public boolean print() {
        onStored(() -> PrintPreview.open(
                desk,
                switch (viewpoint.mode) {
                    case PERSON -> PlanningFeature.PEOPLE;
                    case YEAR -> viewpoint.plan == Viewpoint.CREWS ? PlanningFeature.YEAR : PlanningFeature.WALL;
                    case POSTS -> PlanningFeature.DAY;
                    default -> PlanningFeature.WALL;
                },
                model.picture().period(),
                people()));
        return true;
    }
}
