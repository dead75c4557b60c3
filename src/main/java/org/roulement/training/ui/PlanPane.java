package org.roulement.training.ui;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.io.pages.CodeColours;
import org.roulement.shell.ui.grid.Bars;
import org.roulement.shell.ui.grid.BarsView;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;
import org.roulement.training.TrainingWords;
import org.roulement.training.check.Presumption;
import org.roulement.training.check.TrainingCheck;

/** The plan as a timeline, beside its risks and alerts. */
final class PlanPane extends VBox implements BarsView.Model {
    private final UiContext desk;
    private final SolverRun<?> run;
    private final Consumer<LocalDate> onReplan;
    private final BarsView view;
    private final RiskList risks;
    private final Label title = Controls.named("training-months", Controls.heading(""));
    private final ComboBox<Integer> months;
    private final Button earlier;
    private final Button later;
    private final Node changedKey;
    private TrainingCheck check;
    private List<List<Integer>> changed = List.of();
    private YearMonth month;
    private DateRange shown;

    PlanPane(UiContext desk, TrainingCheck check, SolverRun<?> run, Consumer<LocalDate> onReplan) {
        super(6);
        this.desk = desk;
        this.check = check;
        this.run = run;
        this.onReplan = onReplan;
        month = YearMonth.from(desk.today());
        shown = DateRange.of(month);
        view = Controls.named("training-timeline", new BarsView(desk, this));
        risks = new RiskList(desk, date -> {
            month = shown.contains(date) ? month : YearMonth.from(date);
            draw();
        });
        months = Controls.choice("months", List.of(1, 3, 6, 12), 3, count -> desk.say("training.months", count));
        months.valueProperty().addListener((property, old, count) -> draw());
        earlier = Controls.icon("earlier", desk.say("training.earlier"), Feather.CHEVRON_LEFT, () -> turn(-1));
        later = Controls.icon("later", desk.say("training.later"), Feather.CHEVRON_RIGHT, () -> turn(1));
        changedKey = key(Bars.Look.DASHED, "training.keyChanged");
        Label description = Controls.named("stay-description", new Label());
        description
                .textProperty()
                .bind(Bindings.when(view.description().isEmpty())
                        .then(desk.say("training.dragHint"))
                        .otherwise(view.description()));
        VBox left = new VBox(
                6,
                Controls.row(earlier, later, months, title),
                Controls.growing(view),
                new FlowPane(
                        12,
                        0,
                        key(Bars.Look.SOLID, "training.keyHolds"),
                        key(Bars.Look.HOLLOW, "training.keyTrains"),
                        key(Bars.Look.UNDERLINED, "training.keyPinned"),
                        key(Bars.Look.STRUCK, "training.keyAway"),
                        changedKey));
        getChildren().addAll(Controls.growing(new HBox(8, Controls.growing(left), risks)), description);
    }

    private Node key(Bars.Look look, String text) {
        return new Label(desk.say(text), BarsView.key(desk, look, CodeColours.nth(0)));
    }

    private void turn(int step) {
        month = month.plusMonths((long) step * Math.max(1, months.getValue() / 3));
        draw();
    }

    void show(TrainingCheck next, Presumption presumption, List<List<Integer>> marked) {
        check = next;
        changed = marked;
        Controls.showIf(changedKey, !marked.isEmpty());
        risks.show(check, presumption);
        marked.stream()
                .flatMap(List::stream)
                .min(Comparator.naturalOrder())
                .map(check.period()::date)
                .filter(date -> !shown.contains(date))
                .ifPresent(date -> month = YearMonth.from(date));
        draw();
    }

    private void draw() {
        YearMonth first = YearMonth.from(check.period().first());
        YearMonth end = YearMonth.from(check.period().last());
        YearMonth last = Collections.max(List.of(first, end.minusMonths(months.getValue() - 1L)));
        month = Collections.max(List.of(first, Collections.min(List.of(last, month))));
        shown = new DateRange(
                month.atDay(1),
                Collections.min(List.of(end, month.plusMonths(months.getValue() - 1L)))
                        .atEndOfMonth());
        earlier.setDisable(month.equals(first));
        later.setDisable(month.equals(last));
        title.setText(desk.words().capitalised(desk.words().dates().range(shown)));
        view.show(PlanBars.of(desk.words(), check, shown, changed));
    }

    @Override
    public void picked(int row, int first, int last) {
        List<LocalDate> dates = new DateRange(shown.date(first), shown.date(last)).datesIn(check.period());
        if (!dates.isEmpty() && run.allowsEdits()) {
            PostingForm.open(
                    desk,
                    check,
                    PlanBars.people(check, shown).get(row),
                    new DateRange(dates.get(0), dates.get(dates.size() - 1)),
                    onReplan);
        }
    }

    @Override
    public String describe(int row, int first, int last) {
        int day = check.period().indexOf(shown.date(first));
        String dates = desk.words()
                .capitalised(desk.words().dates().brief(new DateRange(shown.date(first), shown.date(last))));
        TrainingWords said = new TrainingWords(desk.words(), check);
        if (first < last || !check.period().contains(shown.date(first))) {
            return dates;
        }
        return dates
                + (row >= 0
                        ? " · " + said.day(PlanBars.people(check, shown).get(row), day)
                        : check.gapsOn(day).stream()
                                .map(gap -> " · "
                                        + Post.allOf(check.unit())
                                                .get(gap.post())
                                                .title() + " — " + said.what(gap))
                                .collect(Collectors.joining()));
    }
}
