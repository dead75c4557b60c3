package org.roulement.core.rules.primitive;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * A bounded number of events, each of which is some people's rows all matching their patterns.
 *
 * @param minOnlyIf the minimum is waived unless these all match
 */
public record Joint(List<List<Part>> events, int min, int max, List<Part> minOnlyIf) implements TeamPrimitive {
    /** One person's part in an event. */
    public record Part(int person, Pattern pattern) {}

    public static Joint banning(List<List<Part>> events) {
        return new Joint(events, 0, 0, List.of());
    }

    public int total(byte[][] rows) {
        int total = 0;
        for (int i = 0; i < events.size(); i++) {
            total += happens(events.get(i), rows) ? 1 : 0;
        }
        return total;
    }

    @Override
    public int breach(byte[][] rows) {
        int total = total(rows);
        return Math.max(0, total - max) + (total < min && happens(minOnlyIf, rows) ? min - total : 0);
    }

    @Override
    public void forEachDay(IntConsumer action) {
        Stream.concat(events.stream().flatMap(List::stream), minOnlyIf.stream())
                .forEach(part -> part.pattern().forEachDay(action));
    }

    private static boolean happens(List<Part> event, byte[][] rows) {
        for (int i = 0; i < event.size(); i++) {
            if (!event.get(i).pattern().matches(rows[event.get(i).person()])) {
                return false;
            }
        }
        return true;
    }
}
