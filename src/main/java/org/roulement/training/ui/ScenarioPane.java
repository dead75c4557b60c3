package org.roulement.training.ui;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.engine.Outcome;
import org.roulement.io.pages.Comparison;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.SideBySide;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;
import org.roulement.training.Scenario;
import org.roulement.training.TrainingEdits;
import org.roulement.training.search.TrainingProposal;
import org.roulement.training.search.TrainingSolver;

/**
 * Plans under several scenarios, side by side. Nothing here changes the unit: one of them can be opened as a proposal.
 */
final class ScenarioPane extends VBox {
    private static final int MOST = 4;
    private static final Duration EACH = Duration.ofSeconds(30);

    private final UiContext desk;
    private final Supplier<DateRange> dates;
    private final Consumer<TrainingProposal> onOpened;
    private final List<Scenario> scenarios = new ArrayList<>();
    private final SolverRun<List<Scenario.Result>> run;
    private final VBox table = Controls.named("scenarios", new VBox(8));
    private final Button add;
    private final Button start;
    private final Button stop;
    private final Node waiting;

    ScenarioPane(UiContext desk, Supplier<DateRange> dates, Consumer<TrainingProposal> onOpened) {
        super(12);
        this.desk = desk;
        this.dates = dates;
        this.onOpened = onOpened;
        run = new SolverRun<>(desk, this::show);
        add = Controls.button("add-scenario", desk.say("scenario.add"), Feather.PLUS, () -> edit(scenarios.size()));
        start = Controls.button("compare-scenarios", desk.say("whatif.compare"), Feather.COLUMNS, this::start);
        stop = Controls.button("stop-scenarios", desk.say("run.stop"), Feather.SQUARE, run::stop);
        waiting = Controls.waiting(desk.say("run.searching"));
        getChildren().addAll(Controls.row(add, start, stop, waiting), Controls.growing(Controls.scrolling(table)));
    }

    private void start() {
        desk.attempt(() -> {
            DateRange period = dates.get();
            List<Scenario> asked = List.copyOf(scenarios);
            List<Unit> units = asked.stream()
                    .map(scenario -> UnitValidator.validated(scenario.applied(desk.unit(), desk.words())))
                    .toList();
            run.start(EACH.multipliedBy(asked.size()), (search, listener) -> {
                List<Scenario.Result> results = new ArrayList<>();
                for (int i = 0; i < asked.size() && !search.isOver(); i++) {
                    results.add(new Scenario.Result(
                            asked.get(i), TrainingSolver.plan(units.get(i), period, 1, search.part(EACH))));
                    listener.accept(List.copyOf(results));
                }
                return new Outcome.Best<>(results);
            });
        });
    }

    private void edit(int index) {
        Scenario old = index < scenarios.size()
                ? scenarios.get(index)
                : Scenario.asItIs(dates.get().first());
        Unit unit = desk.unit();
        ComboBox<Optional<PersonId>> leaver = Controls.optional(
                "leaver",
                unit.people().stream().map(Person::id).toList(),
                old.leaver(),
                desk.say("scenario.nobody"),
                unit::nameOf);
        TextField recruits = Typed.field("recruits", String.valueOf(old.recruits()));
        recruits.setMaxWidth(90);
        DateField from = new DateField(desk.words(), "from", desk.say("scenario.from"), old.from());
        ComboBox<Optional<Post>> post = Controls.optional(
                "changed-post",
                Post.allOf(unit),
                old.changed() == null
                        ? null
                        : TrainingEdits.post(unit, old.changed().code()),
                desk.say("scenario.none"),
                Post::title);
        PostFields figures = new PostFields(desk);
        Optional.ofNullable(old.changed()).ifPresent(figures::show);
        figures.disable(old.changed() == null);
        post.valueProperty().addListener((property, before, chosen) -> {
            chosen.ifPresent(figures::show);
            figures.disable(chosen.isEmpty());
        });
        Form form = figures.addTo(new Form(desk, desk.say("scenario.one"))
                .width(600)
                .field(desk.say("scenario.leaver"), leaver)
                .field(desk.say("scenario.beginners"), recruits)
                .field(desk.say("scenario.from"), from)
                .field(desk.say("scenario.post"), post));
        if (index < scenarios.size()) {
            form.ending("remove", desk.say("whatif.remove"), () -> {
                scenarios.remove(index);
                run.drop();
            });
        }
        form.open(desk.say("form.apply"), () -> {
            Scenario scenario = new Scenario(
                    from.date(),
                    leaver.getValue().orElse(null),
                    Typed.whole(desk.say("scenario.beginners"), recruits.getText(), 0, 50),
                    post.getValue().map(figures::read).orElse(null));
            scenarios.subList(index, Math.min(index + 1, scenarios.size())).clear();
            scenarios.add(index, scenario);
            start();
        });
    }

    private List<Scenario.Result> results() {
        List<Scenario.Result> done = run.best().orElse(List.of());
        return scenarios.stream()
                .map(scenario -> done.stream()
                        .filter(result -> result.scenario().equals(scenario))
                        .findFirst()
                        .orElse(new Scenario.Result(scenario, null)))
                .toList();
    }

    Comparison comparison() {
        return Scenario.compare(desk.words(), desk.unit(), results());
    }

    void show() {
        scenarios.removeIf(scenario -> !scenario.fits(desk.unit()));
        if (scenarios.isEmpty()) {
            scenarios.add(Scenario.asItIs(dates.get().first()));
        }
        SideBySide figures = SideBySide.of(
                comparison(),
                IntStream.range(0, scenarios.size()).mapToObj(this::head).toList());
        List<Scenario.Result> results = results();
        figures.add(new Label(), 0, figures.getRowCount());
        figures.addHeads(IntStream.range(0, results.size())
                .mapToObj(index -> opener(index, results.get(index).proposal()))
                .toList());
        table.getChildren().setAll(Controls.hint(desk.say("scenario.hint", dates.get())), figures);
        add.setDisable(scenarios.size() == MOST);
        Controls.showIf(start, !run.isRunning());
        List.of(stop, waiting).forEach(node -> Controls.showIf(node, run.isRunning()));
    }

    private Node head(int index) {
        return SideBySide.editableHead(
                "scenario-" + index, scenarios.get(index).name(desk.words(), desk.unit()), () -> edit(index));
    }

    private Node opener(int index, @Nullable TrainingProposal proposal) {
        Button open = Controls.button(
                "open-scenario-" + index,
                desk.say("scenario.open"),
                null,
                () -> Optional.ofNullable(proposal).ifPresent(onOpened));
        open.setVisible(proposal != null);
        return open;
    }

    /** Forgets the plans, and keeps the scenarios. */
    void drop() {
        run.drop();
    }
}
