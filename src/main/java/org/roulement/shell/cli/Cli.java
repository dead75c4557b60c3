package org.roulement.shell.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.io.json.Iso;
import org.roulement.io.text.Words;
import org.roulement.shell.FaultLog;
import org.roulement.shell.Faults;
import org.roulement.shell.Features;
import org.roulement.shell.Settings;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line, and turns whatever goes wrong into a sentence and an exit status. */
public final class Cli {
    private final Features features;
    private final Settings settings;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private final WindowOpener window;

    /** Shows progress only if {@code interactive}. */
    public Cli(
            Features features,
            Settings settings,
            PrintWriter out,
            PrintWriter err,
            boolean interactive,
            WindowOpener window) {
        this.features = features;
        this.settings = settings;
        this.out = out;
        this.err = err;
        this.interactive = interactive;
        this.window = window;
    }

    public int run(String... arguments) {
        Optional<String> language = language(List.of(arguments));
        Terminal terminal = new Terminal(
                features,
                settings,
                Words.of(language.filter(Words.LANGUAGES::contains)
                        .orElse(Locale.getDefault().getLanguage())),
                out,
                err,
                interactive);
        if (language.isPresent() && !Words.LANGUAGES.contains(language.get())) {
            return refuse(terminal, BadInput.at("--lang", "input.unknownValue", language.get(), Words.LANGUAGES));
        }
        try {
            return commands(terminal).execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError fault) {
            return failure(terminal, fault);
        }
    }

    private CommandLine commands(Terminal terminal) {
        CommandLine root =
                new CommandLine(new RootCommand(terminal, window)).addSubcommand(new ConvertCommand(terminal));
        features.all().forEach(feature -> feature.commands(terminal).forEach(root::addSubcommand));
        return root.registerConverter(LocalDate.class, Iso::date)
                .registerConverter(YearMonth.class, Iso::month)
                .registerConverter(Duration.class, Solving::seconds)
                .registerConverter(int.class, Solving::whole)
                .setResourceBundle(new HelpTexts(terminal.words()))
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((fault, given) -> misuse(terminal, fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> failure(terminal, fault));
    }

    /** Read ahead of the rest, since the help and the refusals are in that language. */
    private static Optional<String> language(List<String> arguments) {
        int at = arguments.indexOf("--lang");
        return at >= 0 && at + 1 < arguments.size()
                ? Optional.of(arguments.get(at + 1))
                : arguments.stream()
                        .filter(each -> each.startsWith("--lang="))
                        .map(each -> each.substring("--lang=".length()))
                        .findFirst();
    }

    private static int misuse(Terminal terminal, ParameterException fault) {
        BadInput bad = new BadInput(Message.of("input.badArguments"));
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            bad = BadInput.at(unmatched.getUnmatched().get(0), "input.unknownArgument");
        } else if (fault instanceof MissingParameterException missing) {
            bad = BadInput.at(missing.getMissing().stream().map(Cli::name).toList(), "input.missing");
        } else if (fault instanceof OverwrittenOptionException twice) {
            bad = BadInput.at(name(twice.getOverwritten()), "input.givenTwice");
        } else if (fault.getArgSpec() != null) {
            bad = (fault.getCause() instanceof BadInput cause ? cause : bad).within(name(fault.getArgSpec()));
        } else if (fault.getCause() instanceof BadInput cause) {
            bad = cause;
        }
        int status = refuse(terminal, bad);
        terminal.complain(terminal.words()
                .say("command.seeHelp", fault.getCommandLine().getCommandSpec().qualifiedName()));
        return status;
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.shortestName() : argument.paramLabel();
    }

    private static int failure(Terminal terminal, Throwable fault) {
        if (fault instanceof BadInput bad) {
            return refuse(terminal, bad);
        }
        Path log = FaultLog.write(terminal.settings.folder(), fault);
        terminal.complain(Faults.cause(fault)
                .map(cause -> terminal.words().say(new BadInput(cause).within("roulement")))
                .orElseGet(() -> terminal.words().say("command.fault", log)));
        return Status.FAULT;
    }

    private static int refuse(Terminal terminal, BadInput bad) {
        terminal.complain(terminal.words().say(bad.within("roulement")));
        return Status.BAD_INPUT;
    }
}
