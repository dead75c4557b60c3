package org.roulement.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.FeatureData;

/**
 * How an optional feature's data lies in the unit's JSON.
 *
 * @param keys in the unit's object. They may also read and write keys of the objects under {@code people}
 */
public record FeatureJson<T extends FeatureData>(String feature, Class<T> type, Keys<T> keys) {
    void write(ObjectNode unit, FeatureData data) {
        keys.writeTo(unit, type.cast(data));
    }

    /** A value for each person, whose keys lie in that person's own object. */
    public static <V> Keys<Map<PersonId, V>> ofEachPerson(Keys<V> own) {
        return Keys.of(
                List.of(),
                unit -> {
                    Map<PersonId, V> values = new HashMap<>();
                    for (Node person : unit.get("people").list(node -> node)) {
                        if (own.isIn(person)) {
                            values.put(person.get("id").personId(), own.readFrom(person));
                        }
                    }
                    return values;
                },
                (unit, values) -> unit.path("people")
                        .forEach(person -> Optional.ofNullable(values.get(
                                        new PersonId(person.path("id").asText())))
                                .ifPresent(value -> own.writeTo((ObjectNode) person, value))));
    }
}
