package org.roulement.io.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import org.roulement.core.accounts.Recounts;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.history.PastEdit;
import org.roulement.io.json.UnitJson;

/**
 * A unit file, and what it held when it was last read or written. Each save is one transaction, so the file holds the
 * whole of an edit or none of it. No connection lasts between two saves: it would go on writing to a file that another
 * has replaced, and would not outlive a drive that goes away.
 */
public final class UnitStore {
    /** The version of the files whose accounts were kept otherwise. */
    private static final int RELEASE_1_0 = 1;

    private final Path file;
    private final UnitJson json;
    private Unit unit;
    private String stamp;

    private UnitStore(Path file, UnitJson json, Connection connection) throws SQLException {
        this.file = file;
        this.json = json;
        Rows rows = new Rows(connection);
        int version = Schema.pragma(connection, "user_version");
        Schema.migrate(connection);
        try {
            unit = json.unit(rows.read());
        } catch (BadInput unreadable) {
            throw new BadInput(Message.of("input.damaged"));
        }
        UnitValidator.validated(unit);
        if (version == RELEASE_1_0) {
            unit = unit.edit()
                    .recounts(Recounts.of(unit, LocalDate.now(unit.zone())))
                    .build();
        }
        if (version < Schema.VERSION) {
            // A migration may spell out what is usual. A save deletes only the rows that it would itself have written.
            rows.replace(json.tree(unit));
        }
        stamp = stamp(connection);
    }

    /** A new file's content. */
    public static byte[] bytes(UnitJson json, Unit unit) {
        try (Database database = Database.inMemory()) {
            // The file then shrinks when the migrations drop their old tables.
            database.outsideTransaction(() -> database.execute("PRAGMA auto_vacuum = FULL"));
            database.writing(() -> {
                Schema.create(database.connection);
                new Rows(database.connection).replace(json.tree(unit));
                return unit;
            });
            return database.bytes();
        }
    }

    /** Opens a unit only to be read, and leaves its file as it was: a migration that it needs is made in memory. */
    public static UnitStore view(Path file, UnitJson json) throws IOException {
        try (Database database = Database.of(file)) {
            if (!isOld(database)) {
                return load(file, json, database, false);
            }
            try (Database copy = database.copy()) {
                return load(file, json, copy, true);
            }
        }
    }

    /**
     * Opens a unit for editing. If its file has an older format, {@code beforeMigration} runs first, and may refuse.
     */
    public static UnitStore open(Path file, UnitJson json, Runnable beforeMigration) throws IOException {
        try (Database database = Database.of(file)) {
            boolean old = isOld(database);
            if (old) {
                beforeMigration.run();
            }
            return load(file, json, database, old);
        }
    }

    private static boolean isOld(Database database) {
        return database.reading(() -> Schema.checkedVersion(database.connection)) < Schema.VERSION;
    }

    private static UnitStore load(Path file, UnitJson json, Database database, boolean old) {
        Database.Work<UnitStore> load = () -> new UnitStore(file, json, database.connection);
        try {
            return old ? database.writing(load) : database.reading(load);
        } catch (IllegalStateException fault) {
            throw database.reading(() -> Schema.isAsMade(database.connection))
                    ? fault
                    : new BadInput(Message.of("input.damaged"));
        }
    }

    /**
     * Readies a file for being replaced. A journal that a crash left beside it would be played back into the new file.
     */
    public static void dropJournal(Path file) throws IOException {
        Path real = Files.exists(file) ? file.toRealPath() : file;
        Files.deleteIfExists(real.resolveSibling(real.getFileName() + "-journal"));
    }

    public Unit unit() {
        return unit;
    }

    /** The mark of the last save. */
    public String stamp() {
        return stamp;
    }

    /** The latest first. An entry that another program has spoilt is left out. */
    public List<PastEdit> history() throws IOException {
        try (Database database = Database.of(file)) {
            return database.reading(() -> History.read(database.connection)).stream()
                    .flatMap(entry -> PastEdit.read(entry).stream())
                    .toList();
        }
    }

    /**
     * Those of some steps that the file does not hold yet. A drive that goes away as a save ends may have stored it all
     * the same.
     *
     * @throws BadInput if the file is no longer the one that was read
     */
    public List<Step> missing(List<Step> steps) throws IOException {
        try (Database database = Database.of(file)) {
            return database.reading(() -> missing(database.connection, steps));
        }
    }

    private List<Step> missing(Connection connection, List<Step> steps) throws SQLException {
        String found = Schema.pragma(connection, "user_version") == Schema.VERSION ? stamp(connection) : "";
        int held = steps.stream().map(Step::stamp).toList().indexOf(found);
        if (held >= 0) {
            holds(steps.get(held));
        } else if (!found.equals(stamp)) {
            throw new BadInput(Message.of("input.changedElsewhere"));
        }
        return steps.subList(held + 1, steps.size());
    }

    /** Stores some steps, each with its entry in the history. If it fails, it can be asked again. */
    public void save(List<Step> steps) throws IOException {
        try (Database database = Database.of(file)) {
            save(database, steps);
        }
    }

    void save(Database database, List<Step> steps) {
        Connection connection = database.connection;
        Step last = steps.get(steps.size() - 1);
        holds(database.writing(() -> {
            List<Step> missing = missing(connection, steps);
            Unit before = unit;
            for (Step step : missing) {
                if (step.kind() == Step.Kind.UNDO) {
                    History.dropLast(connection);
                } else {
                    History.add(
                            connection,
                            PastEdit.between(json, before, step.unit(), step.at())
                                    .write());
                }
                before = step.unit();
            }
            new Rows(connection).write(differences(unit, last.unit()), differences(last.unit(), unit));
            try (PreparedStatement mark = connection.prepareStatement("UPDATE stamp SET value = ?")) {
                mark.setString(1, last.stamp());
                mark.executeUpdate();
            }
            return last;
        }));
    }

    private void holds(Step step) {
        unit = step.unit();
        stamp = step.stamp();
    }

    private static String stamp(Connection connection) throws SQLException {
        return Schema.texts(connection, "SELECT value FROM stamp").stream()
                .findFirst()
                .orElseThrow(() -> new BadInput(Message.of("input.damaged")));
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
