package org.roulement.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.roulement.app.Exports;
import org.roulement.model.DateRange;
import org.roulement.model.PersonId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export")
final class ExportCommand extends UnitCommand {
    @Mixin
    private Period period = new Period();

    @Option(names = "--person", paramLabel = "ID", descriptionKey = "help.person")
    private @Nullable String person;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            descriptionKey = "help.outExport")
    private Path out = Path.of("");

    ExportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        DateRange dates = period.dates();
        Exports.write(out, terminal.words(), designedUnit(), dates, person == null ? null : new PersonId(person));
        terminal.say("command.wrote", out);
        return Status.DONE;
    }
}
