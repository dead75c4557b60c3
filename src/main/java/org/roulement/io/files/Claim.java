package org.roulement.io.files;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.io.store.Step;
import org.roulement.io.store.UnitStore;

/**
 * A unit's file that this program alone may write. The window and the commands both write through one: its lock, its
 * backups and its history.
 */
public final class Claim implements AutoCloseable {
    private static final Duration BETWEEN_BACKUPS = Duration.ofHours(1);

    final UnitFiles files;
    final Path file;
    private final Lock lock;
    private final Consumer<BadInput> onBackupFault;
    private Instant backedUp = Instant.EPOCH;
    private String backedUpStamp = "";
    private boolean lostTouch;

    Claim(UnitFiles files, Path file, Lock lock, Consumer<BadInput> onBackupFault) {
        this.files = files;
        this.file = file;
        this.lock = lock;
        this.onBackupFault = onBackupFault;
        Draft.sweep(Disk.folderOf(file));
        files.backups(file).sweep();
    }

    /** Opens the stored unit for editing. An older format is upgraded, once it has been backed up. */
    public UnitStore open() {
        return Disk.about(file, () -> UnitStore.open(file, files.json(), () -> backUp(Backups.Reason.UPGRADE)));
    }

    /**
     * Stores some steps, after a backup if it is the first save, the first for an hour, or an overhaul. With no steps,
     * it only checks that the file is still the one that was opened. If it fails, it can be asked again with the same
     * steps and more.
     */
    public void save(UnitStore store, List<Step> steps) {
        Disk.at(file, () -> {
            if (lostTouch) {
                Disk.checkReadable(file);
                lock.take();
            }
            lostTouch = true;
            List<Step> left = store.missing(steps);
            while (!left.isEmpty()) {
                boolean due = left.get(0).kind() == Step.Kind.OVERHAUL
                        || Instant.now().isAfter(backedUp.plus(BETWEEN_BACKUPS));
                Optional<BadInput> noBackup = due ? backUpIfPossible(store.stamp()) : Optional.empty();
                int together = 1
                        + (int) left.stream()
                                .skip(1)
                                .takeWhile(step -> step.kind() != Step.Kind.OVERHAUL)
                                .count();
                store.save(left.subList(0, together));
                // Only now: if the save had failed too, that would be the thing to tell, and both would be tried again.
                noBackup.ifPresent(onBackupFault);
                backedUp = due ? Instant.now() : backedUp;
                left = left.subList(together, left.size());
            }
            lostTouch = false;
        });
    }

    /** A copy that fails stops no edit, since the history holds what the edit replaces. Returns why it failed. */
    private Optional<BadInput> backUpIfPossible(String stamp) {
        try {
            // A save that is tried again and again must not push the older copies out.
            if (!stamp.equals(backedUpStamp)) {
                backUp(Backups.Reason.USUAL);
                backedUpStamp = stamp;
            }
            return Optional.empty();
        } catch (BadInput bad) {
            return Optional.of(bad);
        }
    }

    /** Copies the file as it is, and returns the copy. */
    public Path backUp(Backups.Reason reason) {
        return files.backups(file).take(Instant.now(), reason, onBackupFault);
    }

    /** Keeps among the backups a version of the unit that the file will not hold. */
    public void setAside(Unit unit) {
        files.backups(file)
                .take(
                        Instant.now(),
                        Backups.Reason.SET_ASIDE,
                        out -> out.write(UnitStore.bytes(files.json(), unit)),
                        onBackupFault);
    }

    @Override
    public void close() {
        lock.close();
    }
}
