package org.roulement.io.json;

import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.roulement.core.base.IntSetting;
import org.roulement.core.base.IntSettings;

/** A family of dials as a JSON object, both ways. Lengths of time are in minutes. */
public final class SettingsJson {
    private SettingsJson() {}

    /** The object may also have the other keys. */
    public static <D extends Enum<D> & IntSetting> IntSettings<D> read(Node node, D[] family, String... otherKeys) {
        Map<D, Integer> values = new HashMap<>();
        if (node.isPresent()) {
            node.only(Stream.concat(Stream.of(otherKeys), Arrays.stream(family).map(IntSettings::key))
                    .toList());
            for (D dial : family) {
                Node value = node.get(IntSettings.key(dial));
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
        return new IntSettings<>(values);
    }

    public static <D extends Enum<D> & IntSetting> Fields write(IntSettings<D> dials, Fields into) {
        dials.values()
                .forEach((dial, value) -> into.put(
                        IntSettings.key(dial),
                        switch (dial.scale().measure()) {
                            case FLAG -> value != 0;
                            case TIME -> LocalTime.MIDNIGHT.plusMinutes(value);
                            default -> value;
                        }));
        return into;
    }
}
