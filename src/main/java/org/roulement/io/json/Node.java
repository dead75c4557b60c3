package org.roulement.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;

/** A JSON value that knows its path, and names that path when it is not what was expected. */
public final class Node {
    private static final int SHOWN = 40;

    private final JsonNode value;
    private final String path;

    public Node(JsonNode value, String path) {
        this.value = value;
        this.path = path;
    }

    /** Checks that this is an object with no other keys than these. */
    public Node only(Collection<String> keys) {
        for (String key : keys()) {
            if (!keys.contains(key)) {
                throw get(key).refusal("input.unknownKey", keys);
            }
        }
        return this;
    }

    public Node only(String... keys) {
        return only(List.of(keys));
    }

    List<String> keys() {
        expect(value.isObject(), "input.notObject");
        return value.propertyStream().map(Map.Entry::getKey).toList();
    }

    public Node get(String key) {
        expect(value.isObject(), "input.notObject");
        return new Node(value.path(key), path.isEmpty() ? key : path + "." + key);
    }

    boolean isPresent() {
        return !value.isMissingNode() && !value.isNull();
    }

    public <T> T or(T otherwise, Function<Node, T> read) {
        return isPresent() ? read.apply(this) : otherwise;
    }

    /** The items of an array; none when it is left out. */
    public <T> List<T> list(Function<Node, T> read) {
        expect(!isPresent() || value.isArray(), "input.notList");
        return IntStream.range(0, value.size())
                .mapToObj(i -> read.apply(new Node(value.get(i), path + "[" + i + "]")))
                .toList();
    }

    public String text() {
        expect(value.isTextual(), "input.notText");
        // Half of a surrogate pair can be written in JSON, and could not be stored.
        expect(UTF_8.newEncoder().canEncode(value.textValue()), "input.notText");
        return value.textValue();
    }

    public Code code() {
        return new Code(text());
    }

    public PersonId personId() {
        return new PersonId(text());
    }

    BigDecimal number() {
        expect(value.isNumber() && Math.abs(value.decimalValue().scale()) < 100, "input.notNumber");
        return value.decimalValue();
    }

    public int whole() {
        expect(number().stripTrailingZeros().scale() <= 0 && value.canConvertToInt(), "input.notWhole");
        return value.intValue();
    }

    public LocalDate date() {
        return here(text(), Iso::date);
    }

    public LocalTime time() {
        expect(text().matches("([01]\\d|2[0-3]):[0-5]\\d"), "input.notTime");
        return LocalTime.parse(text());
    }

    /** Such as {@code 2027-03-01T08:30}. */
    public LocalDateTime moment() {
        expect(text().matches("\\d{4}-\\d\\d-\\d\\dT([01]\\d|2[0-3]):[0-5]\\d"), "input.notMoment");
        return here(text().substring(0, 10), Iso::date).atTime(LocalTime.parse(text().substring(11)));
    }

    public boolean flag() {
        expect(value.isBoolean(), "input.notFlag");
        return value.booleanValue();
    }

    /** The values of an object, by key; none when it is left out. */
    public <T> Map<String, T> map(Function<Node, T> read) {
        Map<String, T> values = new LinkedHashMap<>();
        or(List.<String>of(), Node::keys).forEach(key -> values.put(key, read.apply(get(key))));
        return values;
    }

    public <E extends Enum<E>> E word(E[] values) {
        return oneOf(values, Iso::word);
    }

    <E> E oneOf(E[] values, Function<E, String> name) {
        String text = text();
        return Arrays.stream(values)
                .filter(each -> name.apply(each).equals(text))
                .findFirst()
                .orElseThrow(() -> refusal(
                        "input.unknownValue",
                        text,
                        Arrays.stream(values).map(name).toList()));
    }

    BadInput refusal(String key, Object... arguments) {
        return BadInput.at(path, key, arguments);
    }

    /** Puts this path on a refusal that knows no place. */
    public <A, T> T here(A argument, Function<A, T> read) {
        try {
            return read.apply(argument);
        } catch (BadInput bad) {
            throw bad.within(path);
        }
    }

    private void expect(boolean holds, String key) {
        if (!holds) {
            String found = value.toString();
            throw isPresent()
                    ? refusal(key, found.length() > SHOWN ? found.substring(0, SHOWN) + "…" : found)
                    : refusal("input.missing");
        }
    }

    public BadInput placed(BadInput bad) {
        return bad.within(path);
    }

    public JsonNode json() {
        return value;
    }

    /** Another value at the same path. */
    Node holding(JsonNode other) {
        return new Node(other, path);
    }
}
