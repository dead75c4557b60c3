package org.roulement.staffing.ui;

import static org.roulement.staffing.ShiftOption.BREAK;
import static org.roulement.staffing.ShiftOption.BREAK_AFTER;
import static org.roulement.staffing.ShiftOption.BREAK_BY;
import static org.roulement.staffing.ShiftOption.BREAK_PAID;
import static org.roulement.staffing.ShiftOption.EVERY;
import static org.roulement.staffing.ShiftOption.HANDOVER;
import static org.roulement.staffing.ShiftOption.LONGEST;
import static org.roulement.staffing.ShiftOption.MIDNIGHT;
import static org.roulement.staffing.ShiftOption.MOST_SHIFTS;
import static org.roulement.staffing.ShiftOption.PART_TIME_SHARE;
import static org.roulement.staffing.ShiftOption.PART_TIME_SHORTEST;
import static org.roulement.staffing.ShiftOption.SHORTEST;
import static org.roulement.staffing.ShiftOption.SHORTFALL;

import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.IntSettings;
import org.roulement.io.text.Dates;
import org.roulement.io.text.Durations;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.ProposalBar;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.SettingFields;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingEdits;
import org.roulement.staffing.StaffingWords;
import org.roulement.staffing.search.Design;
import org.roulement.staffing.search.Designs;
import org.roulement.staffing.search.ShiftDesigner;
import org.roulement.staffing.search.ShiftRequest;

/** The shifts that cover the workload, charted over it. */
public final class DesignStep implements Screen {
    private final UiContext desk;
    private final StaffingWords said;
    private final SolverRun<Designs> run;
    private final ProposalBar bar;
    private final WeekChart chart;
    private final GridPane lines = Controls.named("designed", Controls.styled(new GridPane(), "side-by-side"));
    private final VBox neighbours = new VBox(6);
    private final Label options = Controls.named("design-options", Controls.hint(""));
    private final Button start;
    private final Node root;
    private Duration limit = ShiftDesigner.USUAL_TIME;

    public DesignStep(UiContext desk, Runnable onUsed) {
        this.desk = desk;
        said = new StaffingWords(desk.words());
        run = new SolverRun<>(desk, this::refresh);
        bar = new ProposalBar(
                desk,
                run,
                () -> {
                    run.accept(designs -> StaffingEdits.withDesign(desk.unit(), designs.chosen(), desk.words()));
                    if (run.isIdle()) {
                        onUsed.run();
                    }
                },
                () -> start(limit.multipliedBy(4)));
        chart = new WeekChart(desk, this::refresh);
        start = Controls.primary("find-shifts", desk.say("workload.design"), Feather.ZAP, this::start);
        root = Controls.scrolling(Controls.styled(
                new VBox(
                        10,
                        Controls.row(
                                Controls.button(
                                        "shift-options",
                                        desk.say("design.options"),
                                        Feather.SLIDERS,
                                        this::openOptions),
                                Controls.growing(options),
                                Controls.spring(),
                                start),
                        bar,
                        neighbours,
                        chart,
                        Controls.hint(desk.say("design.key")),
                        lines),
                "screen"));
    }

    public void start() {
        start(ShiftDesigner.USUAL_TIME);
    }

    private void start(Duration time) {
        limit = time;
        desk.attempt(() -> {
            ShiftRequest request = ShiftRequest.of(Staffing.of(desk.unit())).checked();
            run.start(time, (search, listener) -> ShiftDesigner.design(request, search));
        });
    }

    private void openOptions() {
        Staffing staffing = Staffing.of(desk.unit());
        SettingFields<ShiftOption> fields = new SettingFields<>(desk.words(), "shiftOption", staffing.options());
        TextField starts = Controls.named("starts", new TextField(desk.words().text(staffing.starts())));
        starts.setPromptText(desk.say("design.anyStart"));
        GridPane lengths = fields.of(List.of(SHORTEST, LONGEST, MOST_SHIFTS, EVERY, HANDOVER, SHORTFALL, MIDNIGHT));
        new Form(desk, desk.say("design.optionsTitle"))
                .width(700)
                .focusing(lengths.getChildren().get(1))
                .wide(new HBox(
                        30,
                        lengths,
                        fields.of(List.of(
                                BREAK, BREAK_AFTER, BREAK_BY, BREAK_PAID, PART_TIME_SHARE, PART_TIME_SHORTEST))))
                .field(desk.say("design.onlyStarts"), starts)
                .wide(Controls.hint(desk.say("design.zero")))
                .open(desk.say("form.apply"), () -> {
                    Staffing changed = staffing.withOptions(
                            fields.over(staffing.options()),
                            Typed.list(starts.getText()).stream()
                                    .map(time -> Typed.time(desk.say("design.onlyStarts"), time))
                                    .distinct()
                                    .sorted()
                                    .toList());
                    ShiftRequest.of(changed).checked();
                    run.drop();
                    desk.edit(unit -> unit.with(changed));
                    if (!changed.workload().total().isZero()) {
                        start();
                    }
                });
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Staffing staffing = Staffing.of(desk.unit());
        IntSettings<ShiftOption> settings = staffing.options();
        boolean empty = staffing.workload().total().isZero();
        Optional<Design> design = run.best().map(Designs::chosen);
        options.setText(
                empty
                        ? desk.say("design.noWorkload")
                        : desk.say(
                                        "whatif.lengths",
                                        Duration.ofMinutes(settings.get(SHORTEST)),
                                        Duration.ofMinutes(settings.get(LONGEST)))
                                + (settings.isOn(MOST_SHIFTS)
                                        ? " · " + desk.say("design.atMost", settings.get(MOST_SHIFTS))
                                        : "")
                                + (settings.isOn(BREAK)
                                        ? " · " + desk.say("design.withBreak", settings.get(BREAK))
                                        : ""));
        start.setDisable(empty || run.isRunning());
        Controls.showIf(start, design.isEmpty());
        bar.show(
                design.map(said::figures).orElse(""),
                run.outcome().map(said::ending).orElse(""),
                design.isPresent());
        chart.show(staffing.workload(), design.map(Design::cover).orElse(new int[0]));
        lines.getChildren().clear();
        design.ifPresent(this::showLines);
        Controls.showIf(neighbours, design.isPresent());
        run.best()
                .ifPresent(designs -> neighbours
                        .getChildren()
                        .setAll(Controls.row(
                                neighbour("fewer-shifts", said.fewer(designs), designs.fewer()),
                                neighbour("more-shifts", said.more(designs), designs.more()))));
    }

    private Node neighbour(String id, String text, @Nullable Design design) {
        return design == null
                ? Controls.hint(text)
                : Controls.styled(
                        Controls.button(
                                id,
                                text,
                                null,
                                () -> run.best().ifPresent(designs -> {
                                    boolean fewer = design.lines().size()
                                            < designs.chosen().lines().size();
                                    run.hold(new Designs(
                                            design,
                                            designs.bound(),
                                            fewer ? null : designs.chosen(),
                                            fewer ? designs.chosen() : null));
                                })),
                        Styles.SMALL);
    }

    private void showLines(Design design) {
        boolean breaks = design.request().options().isOn(BREAK);
        Dates dates = desk.words().dates();
        addRow(
                0,
                Stream.of(
                        Stream.of(desk.say("needs.shift"), desk.say("shifts.length")),
                        Arrays.stream(DayOfWeek.values())
                                .map(day -> desk.words().capitalised(dates.shortWeekday(day))),
                        Stream.of(breaks ? desk.say("design.breaks", DayOfWeek.of(chart.day() + 1)) : "")));
        for (Design.Line line : design.lines()) {
            addRow(
                    lines.getRowCount(),
                    Stream.of(
                            Stream.of(
                                    line.hours().from() + " – " + line.hours().to(),
                                    Durations.spoken(
                                            Duration.ofMinutes(line.hours().length()))),
                            line.people().stream().map(people -> people == 0 ? "·" : people.toString()),
                            Stream.of(said.breaks(line.breaks().get(chart.day())))));
        }
    }

    private void addRow(int row, Stream<Stream<String>> parts) {
        List<String> texts = parts.flatMap(part -> part).toList();
        for (int column = 0; column < texts.size(); column++) {
            Label cell = Controls.styled(
                    Controls.paragraph(texts.get(column)),
                    "figure",
                    row % 2 == 0 ? "even" : "odd",
                    row == 0 ? Styles.TEXT_BOLD : "plain");
            cell.setMinWidth(column == 0 ? 130 : column == 1 ? 90 : 58);
            GridPane.setHgrow(cell, column == texts.size() - 1 ? Priority.ALWAYS : Priority.NEVER);
            lines.add(cell, column, row);
        }
    }

    @Override
    public void close() {
        run.drop();
    }
}
