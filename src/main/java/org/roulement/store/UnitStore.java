package org.roulement.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.roulement.model.BadInput;
import org.roulement.model.Message;
import org.roulement.model.Unit;
import org.roulement.validation.UnitValidator;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * An open unit file. Each save is one transaction, so the file holds the whole of an edit or none of it. The journal
 * is SQLite's default, which leaves a single file behind and needs no shared memory on a network drive.
 */
public final class UnitStore implements AutoCloseable {
    private final Connection connection;
    private Unit unit;

    private final int dataVersion;

    private UnitStore(Connection connection, Unit unit) throws SQLException {
        this.connection = connection;
        this.unit = unit;
        dataVersion = dataVersion();
    }

    /** Writes a unit to a file that is empty or not there yet. */
    public static void create(Path file, Unit unit) {
        try (Connection connection = connect(file, true)) {
            Schema.create(connection);
            write(connection, new Rows(), UnitRows.write(unit));
            connection.commit();
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    /** Reads a unit and leaves its file as it was: a migration that it needs is rolled back. */
    public static Unit read(Path file) {
        try (Connection connection = connect(file, false)) {
            Unit unit = load(connection);
            connection.rollback();
            return unit;
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    /** Opens a unit for editing. */
    public static UnitStore open(Path file) {
        try {
            Connection connection = connect(file, false);
            try {
                UnitStore store = new UnitStore(connection, load(connection));
                connection.commit();
                return store;
            } catch (SQLException | RuntimeException e) {
                connection.close();
                throw e;
            }
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    public Unit unit() {
        return unit;
    }

    /** Stores a unit in place of the last one. If it fails, the file and this store are as they were. */
    public void save(Unit next) {
        save(next, () -> {});
    }

    /** The same, with one more entry in the history. */
    public void save(Unit next, String entry) {
        save(next, () -> History.add(connection, entry));
    }

    /** The same, less the history's last entry. */
    public void undo(Unit before) {
        save(before, () -> History.dropLast(connection));
    }

    /** The latest first. */
    public List<String> history() {
        try {
            List<String> entries = History.read(connection);
            connection.commit();
            return entries;
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    /** More work for the same transaction. */
    @FunctionalInterface
    private interface Also {
        void run() throws SQLException;
    }

    private void save(Unit next, Also also) {
        try {
            try {
                // The difference is from what we last wrote, which is only right if nobody else has written since.
                if (dataVersion() != dataVersion) {
                    throw new BadInput(Message.of("input.changedElsewhere"));
                }
                write(connection, UnitRows.writeAgainst(unit, next), UnitRows.writeAgainst(next, unit));
                also.run();
                connection.commit();
            } catch (SQLException | BadInput e) {
                connection.rollback();
                throw e;
            }
        } catch (SQLException e) {
            throw refusal(e);
        }
        unit = next;
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    private int dataVersion() throws SQLException {
        return Schema.pragma(connection, "data_version");
    }

    private static Connection connect(Path file, boolean create) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.enforceForeignKeys(true);
        if (!create) {
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        // As a URI, so that a question mark in the name is not read as the start of options. A share has no "host"
        // there.
        String uri = file.toAbsolutePath().toUri().toASCIIString().replaceFirst("^file://(?!/)", "file:////");
        Connection connection = config.createConnection("jdbc:sqlite:" + uri);
        connection.setAutoCommit(false);
        return connection;
    }

    private static Unit load(Connection connection) throws SQLException {
        Schema.migrate(connection);
        Rows rows = Rows.read(connection);
        Unit unit;
        try {
            unit = UnitRows.read(rows);
        } catch (RuntimeException e) {
            // Only another program can have left a value there that does not parse.
            throw new BadInput(Message.of("input.damaged"));
        }
        return UnitValidator.validated(unit);
    }

    private static void write(Connection connection, Rows before, Rows after) throws SQLException {
        for (Table table : Table.values()) {
            table.write(connection, before.of(table), after.of(table));
        }
    }

    private static BadInput refusal(SQLException e) {
        return new BadInput(Message.of(
                switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xFF)) {
                    case SQLITE_NOTADB -> "input.notUnit";
                    case SQLITE_BUSY, SQLITE_LOCKED -> "input.busy";
                    case SQLITE_READONLY, SQLITE_PERM, SQLITE_CANTOPEN -> "input.denied";
                    case SQLITE_FULL, SQLITE_IOERR -> "input.diskFault";
                    default -> "input.damaged";
                }));
    }
}
