package org.roulement.io.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.SQLiteOpenMode;

/**
 * A connection to one unit file. Its journal is SQLite's rollback journal: SQLite's manual says that the write-ahead
 * log needs shared memory, and so does not work on a network drive.
 */
final class Database implements AutoCloseable {
    private static final int APPLICATION_ID_AT = 68;

    final SQLiteConnection connection;

    /** Work on the tables. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws SQLException;
    }

    private Database(String address) {
        loadSqlite();
        SQLiteConfig config = new SQLiteConfig();
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        try {
            connection = (SQLiteConnection) config.createConnection("jdbc:sqlite:" + address);
        } catch (SQLException e) {
            throw told(e);
        }
    }

    static Database of(Path file) throws IOException {
        checkHeader(file);
        // As a URI, so that a question mark in the name is not read as the start of options. A share has no host there.
        return new Database(file.toAbsolutePath().toUri().toASCIIString().replaceFirst("^file://(?!/)", "file:////"));
    }

    /** One that is empty, and on no disk. */
    static Database inMemory() {
        return new Database(":memory:");
    }

    /** A copy in memory, which can be changed when the file cannot or must not be. */
    Database copy() {
        byte[] bytes = bytes();
        Database copy = inMemory();
        copy.outsideTransaction(() -> {
            copy.connection.deserialize("main", bytes);
            return copy;
        });
        return copy;
    }

    /** What its file holds, or would hold. */
    byte[] bytes() {
        return reading(() -> {
            // A first read takes the lock that keeps writers out until the last page is copied.
            Schema.pragma(connection, "user_version");
            return connection.serialize("main");
        });
    }

    /** Left to the driver, a library that does not load would pass for a file that does not open. */
    private static void loadSqlite() {
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception e) {
            throw new LinkageError("SQLite's library does not load", e);
        }
    }

    /** Merely opening another program's database can change it, so SQLite never sees one. */
    private static void checkHeader(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(APPLICATION_ID_AT + 4));
            if (header.limit() < APPLICATION_ID_AT + 4 || header.getInt(APPLICATION_ID_AT) != Schema.APPLICATION_ID) {
                throw new BadInput(Message.of("input.notUnit"));
            }
        }
    }

    <T> T reading(Work<T> work) {
        return transaction("BEGIN", work);
    }

    /** Does some work whole or not at all. */
    <T> T writing(Work<T> work) {
        return transaction("BEGIN IMMEDIATE", work);
    }

    /**
     * Not left to the driver: after a full disk has made SQLite roll back by itself, the driver would go on with no
     * transaction.
     */
    private <T> T transaction(String begin, Work<T> work) {
        return outsideTransaction(() -> {
            execute(begin);
            boolean ended = false;
            try {
                T result = work.run();
                execute("COMMIT");
                ended = true;
                return result;
            } finally {
                if (!ended) {
                    rollBack();
                }
            }
        });
    }

    <T> T outsideTransaction(Work<T> work) {
        try {
            return work.run();
        } catch (SQLException e) {
            throw told(e);
        }
    }

    boolean execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return statement.execute(sql);
        }
    }

    private void rollBack() {
        try {
            execute("ROLLBACK");
        } catch (SQLException alreadyDone) {
            Logger.getLogger(Database.class.getName()).log(Level.FINE, "nothing to roll back", alreadyDone);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw told(e);
        }
    }

    /**
     * A refusal if the file or its drive is the cause. Anything else is a fault of this program, and is not blamed on
     * them.
     */
    static RuntimeException told(SQLException e) {
        String cause = switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xFF)) {
            case SQLITE_CORRUPT, SQLITE_NOTADB -> "input.damaged";
            case SQLITE_BUSY, SQLITE_LOCKED -> "input.busy";
            case SQLITE_READONLY, SQLITE_PERM -> "input.denied";
            case SQLITE_CANTOPEN -> "input.cannotReach";
            case SQLITE_FULL -> "input.diskFull";
            case SQLITE_IOERR -> "input.diskFault";
            case SQLITE_NOMEM -> throw new OutOfMemoryError();
            // The first is about a header, and the second about what a row of version 1 holds.
            case SQLITE_ERROR ->
                String.valueOf(e.getMessage()).matches(".*(unsupported file format|malformed JSON).*")
                        ? "input.damaged"
                        : null;
            default -> null;
        };
        return cause == null ? new IllegalStateException(e) : new BadInput(Message.of(cause));
    }
}
