package org.roulement.staffing.ui;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.io.pages.Comparison;
import org.roulement.io.text.Durations;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.SideBySide;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;
import org.roulement.staffing.SetUp;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.search.ShiftRequest;

/** Set-ups side by side. Nothing here changes the unit. */
public final class WhatIfStep implements Screen {
    private static final int MOST = 4;
    private static final Duration EACH = Duration.ofSeconds(15);

    private final UiContext desk;
    private final List<SetUp> setUps =
            new ArrayList<>(List.of(SetUp.TODAY, new SetUp(720, 720, 0), new SetUp(0, 0, 3)));
    private final SolverRun<List<SetUp.Result>> run;
    private final VBox table = Controls.named("set-ups", new VBox(8));
    private final Button add;
    private final Button start;
    private final Button stop;
    private final Button print;
    private final Node waiting;
    private final Node root;

    public WhatIfStep(UiContext desk) {
        this.desk = desk;
        run = new SolverRun<>(desk, this::refresh);
        add = Controls.button("add-set-up", desk.say("whatif.add"), Feather.PLUS, () -> edit(setUps.size()));
        start = Controls.primary("weigh", desk.say("whatif.compare"), Feather.ZAP, this::start);
        stop = Controls.button("stop-weighing", desk.say("run.stop"), Feather.SQUARE, run::stop);
        print = Controls.button(
                "print-set-ups",
                desk.say("preview.print"),
                Feather.PRINTER,
                () -> PrintPreview.open(desk, comparison()));
        waiting = Controls.waiting(desk.say("run.searching"));
        root = Controls.scrolling(Controls.styled(
                new VBox(
                        12,
                        Controls.row(add, Controls.spring(), waiting, stop, print, start),
                        table,
                        Controls.hint(desk.say("whatif.hint"))),
                "screen"));
    }

    private void start() {
        Unit unit = desk.unit();
        List<SetUp> asked = List.copyOf(setUps);
        desk.attempt(() -> {
            ShiftRequest.of(Staffing.of(unit)).checked();
            run.start(EACH.multipliedBy(asked.size()), (search, listener) -> {
                List<SetUp.Result> results = new ArrayList<>();
                for (SetUp setUp : asked) {
                    results.add(setUp.weigh(
                            unit,
                            desk.words(),
                            search.part(search.remaining().dividedBy(asked.size() - results.size()))));
                    listener.accept(List.copyOf(results));
                }
                return new Outcome.Best<>(results);
            });
        });
    }

    private void edit(int index) {
        SetUp old = index < setUps.size() ? setUps.get(index) : new SetUp(450, 600, 0);
        CheckBox designed = Controls.check("new-shifts", desk.say("whatif.newShifts"), old.shortest() > 0);
        TextField shortest =
                Typed.field("shortest", Durations.clock(Duration.ofMinutes(old.shortest() > 0 ? old.shortest() : 450)));
        TextField longest =
                Typed.field("longest", Durations.clock(Duration.ofMinutes(old.shortest() > 0 ? old.longest() : 600)));
        List.of(shortest, longest)
                .forEach(field ->
                        field.disableProperty().bind(designed.selectedProperty().not()));
        ComboBox<Integer> weekends = Controls.choice(
                "weekends", List.of(0, 2, 3, 4), old.weekends(), each -> new SetUp(0, 0, each).weekends(desk.words()));
        Form form = new Form(desk, desk.say("whatif.setUp"))
                .wide(designed)
                .field(desk.say("shiftOption.SHORTEST"), shortest)
                .field(desk.say("shiftOption.LONGEST"), longest)
                .field(desk.say("whatif.weekends"), weekends);
        if (index < setUps.size() && setUps.size() > 1) {
            form.ending("remove", desk.say("whatif.remove"), () -> {
                setUps.remove(index);
                run.drop();
            });
        }
        form.open(desk.say("form.apply"), () -> {
            int least = designed.isSelected()
                    ? Typed.minutes(desk.say("shiftOption.SHORTEST"), shortest.getText(), 60, TimeSlot.DAY)
                    : 0;
            SetUp setUp = new SetUp(
                    least,
                    least == 0
                            ? 0
                            : Typed.minutes(desk.say("shiftOption.LONGEST"), longest.getText(), least, TimeSlot.DAY),
                    weekends.getValue());
            setUps.subList(index, Math.min(index + 1, setUps.size())).clear();
            setUps.add(index, setUp);
            run.drop();
        });
    }

    private Comparison comparison() {
        List<SetUp.Result> done = run.best().orElse(List.of());
        return SetUp.compare(
                desk.words(),
                IntStream.range(0, setUps.size())
                        .mapToObj(index -> index < done.size()
                                ? done.get(index)
                                : new SetUp.Result(setUps.get(index), null, null, List.of()))
                        .toList());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Comparison comparison = comparison();
        table.getChildren()
                .setAll(SideBySide.of(
                        comparison,
                        IntStream.range(0, setUps.size()).mapToObj(this::head).toList()));
        comparison.notes().forEach(note -> table.getChildren().add(Controls.paragraph(note)));
        add.setDisable(setUps.size() == MOST);
        print.setDisable(run.outcome().isEmpty());
        Controls.showIf(start, !run.isRunning());
        List.of(stop, waiting).forEach(node -> Controls.showIf(node, run.isRunning()));
    }

    private Node head(int index) {
        SetUp setUp = setUps.get(index);
        return SideBySide.editableHead(
                "set-up-" + index, setUp.shifts(desk.words()) + "\n" + setUp.weekends(desk.words()), () -> edit(index));
    }

    @Override
    public void close() {
        run.drop();
    }
}
