package org.roulement.io.json;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;

/**
 * How one type of value is read from JSON and written to it.
 *
 * @param usual what a key that is left out stands for, and so what is not written; null if there is no such value
 */
public record Codec<T>(
        Function<Node, T> reader,
        Function<T, JsonNode> writer,
        @Nullable T usual) {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    public static final Codec<String> TEXT = of(Node::text, JSON::textNode);
    public static final Codec<Boolean> FLAG = of(Node::flag, JSON::booleanNode);
    public static final Codec<Integer> WHOLE = of(Node::whole, JSON::numberNode);
    public static final Codec<BigDecimal> NUMBER = of(Node::number, DecimalNode::valueOf);
    public static final Codec<LocalDate> DATE = spelt(Node::date);
    public static final Codec<LocalTime> TIME = spelt(Node::time);
    public static final Codec<LocalDateTime> MOMENT = spelt(Node::moment);
    public static final Codec<Code> CODE = spelt(Node::code);
    public static final Codec<PersonId> PERSON = spelt(Node::personId);
    public static final Codec<DayOfWeek> WEEKDAY =
            of(node -> node.oneOf(DayOfWeek.values(), Iso::weekday), day -> JSON.textNode(Iso.weekday(day)));

    /** Codes in one string, with spaces between them. */
    public static final Codec<List<Code>> CODES = TEXT.as(
            text -> Arrays.stream(text.split("(?U)\\s+", -1))
                    .filter(code -> !code.isEmpty())
                    .map(Code::new)
                    .toList(),
            codes -> codes.stream().map(Code::value).collect(joining(" ")));

    public static <T> Codec<T> of(Function<Node, T> reader, Function<T, JsonNode> writer) {
        return new Codec<>(reader, writer, null);
    }

    /** A value that is written as its text. */
    static <T> Codec<T> spelt(Function<Node, T> reader) {
        return of(reader, value -> JSON.textNode(value.toString()));
    }

    public static <E extends Enum<E>> Codec<E> word(E[] values) {
        return of(node -> node.word(values), value -> JSON.textNode(Iso.word(value)));
    }

    public T read(Node node) {
        return usual != null && !node.isPresent() ? usual : reader.apply(node);
    }

    public JsonNode write(T value) {
        return writer.apply(value);
    }

    public Codec<T> or(T value) {
        return new Codec<>(reader, writer, value);
    }

    /** The same, but written even when it is the usual value. */
    public Codec<T> alwaysWritten() {
        return of(this::read, writer);
    }

    /** For another type, which is made from this one. A refusal while making it is placed at the value. */
    public <U> Codec<U> as(Function<T, U> from, Function<U, T> to) {
        return new Codec<>(
                node -> node.here(read(node), from),
                value -> write(to.apply(value)),
                usual == null ? null : from.apply(usual));
    }

    public Codec<List<T>> list() {
        return new Codec<>(
                node -> node.list(this::read),
                items -> JSON.arrayNode().addAll(items.stream().map(writer).toList()),
                List.of());
    }

    /** An object with any keys. */
    public Codec<Map<String, T>> map() {
        return map(name -> name, name -> name);
    }

    /** An object with a value for each of some people. */
    public Codec<Map<PersonId, T>> byPerson() {
        return map(PersonId::new, PersonId::value).as(values -> values, values -> {
            Map<PersonId, T> sorted = new TreeMap<>(Comparator.comparing(PersonId::value));
            sorted.putAll(values);
            return sorted;
        });
    }

    public <K> Codec<Map<K, T>> map(Function<String, K> key, Function<K, String> name) {
        return new Codec<>(
                node -> {
                    Map<K, T> values = new LinkedHashMap<>();
                    node.keys().forEach(each -> values.put(node.get(each).here(each, key), read(node.get(each))));
                    return values;
                },
                values -> {
                    ObjectNode object = JSON.objectNode();
                    values.forEach((each, value) -> object.set(name.apply(each), write(value)));
                    return object;
                },
                Map.of());
    }
}
