package org.roulement.planning.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.io.files.Disk;
import org.roulement.io.pages.Document;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.planning.paper.Exports;
import org.roulement.shell.cli.Period;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.cli.UnitCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export")
public final class ExportCommand extends UnitCommand {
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

    @Option(names = "--document", paramLabel = "KIND", descriptionKey = "help.document")
    private @Nullable String document;

    @Option(names = "--a3", descriptionKey = "help.a3")
    private boolean a3;

    @Option(names = "--grey", descriptionKey = "help.grey")
    private boolean grey;

    @Option(names = "--discreet", descriptionKey = "help.discreet")
    private boolean discreet;

    @Option(names = "--excel", descriptionKey = "help.excel")
    private boolean excel;

    @Option(names = "--payroll", descriptionKey = "help.payroll")
    private boolean payroll;

    @Option(names = "--differences", descriptionKey = "help.differences")
    private boolean differences;

    public ExportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        DateRange dates = period.dates();
        String extension = Disk.extension(out, Exports.EXTENSIONS);
        onlyFor(document != null, "--document", Exports.PDF);
        onlyFor(grey, "--grey", Exports.PDF);
        onlyFor(discreet, "--discreet", Exports.PDF);
        onlyFor(a3, "--a3", Exports.PDF, Exports.XLSX);
        onlyFor(excel, "--excel", Exports.CSV);
        onlyFor(payroll, "--payroll", Exports.CSV, Exports.XLSX);
        onlyFor(differences, "--differences", Exports.CSV);
        PrintJob job = Exports.job(
                terminal.words(),
                designedUnit(),
                dates,
                person == null ? null : new PersonId(person),
                new Paper(a3, grey));
        List<Message> notes = new ArrayList<>();
        Disk.write(
                out,
                extension.equals(Exports.PDF)
                        ? document(requireNonNullElse(document, "wall"))
                                .file(discreet ? job.discreet() : job, notes::add)
                        : format(extension).of(job, terminal.words().locale(), out, notes::add));
        notes.forEach(note -> terminal.print(terminal.words().say(note)));
        terminal.say("command.wrote", out);
        return Status.DONE;
    }

    private Document document(String id) {
        List<Document> all = terminal.features().documents();
        return all.stream()
                .filter(each -> each.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> BadInput.at(
                        "--document",
                        "input.unknownValue",
                        id,
                        all.stream().map(Document::id).toList()));
    }

    private void onlyFor(boolean given, String option, String... extensions) {
        if (given && Arrays.stream(extensions).noneMatch(extension -> Disk.hasExtension(out, extension))) {
            throw BadInput.at(option, "input.onlyFor", List.of(extensions));
        }
    }

    private Exports.Format format(String extension) {
        if (differences) {
            return Exports.Format.DIFFERENCES;
        }
        return switch (extension) {
            case Exports.XLSX -> payroll ? Exports.Format.PAYROLL_WORKBOOK : Exports.Format.WORKBOOK;
            case Exports.ICS -> Exports.Format.CALENDAR;
            case Exports.HTML -> Exports.Format.PAGE;
            case Exports.ZIP -> Exports.Format.CALENDARS;
            default ->
                payroll ? Exports.Format.PAYROLL_CSV : excel ? Exports.Format.EXCEL_CSV : Exports.Format.PLAIN_CSV;
        };
    }
}
