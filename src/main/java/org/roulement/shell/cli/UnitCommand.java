package org.roulement.shell.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.roulement.core.base.BadInput;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.unit.Unit;
import picocli.CommandLine.Parameters;

/** A command that reads a unit. */
public abstract class UnitCommand implements Callable<Integer> {
    public final Terminal terminal;

    @Parameters(index = "0", paramLabel = "UNIT", descriptionKey = "help.unit")
    private Path file = Path.of("");

    public UnitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    protected Unit unit() {
        return terminal.files().read(file);
    }

    /** The unit, for a command that needs its planning. */
    protected Unit designedUnit() {
        return checked(CycleEdits::requireDesigned);
    }

    /** The unit, after a check whose refusal then names the file. */
    protected Unit checked(UnaryOperator<Unit> check) {
        Unit unit = unit();
        try {
            return check.apply(unit);
        } catch (BadInput bad) {
            throw bad.within(file);
        }
    }
}
