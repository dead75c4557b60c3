package org.roulement.io.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.io.json.UnitJson;
import org.roulement.io.store.UnitStore;

/** Units on disk, in the format that their extension names. */
public final class UnitFiles {
    public static final String STORE = ".roulement";
    public static final String JSON = ".json";
    public static final List<String> EXTENSIONS = List.of(STORE, JSON);

    private final UnitJson json;
    private final Supplier<Optional<Path>> secondFolder;

    /** Backups also go to the second folder, whenever there is one. */
    public UnitFiles(UnitJson json, Supplier<Optional<Path>> secondFolder) {
        this.json = json;
        this.secondFolder = secondFolder;
    }

    public UnitJson json() {
        return json;
    }

    public static boolean isJson(Path file) {
        Disk.checkReadable(file);
        if (!Disk.hasExtension(file, JSON) && !Disk.hasExtension(file, STORE)) {
            throw BadInput.at(file, "input.notUnitName", EXTENSIONS);
        }
        return Disk.hasExtension(file, JSON);
    }

    /** The file's name, with a number that tells it from files of that name in other folders. */
    public static String ownName(Path file) {
        return file.getFileName() + "-"
                + Integer.toHexString(
                        file.toAbsolutePath().normalize().toString().hashCode());
    }

    public Unit read(Path file) {
        return isJson(file) ? Disk.read(file, json::read) : view(file).unit();
    }

    /** Opens a stored unit only to be read. */
    public UnitStore view(Path file) {
        Disk.checkReadable(file);
        return Disk.about(file, () -> UnitStore.view(file, json));
    }

    /**
     * Takes the right to write to a file, which need not exist yet. Backups that fail and stop nothing are told to the
     * listener.
     */
    public Claim claim(Path file, Consumer<BadInput> onBackupFault) {
        Disk.extension(file, EXTENSIONS);
        Disk.checkWritable(file);
        return new Claim(this, file, Disk.about(file, () -> Lock.on(file)), onBackupFault);
    }

    /** Puts a unit in a file, in place of what that holds: see {@link Replacement}. */
    public void write(Path file, Unit unit) {
        try (Claim claim = claim(file, fault -> {})) {
            new Replacement(claim).write(unit);
        }
    }

    public Backups backups(Path file) {
        return new Backups(file, secondFolder.get().orElse(null));
    }
}
