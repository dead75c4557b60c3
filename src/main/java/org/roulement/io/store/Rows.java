package org.roulement.io.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The rows of every table. */
final class Rows {
    private final Map<Table, List<Row>> byTable = new EnumMap<>(Table.class);

    static Rows read(Connection connection) throws SQLException {
        Rows rows = new Rows();
        for (Table table : Table.values()) {
            rows.byTable.put(table, table.read(connection));
        }
        return rows;
    }

    List<Row> of(Table table) {
        return byTable.computeIfAbsent(table, empty -> new ArrayList<>());
    }

    /** Adds a row for each item, with the item's position in the list. */
    <T> void add(Table table, List<T> items, Function<T, Row> write) {
        for (int position = 0; position < items.size(); position++) {
            of(table).add(write.apply(items.get(position)).put("position", position));
        }
    }

    <T> List<T> list(Table table, Function<Row, T> read) {
        return of(table).stream().map(read).toList();
    }

    /** Finds the rows of a table that belong to one parent, named in the given column. */
    Function<String, List<Row>> children(Table table, String parent) {
        Map<String, List<Row>> groups = of(table).stream().collect(Collectors.groupingBy(row -> row.text(parent)));
        return key -> groups.getOrDefault(key, List.of());
    }
}
