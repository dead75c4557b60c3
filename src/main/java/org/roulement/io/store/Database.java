package org.roulement.io.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * The connection to one unit file. Its journal is SQLite's rollback journal: SQLite's manual says that the write-ahead log needs
 * shared memory, and so does not work on a network drive.
 */
final class Database implements AutoCloseable {
    private static final int APPLICATION_ID_AT = 68;

    final Connection connection;

    /** Work on the tables. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws SQLException;
    }

    Database(Path file, boolean create) {
        if (!create) {
            checkHeader(file);
        }
        SQLiteConfig config = new SQLiteConfig();

        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        if (!create) {
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        // As a URI, so that a question mark in the name is not read as the start of options. A share has no "host"
        // there.
        String uri = file.toAbsolutePath().toUri().toASCIIString().replaceFirst("^file://(?!/)", "file:////");
        try {
            connection = config.createConnection("jdbc:sqlite:" + uri);
            if (create) {
                // The file then shrinks when the migrations drop their old tables.
                try (Statement statement = connection.createStatement()) {
                    statement.execute("PRAGMA auto_vacuum = FULL");
                }
            }
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    /** Merely opening another program's database can change it, so SQLite never sees one. */
    private static void checkHeader(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(APPLICATION_ID_AT + 4));
            if (header.limit() < APPLICATION_ID_AT + 4 || header.getInt(APPLICATION_ID_AT) != Schema.APPLICATION_ID) {
                throw new BadInput(Message.of("input.notUnit"));
            }
        } catch (IOException e) {
            throw new BadInput(Message.of(e instanceof AccessDeniedException ? "input.denied" : "input.diskFault"));
        }
    }

    /**
     * Does some work whole or not at all, and keeps it only if asked. The transaction is not left to the driver: after a full disk
     * has made SQLite roll back by itself, the driver would go on with none.
     */
    <T> T transaction(boolean keep, Work<T> work) {
        try (Statement statement = connection.createStatement()) {
            statement.execute("BEGIN");
            boolean kept = false;
            try {
                T result = work.run();
                if (keep) {
                    statement.execute("COMMIT");
                    kept = true;
                }
                return result;
            } finally {
                if (!kept) {
                    rollBack();
                }
            }
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    private void rollBack() {
        try (Statement statement = connection.createStatement()) {
            statement.execute("ROLLBACK");
        } catch (SQLException alreadyDone) {
            Logger.getLogger(Database.class.getName()).log(Level.FINE, "nothing to roll back", alreadyDone);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw refusal(e);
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
