package org.roulement.units;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.UnitFiles;

/**
 * A recent unit, read and never written or locked.
 *
 * @param unit null if it could not be read, for this {@code refusal}
 */
public record OtherUnit(
        Path file, @Nullable Unit unit, @Nullable BadInput refusal) {
    /** All but the one that is open. It waits for their drives. */
    public static List<OtherUnit> read(UnitFiles files, List<Path> recent, Path open) {
        return recent.stream()
                .filter(file -> !file.equals(open.toAbsolutePath().normalize()))
                .map(file -> {
                    try {
                        return new OtherUnit(file, files.read(file), null);
                    } catch (BadInput bad) {
                        return new OtherUnit(file, null, bad);
                    }
                })
                .toList();
    }

    public List<Loan> loans(Unit here, LocalDate today) {
        return unit == null ? List.of() : Loan.of(here, unit, today);
    }
}
