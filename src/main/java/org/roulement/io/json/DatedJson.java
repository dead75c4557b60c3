package org.roulement.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;

/**
 * A dated fact in JSON: the keys of its first value, and a list of changes, each with {@code from} and those same keys.
 */
final class DatedJson {
    private DatedJson() {}

    /**
     * The keys of a dated fact.
     *
     * @param carried the keys that a change may leave out to keep their value, each with what is written to unset it
     */
    static <T> Keys<Dated<T>> of(String listKey, Keys<T> value, Map<String, JsonNode> carried) {
        List<String> ofChange =
                Stream.concat(Stream.of("from"), value.names().stream()).toList();
        return Keys.of(
                Lists.plus(value.names(), listKey),
                object -> {
                    T first = value.readFrom(object);
                    List<Dated.Change<T>> changes = new ArrayList<>();
                    JsonNode before = object.json();
                    for (Node change : object.get(listKey).list(each -> each.only(ofChange))) {
                        ObjectNode whole = change.json().deepCopy();
                        for (String key : carried.keySet()) {
                            if (!whole.has(key) && before.has(key)) {
                                whole.set(key, before.get(key));
                            }
                        }
                        changes.add(
                                new Dated.Change<>(change.get("from").date(), value.readFrom(change.holding(whole))));
                        before = whole;
                    }
                    return object.get(listKey).here(changes, all -> new Dated<>(first, all));
                },
                (object, dated) -> {
                    value.writeTo(object, dated.first());
                    JsonNode before = object;
                    for (Dated.Change<T> change : dated.changes()) {
                        ObjectNode whole = JsonNodeFactory.instance
                                .objectNode()
                                .put("from", change.from().toString());
                        value.writeTo(whole, change.value());
                        object.withArrayProperty(listKey).add(differing(whole, before, carried));
                        before = whole;
                    }
                });
    }

    private static ObjectNode differing(ObjectNode whole, JsonNode before, Map<String, JsonNode> carried) {
        ObjectNode written = whole.deepCopy();
        new TreeMap<>(carried).forEach((key, unset) -> {
            if (whole.path(key).equals(before.path(key))) {
                written.remove(key);
            } else if (!whole.has(key)) {
                written.set(key, unset);
            }
        });
        return written;
    }
}
