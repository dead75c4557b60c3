package org.roulement.staffing.ui;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.work.Need;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.search.Hours;
import org.roulement.staffing.workload.Erlang;
import org.roulement.staffing.workload.Series;

/** Takes a workload from a table, of people or of the volumes that they follow from. */
final class WorkloadForm {
    private final UiContext desk;
    private final TextArea table = Controls.named("table", new TextArea());
    private final ComboBox<Figures> figures;
    private final TextField ratio = Typed.field("ratio", "6");
    private final TextField handling = Typed.field("handling", "180");
    private final TextField level = Typed.field("level", "80");
    private final TextField within = Typed.field("within", "20");
    private final Label preview = Controls.named("peak", Controls.paragraph(""));

    private enum Figures {
        PEOPLE,
        VOLUMES,
        ARRIVALS
    }

    private WorkloadForm(UiContext desk) {
        this.desk = desk;
        figures = Controls.choice(
                "figures",
                List.of(Figures.values()),
                Figures.PEOPLE,
                each -> desk.say(
                        switch (each) {
                            case PEOPLE -> "workload.people";
                            case VOLUMES -> "workload.volumes";
                            case ARRIVALS -> "workload.arrivals";
                        }));
    }

    static void open(UiContext desk, String skill, DayOfWeek day) {
        new WorkloadForm(desk).show(skill, day);
    }

    private void show(String skill, DayOfWeek chosen) {
        Ticks<DayOfWeek> days = Fields.weekdays(
                desk,
                "days",
                Staffing.of(desk.unit()).workloads().drawn(skill).total().isZero() ? List.of() : List.of(chosen));
        Node byRatio = Controls.row(new Label(desk.say("workload.ratio")), ratio);
        Node byErlang = new VBox(
                8,
                Controls.row(new Label(desk.say("workload.handling")), handling, new Label("s")),
                Controls.row(
                        new Label(desk.say("workload.level")),
                        level,
                        new Label("%"),
                        new Label(desk.say("workload.within")),
                        within,
                        new Label("s")));
        Runnable update = () -> {
            Controls.showIf(byRatio, figures.getValue() == Figures.VOLUMES);
            Controls.showIf(byErlang, figures.getValue() == Figures.ARRIVALS);
            try {
                preview.setText(table.getText().isBlank() ? "" : peak(series()));
                days.setDisable(!table.getText().isBlank() && series().columns().size() == 7);
            } catch (BadInput bad) {
                preview.setText(Form.sentence(desk.words(), bad));
            }
        };
        Stream.of(table, ratio, handling, level, within)
                .forEach(field -> field.textProperty().addListener(changed -> update.run()));
        figures.valueProperty().addListener((property, old, value) -> update.run());
        table.setPrefRowCount(8);
        update.run();
        Form form = new Form(desk, desk.say("workload.title"))
                .width(680)
                .wide(Controls.hint(desk.say("workload.format")))
                .wide(table)
                .field(desk.say("workload.figures"), new VBox(8, figures, byRatio, byErlang))
                .field(desk.say("workload.days"), days)
                .wide(preview)
                .focusing(table);
        Fields.offerFile(desk, form, table);
        form.open(desk.say("form.apply"), () -> {
            desk.edit(Staffing.editing(all ->
                    all.withDrawn(skill, series().into(all.drawn(skill), Set.copyOf(days.ticked()), this::people))));
        });
    }

    private Series series() {
        return Series.of(Spreadsheet.of("", table.getText()), figures.getValue() == Figures.PEOPLE);
    }

    private int people(BigDecimal figure) {
        double people = switch (figures.getValue()) {
            case PEOPLE -> figure.doubleValue();
            case VOLUMES ->
                figure.divide(positive(desk.say("workload.ratio"), ratio), 0, RoundingMode.UP)
                        .doubleValue();
            case ARRIVALS -> {
                double load = figure.doubleValue() * erlang().handling() / 3600;
                yield load > Need.NO_LIMIT
                        ? load
                        : erlang().people(
                                        figure.doubleValue(),
                                        Typed.whole(desk.say("workload.level"), level.getText(), 1, 99) / 100.0);
            }
        };
        if (people > Need.NO_LIMIT) {
            throw new BadInput(Message.of("workload.tooMany", figure, Need.NO_LIMIT));
        }
        return (int) people;
    }

    static BigDecimal positive(String label, TextField field) {
        BigDecimal number = Typed.number(label, field.getText());
        if (number.signum() <= 0) {
            throw BadInput.at(Message.of("form.place", label), "workload.notPositive");
        }
        return number;
    }

    private Erlang erlang() {
        return new Erlang(
                positive(desk.say("workload.handling"), handling).doubleValue(),
                Typed.whole(desk.say("workload.within"), within.getText(), 0, 86_400));
    }

    private String peak(Series series) {
        BigDecimal peak = series.peak();
        int people = people(peak);
        IntFunction<BigDecimal> reached =
                count -> BigDecimal.valueOf(Math.round(1000 * erlang().level(peak.doubleValue(), count)), 1);
        return desk.say(
                        "workload.peak",
                        Hours.time(series.minutes().get(0)),
                        Hours.time(series.minutes().get(series.minutes().size() - 1)),
                        peak,
                        people)
                + (figures.getValue() == Figures.ARRIVALS && people > 0
                        ? " "
                                + desk.say(
                                        "workload.reached",
                                        reached.apply(people),
                                        people - 1,
                                        reached.apply(people - 1))
                        : "");
    }
}
