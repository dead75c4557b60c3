package org.roulement.cycles.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.CycleReport;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.search.Choice;
import org.roulement.io.text.QualityWords;
import org.roulement.shell.ui.grid.Miniature;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.QualityList;
import org.roulement.shell.ui.kit.SideBySide;
import org.roulement.shell.ui.kit.UiContext;

/** The cycle as it is and those that could replace it, side by side on the quality figures. */
final class ComparePane {
    private record Column(Unit unit, Cycle cycle, CycleReport report, CycleFigures figures) {
        Column(Unit unit, String cycle, CycleReport report) {
            this(
                    unit,
                    unit.cycle(cycle).orElseThrow(),
                    report,
                    CycleFigures.of(unit, unit.cycle(cycle).orElseThrow()));
        }

        Quality.Figure figure(Quality.Aspect aspect) {
            return figures.quality().stream()
                    .filter(figure -> figure.aspect() == aspect)
                    .findFirst()
                    .orElseThrow();
        }

        /** Counts are taken week for week, so that cycles of different lengths compare. */
        double cost(Quality.Aspect aspect) {
            double value = figure(aspect).value();
            return switch (aspect) {
                case WEEKENDS_OFF -> -value / cycle.weeks();
                case DAYS_IN_A_ROW -> figure(aspect).other();
                case WEEKENDS_IN_A_ROW, NIGHTS_IN_A_ROW, HOURS_BETWEEN_DAYS_OFF, SHIFT_LENGTH -> value;
                default -> value / cycle.weeks();
            };
        }
    }

    private ComparePane() {}

    static Node of(UiContext desk, CyclesModel model, List<Choice> choices) {
        Cycle current = model.stored();
        List<Column> columns = new ArrayList<>();
        List<Node> heads = new ArrayList<>();
        if (current.isDesigned()) {
            columns.add(new Column(desk.unit(), current.name(), model.view().report()));
            heads.add(Controls.styled(new Label(desk.say("compare.current")), "column-head"));
        }
        for (int i = 0; i < choices.size(); i++) {
            Choice choice = choices.get(i);
            columns.add(new Column(
                    choice.proposal().unit(), current.name(), choice.proposal().report()));
            heads.add(Controls.styled(
                    Controls.button("choice-" + i, desk.words().say(choice.label()), null, () -> model.pick(choice)),
                    Styles.ACCENT,
                    Styles.BUTTON_OUTLINED,
                    "column-head"));
        }
        SideBySide table = Controls.named("comparison", new SideBySide(columns.size()));
        table.addHeads(heads);
        table.addHeads(columns.stream()
                .map(column -> new Miniature(desk, column.unit(), column.cycle(), 154, 168))
                .toList());
        table.addCounts(
                desk.say("compare.broken"), columns, column -> column.report().broken());
        table.addFigures(
                desk.say("compare.belowTarget"),
                columns,
                column -> new Label(desk.say(
                        "compare.inWeeks",
                        column.report().belowTarget(),
                        column.report().weeks())),
                column ->
                        (double) column.report().belowTarget() / column.report().weeks());
        table.addCounts(desk.say("compare.wishes"), columns, column -> (int) column.report().findings().stream()
                .filter(finding -> finding.severity() == Severity.WISH && !(finding.source() instanceof Source.Demand))
                .count());
        table.addFigures(
                desk.say("compare.average"),
                columns,
                column -> new Label(desk.words().text(column.figures().averageWeek())),
                column -> 0);
        for (Quality.Aspect aspect : Quality.Aspect.values()) {
            table.addFigures(
                    QualityWords.name(desk.words(), aspect),
                    columns,
                    column -> new Label(
                            QualityWords.value(desk.words(), column.figure(aspect)),
                            QualityList.light(column.figure(aspect).level())),
                    column -> column.cost(aspect));
        }
        return table;
    }
}
