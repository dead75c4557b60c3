package org.roulement.staffing.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.unit.Unit;
import org.roulement.setup.ui.needs.NeedsStep;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Pills;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingValidator;
import org.roulement.staffing.team.TeamChanges;
import org.roulement.staffing.team.TeamWords;
import org.roulement.staffing.whatif.Column;
import org.roulement.staffing.whatif.Variant;
import org.roulement.staffing.whatif.WhatIf;
import org.roulement.staffing.whatif.WhatIfEdits;

/** One what-if, opened: its differences and its team, and the unit's own screens at work on its copy of the unit. */
final class WhatIfPane {
    private final UiContext desk;
    private final Supplier<List<Column>> columns;
    private final Runnable outdate;
    private final UiContext trial;
    private final Pills<View> views;
    private final Screen needs;
    private final Label title = Controls.named("what-if-name", Controls.title(""));
    private final BorderPane root = new BorderPane();
    private String name;
    private View view = View.SUMMARY;

    /** The copy that is edited, and the unit that it was made from. */
    private Unit tried;

    private Unit source;

    private enum View {
        SUMMARY,
        NEEDS,
        RULES
    }

    /** {@code outdate} drops the cycles that were found, before an edit that would make them wrong. */
    WhatIfPane(UiContext desk, String name, Supplier<List<Column>> columns, Runnable outdate, Runnable back) {
        this.desk = desk;
        this.name = name;
        this.columns = columns;
        this.outdate = outdate;
        source = desk.unit();
        tried = WhatIfEdits.trial(source, whatIf(), desk.today(), desk.words());
        trial = desk.trying(
                this::tried,
                edited ->
                        change(whatIf -> WhatIfEdits.towards(desk.unit(), whatIf, edited, desk.today(), desk.words())));
        needs = new NeedsStep(trial);
        views = new Pills<>(
                "what-if",
                View.values(),
                each -> desk.say(
                        switch (each) {
                            case SUMMARY -> "whatif.summary";
                            case NEEDS -> "whatif.needs";
                            case RULES -> "whatif.rules";
                        }),
                chosen -> {
                    view = chosen;
                    refresh();
                });
        root.setTop(Controls.styled(
                Controls.row(
                        Controls.icon("all-what-ifs", desk.say("whatif.back"), Feather.ARROW_LEFT, back),
                        title,
                        Controls.icon("rename-what-if", desk.say("whatif.rename"), Feather.EDIT_2, this::rename),
                        Controls.spring(),
                        views,
                        Controls.primary("adopt", desk.say("whatif.adopt"), Feather.CHECK, this::adopt)),
                "tip"));
        BorderPane.setMargin(root.getTop(), new Insets(10, 12, 0, 12));
    }

    boolean exists() {
        return WhatIfEdits.named(desk.unit(), name).isPresent();
    }

    private WhatIf whatIf() {
        return WhatIfEdits.named(desk.unit(), name).orElseThrow();
    }

    private Unit tried() {
        if (!source.equals(desk.unit()) && exists()) {
            source = desk.unit();
            tried = WhatIfEdits.trial(source, whatIf(), desk.today(), desk.words());
        }
        return tried;
    }

    private Column column() {
        WhatIf whatIf = whatIf();
        return columns.get().stream()
                .filter(column -> whatIf.equals(column.whatIf()))
                .findFirst()
                .orElseThrow();
    }

    private void change(UnaryOperator<WhatIf> change) {
        WhatIf old = whatIf();
        WhatIf changed = change.apply(old);
        outdate.run();
        desk.edit(unit -> WhatIfEdits.put(unit, old, changed));
    }

    private void rename() {
        WhatIf old = whatIf();
        TextField field = Controls.named("name", new TextField(name));
        Form form = new Form(desk, desk.say("whatif.rename")).field(desk.say("form.name"), field);
        form.ending("remove", desk.say("table.remove"), () -> {
            outdate.run();
            desk.edit(unit -> WhatIfEdits.remove(unit, old));
        });
        form.open(desk.say("form.apply"), () -> {
            WhatIf renamed = old.withName(field.getText().strip());
            StaffingValidator.validate(Staffing.of(WhatIfEdits.put(desk.unit(), old, renamed)));
            outdate.run();
            name = renamed.name();
            desk.edit(unit -> WhatIfEdits.put(unit, old, renamed));
        });
    }

    private void adopt() {
        WhatIf whatIf = whatIf();
        Column column = column();
        boolean cycles =
                column.team().parts().stream().anyMatch(part -> part.seated().isPresent());
        boolean atWork = TeamChanges.hasCycleAtWork(desk.unit());
        CheckBox withCycles =
                Controls.check("with-cycles", desk.say(atWork ? "whatif.withDrafts" : "whatif.withCycles"), cycles);
        Form form =
                new Form(desk, desk.say("whatif.adoptTitle", name)).width(720).wide(differences(column));
        if (cycles) {
            form.wide(withCycles);
        }
        form.wide(Controls.hint(desk.say(atWork ? "whatif.adoptAtWork" : "whatif.adoptHint")))
                .open(desk.say("whatif.adoptNow"), () -> {
                    outdate.run();
                    desk.edit(unit -> WhatIfEdits.adopted(
                            unit, whatIf, withCycles.isSelected() ? column.team() : null, desk.today(), desk.words()));
                });
    }

    private Node differences(Column column) {
        Variant variant = column.variant();
        VBox list = Controls.named("differences", new VBox(3));
        variant.differences().forEach(difference -> list.getChildren().add(Controls.paragraph("• " + difference)));
        if (variant.differences().isEmpty()) {
            list.getChildren().add(Controls.paragraph(desk.say("whatif.same")));
        }
        if (!variant.lost().isEmpty()) {
            list.getChildren()
                    .add(Controls.styled(
                            Controls.paragraph(desk.say("whatif.lost", String.join(" · ", variant.lost()))),
                            Styles.WARNING));
        }
        return list;
    }

    private Node summary() {
        Column column = column();
        TeamView jobs = new TeamView(desk);
        jobs.show(column.team());
        return Controls.scrolling(Controls.styled(
                new VBox(
                        10,
                        Controls.row(
                                Controls.heading(desk.say("whatif.differences")),
                                Controls.spring(),
                                Controls.button(
                                        "vary-team",
                                        desk.say("whatif.varyTeam"),
                                        Feather.USERS,
                                        () -> PostsForm.open(
                                                desk,
                                                whatIf().team(),
                                                team -> change(whatIf -> whatIf.withTeam(team))))),
                        differences(column),
                        Controls.heading(
                                column.team().parts().isEmpty()
                                        ? desk.say("sizing.noNeeds")
                                        : new TeamWords(desk.words()).headline(column.team())),
                        jobs),
                "screen"));
    }

    Node node() {
        return root;
    }

    void refresh() {
        title.setText(name);
        if (view == View.SUMMARY) {
            root.setCenter(summary());
        } else {
            Screen screen = view == View.NEEDS ? needs : trial.screen(Place.RULES);
            screen.refresh();
            root.setCenter(screen.node());
        }
    }
}
