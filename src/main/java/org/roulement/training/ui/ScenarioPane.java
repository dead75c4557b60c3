package org.roulement.training.ui;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.io.pages.Comparison;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.SideBySide;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;
import org.roulement.training.scenario.Event;
import org.roulement.training.scenario.Scenario;
import org.roulement.training.scenario.Trial;
import org.roulement.training.search.TrainingProposal;
import org.roulement.training.search.TrainingSolver;

/** The unit's scenarios side by side, each with its plan. A column can be opened as a proposal, or adopted at once. */
final class ScenarioPane extends VBox {
    /** With the unit as it is, as many columns as the screen and a page hold. */
    private static final int MOST = 5;

    private static final Duration EACH = Duration.ofSeconds(30);

    private final UiContext desk;
    private final Supplier<DateRange> dates;
    private final Consumer<Trial> onOpened;
    private final SolverRun<List<Trial>> run;
    private final VBox table = Controls.named("scenarios", new VBox(8));
    private final HBox buttons = Controls.row();

    ScenarioPane(UiContext desk, Supplier<DateRange> dates, Consumer<Trial> onOpened) {
        super(12);
        this.desk = desk;
        this.dates = dates;
        this.onOpened = onOpened;
        run = new SolverRun<>(desk, this::show);
        getChildren().addAll(buttons, Controls.growing(Controls.scrolling(table)));
    }

    /** Plans each column, unless that is done or under way. */
    void compare() {
        if (run.isIdle() && !Scenario.allOf(desk.unit()).isEmpty()) {
            start();
        }
    }

    private void start() {
        desk.attempt(() -> {
            Unit unit = TrainingSolver.requirePlannable(desk.unit());
            DateRange period = dates.get();
            List<Trial> asked = Trial.allOf(unit);
            asked.forEach(trial -> TrainingSolver.periodOf(trial.unit(unit, desk.words()), period));
            run.start(
                    EACH.multipliedBy(asked.size()),
                    (search, listener) ->
                            new Outcome.Best<>(Trial.planAll(unit, period, desk.words(), search, listener)));
        });
    }

    /** Stores a scenario, once it is known that it can happen, and plans again. */
    private void store(@Nullable Scenario old, Scenario scenario) {
        Unit tried = scenario.storedIn(desk.unit(), old);
        scenario.adopted(tried, desk.words());
        change(unit -> scenario.storedIn(unit, old));
    }

    private void change(UnaryOperator<Unit> edit) {
        run.drop();
        desk.edit(edit);
        Platform.runLater(this::compare);
    }

    private List<Trial> trials() {
        return run.best().orElseGet(() -> Trial.allOf(desk.unit()));
    }

    Comparison comparison() {
        return Trial.compare(desk.words(), desk.unit(), trials());
    }

    void show() {
        if (Post.allOf(desk.unit()).isEmpty()) {
            return;
        }
        List<Trial> trials = trials();
        MenuButton add = forms(event -> store(null, new Scenario(freeName(), List.of(event))))
                .menu("add-scenario", desk.say("scenario.add"));
        add.setDisable(trials.size() > MOST);
        buttons.getChildren().setAll(add);
        if (trials.size() == 1) {
            table.getChildren().setAll(Controls.hint(desk.say("scenario.empty")));
            return;
        }
        if (run.isRunning()) {
            buttons.getChildren()
                    .addAll(
                            Controls.button("stop-scenarios", desk.say("run.stop"), Feather.SQUARE, run::stop),
                            Controls.waiting(desk.say("run.searching")));
        } else {
            buttons.getChildren()
                    .add(Controls.button(
                            "compare-scenarios", desk.say("scenario.compare"), Feather.COLUMNS, this::start));
        }
        SideBySide figures = SideBySide.of(
                comparison(),
                IntStream.range(0, trials.size())
                        .mapToObj(index -> head(index, trials.get(index).scenario()))
                        .toList());
        figures.add(new Label(), 0, figures.getRowCount());
        figures.addHeads(IntStream.range(0, trials.size())
                .mapToObj(index -> foot(index, trials.get(index)))
                .toList());
        table.getChildren().setAll(Controls.hint(desk.say("scenario.hint", dates.get())), figures);
    }

    private EventForms forms(Consumer<Event> onEntered) {
        return new EventForms(
                desk, YearMonth.from(dates.get().first()).plusMonths(3).atDay(1), onEntered);
    }

    private String freeName() {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> desk.say("scenario.numbered", number))
                .filter(name -> Scenario.allOf(desk.unit()).stream()
                        .noneMatch(scenario -> scenario.name().equals(name)))
                .findFirst()
                .orElseThrow();
    }

    private Node head(int index, @Nullable Scenario scenario) {
        if (scenario == null) {
            return Controls.heading(desk.say("scenario.asItIs"));
        }
        VBox head = new VBox(4, SideBySide.editableHead("scenario-" + index, scenario.name(), () -> rename(scenario)));
        IntStream.range(0, scenario.events().size())
                .forEach(at -> head.getChildren().add(event(index, scenario, at)));
        MenuButton add = forms(event -> store(scenario, scenario.withEvents(Lists.plus(scenario.events(), event))))
                .menu("add-event-" + index, desk.say("scenario.addEvent"));
        head.getChildren().add(Controls.styled(add, Styles.FLAT, Styles.SMALL));
        return head;
    }

    private Node event(int index, Scenario scenario, int at) {
        Event event = scenario.events().get(at);
        Hyperlink text =
                Controls.named("event-" + index + "-" + at, new Hyperlink(event.described(desk.words(), desk.unit())));
        text.setMnemonicParsing(false);
        text.setWrapText(true);
        text.setMinHeight(USE_PREF_SIZE);
        text.setMaxWidth(Double.MAX_VALUE);
        text.setOnAction(clicked -> forms(
                        changed -> store(scenario, scenario.withEvents(Lists.with(scenario.events(), at, changed))))
                .open(event));
        Button remove = Controls.icon(
                "remove-event-" + index + "-" + at,
                desk.say("table.remove"),
                Feather.X,
                () -> desk.attempt(() -> change(unit -> scenario.withEvents(Lists.withoutIndex(scenario.events(), at))
                        .storedIn(unit, scenario))));
        return new HBox(Controls.growing(text), Controls.styled(remove, Styles.SMALL));
    }

    private void rename(Scenario scenario) {
        TextField name = Controls.named("scenario-name", new TextField(scenario.name()));
        Form form = new Form(desk, desk.say("scenario.one")).field(desk.say("form.name"), name);
        form.ending("remove", desk.say("table.remove"), () -> change(scenario::removedFrom));
        form.open(
                desk.say("form.apply"),
                () -> change(unit -> new Scenario(name.getText().strip(), scenario.events()).storedIn(unit, scenario)));
    }

    private Node foot(int index, Trial trial) {
        FlowPane foot = new FlowPane(6, 6);
        TrainingProposal proposal = trial.proposal();
        if (proposal != null && !run.isRunning()) {
            foot.getChildren()
                    .add(Controls.button(
                            "open-scenario-" + index, desk.say("scenario.open"), null, () -> onOpened.accept(trial)));
            foot.getChildren()
                    .add(Controls.button(
                            "adopt-scenario-" + index,
                            desk.say("scenario.adopt"),
                            Feather.CHECK,
                            () -> desk.attempt(() -> {
                                run.store(trials -> proposal.unit());
                                desk.dialogs().tell(desk.say("scenario.adopted", trial.name(desk.words())));
                            })));
        }
        return foot;
    }

    /** Forgets the plans. The scenarios are the unit's. */
    void drop() {
        run.drop();
    }
}
