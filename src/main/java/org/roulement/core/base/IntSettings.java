package org.roulement.core.base;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The values of those settings of a family that have been set. */
public record IntSettings<D extends Enum<D> & IntSetting>(Map<D, Integer> values) {
    public IntSettings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public static <D extends Enum<D> & IntSetting> IntSettings<D> usual() {
        return new IntSettings<>(Map.<D, Integer>of());
    }

    public int get(D setting) {
        return values.getOrDefault(setting, setting.scale().usual());
    }

    public boolean isOn(D setting) {
        return get(setting) != 0;
    }

    public IntSettings<D> with(D setting, int value) {
        return under(new IntSettings<>(Map.of(setting, value)));
    }

    /** These values, except where the others are set. */
    public IntSettings<D> under(IntSettings<D> others) {
        Map<D, Integer> all = new HashMap<>(values);
        all.putAll(others.values);
        return new IntSettings<>(all);
    }

    /** A setting's name in files, such as {@code dailyRest}. */
    public static String key(Enum<?> setting) {
        return key(setting.name());
    }

    public static String key(String constant) {
        return Pattern.compile("_(.)")
                .matcher(constant.toLowerCase(Locale.ROOT))
                .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
    }
}
