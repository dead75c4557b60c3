package org.roulement.training.ui;

import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;
import org.roulement.training.check.TrainingCheck;

/** For each post, its competent people over the plan, against the number wanted. */
final class CompetenceCharts {
    private CompetenceCharts() {}

    static Node of(UiContext desk, TrainingCheck check) {
        FlowPane charts = Controls.named("competence", new FlowPane(12, 8));
        IntStream.range(0, Post.allOf(check.unit()).size())
                .forEach(post -> charts.getChildren().add(chart(desk, check, post)));
        return new VBox(8, Controls.hint(desk.say("training.chartHint")), Controls.growing(Controls.scrolling(charts)));
    }

    private static Node chart(UiContext desk, TrainingCheck check, int rank) {
        Post post = Post.allOf(check.unit()).get(rank);
        int last = Math.max(1, check.period().length() - 1);
        XYChart.Series<Number, Number> competent = new XYChart.Series<>();
        int[] counts = check.levels().headcounts(rank);
        competent.getData().add(new XYChart.Data<>(0, counts[0]));
        for (int day = 1; day < counts.length; day++) {
            if (counts[day] != counts[day - 1]) {
                competent.getData().add(new XYChart.Data<>(day, counts[day - 1]));
                competent.getData().add(new XYChart.Data<>(day, counts[day]));
            }
        }
        competent.getData().add(new XYChart.Data<>(last, counts[counts.length - 1]));
        XYChart.Series<Number, Number> wanted = new XYChart.Series<>();
        IntStream.of(0, last).forEach(day -> wanted.getData().add(new XYChart.Data<>(day, post.competentWanted())));
        NumberAxis days = new NumberAxis(0, last, last / 3.0);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                last > 180 ? "MMM yyyy" : "d MMM", desk.words().locale());
        days.setTickLabelFormatter(
                Controls.naming(day -> format.format(check.period().date(day.intValue()))));
        int top = Math.max(Arrays.stream(counts).max().orElse(0), post.competentWanted()) + 1;
        int unit = 1 + top / 8;
        NumberAxis people = new NumberAxis(0, Math.ceil((double) top / unit) * unit, unit);
        List.of(days, people).forEach(axis -> axis.setMinorTickVisible(false));
        LineChart<Number, Number> chart = Controls.styled(
                new LineChart<>(days, people, FXCollections.observableList(List.of(competent, wanted))), "cover-chart");
        chart.setAxisSortingPolicy(LineChart.SortingPolicy.NONE);
        chart.setCreateSymbols(false);
        chart.setLegendVisible(false);
        chart.setAnimated(false);
        chart.setPrefSize(370, 220);
        chart.setPadding(new Insets(0, 24, 0, 0));
        return new VBox(
                2,
                Controls.heading(post.title()),
                new Label(check.levels()
                        .wantedReached(rank)
                        .map(date -> desk.say("training.reachedOn", post.competentWanted(), date))
                        .orElse(desk.say("training.neverReached", post.competentWanted()))),
                chart);
    }
}
