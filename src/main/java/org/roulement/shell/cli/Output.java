package org.roulement.shell.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roulement.core.edit.Edits;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Claim;
import org.roulement.io.files.Disk;
import org.roulement.io.files.Replacement;
import org.roulement.io.files.UnitFiles;

/**
 * The file that a command writes. A unit's is claimed before the command reads anything, so that no other program gets
 * in between.
 */
public final class Output implements AutoCloseable {
    private final Terminal terminal;
    private final Path file;
    private final @Nullable Claim claim;
    private final @Nullable Replacement replacement;

    private Output(Terminal terminal, Path file, @Nullable Claim claim) {
        this.terminal = terminal;
        this.file = file;
        this.claim = claim;
        try {
            replacement = claim == null ? null : new Replacement(claim);
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    /** Refuses, before any work is done for it, a file that could not be written. */
    public static Output to(Terminal terminal, Path file, List<String> extensions) {
        if (!UnitFiles.EXTENSIONS.contains(Disk.extension(file, extensions))) {
            Disk.checkWritable(file);
            return new Output(terminal, file, null);
        }
        return new Output(
                terminal,
                file,
                terminal.files()
                        .claim(
                                file,
                                fault -> terminal.complain(terminal.words()
                                        .say(
                                                "command.noBackup",
                                                terminal.words().say(fault)))));
    }

    public boolean isUnit() {
        return replacement != null;
    }

    /** Writes an edit of the unit that was read. If the file held yet another, it says so. */
    public void write(Unit read, Unit edited) {
        replace(Edits.accepted(read, edited), read);
    }

    /** Writes a unit exactly as it is. */
    public void write(Unit unit) {
        replace(unit, unit);
    }

    private void replace(Unit unit, Unit read) {
        Optional<Unit> held = requireNonNull(replacement).held();
        if (replacement.write(unit)
                && !held.map(Unit::withoutBookkeeping).equals(Optional.of(read.withoutBookkeeping()))) {
            held.ifPresent(other -> terminal.say(
                    Disk.hasExtension(file, UnitFiles.STORE) ? "command.replacedStored" : "command.replaced",
                    file,
                    other.name(),
                    other.people().size(),
                    file + ".backups"));
        }
    }

    @Override
    public void close() {
        if (claim != null) {
            claim.close();
        }
    }
}
