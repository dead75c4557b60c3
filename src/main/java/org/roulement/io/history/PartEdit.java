package org.roulement.io.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.io.json.Codec;
import org.roulement.io.json.Node;
import org.roulement.io.json.Shape;

/**
 * What an edit did to one key of the unit's JSON: items taken out of a list and put into it, or else one value for
 * another.
 *
 * @param key such as {@code people} or {@code law}
 * @param at the index that each removed item had
 */
public record PartEdit(String key, boolean byItem, List<Integer> at, List<JsonNode> removed, List<JsonNode> added) {
    private static final Codec<List<JsonNode>> VALUES =
            Codec.of(Node::json, value -> value).list();

    static final Codec<PartEdit> JSON = Shape.of(PartEdit.class)
            .key("key", Codec.TEXT)
            .key("byItem", Codec.FLAG)
            .key("at", Codec.WHOLE.list())
            .key("removed", VALUES)
            .key("added", VALUES)
            .object();

    private static final List<String> NAMING = List.of("id", "code", "name");
    private static final Set<String> NAMED = Set.of(
            "people",
            "shifts",
            "cycles",
            "groups",
            "absenceKinds",
            "rests",
            "onCallKinds",
            "posts",
            "tasks",
            "projects",
            "protocols");

    static List<PartEdit> between(ObjectNode before, ObjectNode after) {
        return Stream.concat(before.propertyStream(), after.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(key -> !before.path(key).equals(after.path(key)))
                .map(key -> of(key, before.path(key), after.path(key)))
                .toList();
    }

    private static PartEdit of(String key, JsonNode before, JsonNode after) {
        List<JsonNode> was = before.valueStream().toList();
        List<JsonNode> now = after.valueStream().toList();
        // Counters are one choice, whose usual value is not written. Twins cannot be told apart, so their list is kept
        // whole.
        List<JsonNode> differing = Lists.differing(was, now);
        boolean twins = Stream.of(was, now).anyMatch(list -> !Collections.disjoint(twinsIn(list), differing));
        if (!key.equals("counters")
                && !twins
                && (before.path(0).isObject() || after.path(0).isObject())
                && !differing.isEmpty()) {
            return new PartEdit(
                    key,
                    true,
                    Lists.minus(was, now).stream().map(was::indexOf).toList(),
                    Lists.minus(was, now),
                    Lists.minus(now, was));
        }
        return new PartEdit(key, false, List.of(), present(before), present(after));
    }

    private static Set<JsonNode> twinsIn(List<JsonNode> items) {
        Set<JsonNode> seen = new HashSet<>();
        return items.stream().filter(item -> !seen.add(item)).collect(Collectors.toSet());
    }

    private static List<JsonNode> present(JsonNode value) {
        return value.isMissingNode() ? List.of() : List.of(value);
    }

    /** Whether what it left is no longer all there. */
    boolean isOvertaken(ObjectNode unit) {
        return byItem
                ? !unit.path(key).valueStream().toList().containsAll(added)
                : !present(unit.path(key)).equals(added);
    }

    void revert(ObjectNode unit) {
        if (!byItem) {
            unit.remove(key);
            removed.forEach(value -> unit.set(key, value));
            return;
        }
        List<JsonNode> items = new ArrayList<>(unit.path(key).valueStream().toList());
        List<JsonNode> toPutBack = new ArrayList<>(removed);
        for (JsonNode item : added) {
            IntStream.range(0, items.size())
                    .filter(index -> isSame(items.get(index), item))
                    .findFirst()
                    .ifPresent(index -> {
                        Optional<JsonNode> old = toPutBack.stream()
                                .filter(each -> isSame(each, item))
                                .findFirst();
                        old.ifPresentOrElse(each -> items.set(index, each), () -> items.remove(index));
                        old.ifPresent(toPutBack::remove);
                    });
        }
        // A file of format 1 may have given an erased person's id to a newcomer, who must not be lost.
        for (JsonNode item : key.equals("people") ? items : List.<JsonNode>of()) {
            if (toPutBack.stream()
                    .anyMatch(
                            each -> isSame(each, item) && added.stream().noneMatch(changed -> isSame(changed, item)))) {
                throw new BadInput(Message.of(
                        "input.idTaken",
                        item.path("id").asText(),
                        item.path("name").asText()));
            }
        }
        // What a later edit has put in an item's place gives way to it.
        items.removeIf(item -> toPutBack.stream().anyMatch(each -> isSame(each, item)));
        toPutBack.forEach(item -> items.add(Math.min(at.get(removed.indexOf(item)), items.size()), item));
        unit.putArray(key).addAll(items);
    }

    private boolean isSame(JsonNode one, JsonNode other) {
        if (NAMED.contains(key)) {
            return NAMING.stream()
                    .filter(one::has)
                    .limit(1)
                    .allMatch(name -> one.get(name).equals(other.get(name)));
        }
        return one.equals(other)
                || (Set.of("notes", "realTimes", "onCall", "holdings").contains(key)
                        && Stream.of("person", "date")
                                .allMatch(name -> one.path(name).equals(other.path(name))));
    }
}
