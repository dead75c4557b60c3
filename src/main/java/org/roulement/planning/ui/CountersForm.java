package org.roulement.planning.ui;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.payroll.CounterWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** Which counters stand beside the planning, and their thresholds. */
final class CountersForm {
    private static final int MOST = 10;

    private record Line(Counter counter, CheckBox shown, TextField min, TextField max) {}

    private CountersForm() {}

    static void open(UiContext desk) {
        Unit unit = desk.unit();
        List<Line> lines = Stream.concat(
                        Arrays.stream(Counter.Kind.values())
                                .filter(kind -> kind != Counter.Kind.CODE)
                                .map(Counter::of),
                        unit.codes().stream().map(Counter::of))
                .map(counter -> {
                    Optional<Counter> own = unit.counters().stream()
                            .filter(each -> each.between(null, null).equals(counter))
                            .findFirst();
                    String id = String.valueOf(requireNonNullElse(counter.code(), counter.kind()));
                    return new Line(
                            counter,
                            Controls.check(
                                    "counter-" + id, CounterWords.name(desk.words(), unit, counter), own.isPresent()),
                            Typed.field(
                                    desk.words(),
                                    "min-" + id,
                                    own.map(Counter::min).orElse(null)),
                            Typed.field(
                                    desk.words(),
                                    "max-" + id,
                                    own.map(Counter::max).orElse(null)));
                })
                .toList();
        GridPane table = new GridPane(12, 4);
        int half = (lines.size() + 1) / 2;
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            int column = index < half ? 0 : 3;
            line.shown().setPrefWidth(235);
            line.shown().setWrapText(true);
            line.shown().setMinHeight(Region.USE_PREF_SIZE);
            GridPane.setMargin(line.shown(), new Insets(0, 0, 0, column == 0 ? 0 : 22));
            table.add(line.shown(), column, 1 + index % half);
            for (TextField field : List.of(line.min(), line.max())) {
                String head = desk.say(field.equals(line.min()) ? "counters.min" : "counters.max");
                field.disableProperty().bind(line.shown().selectedProperty().not());
                field.setAccessibleText(line.shown().getText() + " " + head);
                table.add(field, ++column, 1 + index % half);
                if (index % half == 0) {
                    table.add(Controls.hint(head), column, 0);
                }
            }
        }
        new Form(desk, desk.say("counters.title"))
                .width(920)
                .wide(Controls.hint(desk.say("counters.text")))
                .wide(table)
                .open(desk.say("form.apply"), () -> {
                    List<Counter> counters = lines.stream()
                            .filter(line -> line.shown().isSelected())
                            .map(CountersForm::read)
                            .toList();
                    if (counters.size() > MOST) {
                        throw new BadInput(Message.of("input.tooMany", counters.size(), MOST));
                    }
                    desk.edit(current -> current.edit().counters(counters).build());
                });
    }

    private static Counter read(Line line) {
        return line.counter().between(threshold(line, line.min()), threshold(line, line.max()));
    }

    private static @Nullable BigDecimal threshold(Line line, TextField field) {
        return field.getText().isBlank() ? null : Typed.hours(line.shown().getText(), field.getText());
    }
}
