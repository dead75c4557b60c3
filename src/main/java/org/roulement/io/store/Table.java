package org.roulement.io.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.roulement.core.base.Lists;

/** The tables of the schema, each with its primary key. All SQL names come from here and from code, never from users. */
enum Table {
    UNIT("id"),
    ACCOUNTING("id"),
    LAW_VALUE("article, slot"),
    GRADE("position"),
    SHIFT("position"),
    SHIFT_GROUP("position"),
    ABSENCE_KIND("position"),
    CYCLE("position"),
    CYCLE_DAY("cycle, position"),
    CYCLE_PIN("cycle, day"),
    CYCLE_LOAD("cycle, week"),
    PERSON("position"),
    PERSON_MOVE("person, position"),
    PERSON_SKILL("person, position"),
    PERSON_LEVEL("person, position"),
    PERSON_OPENING("person, account"),
    NEED("position"),
    ABSENCE("position"),
    LEAVE_REQUEST("position"),
    DEVIATION("person, day"),
    NOTE("position"),
    REAL_TIME("position"),
    PUBLICATION("position"),
    PUBLICATION_ROW("publication, person"),
    COUNTER("position"),
    RULE("position"),
    RULE_PERSON("rule, position"),
    RULE_EXCEPTION("rule, position"),
    RULE_TERM("rule, slot"),
    POST("position"),
    POST_KEY_PERSON("post, position"),
    PERSON_PRIORITY("person, position"),
    PERSON_PACE("person, post"),
    TRAINING_PERIOD("position"),
    POSTING("person, first_day"),
    LEVEL_GAINED("position"),
    DIAL("family, name"),
    WORKLOAD("position"),
    ALLOWED_START("position"),
    PROJECT("position"),
    TASK("position"),
    PROTOCOL("position"),
    PROTOCOL_STEP("protocol, position"),
    MEETING("position"),
    PERSON_TERM("person, name");

    private final String key;

    Table(String key) {
        this.key = key;
    }

    List<Row> read(Connection connection) throws SQLException {
        List<Row> rows = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery("SELECT * FROM " + name() + " ORDER BY " + key)) {
            ResultSetMetaData columns = result.getMetaData();
            while (result.next()) {
                Row row = new Row();
                for (int column = 1; column <= columns.getColumnCount(); column++) {
                    row.put(columns.getColumnName(column), result.getObject(column));
                }
                rows.add(row);
            }
        }
        return rows;
    }

    /** Writes only the difference, so that one edit costs a few rows however large the unit. */
    void write(Connection connection, List<Row> before, List<Row> after) throws SQLException {
        if (before.equals(after)) {
            return;
        }
        List<String> keyColumns = List.of(key.split(", ", -1));
        run(
                connection,
                "DELETE FROM " + name() + " WHERE " + String.join(" = ? AND ", keyColumns) + " = ?",
                keyColumns,
                Lists.without(before, Set.copyOf(after)::contains));
        if (!after.isEmpty()) {
            List<String> columns = after.get(0).columns();
            run(
                    connection,
                    "INSERT INTO " + name() + " (" + String.join(", ", columns) + ") VALUES (?"
                            + ", ?".repeat(columns.size() - 1) + ")",
                    columns,
                    Lists.without(after, Set.copyOf(before)::contains));
        }
    }

    private static void run(Connection connection, String sql, List<String> columns, List<Row> rows)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (Row row : rows) {
                for (int i = 0; i < columns.size(); i++) {
                    statement.setObject(i + 1, row.value(columns.get(i)));
                }
                statement.executeUpdate();
            }
        }
    }
}
