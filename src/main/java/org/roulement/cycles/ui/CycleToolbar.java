package org.roulement.cycles.ui;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.unit.UnitBuilder;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.CyclesFeature;
import org.roulement.cycles.Drafts;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Ranking;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;

/** The designer's top row: which cycle is in view, and what can be done with it. */
final class CycleToolbar extends HBox {
    private final UiContext desk;
    private final CyclesModel model;
    private final Consumer<String> choose;
    private final MenuButton cycles = Controls.named("cycle-menu", Controls.styled(new MenuButton(), "screen-menu"));
    private final Label summary = Controls.named("cycle-summary", Controls.styled(new Label(), Styles.TEXT_MUTED));
    private final MenuItem mend;
    private final MenuItem mendMore;
    private final MenuItem length;
    private final Button apply;
    private final HBox actions;

    CycleToolbar(UiContext desk, CyclesModel model, Consumer<String> choose) {
        super(8);
        this.desk = desk;
        this.model = model;
        this.choose = choose;
        cycles.setMnemonicParsing(false);
        cycles.setMaxWidth(300);
        mend = job("mend", "cycles.mend", CyclesModel.Job.MEND);
        mendMore = job("mend-wishes", "cycles.mendWishes", CyclesModel.Job.MEND_WISHES_TOO);
        length = job("choose-length", "cycles.chooseLength", CyclesModel.Job.CHOOSE_LENGTH);
        MenuButton more = Controls.named(
                "generate-more",
                Controls.styled(
                        new MenuButton(
                                "",
                                null,
                                mend,
                                mendMore,
                                length,
                                new SeparatorMenuItem(),
                                Controls.item("goals", desk.say("goals.title") + "…", this::rankGoals),
                                Controls.item("cycle-options", desk.say("options.menu"), () -> {
                                    if (model.run().allowsEdits()) {
                                        OptionsForm.open(desk, model.stored());
                                    }
                                })),
                        Styles.ACCENT,
                        "arrow-only"));
        more.setAccessibleText(desk.say("cycles.more"));
        more.setTooltip(new Tooltip(desk.say("cycles.more")));
        more.setMaxHeight(Double.MAX_VALUE);
        apply = Controls.button("apply-from", desk.say("apply.button"), Feather.CALENDAR, this::applyFrom);
        actions = Controls.row(
                Controls.icon("print-cycle", desk.say("planning.print"), Feather.PRINTER, () -> {
                    if (model.run().allowsEdits()) {
                        PrintPreview.open(desk, CyclesFeature.CYCLE);
                    }
                }),
                Controls.button(
                        "change-cycle",
                        desk.say("cycles.changeButton"),
                        Feather.SETTINGS,
                        () -> CycleForm.open(desk, model.stored(), choose)),
                apply,
                Controls.button(
                        "compare",
                        desk.say("compare.button"),
                        Feather.COLUMNS,
                        () -> model.start(CyclesModel.Job.COMPARE)),
                new HBox(
                        1,
                        Controls.primary(
                                "generate",
                                desk.say("cycles.generate"),
                                Feather.ZAP,
                                () -> model.start(CyclesModel.Job.DESIGN)),
                        more));
        actions.setMinWidth(USE_PREF_SIZE);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(cycles, summary, Controls.spring(), actions);
    }

    private MenuItem job(String id, String key, CyclesModel.Job job) {
        return Controls.item(id, desk.say(key), () -> model.start(job));
    }

    void show(String figures) {
        Unit unit = desk.unit();
        Cycle cycle = model.stored();
        summary.setText(figures);
        actions.setDisable(model.isBusy());
        mend.setDisable(!cycle.isDesigned());
        mendMore.setDisable(!cycle.isDesigned());
        length.setDisable(!cycle.isWeekly());
        apply.setDisable(!model.view().cycle().isDesigned());
        cycles.setText(cycle.name());
        cycles.getItems()
                .setAll(unit.cycles().stream()
                        .map(each -> Controls.item(
                                "cycle-" + unit.cycles().indexOf(each),
                                unit.isRetired(each)
                                        ? desk.say("cycles.former", each.name())
                                        : unit.isDraft(each) ? desk.say("drafts.named", each.name()) : each.name(),
                                () -> choose.accept(each.name())))
                        .toList());
        MenuItem version =
                Controls.item("new-version", desk.say("apply.version") + "…", () -> ApplyForm.version(desk, model));
        version.setDisable(!cycle.isDesigned() || unit.membersOf(cycle).isEmpty() || model.isBusy());
        MenuItem draft = Controls.item(
                "keep-draft",
                desk.say("drafts.copy"),
                () -> desk.tryEdit(current -> Drafts.kept(current, current, cycle, cycle.name())));
        draft.setDisable(!cycle.isDesigned() || !model.run().isIdle());
        cycles.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item(
                                "new-cycle", desk.say("cycles.new") + "…", () -> CycleForm.open(desk, null, choose)),
                        Controls.item(
                                "new-from-template",
                                desk.say("templates.button") + "…",
                                () -> TemplateGallery.open(desk, null, choose)),
                        draft,
                        version,
                        Controls.item(
                                "remove-cycle",
                                desk.say("cycles.remove", cycle.name()),
                                () -> desk.attempt(() -> {
                                    desk.edit(current -> CycleEdits.remove(current, model.stored()));
                                    desk.dialogs().tell(desk.say("table.removed"));
                                })));
    }

    private void applyFrom() {
        if (model.run().best().isPresent()) {
            ApplyForm.version(desk, model);
        } else {
            ApplyForm.people(desk, model);
        }
    }

    private void rankGoals() {
        Ranking.ask(
                desk,
                desk.say("goals.cycleText"),
                desk.unit().cycleGoals(),
                CycleGoal.values(),
                goal -> desk.say("cycleGoal." + goal),
                UnitBuilder::cycleGoals);
    }
}
