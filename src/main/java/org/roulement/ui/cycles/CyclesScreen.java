package org.roulement.ui.cycles;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.app.CycleEdits;
import org.roulement.model.Cycle;
import org.roulement.model.Unit;
import org.roulement.rules.check.CycleFigures;
import org.roulement.rules.check.CycleReport;
import org.roulement.solver.cycle.CycleProposal;
import org.roulement.text.OutcomeWords;
import org.roulement.ui.grid.GridView;
import org.roulement.ui.grid.Palette;
import org.roulement.ui.kit.AlertList;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.ProposalBar;
import org.roulement.ui.kit.QualityList;
import org.roulement.ui.kit.Screen;

/** The cycle designer: one cycle on the grid, with its figures and alerts beside it. */
public final class CyclesScreen implements Screen {
    private final Desk desk;
    private final CyclesModel model;
    private final StackPane root = new StackPane();
    private final MenuButton cycles = Controls.named("cycle-menu", Controls.styled(new MenuButton(), "screen-menu"));
    private final Label summary = Controls.named("cycle-summary", Controls.styled(new Label(), Styles.TEXT_MUTED));
    private final Label advice = Controls.styled(Controls.paragraph(""), "tip");
    private final QualityList quality;
    private final VBox figures;
    private final HBox sheet;
    private final VBox body = Controls.growing(new VBox());
    private final Button generate;
    private final GridView grid;
    private final Palette palette;
    private final AlertList alerts;
    private final ProposalBar proposal;
    private final VBox designer;

    public CyclesScreen(Desk desk) {
        this.desk = desk;
        model = new CyclesModel(desk, this::refresh);
        grid = Controls.named("cycle-grid", new GridView(desk, model));
        palette = new Palette(desk, grid, desk.say("cycles.eraserTip"));
        alerts = new AlertList(desk, finding -> grid.select(model.cellsOf(finding)));
        proposal = new ProposalBar(
                desk,
                model.run(),
                () -> model.run().accept(CycleProposal::unit),
                () -> model.generate(CyclesModel.LONG_TIME));
        generate = Controls.primary(
                "generate", desk.say("cycles.generate"), Feather.ZAP, () -> model.generate(CyclesModel.USUAL_TIME));
        cycles.setMnemonicParsing(false);

        Button change = Controls.button(
                "change-cycle",
                desk.say("cycles.changeButton"),
                Feather.SETTINGS,
                () -> CycleForm.open(
                        desk, desk.unit().cycle(model.cycle().name()).orElseThrow(), this::choose));
        quality = new QualityList(
                desk, days -> grid.select(CyclesModel.cells(days.stream().mapToInt(day -> day))));
        figures = new VBox(4, Controls.heading(desk.say("alerts.quality")), quality);
        sheet = Controls.growing(new HBox(
                10,
                Controls.growing(new VBox(4, Controls.growing(grid), palette)),
                Controls.styled(new VBox(12, figures, Controls.growing(alerts)), "side-pane", "wide")));
        designer = Controls.styled(
                new VBox(
                        10, Controls.row(cycles, summary, Controls.spring(), change, generate), proposal, advice, body),
                "screen");
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        if (desk.unit().cycles().isEmpty()) {
            root.getChildren().setAll(FirstSteps.of(desk, this::newCycle));
            return;
        }
        Controls.hold(root, designer);
        Unit unit = model.shown();
        Cycle cycle = model.cycle();
        CycleReport report = model.report();
        CycleFigures own = CycleFigures.of(unit, cycle);
        fillMenu(unit, cycle);
        summary.setText(
                desk.say("cycles.summary", cycle.weeks(), unit.membersOf(cycle).size())
                        + (cycle.isDesigned() ? " · " + desk.say("cycles.average", own.averageWeek()) : ""));
        advice.setText(model.advice(own.averageWeek()));
        Controls.showIf(advice, !advice.getText().isEmpty() && model.whyNot().isEmpty());
        Controls.showIf(alerts, cycle.isDesigned());
        Controls.showIf(figures, cycle.isDesigned());
        quality.show(own.quality());
        Controls.hold(
                body,
                model.whyNot()
                        .map(why -> WhyNotPane.of(desk, model.asked(), why, model::apply))
                        .orElse(sheet));
        grid.show(CycleSheet.of(desk, model, report));
        palette.show(unit, model.codes());
        alerts.show(unit, model.findings(report));
        generate.setDisable(model.run().isRunning());
        proposal.show(
                model.proposalFigures(),
                model.run()
                        .outcome()
                        .map(outcome -> OutcomeWords.ofCycles(desk.words(), outcome))
                        .orElse(""),
                model.run().best().isPresent());
    }

    private void fillMenu(Unit unit, Cycle cycle) {
        cycles.setText(cycle.name());
        cycles.getItems()
                .setAll(unit.cycles().stream()
                        .map(each -> Controls.item(
                                "cycle-" + unit.cycles().indexOf(each), each.name(), () -> choose(each.name())))
                        .toList());
        cycles.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item("new-cycle", desk.say("cycles.new") + "…", this::newCycle),
                        Controls.item("remove-cycle", desk.say("cycles.remove", cycle.name()), () -> {
                            desk.tryEdit(current -> CycleEdits.remove(
                                    current, current.cycle(cycle.name()).orElseThrow()));
                            desk.dialogs().tell(desk.say("table.removed"));
                        }));
    }

    private void newCycle() {
        CycleForm.open(desk, null, this::choose);
    }

    private void choose(String name) {
        model.choose(name);
        refresh();
    }

    @Override
    public void close() {
        model.run().drop();
    }
}
