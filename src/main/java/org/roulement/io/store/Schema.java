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
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;

/** The versions of the file's schema. Version n is what {@code migrations/n.sql} makes of version n - 1. */
final class Schema {
    static final int VERSION = 2;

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
        SqlFunctions.addTo(connection);
        try (Statement statement = connection.createStatement()) {
            for (int version = pragma(connection, "user_version") + 1; version <= VERSION; version++) {
                statement.executeUpdate(script(version));
                statement.executeUpdate("PRAGMA user_version = " + version);
            }
        }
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
