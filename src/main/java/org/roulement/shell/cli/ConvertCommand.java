package org.roulement.shell.cli;

import java.nio.file.Path;
import org.roulement.io.files.UnitFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "convert")
final class ConvertCommand extends UnitCommand {
    @Parameters(index = "1", paramLabel = "OUT", descriptionKey = "help.outUnit")
    private Path out = Path.of("");

    ConvertCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        try (Output output = Output.to(terminal, out, UnitFiles.EXTENSIONS)) {
            output.write(unit());
        }
        terminal.say("command.wrote", out);
        return Status.DONE;
    }
}
