package org.roulement.io.files;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.edit.Edits;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.store.Step;
import org.roulement.io.store.UnitStore;

/**
 * A unit's file that is to get a new content, perhaps after a long search. A stored unit takes it as one step of its
 * history. Whatever the file holds is backed up first, and a newer format is never replaced.
 */
public final class Replacement {
    private static final Set<String> NEWER = Set.of("input.newerFile", "input.otherFormat");
    private static final Set<String> UNREACHED = Set.of(
            "input.busy", "input.denied", "input.cannotReach", "input.diskFull", "input.diskFault", "input.systemSays");

    private final Claim claim;
    private final Path file;
    private final @Nullable Unit held;
    private final List<Long> fingerprint;

    public Replacement(Claim claim) {
        this.claim = claim;
        file = claim.file;
        held = read();
        fingerprint = fingerprint();
    }

    private @Nullable Unit read() {
        try {
            return Files.exists(file) ? claim.files.read(file) : null;
        } catch (BadInput bad) {
            if (NEWER.contains(bad.reason().key())
                    || UNREACHED.contains(bad.reason().key())) {
                throw bad;
            }
            return null;
        }
    }

    /** Its size and checksum, or nothing for a file that is empty or not there. */
    private List<Long> fingerprint() {
        return Disk.about(file, () -> {
            if (!Files.exists(file) || Files.size(file) == 0) {
                return List.of();
            }
            try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
                return List.of(
                        in.transferTo(OutputStream.nullOutputStream()),
                        in.getChecksum().getValue());
            }
        });
    }

    /** The unit that the file holds, if it holds one. */
    public Optional<Unit> held() {
        return Optional.ofNullable(held);
    }

    /** Returns whether the file held something else, which is now among its backups. */
    public boolean write(Unit next) {
        UnitValidator.validated(next);
        // The lock does not stop a cloud folder, nor an editor of JSON.
        if (!fingerprint.equals(fingerprint())) {
            throw BadInput.at(file, "input.changedElsewhere");
        }
        boolean json = Disk.hasExtension(file, UnitFiles.JSON);
        Unit unit = held != null && !json && isLaterStateOf(held, next) ? Edits.withBookkeeping(held, next) : next;
        boolean replaces = !fingerprint.isEmpty()
                && (held == null
                        || !(json ? unit.withoutBookkeeping().equals(held.withoutBookkeeping()) : unit.equals(held)));
        if (held != null && !json) {
            UnitStore store = claim.open();
            claim.save(store, replaces ? List.of(Step.now(unit, Step.Kind.OVERHAUL)) : List.of());
            return replaces;
        }
        byte[] bytes = json ? claim.files.json().write(unit) : UnitStore.bytes(claim.files.json(), unit);
        if (replaces) {
            claim.backUp(Backups.Reason.USUAL);
        }
        if (!json) {
            Disk.at(file, () -> UnitStore.dropJournal(file));
        }
        Disk.write(file, bytes);
        return replaces;
    }

    /** JSON of format 1 has no identity. A unit that went out that way and comes back must keep its calendars. */
    private static boolean isLaterStateOf(Unit held, Unit next) {
        return next.identity() == null
                && next.name().equals(held.name())
                && next.start().equals(held.start());
    }
}
