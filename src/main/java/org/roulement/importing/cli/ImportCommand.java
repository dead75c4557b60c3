package org.roulement.importing.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.roulement.core.base.BadInput;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.unit.Unit;
import org.roulement.importing.Import;
import org.roulement.importing.Kind;
import org.roulement.importing.Question;
import org.roulement.importing.Spreadsheet;
import org.roulement.io.files.UnitFiles;
import org.roulement.shell.cli.Output;
import org.roulement.shell.cli.Status;
import org.roulement.shell.cli.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import")
public final class ImportCommand implements Callable<Integer> {
    private static final int CHOICES_NAMED = 10;

    private final Terminal terminal;
    private final Map<String, String> answers = new HashMap<>();

    @Parameters(arity = "1..2", paramLabel = "[UNIT] FILE", hideParamSyntax = true, descriptionKey = "help.spreadsheet")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            descriptionKey = "help.outUnit")
    private Path out = Path.of("");

    @Option(names = "--code", paramLabel = "CODE=MEANING", descriptionKey = "help.code")
    private List<String> codes = new ArrayList<>();

    @Option(names = "--person", paramLabel = "NAME=ID", descriptionKey = "help.whoIs")
    private List<String> people = new ArrayList<>();

    public ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Option(names = "--as", paramLabel = "KIND", descriptionKey = "help.as")
    void as(String kind) {
        answers.put(Question.Topic.AS.key(""), kind);
    }

    @Option(names = "--sheet", paramLabel = "NAME", descriptionKey = "help.sheet")
    void sheet(String name) {
        answers.put(Question.Topic.SHEET.key(""), name);
    }

    @Option(names = "--dates", paramLabel = "dmy|mdy", descriptionKey = "help.dates")
    void dates(String order) {
        answers.put(Question.Topic.DATES.key(""), order);
    }

    @Option(names = "--month", paramLabel = "YYYY-MM", descriptionKey = "help.daysOf")
    void month(String month) {
        answers.put(Question.Topic.MONTH.key(""), month);
    }

    @Option(names = "--weeks", paramLabel = "rotate|own", descriptionKey = "help.weeks")
    void weeks(String meaning) {
        answers.put(Question.Topic.WEEKS.key(""), meaning);
    }

    @Option(names = "--blanks", paramLabel = "rest|skip", descriptionKey = "help.blanks")
    void blanks(String meaning) {
        answers.put(Question.Topic.BLANKS.key(""), meaning);
    }

    @Option(names = "--until", paramLabel = "fraction|contract", descriptionKey = "help.whatEnds")
    void until(String meaning) {
        answers.put(Question.Topic.UNTIL.key(""), meaning);
    }

    private void answer(Question.Topic topic, String pair) {
        int at = pair.lastIndexOf('=');
        if (at < 1) {
            throw BadInput.at(topic.option(), "import.notPair", pair);
        }
        answers.put(topic.key(pair.substring(0, at).strip()), pair.substring(at + 1));
    }

    @Override
    public Integer call() {
        try (Output output = Output.to(terminal, out, UnitFiles.EXTENSIONS)) {
            return run(output);
        }
    }

    private int run(Output output) {
        codes.forEach(pair -> answer(Question.Topic.CODE, pair));
        people.forEach(pair -> answer(Question.Topic.PERSON, pair));
        Path file = file();
        Spreadsheet source = Spreadsheet.of(file);
        Unit unit = files.size() == 1
                ? SettingEdits.likelyUnit(source.name())
                : terminal.files().read(files.get(0));

        Import read = Import.of(terminal.words(), Kind.all(terminal.features()), unit, source, answers);
        read.questions().stream()
                .filter(question -> answers.getOrDefault(question.key(), "").isBlank())
                .forEach(this::put);
        if (read.refusal() != null) {
            throw read.refusal().within(file);
        }
        if (read.unit() == null) {
            return Status.BAD_INPUT;
        }
        output.write(unit, read.unit());
        read.report().forEach(note -> terminal.print(terminal.words().say(note)));
        terminal.say("command.wrote", out);
        return Status.DONE;
    }

    private Path file() {
        return files.get(files.size() - 1);
    }

    private void put(Question question) {
        String values = question.choices().isEmpty()
                ? "YYYY-MM"
                : question.choices().stream()
                                .limit(CHOICES_NAMED)
                                .map(Question.Choice::value)
                                .collect(joining("|"))
                        + (question.choices().size() > CHOICES_NAMED ? "|…" : "");
        String option = question.topic().option() + " "
                + (question.subject().isEmpty() ? values : "\"" + question.subject() + "=" + values + "\"");
        terminal.complain(terminal.words()
                .say(BadInput.at(question.place(), "import.settle", question.text(), option)
                        .within(file())
                        .within("roulement")));
    }
}
