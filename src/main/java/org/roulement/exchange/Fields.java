package org.roulement.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.model.DateRange;

/** Builds a JSON object, leaving out what is null or empty. */
final class Fields {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final ObjectNode node = JSON.objectNode();

    /** Takes a number, a truth value, a list or other fields; anything else is written as its text. */
    Fields put(String key, @Nullable Object value) {
        return value instanceof List<?> list && list.isEmpty() ? this : putEvenIfEmpty(key, value);
    }

    Fields putEvenIfEmpty(String key, @Nullable Object value) {
        if (value != null) {
            node.set(key, json(value));
        }
        return this;
    }

    Fields putDates(@Nullable DateRange dates) {
        return dates == null ? this : put("from", dates.first()).put("to", dates.last());
    }

    ObjectNode node() {
        return node;
    }

    private static JsonNode json(Object value) {
        if (value instanceof Fields fields) {
            return fields.node;
        }
        if (value instanceof List<?> list) {
            return JSON.arrayNode().addAll(list.stream().map(Fields::json).toList());
        }
        if (value instanceof Boolean truth) {
            return JSON.booleanNode(truth);
        }
        return value instanceof Number number
                ? DecimalNode.valueOf(new BigDecimal(number.toString()))
                : JSON.textNode(value.toString());
    }
}
