package org.roulement.shell.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.io.files.UnitFiles;
import org.roulement.shell.About;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** {@code roulement [UNIT]}, and the options that every command shares. */
@Command(name = "roulement")
final class RootCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final WindowOpener window;

    @Parameters(arity = "0..1", paramLabel = "UNIT", descriptionKey = "help.unit")
    private @Nullable Path unit;

    @Option(names = "--lang", paramLabel = "fr|en", scope = ScopeType.INHERIT, descriptionKey = "help.lang")
    private @Nullable String language;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            descriptionKey = "help.help")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            descriptionKey = "help.version")
    private boolean version;

    RootCommand(Terminal terminal, WindowOpener window) {
        this.terminal = terminal;
        this.window = window;
    }

    @Override
    public Integer call() {
        if (version) {
            terminal.print("Roulement " + About.version());
            return Status.DONE;
        }
        if (unit != null) {
            if (!Files.exists(unit) && unit.toString().matches("[a-z]+")) {
                throw new BadInput(Message.of("input.unknownCommand", unit));
            }
            // Only the name is checked here. The window reads the file, and says what is wrong in it.
            UnitFiles.isJson(unit);
        }
        if (window.open(terminal.features(), unit, language)) {
            return Status.DONE;
        }
        terminal.complain(terminal.words().say("command.noDisplay"));
        return Status.BAD_INPUT;
    }
}
