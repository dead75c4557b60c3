package org.roulement.io.json;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.roulement.core.base.IntSetting;
import org.roulement.core.base.IntSettings;

/** A value that is spread over some keys of a JSON object, which may have other keys too. */
public interface Keys<T> {
    List<String> names();

    T readFrom(Node object);

    void writeTo(ObjectNode object, T value);

    static <T> Keys<T> of(List<String> names, Function<Node, T> reader, BiConsumer<ObjectNode, T> writer) {
        return new Keys<>() {
            @Override
            public List<String> names() {
                return names;
            }

            @Override
            public T readFrom(Node object) {
                return reader.apply(object);
            }

            @Override
            public void writeTo(ObjectNode object, T value) {
                writer.accept(object, value);
            }
        };
    }

    /** One key, which is left out when it has its usual value. */
    static <T> Keys<T> one(String name, Codec<T> codec) {
        return of(List.of(name), object -> codec.read(object.get(name)), (object, value) -> {
            if (!value.equals(codec.usual())) {
                object.set(name, codec.write(value));
            }
        });
    }

    /** A key for each setting of a family that has been set. Lengths of time are in minutes. */
    static <S extends Enum<S> & IntSetting> Keys<IntSettings<S>> settings(S[] family) {
        Function<S, Codec<Integer>> codec = setting -> switch (setting.scale().measure()) {
            case FLAG -> Codec.FLAG.as(on -> on ? 1 : 0, value -> value != 0);
            case TIME ->
                Codec.TIME.as(
                        time -> time.get(ChronoField.MINUTE_OF_DAY),
                        (Integer minute) -> LocalTime.MIDNIGHT.plusMinutes(minute));
            default -> Codec.WHOLE;
        };
        return of(
                Arrays.stream(family).map(IntSettings::key).toList(),
                object -> new IntSettings<S>(Arrays.stream(family)
                        .filter(setting -> object.get(IntSettings.key(setting)).isPresent())
                        .collect(Collectors.toMap(
                                setting -> setting,
                                setting -> codec.apply(setting).read(object.get(IntSettings.key(setting)))))),
                (object, settings) -> settings.values()
                        .forEach((setting, value) -> object.set(
                                IntSettings.key(setting), codec.apply(setting).write(value))));
    }

    default boolean isIn(Node object) {
        return names().stream().anyMatch(name -> object.get(name).isPresent());
    }

    /** For another type, which is made from this one. */
    default <U> Keys<U> as(Function<T, U> from, Function<U, T> to) {
        return of(
                names(),
                object -> object.here(readFrom(object), from),
                (object, value) -> writeTo(object, to.apply(value)));
    }

    /** The same, as nothing when none of the keys is there. */
    default Keys<Optional<T>> ifAny() {
        return of(
                names(),
                object -> isIn(object) ? Optional.of(readFrom(object)) : Optional.empty(),
                (object, value) -> value.ifPresent(present -> writeTo(object, present)));
    }

    /** An object that has these keys and no others. */
    default Codec<T> object() {
        List<String> names = names();
        return Codec.of(node -> readFrom(node.only(names)), value -> {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            writeTo(object, value);
            return object;
        });
    }
}
