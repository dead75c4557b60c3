package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.accounts.Counts;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Counter;
import org.roulement.core.work.Need;
import org.roulement.payroll.CounterWords;
import org.roulement.shell.ui.grid.Marks;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** The charts of fairness and of cover, and what each was last asked to show. */
final class Charts {
    private static final List<Counter.Kind> BURDENS = List.of(
            Counter.Kind.SUNDAYS, Counter.Kind.NIGHTS, Counter.Kind.HOLIDAYS, Counter.Kind.HOURS, Counter.Kind.CHANGES);

    private final UiContext desk;
    private final Runnable onChange;
    private Counter.Kind burden = BURDENS.get(0);
    private Need.@Nullable Subject subject;

    Charts(UiContext desk, Runnable onChange) {
        this.desk = desk;
        this.onChange = onChange;
    }

    /** A bar for each person, with a tick at their share of what their team has, by working fraction. */
    Node fairness(Picture picture) {
        Counter counter = Counter.of(burden);
        Map<Integer, Double> amounts = picture.order.stream()
                .collect(Collectors.toMap(person -> person, person -> new Counts(picture.shown, person).of(counter)));
        ToDoubleFunction<Integer> amount = person -> requireNonNull(amounts.get(person));
        ToDoubleFunction<Integer> fraction =
                person -> picture.person(person).contract().fraction(picture.period());
        ToDoubleFunction<Integer> share = person -> {
            List<Integer> team = picture.order.stream()
                    .filter(other -> picture.areTeamMates(person, other))
                    .toList();
            return team.stream().mapToDouble(amount).sum()
                    * fraction.applyAsDouble(person)
                    / team.stream().mapToDouble(fraction).sum();
        };
        double most = Math.max(
                1,
                picture.order.stream()
                        .mapToDouble(person -> Math.max(amount.applyAsDouble(person), share.applyAsDouble(person)))
                        .max()
                        .orElse(0));
        ComboBox<Counter.Kind> choice = Controls.choice(
                "burden", BURDENS, burden, kind -> CounterWords.name(desk.words(), picture.unit(), Counter.of(kind)));
        choice.valueProperty().addListener((property, old, kind) -> {
            burden = kind;
            onChange.run();
        });
        ListView<Integer> bars = Controls.cards(
                "fairness",
                picture.order,
                100,
                person -> bar(
                        picture.person(person).name(),
                        amount.applyAsDouble(person) / most,
                        share.applyAsDouble(person) / most,
                        desk.say(
                                "charts.share",
                                CounterWords.figure(desk.words(), counter, amount.applyAsDouble(person)),
                                CounterWords.figure(
                                        desk.words(), counter, Math.round(10 * share.applyAsDouble(person)) / 10.0))));
        return new VBox(
                8,
                Controls.row(choice, Controls.hint(desk.say("charts.fairness"))),
                Controls.growing(Controls.styled(bars, "tight")));
    }

    private static Region bar(String name, double length, double share, String figures) {
        Region bar = Controls.styled(new Region(), "share-bar");
        Region tick = Controls.styled(new Region(), "share-tick");
        Pane track = Controls.growing(new Pane(bar, tick));
        track.setPrefSize(0, 17);
        bar.setLayoutY(2);
        bar.prefWidthProperty().bind(track.widthProperty().multiply(length));
        tick.layoutXProperty().bind(track.widthProperty().multiply(share).subtract(1));
        Label head = new Label(name);
        Label tail = new Label(figures);
        List.of(head, tail).forEach(label -> {
            label.setMinWidth(170);
            label.setPrefWidth(170);
        });
        return Controls.row(head, track, tail);
    }

    /** Those present each day, against those needed. */
    Node cover(Picture picture) {
        List<Need.Subject> subjects = picture.report.subjects();
        if (subjects.isEmpty()) {
            return Controls.empty(Feather.CLOCK, desk.say("charts.noNeed"), desk.say("charts.noNeedText"));
        }
        Need.Subject shown = subject != null && subjects.contains(subject) ? subject : subjects.get(0);
        ComboBox<Need.Subject> choice =
                Controls.choice("subject", subjects, shown, each -> Marks.head(desk.words(), picture.unit(), each));
        choice.valueProperty().addListener((property, old, chosen) -> {
            subject = chosen;
            onChange.run();
        });
        DateRange period = picture.period();
        XYChart.Series<Number, Number> present =
                new XYChart.Series<>(desk.say("charts.present"), FXCollections.observableArrayList());
        XYChart.Series<Number, Number> needed =
                new XYChart.Series<>(desk.say("charts.needed"), FXCollections.observableArrayList());
        for (int day = 0; day < period.length(); day++) {
            for (double edge : new double[] {day - 0.49, day + 0.49}) {
                picture.report.worst(day, shown).ifPresent(count -> {
                    present.getData().add(new XYChart.Data<>(edge, count.present()));
                    needed.getData().add(new XYChart.Data<>(edge, count.cover().least()));
                });
            }
        }
        NumberAxis days = new NumberAxis(-1, period.length(), period.length() > 31 ? 28 : 3);
        days.setMinorTickVisible(false);
        days.setTickLabelFormatter(new StringConverter<>() {
            @Override
            public String toString(Number day) {
                return day.intValue() < 0 || day.intValue() >= period.length()
                        ? ""
                        : desk.words().dates().brief(period.date(day.intValue()));
            }

            @Override
            public Number fromString(String text) {
                throw new UnsupportedOperationException();
            }
        });
        int top = 1
                + Stream.of(present, needed)
                        .flatMap(series -> series.getData().stream())
                        .mapToInt(point -> point.getYValue().intValue())
                        .max()
                        .orElse(0);
        NumberAxis people = new NumberAxis(0, top, 1 + top / 15);
        people.setMinorTickVisible(false);
        LineChart<Number, Number> chart =
                Controls.named("cover-chart", Controls.styled(new LineChart<>(days, people), "cover-chart"));
        chart.setAnimated(false);
        chart.setVerticalZeroLineVisible(false);
        chart.setCreateSymbols(false);
        chart.getData().addAll(List.of(present, needed));
        return new VBox(8, Controls.row(choice, Controls.hint(desk.say("charts.cover"))), Controls.growing(chart));
    }
}
