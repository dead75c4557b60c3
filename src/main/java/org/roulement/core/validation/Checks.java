package org.roulement.core.validation;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Dated;
import org.roulement.core.base.IntSetting;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Limits;
import org.roulement.core.rules.data.Term;

/** The small checks that the validators are made of. */
public final class Checks {
    private Checks() {}

    public static void require(boolean holds, String place, String key, Object... arguments) {
        if (!holds) {
            throw BadInput.at(place, key, arguments);
        }
    }

    /** Checks each item at its own place: {@code people[0]}, {@code people[1]} and so on. */
    public static <T> void each(String place, List<T> items, BiConsumer<String, T> check) {
        for (int i = 0; i < items.size(); i++) {
            check.accept(place + "[" + i + "]", items.get(i));
        }
    }

    public static <T> void distinct(String place, List<T> items, Function<T, Object> name) {
        Set<Object> seen = new HashSet<>();
        each(place, items, (at, item) -> require(seen.add(name.apply(item)), at, "input.duplicate", name.apply(item)));
    }

    public static void notBlank(String place, String text) {
        require(!text.isBlank(), place, "input.blank");
    }

    public static void between(String place, @Nullable BigDecimal value, double least, double most) {
        if (value != null) {
            require(
                    value.doubleValue() >= least && value.doubleValue() <= most,
                    place,
                    "input.outOfRange",
                    value,
                    new Term.Amount(BigDecimal.valueOf(least)).value(),
                    new Term.Amount(BigDecimal.valueOf(most)).value());
        }
    }

    public static void between(String place, int value, int least, int most) {
        require(value >= least && value <= most, place, "input.outOfRange", value, least, most);
    }

    public static <D extends Enum<D> & IntSetting> void settings(String place, IntSettings<D> settings) {
        settings.values()
                .forEach((setting, value) -> between(
                        place + "." + IntSettings.key(setting),
                        value,
                        setting.scale().least(),
                        setting.scale().most()));
    }

    /** Checks each value of a dated fact at its own place. */
    static <T> void dated(String place, String listKey, Dated<T> dated, BiConsumer<String, T> check) {
        check.accept(place, dated.first());
        each(place + "." + listKey, dated.changes(), (at, change) -> {
            Limits.checked(change.from());
            check.accept(at, change.value());
        });
    }
}
