package org.roulement.io.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** The table of past edits, which keeps only the latest. */
final class History {
    private static final int KEPT = 2_000;

    private History() {}

    static void add(Connection connection, String entry) throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement(
                        "INSERT INTO history (entry, version) VALUES (?, " + Schema.VERSION + ")");
                Statement trim = connection.createStatement()) {
            insert.setString(1, entry);
            insert.executeUpdate();
            trim.executeUpdate("DELETE FROM history WHERE position <= last_insert_rowid() - " + KEPT);
        }
    }

    static void dropLast(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate("DELETE FROM history WHERE position = (SELECT max(position) FROM history)");
        }
    }

    /** The latest first. */
    static List<String> read(Connection connection) throws SQLException {
        return Schema.texts(connection, "SELECT entry FROM history ORDER BY position DESC");
    }
}
