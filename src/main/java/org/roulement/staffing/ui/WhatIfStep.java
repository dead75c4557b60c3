package org.roulement.staffing.ui;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Comparison;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.SideBySide;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;
import org.roulement.staffing.DesignWords;
import org.roulement.staffing.JointDesigner;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.StaffedDesign;
import org.roulement.staffing.StaffingEdits;
import org.roulement.staffing.StaffingValidator;
import org.roulement.staffing.search.ShiftRequest;
import org.roulement.staffing.whatif.Column;
import org.roulement.staffing.whatif.WhatIf;
import org.roulement.staffing.whatif.WhatIfEdits;
import org.roulement.staffing.whatif.WhatIfTable;

/** Today and the unit's what-ifs side by side. A column opens in a {@link WhatIfPane}. */
public final class WhatIfStep implements Screen {
    private static final Duration EACH = Duration.ofSeconds(20);

    private final UiContext desk;
    private final SolverRun<List<Column>> run;
    private final SolverRun<StaffedDesign> designing;
    private final VBox table = Controls.named("set-ups", new VBox(8));
    private final MenuButton add;
    private final Button start;
    private final Button stop;
    private final Node waiting;
    private final Node comparison;
    private final BorderPane root = new BorderPane();
    private @Nullable WhatIfPane opened;
    private String designedName = "";

    public WhatIfStep(UiContext desk) {
        this.desk = desk;
        run = new SolverRun<>(desk, this::refresh);
        designing = new SolverRun<>(desk, this::designed);
        add = Controls.named(
                "add-what-if",
                new MenuButton(
                        desk.say("whatif.add"),
                        new FontIcon(Feather.PLUS),
                        Controls.item("other-shifts", desk.say("whatif.newShifts"), this::askLengths),
                        weekends(2),
                        weekends(3),
                        weekends(4),
                        Controls.item("anything-else", desk.say("whatif.anything"), this::addBlank)));
        start = Controls.primary("weigh", desk.say("sizing.find"), Feather.ZAP, this::start);
        stop = Controls.button(
                "stop-weighing",
                desk.say("run.stop"),
                Feather.SQUARE,
                () -> List.of(run, designing).forEach(SolverRun::stop));
        waiting = Controls.waiting(desk.say("run.searching"));
        comparison = Controls.scrolling(Controls.styled(
                new VBox(
                        12,
                        Controls.row(add, Controls.spring(), waiting, stop, start),
                        table,
                        Controls.hint(desk.say("whatif.hint"))),
                "screen"));
    }

    private MenuItem weekends(int weeks) {
        String name = desk.say("whatif.oneIn", weeks);
        return Controls.item("one-in-" + weeks, name, () -> {
            run.drop();
            desk.tryEdit(unit -> added(unit, name, WhatIfEdits.oneWeekendIn(unit, weeks)));
        });
    }

    private Unit added(Unit unit, String name, Unit varied) {
        return WhatIfEdits.put(
                unit,
                null,
                WhatIfEdits.towards(
                        unit, WhatIf.named(WhatIfEdits.freeName(unit, name)), varied, desk.today(), desk.words()));
    }

    private void addBlank() {
        TextField name = Controls.named("name", new TextField());
        new Form(desk, desk.say("whatif.add"))
                .field(desk.say("form.name"), name)
                .open(desk.say("form.add"), () -> {
                    run.drop();
                    desk.edit(unit -> WhatIfEdits.put(
                            unit, null, WhatIf.named(name.getText().strip())));
                    open(name.getText().strip());
                });
    }

    private void askLengths() {
        TextField shortest = Fields.hours("shortest", 720);
        TextField longest = Fields.hours("longest", 720);
        new Form(desk, desk.say("whatif.designTitle"))
                .field(desk.say("shiftOption.SHORTEST"), shortest)
                .field(desk.say("shiftOption.LONGEST"), longest)
                .wide(Controls.hint(desk.say("whatif.designHint")))
                .open(desk.say("form.add"), () -> {
                    int least = Typed.minutes(desk.say("shiftOption.SHORTEST"), shortest.getText(), 60, DAY);
                    int most = Typed.minutes(desk.say("shiftOption.LONGEST"), longest.getText(), least, DAY);
                    Unit unit = desk.unit();
                    LocalDate today = desk.today();
                    ShiftRequest request = StaffingEdits.request(unit, today)
                            .with(ShiftOption.SHORTEST, least)
                            .with(ShiftOption.LONGEST, most);
                    designedName = new DesignWords(desk.words()).lengths(least, most);
                    run.drop();
                    designing.start(
                            JointDesigner.USUAL_TIME,
                            (search, listener) ->
                                    JointDesigner.design(unit, request, today, desk.words(), search, first -> {}));
                });
    }

    /** Shifts that have been designed become a what-if at once, since that changes nothing at work. */
    private void designed() {
        designing.outcome().ifPresent(outcome -> {
            designing.drop();
            outcome.proposal()
                    .ifPresentOrElse(
                            found -> desk.tryEdit(unit -> added(
                                    unit, designedName, StaffingEdits.withDesign(unit, found.design(), desk.words()))),
                            () -> desk.dialogs()
                                    .warn(new DesignWords(desk.words()).ending(outcome.map(StaffedDesign::designs))));
        });
        refresh();
    }

    private List<Column> columns() {
        return run.best().orElseGet(() -> Column.all(desk.unit(), desk.today(), desk.words()));
    }

    private void start() {
        List<Column> columns = Column.all(desk.unit(), desk.today(), desk.words());
        run.start(
                EACH.multipliedBy(columns.size()), (search, listener) -> Column.withCycles(columns, search, listener));
    }

    private void open(String name) {
        opened = new WhatIfPane(desk, name, this::columns, run::drop, () -> {
            opened = null;
            refresh();
        });
        refresh();
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        if (opened != null && opened.exists()) {
            opened.refresh();
            root.setCenter(opened.node());
            return;
        }
        opened = null;
        List<Column> columns = columns();
        Comparison figures = WhatIfTable.of(desk.words(), columns);
        table.getChildren()
                .setAll(SideBySide.of(
                        figures,
                        IntStream.range(0, columns.size())
                                .mapToObj(index -> head(index, columns.get(index)))
                                .toList()));
        table.getChildren().addAll(Fields.paragraphs(figures.notes()));
        boolean busy = run.isRunning() || designing.isRunning();
        add.setDisable(busy || columns.size() > StaffingValidator.MOST_WHAT_IFS);
        Controls.showIf(start, !busy);
        List.of(stop, waiting).forEach(node -> Controls.showIf(node, busy));
        root.setCenter(comparison);
    }

    private Node head(int index, Column column) {
        String name = column.name(desk.words());
        if (column.whatIf() == null) {
            Label today = Controls.heading(name);
            today.setPadding(new Insets(7, 0, 0, 0));
            return today;
        }
        return SideBySide.editableHead("what-if-" + index, name, () -> open(name));
    }

    @Override
    public boolean print() {
        List<Column> columns = columns();
        Comparison table = WhatIfTable.of(desk.words(), columns);
        Stream<String> differences = columns.stream()
                .filter(column -> !column.variant().differences().isEmpty())
                .map(column -> column.name(desk.words()) + " — "
                        + String.join(" · ", column.variant().differences()));
        PrintPreview.open(
                desk,
                new Comparison(
                        table.key(),
                        table.heads(),
                        table.rows(),
                        Stream.concat(differences, table.notes().stream()).toList()));
        return true;
    }

    @Override
    public void close() {
        run.drop();
        designing.drop();
    }
}
