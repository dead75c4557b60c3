package org.roulement.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Validity;

/** Builds a JSON object, leaving out what is null or empty. */
public final class Fields {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final ObjectNode node = JSON.objectNode();

    /** Takes a number, a truth value, a list or other fields; anything else is written as its text. */
    public Fields put(String key, @Nullable Object value) {
        boolean empty = (value instanceof List<?> list && list.isEmpty())
                || (value instanceof Fields fields && fields.node.isEmpty());
        return empty ? this : putEvenIfEmpty(key, value);
    }

    /** Leaves out a value that is what the reader would assume. */
    public Fields putUnless(String key, @Nullable Object value, @Nullable Object usual) {
        return Objects.equals(value, usual) ? this : put(key, value);
    }

    Fields putValidity(Validity dates) {
        return put("from", dates.from()).put("to", dates.to());
    }

    Fields putEvenIfEmpty(String key, @Nullable Object value) {
        if (value != null) {
            node.set(key, json(value));
        }
        return this;
    }

    public Fields putDates(@Nullable DateRange dates) {
        return dates == null ? this : put("from", dates.first()).put("to", dates.last());
    }

    public ObjectNode node() {
        return node;
    }

    private static JsonNode json(Object value) {
        if (value instanceof Fields fields) {
            return fields.node;
        }
        if (value instanceof List<?> list) {
            return JSON.arrayNode().addAll(list.stream().map(Fields::json).toList());
        }
        if (value instanceof Enum<?> constant) {
            return JSON.textNode(Iso.word(constant));
        }
        if (value instanceof Boolean truth) {
            return JSON.booleanNode(truth);
        }
        return value instanceof Number number
                ? DecimalNode.valueOf(new BigDecimal(number.toString()))
                : JSON.textNode(value.toString());
    }
}
