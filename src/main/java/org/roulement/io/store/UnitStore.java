package org.roulement.io.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.json.UnitJson;

/** An open unit file. Each save is one transaction, so the file holds the whole of an edit or none of it. */
public final class UnitStore implements AutoCloseable {
    final Database database;
    private final Connection connection;
    private final UnitJson json;
    private final Rows rows;
    private final int dataVersion;
    private Unit unit;

    private UnitStore(Database database, UnitJson json) throws SQLException {
        this.database = database;
        connection = database.connection;
        this.json = json;
        rows = new Rows(connection);
        boolean old = Schema.pragma(connection, "user_version") < Schema.VERSION;
        Schema.migrate(connection);
        Unit read;
        try {
            read = json.unit(rows.read());
        } catch (RuntimeException e) {
            // Only another program can have left a value there that does not parse.
            throw new BadInput(Message.of("input.damaged"));
        }
        unit = UnitValidator.validated(read);
        if (old) {
            // A migration may spell out what is usual. A save deletes only the rows that it would itself have written.
            rows.replace(json.tree(unit));
        }
        dataVersion = dataVersion();
    }

    /** Writes a unit to a file that is empty or not there yet. */
    public static void create(Path file, UnitJson json, Unit unit) {
        try (Database database = new Database(file, true)) {
            database.transaction(true, () -> {
                Schema.create(database.connection);
                new Rows(database.connection).replace(json.tree(unit));
                return unit;
            });
        }
    }

    public static Unit read(Path file, UnitJson json) {
        try (UnitStore store = view(file, json)) {
            return store.unit;
        }
    }

    /** Opens a unit only to be read, and leaves its file as it was: a migration that it needs is rolled back. */
    public static UnitStore view(Path file, UnitJson json) {
        return open(file, json, false, () -> {});
    }

    /** Opens a unit for editing. If its file has an older format, {@code beforeMigration} runs first, and may refuse. */
    public static UnitStore open(Path file, UnitJson json, Runnable beforeMigration) {
        return open(file, json, true, beforeMigration);
    }

    private static UnitStore open(Path file, UnitJson json, boolean keep, Runnable beforeMigration) {
        Database database = new Database(file, false);
        try {
            if (database.transaction(false, () -> Schema.checkedVersion(database.connection)) < Schema.VERSION) {
                beforeMigration.run();
            }
            return database.transaction(keep, () -> new UnitStore(database, json));
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Readies a file for being replaced. A journal that a crash left beside it would be played back into the new file. */
    public static void settle(Path file) throws IOException {
        Path real = Files.exists(file) ? file.toRealPath() : file;
        Path journal = real.resolveSibling(real.getFileName() + "-journal");
        if (Files.exists(journal)) {
            try (Database database = new Database(real, false)) {
                database.transaction(false, () -> Schema.checkedVersion(database.connection));
            } catch (BadInput pastMending) {
                Logger.getLogger(UnitStore.class.getName()).log(Level.FINE, "journal of no unit", pastMending);
            }
            Files.deleteIfExists(journal);
        }
    }

    public Unit unit() {
        return unit;
    }

    /** Stores a unit in place of the last one, with one more entry in the history. If it fails, the file and this store are as they were. */
    public void save(Unit next, String entry) {
        save(next, Optional.of(entry));
    }

    /** The same, less the history's last entry. */
    public void undo(Unit before) {
        save(before, Optional.empty());
    }

    /** The latest first. */
    public List<String> history() {
        return database.transaction(false, () -> History.read(connection));
    }

    private void save(Unit next, Optional<String> entry) {
        unit = database.transaction(true, () -> {
            // The difference is from what we last wrote, which is only right if nobody else has written since.
            if (dataVersion() != dataVersion) {
                throw new BadInput(Message.of("input.changedElsewhere"));
            }
            rows.write(differences(unit, next), differences(next, unit));
            if (entry.isPresent()) {
                History.add(connection, entry.get());
            } else {
                History.dropLast(connection);
            }
            return next;
        });
    }

    @Override
    public void close() {
        database.close();
    }

    private int dataVersion() throws SQLException {
        return Schema.pragma(connection, "data_version");
    }

    /** There are thousands of deviations, and an edit touches few. */
    private ObjectNode differences(Unit of, Unit other) {
        return json.differences(
                of.edit()
                        .deviations(Lists.minus(of.deviations(), other.deviations()))
                        .build(),
                other.edit().deviations(List.of()).build());
    }
}
