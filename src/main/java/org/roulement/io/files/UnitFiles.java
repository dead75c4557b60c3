package org.roulement.io.files;

import java.nio.file.Path;
import java.util.List;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.json.UnitJson;
import org.roulement.io.store.UnitStore;

/** Units on disk, in the format that their extension names. */
public final class UnitFiles {
    public static final String STORE = ".roulement";
    public static final String JSON = ".json";
    public static final List<String> EXTENSIONS = List.of(STORE, JSON);

    private final UnitJson json;

    public UnitFiles(UnitJson json) {
        this.json = json;
    }

    public static boolean isJson(Path file) {
        Disk.checkReadable(file);
        if (!Disk.hasExtension(file, JSON) && !Disk.hasExtension(file, STORE)) {
            throw BadInput.at(file, "input.notUnitName", EXTENSIONS);
        }
        return Disk.hasExtension(file, JSON);
    }

    public Unit read(Path file) {
        return isJson(file) ? Disk.read(file, json::read) : Disk.about(file, () -> UnitStore.read(file, json));
    }

    public void write(Path file, Unit unit) {
        UnitValidator.validated(unit);
        if (Disk.extension(file, EXTENSIONS).equals(JSON)) {
            Disk.write(file, json.write(unit));
        } else {
            Disk.checkWritable(file);
            Lock lock = Disk.about(file, () -> Lock.on(file));
            try (lock) {
                Disk.replace(file, draft -> {
                    UnitStore.create(draft, json, unit);
                    UnitStore.settle(file);
                });
            }
        }
    }
}
