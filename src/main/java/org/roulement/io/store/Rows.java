package org.roulement.io.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.io.json.JsonText;

/** A unit's JSON in the tables {@code item} and {@code day}, both ways. */
final class Rows {
    /** The lists that have at most one element for a person's day, and no order of their own. */
    private static final List<String> OF_DAYS = List.of("deviations", "onCall", "holdings");

    private static final int WHOLE = -1;

    private final Connection connection;

    Rows(Connection connection) {
        this.connection = connection;
    }

    ObjectNode read() throws SQLException {
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(
                        "SELECT kind, position, json FROM item UNION ALL SELECT kind, 0, json FROM day ORDER BY 1, 2")) {
            while (rows.next()) {
                String kind = rows.getString(1);
                JsonNode value = JsonText.parse(rows.getString(3));
                if (rows.getInt(2) == WHOLE) {
                    tree.set(kind, value);
                } else if (tree.has(kind) && !tree.get(kind).isArray()) {
                    throw new BadInput(Message.of("input.damaged"));
                } else {
                    tree.withArrayProperty(kind).add(value);
                }
            }
        }
        return tree;
    }

    /** Writes a tree in place of all that is there. */
    void replace(ObjectNode tree) throws SQLException {
        update("DELETE FROM item", List.of(List.of()));
        update("DELETE FROM day", List.of(List.of()));
        write(JsonNodeFactory.instance.objectNode(), tree);
    }

    /** Replaces the rows of one tree by those of another, where they differ. */
    void write(ObjectNode before, ObjectNode after) throws SQLException {
        write(
                "DELETE FROM item WHERE kind = ? AND position = ?",
                "INSERT OR REPLACE INTO item VALUES (?, ?, ?)",
                items(before),
                items(after));
        write(
                "DELETE FROM day WHERE kind = ? AND person = ? AND date = ?",
                "INSERT OR REPLACE INTO day VALUES (?, ?, ?, ?)",
                days(before),
                days(after));
    }

    private void write(
            String delete, String insert, Map<List<Object>, JsonNode> before, Map<List<Object>, JsonNode> after)
            throws SQLException {
        update(
                delete,
                before.keySet().stream().filter(key -> !after.containsKey(key)).toList());
        // As text, since the order of an object's keys is kept too.
        update(
                insert,
                after.entrySet().stream()
                        .filter(row -> !row.getValue().toString().equals(String.valueOf(before.get(row.getKey()))))
                        .map(row -> Lists.plus(row.getKey(), JsonText.compact(row.getValue())))
                        .toList());
    }

    private static Map<List<Object>, JsonNode> items(ObjectNode tree) {
        Map<List<Object>, JsonNode> rows = new HashMap<>();
        tree.forEachEntry((kind, value) -> {
            if (!value.path(0).isObject()) {
                rows.put(List.of(kind, WHOLE), value);
            } else if (!OF_DAYS.contains(kind)) {
                IntStream.range(0, value.size())
                        .forEach(position -> rows.put(List.of(kind, position), value.get(position)));
            }
        });
        return rows;
    }

    private static Map<List<Object>, JsonNode> days(ObjectNode tree) {
        Map<List<Object>, JsonNode> rows = new HashMap<>();
        OF_DAYS.forEach(kind -> tree.path(kind)
                .forEach(day -> rows.put(
                        List.of(
                                kind,
                                day.path("person").asText(),
                                day.path("date").asText()),
                        day)));
        return rows;
    }

    private void update(String sql, List<List<Object>> rows) throws SQLException {
        if (rows.isEmpty()) {
            return;
        }
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (List<Object> row : rows) {
                for (int column = 0; column < row.size(); column++) {
                    statement.setObject(column + 1, row.get(column));
                }
                statement.addBatch();
            }
            statement.executeBatch();
        }
    }
}
