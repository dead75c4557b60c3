package org.roulement.setup.ui.rules;

import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.rules.data.Term;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** Alternative patterns, one to a line: from Friday to Monday, or blocks of any length. */
final class PatternRows extends VBox {
    private static final double DAY_WIDTH = 130;

    private final UiContext desk;
    private final List<String> names;
    private final Runnable onChange;
    private final List<Steps> rows = new ArrayList<>();
    private final boolean weekends;
    private final Button more;

    PatternRows(
            UiContext desk,
            String id,
            boolean weekends,
            List<String> names,
            List<Term.Codes> sequences,
            Runnable onChange) {
        super(4);
        this.desk = desk;
        this.names = names;
        this.weekends = weekends;
        this.onChange = onChange;
        setId(id);
        // As wide as the sentence, so that the patterns stand on lines of their own.
        setPrefWidth(790);
        more = Controls.styled(
                Controls.button(id + "-more", desk.say("rules.morePatterns"), Feather.PLUS, () -> {
                    add(
                            weekends
                                    ? List.of(Term.Codes.ANY, Term.Codes.OFF, Term.Codes.OFF, Term.Codes.ANY)
                                    : List.of(names.get(0), names.get(0)));
                    onChange.run();
                }),
                Styles.SMALL);
        HBox days = new HBox(4);
        IntStream.range(0, weekends ? 4 : 0)
                .mapToObj(day -> Controls.hint(
                        desk.words().capitalised(desk.words().dates().weekday(DayOfWeek.FRIDAY.plus(day)))))
                .forEach(days.getChildren()::add);
        days.getChildren().forEach(day -> ((Region) day).setPrefWidth(DAY_WIDTH));
        getChildren().addAll(days, more);
        sequences.forEach(steps -> add(steps.names()));
    }

    private void add(List<String> chosen) {
        Steps steps = new Steps(desk, getId() + "-" + rows.size(), names, chosen, !weekends, onChange);
        if (weekends) {
            steps.getChildren().forEach(day -> ((Region) day).setPrefWidth(DAY_WIDTH));
        }
        HBox line = Controls.row(steps);
        line.getChildren().add(Controls.icon(steps.getId() + "-remove", desk.say("table.remove"), Feather.X, () -> {
            rows.remove(steps);
            getChildren().remove(line);
            more.requestFocus();
            onChange.run();
        }));
        rows.add(steps);
        getChildren().add(getChildren().size() - 1, line);
    }

    List<Term.Codes> sequences() {
        return rows.stream().map(Steps::codes).toList();
    }
}
