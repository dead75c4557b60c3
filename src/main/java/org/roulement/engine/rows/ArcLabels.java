package org.roulement.engine.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.roulement.core.rules.primitive.Pattern;

/**
 * Interns the labels of a {@link DecisionDiagram}'s arcs. A label is a cost, and the marked patterns that end on the
 * arc. Number 0 is the empty label.
 */
final class ArcLabels {
    record Label(double cost, List<Integer> marks) {}

    private final List<Label> labels = new ArrayList<>();
    private final Map<Label, Integer> numbers = new HashMap<>();
    private final Map<Pattern, Integer> marks = new HashMap<>();

    ArcLabels() {
        number(0, List.of());
    }

    synchronized int mark(Pattern pattern) {
        return marks.computeIfAbsent(pattern, added -> marks.size());
    }

    synchronized int number(double cost, List<Integer> ended) {
        return numbers.computeIfAbsent(new Label(cost, ended), label -> {
            labels.add(label);
            return labels.size() - 1;
        });
    }

    synchronized Label get(int number) {
        return labels.get(number);
    }

    int both(int one, int other) {
        return one == 0 || other == 0
                ? one + other
                : number(
                        get(one).cost() + get(other).cost(),
                        Stream.concat(get(one).marks().stream(), get(other).marks().stream())
                                .sorted()
                                .distinct()
                                .toList());
    }
}
