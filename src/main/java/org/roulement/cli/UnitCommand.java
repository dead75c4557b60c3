package org.roulement.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.roulement.app.CycleEdits;
import org.roulement.app.Disk;
import org.roulement.app.UnitFiles;
import org.roulement.model.BadInput;
import org.roulement.model.Unit;
import picocli.CommandLine.Parameters;

/** A command that reads a unit. */
abstract class UnitCommand implements Callable<Integer> {
    final Terminal terminal;

    @Parameters(index = "0", paramLabel = "UNIT", descriptionKey = "help.unit")
    private Path file = Path.of("");

    UnitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Unit unit() {
        return UnitFiles.read(file);
    }

    /** The unit, for a command that needs its planning. */
    Unit designedUnit() {
        return checked(CycleEdits::requireDesigned);
    }

    /** The unit, after a check whose refusal then names the file. */
    Unit checked(UnaryOperator<Unit> check) {
        Unit unit = unit();
        try {
            return check.apply(unit);
        } catch (BadInput bad) {
            throw bad.within(file);
        }
    }

    /** Refuses an output that could not be written, before any work is done for it. */
    static void checkOutput(Path out, List<String> extensions) {
        Disk.extension(out, extensions);
        Disk.checkWritable(out);
    }
}
