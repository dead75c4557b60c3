package org.roulement.cycles.ui;

import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.util.List;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.CyclesFeature;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.Refit;
import org.roulement.shell.PendingEdit;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.grid.Palette;
import org.roulement.shell.ui.grid.SleepinessChart;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.ProposalBar;
import org.roulement.shell.ui.kit.QualityList;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;

/** The cycle designer: one cycle on the grid, with its figures and alerts beside it. */
public final class CyclesScreen implements Screen {
    private final UiContext desk;
    private final CyclesModel model;
    private final StackPane root = new StackPane();
    private final CycleToolbar toolbar;
    private final Label advice = Controls.growing(Controls.paragraph(""));
    private final Button templates;
    private final Button earlier;
    private final HBox tip;
    private final QualityList quality;
    private final VBox figures;
    private final HBox sheet;
    private final ComparePane compared;
    private final PeopleBar people;
    private final Label absorbed =
            Controls.named("absorbed", Controls.styled(Controls.paragraph(""), Styles.TEXT_SMALL));
    private final VBox body = Controls.growing(new VBox());
    private final CycleGrid cells;
    private final GridView grid;
    private final Palette palette;
    private final WeekMenu weekMenu;
    private final MenuButton weeks;
    private final AlertList alerts;
    private final ProposalBar proposal;
    private final ProposalBar comparing;
    private final VBox designer;

    public CyclesScreen(UiContext desk) {
        this.desk = desk;
        Background.run(
                () -> {
                    CycleGenerator.prepare();
                    return true;
                },
                ready -> {});
        model = new CyclesModel(desk, this::refresh);
        compared = Controls.growing(new ComparePane(desk, model, this::refresh));
        people = new PeopleBar(desk, model);
        cells = new CycleGrid(desk, model);
        grid = Controls.named("cycle-grid", new GridView(desk, cells));
        weekMenu = new WeekMenu(desk, model, grid);
        grid.setRowMoves(cells);
        grid.setMenu(weekMenu::items);
        weeks = Controls.named("week-menu", Controls.styled(new MenuButton(), Styles.SMALL));
        weeks.setPopupSide(Side.TOP);
        weeks.setMinWidth(Region.USE_PREF_SIZE);
        palette = new Palette(desk, grid, desk.say("cycles.eraserTip"));
        alerts =
                new AlertList(desk, finding -> grid.select(model.view().alerts().cellsOf(finding)));
        toolbar = new CycleToolbar(desk, model, this::choose);
        proposal = new ProposalBar(desk, model.run(), this::accept, model::searchLonger);
        comparing = new ProposalBar(desk, model.comparison(), () -> {}, model::searchLonger);
        templates = Controls.button(
                "templates",
                desk.say("templates.button"),
                Feather.GRID,
                () -> TemplateGallery.open(desk, model.stored(), this::choose));
        earlier = Controls.styled(
                Controls.button(
                        "earlier-weeks",
                        desk.say("versions.button"),
                        Feather.CLOCK,
                        () -> EarlierWeeks.open(desk, model.stored())),
                Styles.SMALL);
        advice.setMaxWidth(Double.MAX_VALUE);
        tip = Controls.styled(Controls.row(advice, earlier, templates), "tip");
        quality = new QualityList(
                desk,
                days -> grid.select(model.view().folding().cells(days.stream().mapToInt(day -> day))),
                this::showSleepiness);
        absorbed.setTooltip(new Tooltip(desk.say("cycles.absorbedTip")));
        figures = new VBox(
                4, Controls.heading(desk.say("alerts.quality")), Controls.scrolling(new VBox(4, absorbed, quality)));
        alerts.setMinHeight(130);
        sheet = Controls.growing(new HBox(
                10,
                Controls.growing(
                        new VBox(4, people, Controls.growing(grid), Controls.row(Controls.growing(palette), weeks))),
                Controls.styled(new VBox(12, figures, Controls.growing(alerts)), "side-pane", "wide")));
        designer = Controls.styled(new VBox(10, toolbar, proposal, comparing, tip, body), "screen");
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        if (desk.unit().cycles().isEmpty()) {
            root.getChildren()
                    .setAll(FirstSteps.of(
                            desk,
                            () -> CycleForm.open(desk, null, this::choose),
                            () -> TemplateGallery.open(desk, null, this::choose)));
            return;
        }
        Controls.hold(root, designer);
        CyclesModel.View view = model.view();
        CycleFigures own = CycleFigures.of(view.unit(), view.cycle());
        Captions captions = new Captions(desk, model, own);
        toolbar.show(captions.summary());
        proposal.show(captions.proposal(), captions.ending(), !view.unit().equals(desk.unit()));
        comparing.show(captions.comparison(), captions.comparisonEnding(), false);
        boolean compares = compares();
        Controls.showIf(comparing, compares && !model.comparison().isIdle());
        advice.setText(captions.advice());
        Controls.showIf(tip, !advice.getText().isEmpty() && model.whyNot().isEmpty() && !compares);
        Controls.showIf(
                earlier,
                model.stored().patterns().since() != null && model.run().isIdle());
        Controls.showIf(templates, !view.cycle().isDesigned());
        if (model.whyNot().isPresent()) {
            Controls.hold(
                    body, WhyNotPane.of(desk, model.asked(), model.whyNot().get(), model::apply));
        } else if (compares) {
            compared.refresh();
            Controls.hold(body, compared);
        } else {
            showSheet(view, model.person().isEmpty() ? own : figures());
        }
    }

    private boolean compares() {
        return model.run().isIdle() && model.shortlist.isOpen();
    }

    /** Of the cycle, or of the person whose days are shown. */
    private CycleFigures figures() {
        CyclesModel.View view = model.view();
        return model.person()
                .map(person -> CycleFigures.of(view.unit(), view.cycle(), person))
                .orElseGet(() -> CycleFigures.of(view.unit(), view.cycle()));
    }

    private void showSleepiness() {
        Cycle cycle = model.view().cycle();
        CodeBook codes = new CodeBook(model.view().unit());
        SleepinessChart.open(
                desk,
                model.person().map(Person::name).orElse(cycle.name()),
                figures().sleepiness(),
                DayOfWeek.MONDAY,
                day -> desk.say("spot.week", day / 7 + 1),
                day -> codes.split(cycle.codeAt(day)).main());
    }

    /** Proposes other days for some people, on the cycle of the first. */
    void fit(List<Refit.Due> due) {
        model.choose(due.get(0).cycle());
        model.fit(due);
    }

    private void showSheet(CyclesModel.View view, CycleFigures own) {
        Controls.hold(body, sheet);
        Controls.showIf(alerts, view.cycle().isDesigned());
        Controls.showIf(figures, view.cycle().isDesigned());
        quality.show(own.quality());
        alerts.besideRedLights(
                own.quality().stream().filter(figure -> figure.level().isRed()).count());
        absorbed.setText(desk.say(
                "quality.figure",
                desk.say("cycles.absorbed"),
                desk.say("quality.percent", view.absorption().percent())));
        Controls.showIf(
                absorbed,
                view.absorption().shifts() > 0 && !view.unit().usualNeeds().isEmpty());
        people.refresh();
        grid.show(new CycleSheet(desk, model, own).sheet());
        palette.show(view.unit(), cells.codes());
        weeks.setText(desk.say(view.cycle().isWeekly() ? "weeks.menu" : "weeks.teamMenu"));
        weeks.getItems().setAll(weekMenu.items());
        alerts.show(view.unit(), view.alerts().findings());
    }

    /**
     * New weeks for a cycle in use take a date, and their join is checked. A few mended cells are an edit like any
     * other.
     */
    private void accept() {
        desk.attempt(() -> {
            if (!model.mends()
                    && (model.stored().patterns().since() != null
                            || PendingEdit.of(desk.unit(), model.view().unit(), desk.today())
                                    .reachesSettledDays())) {
                ApplyForm.version(desk, model);
            } else {
                model.accept(CycleProposal::unit);
            }
        });
    }

    private void choose(String name) {
        model.choose(name);
        refresh();
    }

    @Override
    public void close() {
        model.close();
    }

    /** Does what Generate does. */
    public void generate() {
        model.start(CyclesModel.Job.DESIGN);
    }

    @Override
    public boolean print() {
        if (!desk.unit().cycles().isEmpty() && compares()) {
            compared.print();
        } else {
            PrintPreview.open(desk, CyclesFeature.CYCLE);
        }
        return true;
    }
}
