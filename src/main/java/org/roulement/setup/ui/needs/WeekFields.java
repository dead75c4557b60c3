package org.roulement.setup.ui.needs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.roulement.core.work.Need;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Typed;

/**
 * Seven numbers, Monday first. In a row that starts empty, a number fills the days after it until they are typed in.
 */
final class WeekFields {
    private final String label;
    private final List<TextField> fields = new ArrayList<>();

    WeekFields(String id, String label, List<Integer> numbers) {
        this.label = label;
        Set<TextField> typedIn = new HashSet<>();
        for (int day = 0; day < 7; day++) {
            TextField field = Typed.field(
                    id + "-" + day,
                    numbers.isEmpty() || numbers.get(day) == Need.NO_LIMIT
                            ? ""
                            : numbers.get(day).toString());
            int next = day + 1;
            field.setAlignment(Pos.CENTER);
            field.textProperty().addListener((property, old, text) -> {
                if (numbers.isEmpty() && field.isFocused()) {
                    typedIn.add(field);
                    fields.stream()
                            .skip(next)
                            .takeWhile(later -> !typedIn.contains(later))
                            .forEach(later -> later.setText(text));
                }
            });
            fields.add(field);
        }
    }

    Node node() {
        return Controls.row(fields.toArray(Node[]::new));
    }

    /** None if all are blank; else a blank takes the given number for its day. */
    List<Integer> numbers(IntUnaryOperator whenBlank) {
        if (fields.stream().allMatch(field -> field.getText().isBlank())) {
            return List.of();
        }
        return IntStream.range(0, 7)
                .mapToObj(day -> fields.get(day).getText().isBlank()
                        ? whenBlank.applyAsInt(day)
                        : Typed.whole(label, fields.get(day).getText(), 0, Need.NO_LIMIT))
                .toList();
    }
}
