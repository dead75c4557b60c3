package org.roulement.importing.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.unit.Unit;
import org.roulement.importing.Import;
import org.roulement.importing.Kind;
import org.roulement.importing.Question;
import org.roulement.importing.sheet.Spreadsheet;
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

    @Option(names = "--table", paramLabel = "CELL=read|skip", descriptionKey = "help.doubted")
    private List<String> tables = new ArrayList<>();

    @Option(names = "--month", paramLabel = "[CELL=]YYYY-MM", descriptionKey = "help.daysOf")
    private List<String> months = new ArrayList<>();

    @Option(names = "--from", paramLabel = "[CELL=]DATE", descriptionKey = "help.firstDay")
    private List<String> firstDays = new ArrayList<>();

    @Option(names = "--days", paramLabel = "RANGE", descriptionKey = "help.dayCells")
    private List<String> days = new ArrayList<>();

    @Option(names = "--names", paramLabel = "RANGE", descriptionKey = "help.nameCells")
    private List<String> names = new ArrayList<>();

    @Option(names = "--shifts", paramLabel = "RANGE", descriptionKey = "help.shiftCells")
    private List<String> shifts = new ArrayList<>();

    @Option(names = "--skip", paramLabel = "RANGE", descriptionKey = "help.skippedCells")
    private List<String> skipped = new ArrayList<>();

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

    @Option(names = "--cells", paramLabel = "names|shifts", descriptionKey = "help.inCells")
    void cells(String meaning) {
        answers.put(Question.Topic.CELLS.key(""), meaning);
    }

    @Option(names = "--clock", paramLabel = "day|ask", descriptionKey = "help.clock")
    void clock(String meaning) {
        answers.put(Question.Topic.CLOCK.key(""), meaning);
    }

    @Option(names = "--lasts", paramLabel = "7|5|1", descriptionKey = "help.lasts")
    void lasts(String count) {
        answers.put(Question.Topic.LASTS.key(""), count);
    }

    @Option(names = "--cycle", descriptionKey = "help.takeCycle")
    void cycle(boolean taken) {
        answers.put(Question.Topic.CYCLE.key(""), taken ? Question.YES : "");
    }

    @Option(names = "--needs", descriptionKey = "help.takeNeeds")
    void needs(boolean taken) {
        answers.put(Question.Topic.NEEDS.key(""), taken ? Question.YES : "");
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

    /** With no cell, it is for the first table. */
    private void answerOfTable(Question.Topic topic, String answer) {
        if (answer.contains("=")) {
            answer(topic, answer);
        } else {
            answers.put(topic.key(""), answer);
        }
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
        tables.forEach(pair -> answer(Question.Topic.TABLE, pair));
        months.forEach(month -> answerOfTable(Question.Topic.MONTH, month));
        firstDays.forEach(day -> answerOfTable(Question.Topic.FROM, day));
        Map.of(
                        Question.Topic.DAYS,
                        days,
                        Question.Topic.NAMES,
                        names,
                        Question.Topic.SHIFTS,
                        shifts,
                        Question.Topic.SKIP,
                        skipped)
                .forEach((topic, ranges) -> answers.put(
                        topic.key(""),
                        ranges.stream()
                                .map(range -> range.contains("!") ? range : range.replace(',', '\n'))
                                .collect(joining("\n"))));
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
        read.offers().stream()
                .filter(offer -> answers.getOrDefault(offer.key(), "").isEmpty())
                .forEach(offer -> terminal.say("import.offer", offer.topic().option(), offer.text()));
        terminal.say("command.wrote", out);
        return Status.DONE;
    }

    private Path file() {
        return files.get(files.size() - 1);
    }

    private void put(Question question) {
        // What may be typed, and the last choices, are named however many others there are.
        List<Question.Choice> choices = question.choices();
        String values = IntStream.range(0, choices.size())
                .mapToObj(index -> question.topic() == Question.Topic.MONTH
                                && choices.get(index).example()
                        ? "YYYY-MM"
                        : index < CHOICES_NAMED
                                        || (question.topic() == Question.Topic.CODE && index >= choices.size() - 4)
                                ? choices.get(index).value()
                                : "…")
                .distinct()
                .collect(joining("|"));
        String option = question.topic().option() + " "
                + (question.subject().isEmpty() ? values : "\"" + question.subject() + "=" + values + "\"");
        terminal.complain(terminal.words()
                .say(BadInput.at(question.place(), "import.settle", question.text(), option)
                        .within(file())
                        .within("roulement")));
    }
}
