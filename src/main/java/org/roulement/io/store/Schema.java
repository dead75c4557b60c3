package org.roulement.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;

/** The versions of the file's schema. Version n is what {@code migrations/n.sql} makes of version n - 1. */
final class Schema {
    static final int VERSION = 3;

    /** "Roul", in the header of every unit file. */
    static final int APPLICATION_ID = 0x526F756C;

    private Schema() {}

    static void create(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate("PRAGMA application_id = " + APPLICATION_ID);
        }
        migrate(connection);
    }

    /** The version of a file, which is refused if it is newer than this program, or damaged. */
    static int checkedVersion(Connection connection) throws SQLException {
        int found = pragma(connection, "user_version");
        if (found > VERSION) {
            throw new BadInput(Message.of("input.newerFile"));
        }
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery("PRAGMA integrity_check(1)")) {
            if (found < 0 || !result.next() || !result.getString(1).equals("ok")) {
                throw new BadInput(Message.of("input.damaged"));
            }
        }
        return found;
    }

    /** Brings a unit file up to date within the current transaction. */
    static void migrate(Connection connection) throws SQLException {
        migrate(connection, VERSION);
    }

    private static void migrate(Connection connection, int to) throws SQLException {
        SqlFunctions.addTo(connection);
        try (Statement statement = connection.createStatement()) {
            for (int version = pragma(connection, "user_version") + 1; version <= to; version++) {
                statement.executeUpdate(script(version));
                statement.executeUpdate("PRAGMA user_version = " + version);
            }
        }
    }

    /**
     * Whether a file has the tables and columns that its version calls for. If so, SQL that fails on it is at fault
     * itself.
     */
    static boolean isAsMade(Connection connection) throws SQLException {
        try (Database model = Database.inMemory()) {
            migrate(model.connection, pragma(connection, "user_version"));
            return columns(model.connection).equals(columns(connection));
        }
    }

    private static List<String> columns(Connection connection) throws SQLException {
        return texts(
                connection,
                "SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table' ORDER BY 1");
    }

    /** The first column of a query's answer. */
    static List<String> texts(Connection connection, String query) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            while (result.next()) {
                texts.add(result.getString(1));
            }
        }
        return texts;
    }

    static int pragma(Connection connection, String name) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery("PRAGMA " + name)) {
            result.next();
            return result.getInt(1);
        }
    }

    private static String script(int version) {
        try (InputStream in = requireNonNull(Schema.class.getResourceAsStream("/migrations/" + version + ".sql"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
