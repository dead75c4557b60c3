package org.roulement.exchange;

import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.roulement.model.Dial;
import org.roulement.model.Dials;

/** A family of dials as a JSON object, both ways. Lengths of time are in minutes. */
final class DialJson {
    private DialJson() {}

    /** The object may also have the other keys. */
    static <D extends Enum<D> & Dial> Dials<D> read(Node node, D[] family, String... otherKeys) {
        Map<D, Integer> values = new HashMap<>();
        if (node.isPresent()) {
            node.only(Stream.concat(Stream.of(otherKeys), Arrays.stream(family).map(Dials::key))
                    .toList());
            for (D dial : family) {
                Node value = node.get(Dials.key(dial));
                if (value.isPresent()) {
                    values.put(
                            dial,
                            switch (dial.scale().measure()) {
                                case FLAG -> value.flag() ? 1 : 0;
                                case TIME -> value.time().get(ChronoField.MINUTE_OF_DAY);
                                default -> value.whole();
                            });
                }
            }
        }
        return new Dials<>(values);
    }

    static <D extends Enum<D> & Dial> Fields write(Dials<D> dials, Fields into) {
        dials.values()
                .forEach((dial, value) -> into.put(
                        Dials.key(dial),
                        switch (dial.scale().measure()) {
                            case FLAG -> value != 0;
                            case TIME -> LocalTime.MIDNIGHT.plusMinutes(value);
                            default -> value;
                        }));
        return into;
    }
}
